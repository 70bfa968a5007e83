package io.clearway.benchmark;

import io.clearway.plan.Plan;
import io.clearway.plan.Planner;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Measures how the planner's time and memory grow with the job. */
public final class Growth {
    private static final int SAMPLE_MILLIS = 100;

    private Growth() {}

    static void run() throws IOException, InterruptedException {
        Table.start(
                "Growth",
                "Each job is planned twice in a new JVM. The first run gives the peak heap: the most that survives a"
                        + " full collection, forced after every " + SAMPLE_MILLIS
                        + " ms of work. The second gives the time.",
                "Job",
                "Segments",
                "People",
                "Clearance",
                "Step",
                "Time",
                "Peak heap");
        for (String job : DemoJobs.ALL.keySet()) {
            Jvm.run(Growth.class, job);
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        DemoJobs.Job job = DemoJobs.ALL.get(arguments[0]).get();
        Supplier<Plan> planning = () ->
                Planner.plan(job.roads(), job.scenario(), (doing, done) -> {}).plan();
        long peakBytes = peakBytes(planning);
        Stopwatch watch = new Stopwatch();
        Plan plan = planning.get();
        double seconds = watch.seconds();
        Table.row(
                arguments[0],
                Table.count(job.roads().segments().size()),
                Table.count(plan.people().evacuated()),
                Table.figure(plan.minutes().plan().p100()) + " min",
                Math.round(60 * plan.curves().stepMinutes()) + " s",
                Table.time(seconds),
                Table.count(peakBytes >> 20) + " MB");
    }

    private static long peakBytes(Supplier<Plan> planning) throws InterruptedException {
        CompletableFuture<Plan> run = CompletableFuture.supplyAsync(planning);
        long peak = 0;
        do {
            System.gc();
            peak = Math.max(peak, survivingBytes());
            Thread.sleep(SAMPLE_MILLIS);
        } while (!run.isDone());
        run.join();
        return peak;
    }

    private static long survivingBytes() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }
}
