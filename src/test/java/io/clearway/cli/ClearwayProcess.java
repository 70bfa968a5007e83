package io.clearway.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A command in a process of its own, which can be killed. */
public record ClearwayProcess(Process process, Path errors) implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** The words that run this JVM's classes. The quick compiler alone suits a process that lives for seconds. */
    public static List<String> fromClasses() {
        return List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                Clearway.class.getName());
    }

    public static List<String> fromLauncher() {
        return List.of(Path.of("clearway").toAbsolutePath().toString());
    }

    /** It works in the folder, with no locale and none of this process's database settings. */
    public static ClearwayProcess start(
            List<String> program, Path folder, Map<String, String> environment, String... arguments)
            throws IOException {
        List<String> words = new ArrayList<>(program);
        words.addAll(List.of(arguments));
        Path errors = Files.createTempFile(folder, "errors", ".txt");
        var builder = new ProcessBuilder(words).directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPRING_"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().putAll(environment);
        return new ClearwayProcess(builder.start(), errors);
    }

    /** Waits until {@code serve} is ready. */
    public String address() throws IOException {
        return firstLine("Clearway is ready at ");
    }

    /** Waits until {@code worker} is ready. */
    public String workerName() throws IOException {
        return firstLine("Worker ").replace(" is ready", "");
    }

    public String log() throws IOException {
        return Files.readString(errors);
    }

    void assertRefused(String message) throws IOException, InterruptedException {
        assertThat(process.waitFor()).as(log()).isEqualTo(2);
        assertThat(process.getInputStream()).isEmpty();
        assertThat(log()).contains(message).doesNotContain("\tat ");
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private String firstLine(String start) throws IOException {
        String line = process.inputReader(UTF_8).readLine();
        assertThat(line).as(log()).startsWith(start);
        return line.substring(start.length());
    }
}
