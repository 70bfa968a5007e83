package io.clearway.flow.earliest;

import io.clearway.flow.graph.Interruption;

/**
 * For each arc, the layers in which it has room and those in which it has flow, and for each node those in which flow
 * departs from it. They are sets of bits, 64 layers to a word.
 */
final class ResidualLayers {
    final int words;
    /** The words of arc a start at {@code a * words}. */
    final long[] withRoom;

    final long[] withFlow;
    final long[] withDeparture;

    private final Expansion net;
    private final double tolerance;

    /** Reads the flow as it is now. Later changes must go through {@link #add} and {@link #depart}. */
    ResidualLayers(Loading loading) {
        net = loading.net;
        tolerance = loading.tolerance;
        words = (net.layers + Long.SIZE - 1) / Long.SIZE;
        withRoom = new long[net.arcs * words];
        withFlow = new long[net.arcs * words];
        for (int word = 0; word < words; word++) {
            Interruption.check();
            long[] room = new long[net.arcs];
            long[] flow = new long[net.arcs];
            for (int layer = word * Long.SIZE; layer < Math.min(net.layers, (word + 1) * Long.SIZE); layer++) {
                read(layer, room, flow);
            }
            for (int a = 0; a < net.arcs; a++) {
                withRoom[a * words + word] = room[a];
                withFlow[a * words + word] = flow[a];
            }
        }
        withDeparture = new long[net.nodes * words];
        for (int v = 0; v < net.nodes; v++) {
            Home home = loading.homes[v];
            for (int event = 0; home != null && event < home.events(); event++) {
                set(withDeparture, v, home.layer(event), home.left(event));
            }
        }
    }

    private void read(int layer, long[] room, long[] used) {
        double[] flow = net.flow[layer];
        double[] capacity = net.capacity[layer];
        for (int a = 0; a < flow.length; a++) {
            room[a] |= counts(capacity[a] - flow[a]) << layer;
            used[a] |= counts(flow[a]) << layer;
        }
    }

    /** 1 for an amount above the tolerance, else 0. The sign bit tells without a branch, which would be unpredictable. */
    private long counts(double amount) {
        return Double.doubleToRawLongBits(tolerance - amount) >>> 63;
    }

    /** Whether the arc has any layer in one of the two arrays. */
    boolean any(long[] sets, int arc) {
        long any = 0;
        for (int w = 0; w < words; w++) {
            any |= sets[arc * words + w];
        }
        return any != 0;
    }

    /** Changes the flow on an arc's copy. */
    void add(int arc, int layer, double amount) {
        double flow = net.flow[layer][arc] + amount;
        net.flow[layer][arc] = flow;
        set(withRoom, arc, layer, net.capacity[layer][arc] - flow);
        set(withFlow, arc, layer, flow);
    }

    /** Changes the departure of the home at a node. */
    void depart(int node, Home home, int layer, double amount) {
        home.depart(layer, amount);
        set(withDeparture, node, layer, home.leftAt(layer));
    }

    private void set(long[] sets, int set, int layer, double amount) {
        int word = set * words + layer / Long.SIZE;
        sets[word] = (sets[word] & ~(1L << layer)) | (counts(amount) << layer);
    }
}
