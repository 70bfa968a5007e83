package io.clearway.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** Starts and stops the PostgreSQL processes of one cluster. */
record Server(Installation installation, ClusterFolder folder) {
    static final String HOST = "127.0.0.1";
    private static final String LOG = "server.log";
    private static final int PORT_ATTEMPTS = 3;

    /** Returns the port: the preferred one if that is free, and any free one for 0. */
    int start(int preferredPort) throws IOException {
        clearRemains();
        Path log = folder.path().resolve(LOG);
        for (int attempt = 1; ; attempt++) {
            if (Files.exists(log)) {
                Files.move(log, log.resolveSibling(LOG + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            int port = attempt == 1 && preferredPort > 0 ? preferredPort : freePort();
            // Compiling a tile query takes longer than running it, hence jit=off.
            String options = "-p " + port + " -c listen_addresses=" + HOST + " -c unix_socket_directories="
                    + " -c jit=off -c cluster_name=" + name();
            Command started = control("start", "-t", "600", "-l", folder.pathForServer() + "/" + LOG, "-o", options);
            if (started.succeeded()) {
                return port;
            }
            String reason = Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : started.output();
            // Another program may take the port between our look and the server's bind.
            if (attempt == PORT_ATTEMPTS || !reason.contains("could not bind")) {
                throw new DatabaseException("The database in " + folder.path() + " did not start:\n" + reason.strip());
            }
        }
    }

    void stop() throws IOException {
        if (isRunning() && !control("stop", "-m", "fast").succeeded() && isRunning()) {
            control("stop", "-m", "immediate").orFail("The database in " + folder.path() + " did not stop");
        }
    }

    /** Runs SQL statements, one on each line, while the server is down. */
    void runAlone(String statements) throws IOException {
        clearRemains();
        folder.run(
                        statements + "\n",
                        installation.program("postgres"),
                        "--single",
                        "-D",
                        folder.pathForServer(),
                        "-c",
                        "exit_on_error=on",
                        "-c",
                        "log_min_error_statement=panic",
                        "postgres")
                .orFail("The database in " + folder.path() + " could not be set up");
    }

    /** A killed application leaves its server running; a killed server leaves its workers and its pid file. */
    private void clearRemains() throws IOException {
        Path pidFile = pidFile();
        if (!Files.exists(pidFile)) {
            return;
        }
        stop();
        String name = name();
        List<ProcessHandle> workers = ProcessHandle.allProcesses()
                .filter(process -> commandLine(process).contains(name))
                .toList();
        workers.forEach(ProcessHandle::destroy);
        for (int i = 0; i < 300 && workers.stream().anyMatch(w -> commandLine(w).contains(name)); i++) {
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        // PostgreSQL would take a zombie, or a stranger with the same process id, for a running server.
        Files.deleteIfExists(pidFile);
    }

    /** Empty unless the server runs and listens. */
    OptionalInt port() throws IOException {
        List<String> lines = pidLines();
        return isRunning() && lines.size() > 3 && lines.get(3).matches("\\d{1,5}")
                ? OptionalInt.of(Integer.parseInt(lines.get(3)))
                : OptionalInt.empty();
    }

    boolean isRunning() throws IOException {
        List<String> lines = pidLines();
        if (lines.isEmpty() || !lines.get(0).matches("\\d{1,10}")) {
            return false;
        }
        String command = ProcessHandle.of(Long.parseLong(lines.get(0)))
                .map(Server::commandLine)
                .orElse("");
        boolean startedByHand = command.contains("postgres")
                && lines.size() > 1
                && lines.get(1).equals(folder.path().toString());
        return command.contains(name()) || (startedByHand && !command.contains("cluster_name=clearway-"));
    }

    /**
     * Shows in the title of each of the cluster's processes. It comes from the folder's inode, so a copy of a running
     * cluster, pid file and all, never claims the original's processes.
     */
    private String name() throws IOException {
        Object key =
                Files.readAttributes(folder.path(), BasicFileAttributes.class).fileKey();
        return "clearway-" + UUID.nameUUIDFromBytes(String.valueOf(key).getBytes(UTF_8));
    }

    private List<String> pidLines() throws IOException {
        try {
            return Files.readAllLines(pidFile(), ISO_8859_1);
        } catch (NoSuchFileException stopped) {
            return List.of();
        }
    }

    private Path pidFile() {
        return folder.path().resolve("postmaster.pid");
    }

    private Command control(String... arguments) throws IOException {
        var words = new ArrayList<>(List.of(installation.program("pg_ctl"), "-w", "-D", folder.pathForServer()));
        words.addAll(List.of(arguments));
        return folder.run("", words.toArray(String[]::new));
    }

    private static String commandLine(ProcessHandle process) {
        // On Linux, ProcessHandle leaves out the title that a worker gives itself.
        try {
            return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"), ISO_8859_1);
        } catch (IOException noProcFileSystem) {
            return process.info().commandLine().orElse("");
        }
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
