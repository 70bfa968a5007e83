package io.clearway.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed SUMO: its programs {@code netconvert} and {@code sumo}. */
public final class Sumo {
    public static final String MISSING = "SUMO is not installed, or its programs sumo and netconvert are neither on the"
            + " PATH nor in SUMO_HOME/bin. Install it (on Debian and Ubuntu: apt install sumo), or set SUMO_HOME.";

    private static final Pattern STEP = Pattern.compile("Step #(\\d+)\\.");
    /** Older releases write "sumo Version 1.15.0", and newer ones "sumo 1.27.1". */
    private static final Pattern VERSION = Pattern.compile("SUMO sumo (?:Version )?v?(\\d\\S*)");

    private static final int TAIL_BYTES = 400;
    private static final int POLL_MILLISECONDS = 500;

    private final Path programs;

    private Sumo(Path programs) {
        this.programs = programs;
    }

    public static Optional<Sumo> installed() {
        return in(System.getenv());
    }

    static Optional<Sumo> in(Map<String, String> environment) {
        return Stream.concat(
                        Stream.ofNullable(environment.get("SUMO_HOME")).map(home -> Path.of(home, "bin")),
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(environment.getOrDefault("PATH", ""))
                                .map(Path::of))
                .filter(folder ->
                        Files.isExecutable(folder.resolve("sumo")) && Files.isExecutable(folder.resolve("netconvert")))
                .findFirst()
                .map(folder -> new Sumo(folder.toAbsolutePath()));
    }

    String version(Path folder) throws IOException {
        return versionIn(Files.readString(run(folder, "sumo", second -> {}, "--version")));
    }

    static String versionIn(String greeting) {
        Matcher version = VERSION.matcher(greeting);
        return version.find() ? version.group(1) : "of an unknown version";
    }

    /** Returns the log. Interrupting the thread, or ending Clearway, ends the program. */
    Path run(Path folder, String program, DoubleConsumer second, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(programs.resolve(program).toString()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve(program + ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Thread onExit = new Thread(process::destroyForcibly);
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                STEP.matcher(tail(log))
                        .results()
                        .reduce((earlier, later) -> later)
                        .ifPresent(step -> second.accept(Double.parseDouble(step.group(1))));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Cancelled");
        } finally {
            process.destroyForcibly().onExit().join();
            forget(onExit);
        }
        if (process.exitValue() != 0) {
            throw new SimulationException("SUMO's " + program + " failed with status " + process.exitValue() + ": "
                    + complaint(log) + " Check that SUMO is version 1.15 or later, and has memory and disk space.");
        }
        return log;
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            throw new CancellationException("Clearway is ending");
        }
    }

    private static String tail(Path log) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(TAIL_BYTES, file.length())];
            file.seek(file.length() - bytes.length);
            file.readFully(bytes);
            return new String(bytes, UTF_8);
        }
    }

    private static String complaint(Path log) throws IOException {
        return new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> line.contains("Error: "))
                .map(line -> '"' + line.substring(line.indexOf("Error: ")).strip() + '"')
                .findFirst()
                .orElse("it gave no reason.");
    }
}
