package io.clearway.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.FileSystemUtils;

/** Times {@code clearway plan} as a user starts it. */
final class WholeProcess {
    private WholeProcess() {}

    static void run(Path shared) throws IOException, InterruptedException {
        // The launcher builds on its first start.
        launch("--help");
        Table.start(
                "`clearway plan`",
                "One run of the whole process, from the launcher's start to the last file.",
                "Scenario",
                "People",
                "Time");
        for (Exercise exercise : Exercise.values()) {
            Path out = Files.createTempDirectory("clearway-benchmark");
            try {
                Stopwatch watch = new Stopwatch();
                launch(
                        "plan",
                        "--osm=" + exercise.osmFile(shared),
                        "--scenario=" + exercise.scenarioFile(shared),
                        "--out=" + out);
                double seconds = watch.seconds();
                JsonNode plan =
                        new ObjectMapper().readTree(out.resolve("plan.json").toFile());
                Table.row(
                        exercise.title,
                        Table.count(plan.requiredAt("/people/total").asLong()),
                        Table.time(seconds));
            } finally {
                FileSystemUtils.deleteRecursively(out);
            }
        }
    }

    private static void launch(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./clearway"));
        command.addAll(List.of(arguments));
        ProcessBuilder launcher = new ProcessBuilder(command).inheritIO().redirectOutput(Redirect.DISCARD);
        launcher.environment().put("JAVA_OPTS", Jvm.HEAP);
        Jvm.requireSuccess(launcher.start(), String.join(" ", command));
    }
}
