package io.clearway.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** A PostgreSQL cluster with PostGIS that lives in a data folder and listens on loopback until it is closed. */
public final class PrivateCluster implements AutoCloseable {
    static final String USER = "clearway";
    static final String DATABASE = "clearway";
    static final String PASSWORD_FILE = "postgres.password";
    private static final long WATCH_MILLISECONDS = 500;
    private static final long RETRY_MILLISECONDS = 5000;
    private static final System.Logger LOG = System.getLogger(PrivateCluster.class.getName());

    private final FolderLock lock;
    private final Server server;
    private final int port;
    private final String password;
    private boolean closed;

    private PrivateCluster(FolderLock lock, boolean onItsUsualPort) throws IOException {
        this.lock = lock;
        ClusterUpgrade.finish(lock.folder());
        Path cluster = clusterIn(lock.folder());
        if (!Files.exists(cluster)) {
            NewCluster.create(cluster);
        } else if (Files.isReadable(cluster) && !Files.exists(cluster.resolve("PG_VERSION"))) {
            throw new BadInputException(
                    cluster + " is not a Clearway database. Move it away, or choose another folder with --data-dir.");
        }
        server = serverOf(cluster);
        password = NewCluster.storedOrNewPassword(lock.folder().resolve(PASSWORD_FILE), server);
        Path portFile = lock.folder().resolve("postgres.port");
        int usual = onItsUsualPort ? storedPort(portFile) : 0;
        port = server.start(usual);
        if (onItsUsualPort && port != usual) {
            Files.writeString(portFile, port + "\n");
        }
    }

    /**
     * Creates the folder and the cluster where they are missing, and recovers whatever a killed run left. It takes the
     * port of its last run if it can, so that workers find it again.
     */
    public static PrivateCluster start(Path dataFolder) {
        return start(dataFolder, true);
    }

    /** Starts on another port than usual, out of reach of any worker that is still waiting for it. */
    static PrivateCluster startApart(Path dataFolder) {
        return start(dataFolder, false);
    }

    private static PrivateCluster start(Path dataFolder, boolean onItsUsualPort) {
        FolderLock lock = claim(dataFolder);
        try {
            try {
                return new PrivateCluster(lock, onItsUsualPort);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new DatabaseException("The database in " + dataFolder + " did not start: " + e, e);
        }
    }

    /** The way into the cluster of a data folder, if another process has it running. */
    public static Optional<Login> running(Path dataFolder) {
        if (!exists(dataFolder)) {
            return Optional.empty();
        }
        try {
            OptionalInt port = serverOf(clusterIn(dataFolder.toRealPath())).port();
            if (port.isEmpty()) {
                return Optional.empty();
            }
            String password =
                    Files.readString(dataFolder.resolve(PASSWORD_FILE)).strip();
            return Optional.of(login(port.getAsInt(), DATABASE, password));
        } catch (IOException e) {
            throw new DatabaseException(
                    "The database in " + dataFolder + " cannot be reached: " + e
                            + ". Run this as the user who runs Clearway.",
                    e);
        }
    }

    /** Runs a task on the cluster of a data folder, which is started for that long unless it is running. */
    public static <T> T visit(Path dataFolder, Function<Login, T> task) {
        requireIn(dataFolder);
        Optional<Login> running = running(dataFolder);
        if (running.isPresent()) {
            return task.apply(running.get());
        }
        try (PrivateCluster cluster = startApart(dataFolder)) {
            return task.apply(cluster.login());
        }
    }

    /** From now on, a server that dies is started again on the same port. */
    public void keepRunning() {
        var watch = new Thread(this::watch, "clearway-database-watch");
        watch.setDaemon(true);
        watch.start();
    }

    public Login login() {
        return login(DATABASE);
    }

    Login login(String database) {
        return login(port, database, password);
    }

    static Path clusterIn(Path dataFolder) {
        return dataFolder.resolve("postgres");
    }

    static void requireIn(Path dataFolder) {
        if (!exists(dataFolder)) {
            throw new BadInputException(
                    "There is no Clearway database in " + dataFolder + ". Name the data folder with --data-dir.");
        }
    }

    private static boolean exists(Path dataFolder) {
        return Files.isDirectory(clusterIn(dataFolder));
    }

    static Login login(int port, String database, String password) {
        return new Login("jdbc:postgresql://" + Server.HOST + ":" + port + "/" + database, USER, password);
    }

    private static Server serverOf(Path cluster) throws IOException {
        ClusterFolder folder = ClusterFolder.open(cluster);
        return new Server(Installation.forCluster(cluster), folder);
    }

    private static int storedPort(Path file) throws IOException {
        String stored = Files.exists(file) ? Files.readString(file, ISO_8859_1).strip() : "";
        return stored.matches("\\d{4,5}") && Integer.parseInt(stored) <= 65_535 ? Integer.parseInt(stored) : 0;
    }

    private synchronized void watch() {
        try {
            while (!closed) {
                wait(revive() ? WATCH_MILLISECONDS : RETRY_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean revive() {
        try {
            if (!server.isRunning()) {
                LOG.log(Level.WARNING, "The database has stopped. Starting it again.");
                if (server.start(port) != port) {
                    server.stop();
                    throw new DatabaseException("Another program has its port, " + port + ". Restart Clearway.");
                }
            }
            return true;
        } catch (IOException | DatabaseException e) {
            LOG.log(Level.ERROR, "The database is down: " + e.getMessage());
            return false;
        }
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

    static FolderLock claim(Path dataFolder) {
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
}
