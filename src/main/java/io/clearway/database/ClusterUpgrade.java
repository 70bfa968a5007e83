package io.clearway.database;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * Moves a data folder to the newest PostgreSQL that is installed, by way of a backup. The old cluster is kept, under
 * another name.
 */
public final class ClusterUpgrade {
    private static final String DRAFT = "upgrade";
    /** A whole cluster that is about to take the place of the old one. */
    private static final String READY = "postgres.upgraded";

    private ClusterUpgrade() {}

    /** What an upgrade leaves in the data folder. Both can be deleted once the new database has proved whole. */
    public record Kept(Path backup, Path oldCluster) {}

    /** {@code oldPrograms} is the folder of the old version's {@code pg_ctl}, or null to look in the usual places. */
    public static Kept run(Path dataFolder, @Nullable Path oldPrograms) {
        PrivateCluster.requireIn(dataFolder);
        try {
            Path cluster = PrivateCluster.clusterIn(dataFolder);
            Installation newest = Installation.newest();
            int version = Installation.versionOf(cluster);
            if (newest.version() <= version) {
                throw new BadInputException("The database in " + dataFolder + " is of PostgreSQL " + version
                        + ", and no newer version with PostGIS is installed. There is nothing to upgrade.");
            }
            return run(dataFolder, Installation.toRead(cluster, oldPrograms), newest);
        } catch (IOException e) {
            throw failed(dataFolder, e);
        }
    }

    static Kept run(Path dataFolder, Installation old, Installation newest) throws IOException {
        try (FolderLock lock = PrivateCluster.claim(dataFolder)) {
            Path folder = lock.folder();
            var server = new Server(old, ClusterFolder.open(PrivateCluster.clusterIn(folder)));
            String password = NewCluster.storedOrNewPassword(folder.resolve(PrivateCluster.PASSWORD_FILE), server);
            Path backup = folder.resolve("before-upgrade-" + Backups.stamp() + ".backup");
            Login login = PrivateCluster.login(server.start(0), PrivateCluster.DATABASE, password);
            try {
                // Packages that keep an old server for upgrades may leave its pg_dump out.
                Backups.dump(newest, login, backup);
            } finally {
                server.stop();
            }
            return new Kept(backup, replace(folder, backup));
        }
    }

    /** For a cluster that no installed version opens. Returns where it is kept. */
    static Path replaceUnreadable(Path dataFolder, Path backup) {
        try (FolderLock lock = PrivateCluster.claim(dataFolder)) {
            return replace(lock.folder(), backup);
        } catch (IOException e) {
            throw failed(dataFolder, e);
        }
    }

    /** Completes a replacement that was killed between its two renamings. */
    static void finish(Path dataFolder) throws IOException {
        Path cluster = PrivateCluster.clusterIn(dataFolder);
        if (!Files.exists(cluster) && Files.exists(dataFolder.resolve(READY))) {
            // The next start gives the new cluster a password.
            Files.deleteIfExists(dataFolder.resolve(PrivateCluster.PASSWORD_FILE));
            Files.move(dataFolder.resolve(READY), cluster, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static Path replace(Path dataFolder, Path backup) throws IOException {
        Path cluster = PrivateCluster.clusterIn(dataFolder);
        Path draft = dataFolder.resolve(DRAFT);
        Path ready = dataFolder.resolve(READY);
        Path kept = dataFolder.resolve("postgres-" + Installation.versionOf(cluster) + "-" + Backups.stamp());
        discard(ready);
        try {
            new Backups(draft).restore(backup, true);
            Files.move(PrivateCluster.clusterIn(draft), ready, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
        }
        Files.move(cluster, kept, StandardCopyOption.ATOMIC_MOVE);
        finish(dataFolder);
        return kept;
    }

    private static void discard(Path folder) throws IOException {
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
    }

    private static DatabaseException failed(Path dataFolder, IOException cause) {
        return new DatabaseException(
                "The database in " + dataFolder + " was not moved to the new PostgreSQL: " + cause
                        + ". Check that its disk has room for a second copy.",
                cause);
    }
}
