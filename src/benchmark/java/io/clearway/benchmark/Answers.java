package io.clearway.benchmark;

import io.clearway.plan.Planner;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Times the first and the final answer on stored roads. */
public final class Answers {
    private Answers() {}

    static void run(Path shared) throws IOException, InterruptedException {
        Table.start(
                "First and final answer",
                "From the start of loading the roads from PostGIS; storing and drawing the plan are left out. A cold"
                        + " JVM has only imported the area, and a warm one has planned the scenario once.",
                "Scenario",
                "JVM",
                "Roads loaded",
                "First provisional plan",
                "Final plan");
        for (Exercise exercise : List.of(Exercise.MARYSVILLE, Exercise.MANNHEIM)) {
            Jvm.run(Answers.class, shared.toString(), exercise.name());
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path shared = Path.of(arguments[0]);
        Exercise exercise = Exercise.valueOf(arguments[1]);
        Scenario scenario = exercise.scenario(shared);
        ScratchDatabase.use(database -> {
            AreaStore areas = new AreaStore(database);
            long area =
                    areas.save(exercise.area, false, exercise.extract(shared)).id();
            for (String jvm : List.of("cold", "warm")) {
                Queue<Double> provisional = new ConcurrentLinkedQueue<>();
                Stopwatch watch = new Stopwatch();
                RoadNetwork roads = areas.network(area);
                double loaded = watch.seconds();
                Planner.plan(roads, scenario, new Listener(outcome -> provisional.add(watch.seconds())));
                double finished = watch.seconds();
                String first = provisional.isEmpty() ? "none made" : Table.time(provisional.element());
                Table.row(exercise.title, jvm, Table.time(loaded), first, Table.time(finished));
            }
        });
    }
}
