package io.clearway.flow.earliest;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The flow so far: what is on the expansion's arcs, what waits at home, and what has arrived. */
final class Loading {
    final Expansion net;
    final @Nullable Home[] homes;
    /** What each sink can still take. */
    final double[] room;
    /** Amounts up to this count as nothing. */
    final double tolerance;

    /** By layer and sink. */
    double[][] arrivals = new double[16][];

    double delivered;
    boolean filledASink;
    /** Arrivals in earlier layers than this are not moved. */
    int keepArrivalsBefore;

    Loading(Expansion net, @Nullable Home[] homes, double[] room, double tolerance) {
        this.net = net;
        this.homes = homes;
        this.room = room;
        this.tolerance = tolerance;
    }

    /** The home at a node that has one. */
    Home home(int node) {
        return Objects.requireNonNull(homes[node]);
    }

    void addLayer() {
        int layer = net.layers;
        net.addLayer();
        if (layer == arrivals.length) {
            arrivals = Arrays.copyOf(arrivals, 2 * layer);
        }

        arrivals[layer] = new double[room.length];
    }

    /**
     * Sends up to an amount from a home along a route. Returns how much: 0 if nothing waits there in time, and -1 if
     * the route is full.
     */
    double send(Home home, int[] arcs, int start, int end, double most) {
        if (start < 0 || home.waiting() <= tolerance) {
            return 0;
        }
        int sink = net.head[arcs[arcs.length - 1]];
        double amount = Math.min(most, room[sink]);
        for (int i = arcs.length - 1, layer = end; i >= 0 && amount > tolerance; layer -= net.detour[arcs[i--]]) {
            amount = Math.min(amount, net.capacity[layer][arcs[i]] - net.flow[layer][arcs[i]]);
        }
        if (amount <= tolerance) {
            return -1;
        }
        amount = Math.min(amount, home.leastWaiting(start, Integer.MAX_VALUE));
        if (amount <= tolerance) {
            return 0;
        }
        home.depart(start, amount);
        int layer = start;
        for (int arc : arcs) {
            layer += net.detour[arc];
            net.flow[layer][arc] += amount;
        }
        arrive(sink, end, amount);
        return amount;
    }

    void arrive(int sink, int layer, double amount) {
        room[sink] -= amount;
        arrivals[layer][sink] += amount;
        delivered += amount;
        filledASink |= room[sink] <= tolerance;
    }
}
