package io.clearway.flow.earliest;

import io.clearway.flow.earliest.SteadyLines.Line;
import io.clearway.flow.graph.NodeHeap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads steady departures into each layer before it is searched. Any flow is a valid start, so this changes no result.
 * But a search left to itself empties the nearest sources first and must later undo that through the whole past, while
 * steady departures are nearly right from the start.
 *
 * <p>Flow goes in whole lumps, because slivers make for many augmenting paths later. Lumps would collide on the arcs
 * that the steady flow fills, so lines through the same full arcs form a service that shares one rate.
 */
final class Timetable {
    /** The plan is made afresh after the first layers, and then after each such share of the whole time. */
    private static final int FIRST_LAYERS = 10;

    private static final double REPLAN_SHARE = 0.08;

    /** After so many lines that met a full arc, the rest of a service would too. */
    private static final int MOST_REFUSALS = 4;

    private final Loading loading;
    private final double tolerance;
    private final double lump;
    private List<Service> services = List.of();
    private @Nullable SteadyLines last;
    private int nextPlan;

    Timetable(Loading loading, double lump, double tolerance) {
        this.loading = loading;
        this.lump = lump;
        this.tolerance = tolerance;
    }

    void load(int layer) {
        if (layer == nextPlan) {
            plan(layer);
        }
        for (Service service : services) {
            service.credit = Math.min(service.credit + service.rate, 2 * (service.rate + lump));
            service.credit -= service.send(layer, Math.floor(service.credit / lump + 0.5) * lump);
        }
        for (Service service : services) {
            service.send(layer, Double.POSITIVE_INFINITY);
        }
    }

    /** The searches make departures drift from the plan, most of all at the start, so it is made afresh at times. */
    private void plan(int layer) {

        SteadyLines steady = new SteadyLines(loading, layer, last);
        last = steady;

        Map<Long, List<Line>> byFullArcs = new LinkedHashMap<>();
        steady.lines.forEach(line -> byFullArcs
                .computeIfAbsent(line.fullArcs(), key -> new ArrayList<>())
                .add(line));
        services = byFullArcs.values().stream()
                .map(Service::new)
                .sorted(Comparator.comparingDouble(service -> -service.layersNeeded))
                .toList();
        int interval = Math.max(2 * FIRST_LAYERS, (int) (REPLAN_SHARE * (layer + steady.layersNeeded)));
        nextPlan = layer == 0 && steady.layersNeeded > 6 * FIRST_LAYERS ? FIRST_LAYERS : layer + interval;
    }

    private final class Service {
        private final Line[] lines;
        private final double[] sent;
        private final double[] toGoAtStart;
        /** The lines that have flow left, the one that would finish last first. */
        private final NodeHeap queue = new NodeHeap();

        private final int[] skipped;
        private double rate;
        private double layersNeeded;
        private double credit;

        Service(List<Line> all) {
            lines = all.toArray(Line[]::new);
            sent = new double[lines.length];
            toGoAtStart = new double[lines.length];
            skipped = new int[lines.length];
            for (int i = 0; i < lines.length; i++) {
                rate += lines[i].rate();
                layersNeeded = Math.max(layersNeeded, lines[i].amount() / lines[i].rate());
                toGoAtStart[i] = lines[i].home().toGo();
                queue.add(i, urgency(i));
            }
        }

        private double urgency(int i) {
            Line line = lines[i];
            double left = Math.min(
                    line.amount() - sent[i], line.amount() * line.home().toGo() / toGoAtStart[i] + lump);
            return -(left - lump / 2) / line.rate();
        }

        /** Sends up to an amount that arrives in the layer. Returns how much did fit. */
        double send(int layer, double most) {
            double total = 0;
            int skips = 0;
            int refusals = 0;
            while (most - total > tolerance && !queue.isEmpty() && refusals < MOST_REFUSALS) {
                double key = queue.smallestKey();
                int i = queue.poll();
                Line line = lines[i];
                if (line.home().toGo() <= tolerance) {
                    continue;
                }
                if (urgency(i) > key) {
                    queue.add(i, urgency(i));
                    continue;
                }
                double wanted = Math.min(most - total, lump * Math.max(1, Math.floor(line.rate() / lump / 2)));
                double amount = loading.send(line.home(), line.arcs(), layer - line.detour(), layer, wanted);
                if (amount > 0) {
                    total += amount;
                    sent[i] += amount;
                    queue.add(i, urgency(i));
                } else {
                    skipped[skips++] = i;
                    refusals += amount < 0 ? 1 : 0;
                }
            }
            for (int s = 0; s < skips; s++) {
                queue.add(skipped[s], urgency(skipped[s]));
            }
            return total;
        }
    }
}
