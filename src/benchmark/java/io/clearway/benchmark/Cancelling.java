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
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;

/** Times how long planning goes on after an interrupt. */
public final class Cancelling {
    private static final int DELAY_MILLIS = 100;

    /** The share of the work at which the planner begins its audit. */
    private static final double LAST_STAGE_SHARE = 0.9;

    private Cancelling() {}

    static void run(Path shared) throws IOException, InterruptedException {
        Table.start(
                "Cancelling",
                "From an interrupt until the calling thread and the planner's own have ended. One run is interrupted "
                        + DELAY_MILLIS + " ms into each stage of planning.",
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
        DoubleStream.Builder waits = DoubleStream.builder();
        AtomicBoolean isLastStage = new AtomicBoolean();
        for (int stage = 1; !isLastStage.get(); stage++) {
            CountDownLatch begun = new CountDownLatch(stage);
            FutureTask<Boolean> task = new FutureTask<>(
                    () -> {
                        try {
                            Planner.plan(roads, scenario, (doing, done) -> {
                                isLastStage.set(done >= LAST_STAGE_SHARE);
                                begun.countDown();
                            });
                        } catch (CancellationException expected) {
                            // Any other exception fails the section.
                        } finally {
                            while (begun.getCount() > 0) {
                                begun.countDown();
                            }
                        }
                    },
                    true);
            Set<Thread> before = Thread.getAllStackTraces().keySet();
            Thread caller = new Thread(task);
            caller.start();
            begun.await();
            caller.join(DELAY_MILLIS);
            Stopwatch watch = new Stopwatch();
            caller.interrupt();
            caller.join();
            awaitAllBut(before);
            waits.add(watch.seconds());
            task.get();
        }
        var seconds = waits.build().summaryStatistics();
        Table.row(exercise.title, seconds.getCount(), Table.time(seconds.getAverage()), Table.time(seconds.getMax()));
    }

    private static void awaitAllBut(Set<Thread> older) throws InterruptedException {
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeAll(older);
        // The JVM starts threads of its own, which never end.
        started.removeIf(thread -> !thread.getName().equals("planner"));
        for (Thread thread : started) {
            thread.join();
        }
    }
}
