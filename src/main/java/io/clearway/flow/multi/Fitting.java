package io.clearway.flow.multi;

import io.clearway.flow.model.Road;
import io.clearway.flow.model.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes amounts on paths into a flow that keeps to every capacity and demand. */
final class Fitting {
    private static final double DUST = 1e-10;

    private final TimeExpansion net;
    private final double[] load;
    private final double[] capacity;

    Fitting(TimeExpansion net) {
        this.net = net;
        load = new double[net.resources()];
        capacity = new double[load.length];
        Arrays.setAll(capacity, net::capacity);
    }

    /** Scales each path down by its own worst overload. The paths then take up, in turn, what room is left. */
    List<Route> fit(List<Route> paths) {
        int[][] uses = paths.stream().map(net::resourcesOf).toArray(int[][]::new);
        double[] amount = paths.stream().mapToDouble(Route::amount).toArray();
        load(uses, amount);
        for (int arc = 0; arc < net.arcs; arc += 2) {
            if (net.isToBeSplit(arc)) {
                split(arc);
            }
        }
        for (int p = 0; p < uses.length; p++) {
            double share = 1;
            for (int resource : uses[p]) {
                share = Math.min(share, capacity[resource] / load[resource]);
            }
            amount[p] *= share;
        }
        load(uses, amount);
        List<Route> routes = new ArrayList<>();
        for (int p = 0; p < uses.length; p++) {
            double narrowest = Double.POSITIVE_INFINITY;
            double room = Double.POSITIVE_INFINITY;
            for (int resource : uses[p]) {
                narrowest = Math.min(narrowest, net.capacity(resource));
                room = Math.max(0, Math.min(room, capacity[resource] - load[resource]));
            }
            if (amount[p] + room > DUST * narrowest) {
                add(uses[p], room);
                routes.add(paths.get(p).carrying(amount[p] + room));
            }
        }
        return routes;
    }

    /** Shares a road between its directions, for all steps alike, in proportion to their peaks. */
    private void split(int arc) {
        double forward = 0;
        double backward = 0;
        for (int step = 0; step < net.layers; step++) {
            forward = Math.max(forward, load[net.copy(arc, step)]);
            backward = Math.max(backward, load[net.copy(arc + 1, step)]);
        }
        Road road = net.instance.roadOf(arc);
        double both = road.lanes() * road.laneCapacity();
        double share = forward > 0 ? both * forward / (forward + backward) : 0;
        share = Math.max(both - net.network.capacity(arc + 1), Math.min(share, net.network.capacity(arc)));
        for (int step = 0; step < net.layers; step++) {
            capacity[net.copy(arc, step)] = share;
            capacity[net.copy(arc + 1, step)] = both - share;
        }
    }

    private void load(int[][] uses, double[] amount) {
        Arrays.fill(load, 0);
        for (int p = 0; p < uses.length; p++) {
            add(uses[p], amount[p]);
        }
    }

    private void add(int[] resources, double amount) {
        for (int resource : resources) {
            load[resource] += amount;
        }
    }
}
