package io.clearway.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** An external program that has run to its end. */
record Command(int status, String output) {

    static Command run(List<String> words, String input) throws IOException {
        return run(words, input, Map.of());
    }

    static Command run(List<String> words, String input, Map<String, String> environment) throws IOException {
        // The working directory may be closed to the account that PostgreSQL runs as.
        var builder = new ProcessBuilder(words).directory(new File("/")).redirectErrorStream(true);
        // PGPORT, PGDATA and the like are meant for the user's other servers.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        builder.environment().putAll(environment);
        Process process = builder.start();
        try (OutputStream stdin = process.getOutputStream()) {
            stdin.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Command(process.onExit().join().exitValue(), output.strip());
    }

    boolean succeeded() {
        return status == 0;
    }

    void orFail(String what) {
        if (!succeeded()) {
            throw new DatabaseException(what + ":\n" + output);
        }
    }
}
