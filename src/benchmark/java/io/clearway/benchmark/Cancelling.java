package io.clearway.benchmark;

import io.clearway.plan.Planner;
import io.clearway.roads.RoadNetwork;
import io.clearway.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.DoubleStream;

/** Times how long planning goes on after an interrupt. */
public final class Cancelling {
    private static final List<Integer> PERCENTS = List.of(2, 10, 25, 45, 65);

    private Cancelling() {}

    static void run(Path shared) throws IOException, InterruptedException {
        Table.start(
                "Cancelling",
                "From an interrupt until every thread that the run started has ended. Runs are interrupted at "
                        + PERCENTS + " percent of the first run's time; one that has finished by then is not counted.",
                "Scenario",
                "Runs interrupted",
                "Mean",
                "Longest");
        for (Exercise exercise : List.of(Exercise.MARYSVILLE, Exercise.MANNHEIM)) {
            Jvm.run(Cancelling.class, shared.toString(), exercise.name());
        }
    }

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        Path shared = Path.of(arguments[0]);
        Exercise exercise = Exercise.valueOf(arguments[1]);
        RoadNetwork roads = exercise.extract(shared).network();
        Scenario scenario = exercise.scenario(shared);
        Runnable planning = () -> {
            try {
                Planner.plan(roads, scenario, new Listener(outcome -> {}));
            } catch (CancellationException expected) {
                // Any other exception fails the section.
            }
        };
        Stopwatch first = new Stopwatch();
        planning.run();
        double whole = first.seconds();
        DoubleStream.Builder waits = DoubleStream.builder();
        for (int percent : PERCENTS) {
            Set<Thread> before = Thread.getAllStackTraces().keySet();
            FutureTask<Boolean> task = new FutureTask<>(planning, true);
            Thread caller = new Thread(task);
            caller.start();
            caller.join(Math.max(1, Math.round(10 * percent * whole)));
            if (caller.isAlive()) {
                Stopwatch watch = new Stopwatch();
                caller.interrupt();
                caller.join();
                awaitAllBut(before);
                waits.add(watch.seconds());
            }
            task.get();
        }
        var seconds = waits.build().summaryStatistics();
        Table.row(exercise.title, seconds.getCount(), Table.time(seconds.getAverage()), Table.time(seconds.getMax()));
    }

    private static void awaitAllBut(Set<Thread> older) throws InterruptedException {
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeAll(older);
        for (Thread thread : started) {
            thread.join();
        }
    }
}
