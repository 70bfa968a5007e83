package io.clearway.database;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.io.file.PathUtils;

/** A PostgreSQL cluster with PostGIS that lives in a data folder and listens on loopback until it is closed. */
public final class PrivateCluster implements AutoCloseable {
    private static final String USER = "clearway";
    private static final String DATABASE = "clearway";

    private final FolderLock lock;
    private final Server server;
    private final int port;
    private final String password;
    private boolean closed;

    private PrivateCluster(FolderLock lock) throws IOException {
        this.lock = lock;
        Path cluster = lock.folder().resolve("postgres");
        if (!Files.exists(cluster)) {
            create(cluster);
        } else if (Files.isReadable(cluster) && !Files.exists(cluster.resolve("PG_VERSION"))) {
            throw new BadInputException(
                    cluster + " is not a Clearway database. Move it away, or choose another folder with --data-dir.");
        }
        ClusterFolder folder = ClusterFolder.open(cluster);
        server = new Server(Installation.forCluster(cluster), folder);
        password = storedOrNewPassword(lock.folder().resolve("postgres.password"), server);
        port = server.start();
    }

    /** Creates the folder and the cluster where they are missing, and recovers whatever a killed run left. */
    public static PrivateCluster start(Path dataFolder) {
        FolderLock lock = claim(dataFolder);
        try {
            try {
                return new PrivateCluster(lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new DatabaseException("The database in " + dataFolder + " did not start: " + e, e);
        }
    }

    public String url() {
        return url(DATABASE);
    }

    String url(String database) {
        return "jdbc:postgresql://" + Server.HOST + ":" + port + "/" + database;
    }

    public String user() {
        return USER;
    }

    public String password() {
        return password;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            server.stop();
        } catch (IOException e) {
            throw new DatabaseException("The database in " + lock.folder() + " did not stop: " + e, e);
        }
    }

    private static FolderLock claim(Path dataFolder) {
        try {
            if (!Files.isDirectory(dataFolder)) {
                Files.createDirectories(dataFolder);
                Files.setPosixFilePermissions(dataFolder, PosixFilePermissions.fromString("rwx------"));
            }
            return FolderLock.take(dataFolder.toRealPath());
        } catch (IOException e) {
            throw new BadInputException(
                    dataFolder + " is not a folder that you can write to. Choose another with --data-dir.", e);
        }
    }

    /** The cluster gets its name only once it is whole, so a half-made one is never mistaken for the user's data. */
    private static void create(Path cluster) throws IOException {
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
        Files.deleteIfExists(cluster.resolveSibling("postgres.password"));
        Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
        discard(parent);
    }

    private static void discard(Path drafts) {
        try {
            if (Files.exists(drafts)) {
                PathUtils.deleteDirectory(drafts);
            }
        } catch (IOException stillBeingWritten) {
            System.getLogger(PrivateCluster.class.getName())
                    .log(System.Logger.Level.WARNING, drafts + " is left from an interrupted start and can be deleted");
        }
    }

    private static String storedOrNewPassword(Path file, Server server) throws IOException {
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
