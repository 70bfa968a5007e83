package io.clearway.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gives a measurement a JVM of its own, so that it inherits neither compiled code nor garbage. */
final class Jvm {
    static final String HEAP = "-Xmx2g";

    private Jvm() {}

    /** With the launcher's garbage collector and huge pages. */
    static ProcessBuilder of(String mainClass, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, HEAP, "-XX:+UseParallelGC", "-cp", System.getProperty("java.class.path"), mainClass));
        if (System.getProperty("os.name").equals("Linux")) {
            command.add(1, "-XX:+UseTransparentHugePages");
        }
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
