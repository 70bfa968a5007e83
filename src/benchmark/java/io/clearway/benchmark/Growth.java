package io.clearway.benchmark;

import com.sun.management.GarbageCollectionNotificationInfo;
import io.clearway.plan.Plan;
import io.clearway.plan.Planner;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/** Measures how the planner's time and memory grow with the job. */
public final class Growth {
    private Growth() {}

    static void run() throws IOException, InterruptedException {
        Table.start(
                "Growth",
                "Each job is planned once, in one JVM that has planned the first job before. The heap is the most that"
                        + " was in use after a collection, which may include garbage in the old generation.",
                "Job",
                "Segments",
                "People",
                "Clearance",
                "Step",
                "Time",
                "Heap");
        Jvm.run(Growth.class);
    }

    public static void main(String[] arguments) {
        AtomicLong peakBytes = new AtomicLong();
        ManagementFactory.getGarbageCollectorMXBeans()
                .forEach(collector -> ((NotificationEmitter) collector)
                        .addNotificationListener(
                                (notice, unused) -> peakBytes.accumulateAndGet(bytesAfter(notice), Math::max),
                                null,
                                null));
        plan(DemoJobs.ALL.values().iterator().next().get());
        for (Map.Entry<String, Supplier<DemoJobs.Job>> entry : DemoJobs.ALL.entrySet()) {
            DemoJobs.Job job = entry.getValue().get();
            System.gc();
            peakBytes.set(0);
            Stopwatch watch = new Stopwatch();
            Plan plan = plan(job);
            double seconds = watch.seconds();
            Table.row(
                    entry.getKey(),
                    Table.count(job.roads().segments().size()),
                    Table.count(plan.people().evacuated()),
                    Table.figure(plan.minutes().plan().p100()) + " min",
                    Math.round(60 * plan.curves().stepMinutes()) + " s",
                    Table.time(seconds),
                    peakBytes.get() == 0 ? "no collection" : Table.count(peakBytes.get() >> 20) + " MB");
        }
    }

    private static Plan plan(DemoJobs.Job job) {
        return Planner.plan(job.roads(), job.scenario(), (doing, done) -> {}).plan();
    }

    private static long bytesAfter(Notification notice) {
        var usage = GarbageCollectionNotificationInfo.from((CompositeData) notice.getUserData())
                .getGcInfo()
                .getMemoryUsageAfterGc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getName)
                .mapToLong(pool -> usage.get(pool).getUsed())
                .sum();
    }
}
