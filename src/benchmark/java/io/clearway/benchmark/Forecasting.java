package io.clearway.benchmark;

import io.clearway.plan.Planner;
import io.clearway.plan.describe.Replay;
import io.clearway.plan.network.EvacuationBuilder;
import io.clearway.plan.traffic.Conditions;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.Simulator;
import io.clearway.roads.RoadNetwork;
import io.clearway.scenario.Scenario;
import io.clearway.simulation.Detail;
import io.clearway.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** Times single runs of the traffic simulator, and microscopic SUMO beside it. */
public final class Forecasting {
    /** Long enough to show a ratio of 500. */
    private static final int SUMO_SECONDS = 180;

    private final String title;
    private final Replay replay;
    private final Simulator simulator;

    Forecasting(String title, RoadNetwork roads, Scenario scenario) {
        this.title = title;
        replay = Planner.replay(roads, scenario, (doing, done) -> {});
        simulator = new Simulator(EvacuationBuilder.build(roads, scenario));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path shared = Path.of(arguments[0]);
        Table.start(
                "Forecast",
                "The middle one of three runs on one core that record their queues, with every vehicle on its own. They"
                        + " follow the planning and one run of the same case. SUMO is stopped after " + SUMO_SECONDS
                        + " s.",
                "Scenario",
                "Case",
                "Vehicles",
                "Time",
                "Times as long as with the plan");
        of(Exercise.MANNHEIM, shared).measure(false);
        of(Exercise.MARYSVILLE, shared).measure(true);
    }

    private static Forecasting of(Exercise exercise, Path shared) {
        return new Forecasting(exercise.title, exercise.extract(shared).network(), exercise.scenario(shared));
    }

    void measure(boolean isSmall) throws IOException, InterruptedException {
        Timed withPlan = warmRun(replay.orders(), 1);
        row("With the plan", withPlan, withPlan);
        row("No plan", warmRun(Orders.none(simulator.evacuation().network()), 1), withPlan);
        if (isSmall) {
            row("With the plan, ten times the vehicles", warmRun(replay.orders(), 10), withPlan);
            double seconds = sumoSeconds();
            row(
                    "With the plan, in microscopic SUMO" + (seconds < SUMO_SECONDS ? "" : ", stopped"),
                    new Timed(withPlan.vehicles(), seconds),
                    withPlan);
        }
    }

    private record Timed(int vehicles, double seconds) {}

    private Timed warmRun(Orders orders, double headCount) {
        Conditions conditions = new Conditions(1, 1, headCount, 1, 1, 1, false);
        Run first = simulator.run(orders, conditions, Run.Detail.QUEUES);
        double[] seconds = new double[3];
        for (int i = 0; i < seconds.length; i++) {
            Stopwatch watch = new Stopwatch();
            simulator.run(orders, conditions, Run.Detail.QUEUES);
            seconds[i] = watch.seconds();
        }
        Arrays.sort(seconds);
        return new Timed(first.fleet().size(), seconds[1]);
    }

    /** The driving alone, without building SUMO's network. */
    private double sumoSeconds() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("clearway-benchmark");
        try {
            Simulation.export(replay, Detail.MICROSCOPIC, folder);
            Jvm.requireSuccess(start(folder, "netconvert", "roads.netccfg"), "netconvert");
            Stopwatch watch = new Stopwatch();
            Process sumo = start(folder, "sumo", "evacuation.sumocfg");
            if (sumo.waitFor(SUMO_SECONDS, TimeUnit.SECONDS)) {
                Jvm.requireSuccess(sumo, "sumo");
            }
            double seconds = watch.seconds();
            sumo.destroyForcibly().waitFor();
            return seconds;
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static Process start(Path export, String program, String configuration) throws IOException {
        return new ProcessBuilder(program, "-c", configuration)
                .directory(export.resolve("plan").toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private void row(String name, Timed timed, Timed withPlan) {
        Table.row(
                title,
                name,
                Table.count(timed.vehicles()),
                Table.time(timed.seconds()),
                Table.figure(timed.seconds() / withPlan.seconds()));
    }
}
