package io.clearway.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gives a measurement a JVM of its own, so that it inherits neither compiled code nor garbage. */
final class Jvm {
    static final String HEAP = "-Xmx2g";

    private static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

    private Jvm() {}

    /** With the options that the launcher gives the server, but for its log and its share of the memory. */
    static ProcessBuilder of(String mainClass, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, HEAP, "-Dfile.encoding=UTF-8", "-Djava.awt.headless=true", "-XX:+UseParallelGC"));
        if (Files.isReadable(HUGE_PAGES) && Files.readString(HUGE_PAGES).contains("[madvise]")) {
            command.add("-XX:+UseTransparentHugePages");
        }
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).inheritIO();
    }

    static void run(Class<?> mainClass, String... arguments) throws IOException, InterruptedException {
        requireSuccess(of(mainClass.getName(), arguments).start(), mainClass.getSimpleName());
    }

    static void requireSuccess(Process process, String name) throws InterruptedException {
        int status = process.waitFor();
        if (status != 0) {
            throw new IllegalStateException(name + " ended with status " + status + "; see standard error.");
        }
    }
}
