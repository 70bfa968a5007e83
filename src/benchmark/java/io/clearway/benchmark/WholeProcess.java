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
        start("`clearway plan`", "");
        for (Exercise exercise : Exercise.values()) {
            measure(exercise.title, exercise.osmFile(shared), exercise.scenarioFile(shared), Jvm.HEAP);
        }
    }

    static void start(String title, String remark) throws IOException, InterruptedException {
        // The launcher builds on its first start.
        launch(Jvm.HEAP, "--help");
        Table.start(
                title,
                ("One run of the whole process, from the launcher's start to the last file. " + remark).strip(),
                "Scenario",
                "People",
                "90% out with the plan",
                "With no plan",
                "Step of the best cases",
                "Time");
    }

    static void measure(String title, Path osm, Path scenario, String heap) throws IOException, InterruptedException {
        Path out = Files.createTempDirectory("clearway-benchmark");
        try {
            Stopwatch watch = new Stopwatch();
            launch(heap, "plan", "--osm=" + osm, "--scenario=" + scenario, "--out=" + out);
            double seconds = watch.seconds();
            JsonNode plan = new ObjectMapper().readTree(out.resolve("plan.json").toFile());
            Table.row(
                    title,
                    Table.count(plan.requiredAt("/people/total").asLong()),
                    minutes(plan, "/forecast/withPlan/p90"),
                    minutes(plan, "/forecast/noPlan/p90"),
                    minutes(plan, "/curves/stepMinutes"),
                    Table.time(seconds));
        } finally {
            FileSystemUtils.deleteRecursively(out);
        }
    }

    private static String minutes(JsonNode plan, String pointer) {
        return Table.figure(plan.requiredAt(pointer).asDouble()) + " min";
    }

    private static void launch(String heap, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./clearway"));
        command.addAll(List.of(arguments));
        ProcessBuilder launcher = new ProcessBuilder(command).inheritIO().redirectOutput(Redirect.DISCARD);
        launcher.environment().put("JAVA_OPTS", heap);
        Jvm.requireSuccess(launcher.start(), String.join(" ", command));
    }
}
