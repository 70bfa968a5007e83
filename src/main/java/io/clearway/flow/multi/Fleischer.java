package io.clearway.flow.multi;

import io.clearway.flow.lanes.Answer;
import io.clearway.flow.model.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fleischer's approximation scheme. Each resource has a length that grows exponentially with its load. In a phase,
 * each commodity in turn sends flow along paths that are nearly the shortest of all, until it has none left.
 *
 * <p>The lengths prove a bound, and the scheme stops as soon as the flow, scaled to fit, is near enough to it. It
 * starts with a coarse growth rate, which is quick and mostly enough, and halves that down to the rate of the proof.
 */
public final class Fleischer {
    private static final double FIRST_RATE = 0.4;
    private static final int PHASES_PER_CHECK = 8;
    private static final double LEAST_LENGTH = 1e-200;

    private static final class Path {
        final Route route;
        final int[] resources;
        double sent;

        Path(Route route, int[] resources) {
            this.route = route;
            this.resources = resources;
        }
    }

    private final TimeExpansion net;
    private final PathTree tree;
    private final Fitting fitting;
    private final double[] capacity;
    private final double[] length;
    private final double[] load;
    /** For each commodity, no more than the length of its shortest path, without that of its demand. */
    private final double[] distance;

    private final Map<PathKey, Path> paths = new LinkedHashMap<>();
    private List<Route> best = List.of();
    private double value;
    private double bound = Double.POSITIVE_INFINITY;
    private long work;

    /** At least (1 - epsilon) of the optimum, unless the work runs out first. No lanes may be left to split. */
    public static Answer solve(TimeExpansion net, double epsilon, long mostWork) {
        return new Fleischer(net).run(epsilon, mostWork);
    }

    private Fleischer(TimeExpansion net) {
        this.net = net;
        tree = new PathTree(net);
        fitting = new Fitting(net);
        capacity = new double[net.resources()];
        length = new double[capacity.length];
        load = new double[capacity.length];
        distance = new double[net.instance.commodities().size()];
        Arrays.setAll(capacity, net::capacity);
        Arrays.setAll(length, resource -> capacity[resource] > 0 ? 1 / capacity[resource] : 0);
    }

    private Answer run(double epsilon, long mostWork) {
        double rate = Math.max(FIRST_RATE, epsilon / 2);
        double grown = 0;
        double shortest = 1;
        measure();
        for (int phase = 1; !Answer.isWithin(epsilon, value, bound) && work + tree.work < mostWork; phase++) {
            shortest *= 1 + rate;
            for (TimeExpansion.Group group : net.groups) {
                saturate(group, shortest, rate);
            }
            grown += Math.log1p(rate);
            if (phase % PHASES_PER_CHECK == 0) {
                measure();
                shortest = 1;
                keepIfBest();
                if (rate > epsilon / 2 && grown > Math.log(length.length)) {
                    rate = Math.max(rate / 2, epsilon / 2);
                    grown = 0;
                    paths.clear();
                    Arrays.fill(load, 0);
                }
            }
        }
        return new Answer(best, value, Math.max(value, bound), work + tree.work);
    }

    private void saturate(TimeExpansion.Group group, double limit, double rate) {
        while (Arrays.stream(group.commodities()).anyMatch(k -> distance[k] + length[net.demandOf(k)] < limit)) {
            tree.grow(group.sink(), length);
            boolean sent = false;
            for (int k : group.commodities()) {
                distance[k] = tree.distance(k);
                for (Route route : tree.pathsShorterThan(limit - length[net.demandOf(k)], k)) {
                    sent |= send(route, limit, rate);
                }
            }
            if (!sent) {
                return;
            }
        }
    }

    private boolean send(Route route, double limit, double rate) {
        int[] resources = net.resourcesOf(route);
        double narrowest = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int resource : resources) {
            narrowest = Math.min(narrowest, capacity[resource]);
            total += length[resource];
        }
        double sent = 0;
        for (; total < limit; sent += narrowest) {
            total = 0;
            for (int resource : resources) {
                length[resource] *= 1 + rate * narrowest / capacity[resource];
                load[resource] += narrowest;
                total += length[resource];
            }
            work += 4L * resources.length;
        }
        if (sent > 0) {
            paths.computeIfAbsent(new PathKey(route), key -> new Path(route, resources)).sent += sent;
        }
        return sent > 0;
    }

    /** Tightens the bound, and rescales the lengths so that the shortest path of all has length 1. */
    private void measure() {
        double shortest = Double.POSITIVE_INFINITY;
        for (TimeExpansion.Group group : net.groups) {
            tree.grow(group.sink(), length);
            for (int k : group.commodities()) {
                distance[k] = tree.distance(k);
                shortest = Math.min(shortest, distance[k] + length[net.demandOf(k)]);
            }
        }
        bound = Math.min(bound, net.bound(length, distance));
        for (int resource = 0; resource < length.length; resource++) {
            length[resource] = Math.max(LEAST_LENGTH, length[resource] / shortest);
        }
        for (int k = 0; k < distance.length; k++) {
            distance[k] /= shortest;
        }
        work += 4L * length.length;
    }

    private void keepIfBest() {
        double worst = 0;
        for (int resource = 0; resource < load.length; resource++) {
            worst = load[resource] > 0 ? Math.max(worst, load[resource] / capacity[resource]) : worst;
        }
        List<Route> scaled = new ArrayList<>();
        for (Path path : paths.values()) {
            // Too much at first: fitting then scales each path by its own overload, which is at most the worst.
            scaled.add(path.route.carrying(1.2 * path.sent / worst));
            work += 20L * path.resources.length;
        }
        scaled.sort(Comparator.comparingDouble(Route::amount).reversed());
        List<Route> routes = fitting.fit(scaled);
        double sum = routes.stream().mapToDouble(Route::amount).sum();
        if (sum > value) {
            value = sum;
            best = routes;
        }
    }
}
