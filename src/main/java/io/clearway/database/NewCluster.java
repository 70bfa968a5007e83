package io.clearway.database;

import static io.clearway.database.PrivateCluster.DATABASE;
import static io.clearway.database.PrivateCluster.PASSWORD_FILE;
import static io.clearway.database.PrivateCluster.USER;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.io.file.PathUtils;

/** Makes a cluster and its password, in steps that a kill cannot leave half done. */
final class NewCluster {
    private NewCluster() {}

    /** The cluster gets its name only once it is whole, so a half-made one is never mistaken for the user's data. */
    static void create(Path cluster) throws IOException {
        Installation installation = Installation.newest();
        Path parent = cluster.resolveSibling("postgres.new");
        discard(parent);
        // A name of its own: the initdb of a killed run may still be writing.
        Path draft = Files.createTempDirectory(Files.createDirectories(parent), "");
        ClusterFolder folder = ClusterFolder.open(draft);
        folder.run(
                        "",
                        installation.program("initdb"),
                        "--pgdata=" + folder.pathForServer(),
                        "--username=" + USER,
                        "--encoding=UTF8",
                        "--locale=C",
                        "--auth-local=reject",
                        "--auth-host=scram-sha-256")
                .orFail("The database in " + cluster + " could not be created");
        new Server(installation, folder).runAlone("CREATE DATABASE " + DATABASE);
        Files.deleteIfExists(cluster.resolveSibling(PASSWORD_FILE));
        Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
        discard(parent);
    }

    private static void discard(Path drafts) {
        try {
            if (Files.exists(drafts)) {
                PathUtils.deleteDirectory(drafts);
            }
        } catch (IOException stillBeingWritten) {
            System.getLogger(NewCluster.class.getName())
                    .log(Level.WARNING, drafts + " is left from an interrupted start and can be deleted");
        }
    }

    static String storedOrNewPassword(Path file, Server server) throws IOException {
        String stored = Files.exists(file) ? Files.readString(file).strip() : "";
        if (!stored.isEmpty()) {
            return stored;
        }
        byte[] random = new byte[24];
        new SecureRandom().nextBytes(random);
        String password = HexFormat.of().formatHex(random);
        server.runAlone(
                "SET password_encryption = 'scram-sha-256'\nALTER ROLE " + USER + " PASSWORD '" + password + "'");
        // A temporary file is readable by its owner alone.
        Path draft = Files.writeString(Files.createTempFile(file.getParent(), "password", null), password + "\n");
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return password;
    }
}
