package io.clearway.plan;

import io.clearway.plan.model.Layout;
import io.clearway.plan.schedule.Curve;
import io.clearway.plan.schedule.Schedule;
import io.clearway.plan.schedule.Scheduler;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Flows over time on one clock, solved on the workers. No layout is solved twice for its curve. */
final class Solves {
    private final Study study;
    private final Workers workers;
    private final Scheduler scheduler;
    private final double longestMinutes;
    private final Map<List<Integer>, Supplier<Curve>> solved = new ConcurrentHashMap<>();

    Solves(Study study, Scheduler scheduler, double longestMinutes, Workers workers) {
        this.study = study;
        this.scheduler = scheduler;
        this.longestMinutes = longestMinutes;
        this.workers = workers;
    }

    void remember(Layout layout, Curve safe) {
        solved.put(key(layout), () -> safe);
    }

    Schedule schedule(Layout layout) {
        return scheduler.schedule(study.directed(layout, longestMinutes));
    }

    Supplier<Curve> safe(Layout layout) {
        return solved.computeIfAbsent(
                key(layout), unused -> workers.start(() -> schedule(layout).safe()));
    }

    private static List<Integer> key(Layout layout) {
        return IntStream.range(0, layout.flipped().length)
                .filter(f -> layout.flipped()[f] > 0)
                .flatMap(f -> IntStream.of(f, layout.flipped()[f]))
                .boxed()
                .toList();
    }

    Supplier<Curve> bound(BitSet reserved) {
        return workers.start(() -> scheduler.bound(
                study.baseline().withReserved(reserved), study.choices().relaxedCapacity(study.network(), reserved)));
    }
}
