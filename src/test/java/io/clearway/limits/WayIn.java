package io.clearway.limits;

import io.clearway.cli.Clearway;
import io.clearway.input.BadInputException;
import io.clearway.keeping.file.ScenarioFileReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** The commands through which a file comes in. Its {@code main} tries many files in one process. */
enum WayIn {
    OSM,
    SCENARIO,
    ARCHIVE,
    ZONES,
    POPULATION,
    MDMCF,
    EAMCT;

    /** Each file is named for its way in. Beside it goes a file with the exit status and the message. */
    public static void main(String[] files) throws IOException {
        for (String name : files) {
            Path file = Path.of(name);
            long start = System.nanoTime();
            String answer = valueOf(name.substring(name.lastIndexOf('.') + 1)).answer(file);
            Files.writeString(Path.of(name + ".answer"), answer);
            System.out.println(file.getFileName() + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
        }
    }

    String answer(Path path) throws IOException {
        String file = path.toString();
        String out = path.resolveSibling("plan").toString();
        return switch (this) {
            case OSM -> run("plan", "--osm", file, "--scenario", Containers.SCENARIO.toString(), "--out", out);
            case SCENARIO -> run("plan", "--osm", Containers.CAUSEWAY.toString(), "--scenario", file, "--out", out);
            case ZONES -> run("convert", file, "--role", "zone");
            case POPULATION -> run("convert", file, "--role", "population");
            case MDMCF, EAMCT -> run("solve", file, "--problem", name());
            case ARCHIVE -> open(path);
        };
    }

    private static String run(String... arguments) {
        var errors = new StringWriter();
        return Clearway.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(errors), arguments) + " " + errors;
    }

    private static String open(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return "0 "
                    + ScenarioFileReader.read(content, file.toString())
                            .scenario()
                            .name();
        } catch (BadInputException refused) {
            return "2 " + refused.getMessage();
        }
    }
}
