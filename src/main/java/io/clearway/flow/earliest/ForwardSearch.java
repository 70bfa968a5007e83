package io.clearway.flow.earliest;

import java.util.Arrays;

/**
 * Grows a tree forwards from the flow that still waits, in all layers at once.
 *
 * <p>A home that can take one departure back can depart in nearly any layer. So most nodes have all their layers after
 * a visit or two, and a search costs little more than one on the static network.
 */
final class ForwardSearch {
    final ForwardTree tree;
    /** The work of all searches so far. A start counts as a scan for each root. */
    long scans;

    private final Loading loading;
    private final Expansion net;
    private final ResidualLayers residual;
    private final double tolerance;
    private final int words;
    /** The nodes at which flow waited at the start. Augmenting adds none. */
    private final int[] roots;
    /** The layer from which each home can send more. */
    private final int[] departsFrom;

    /** The layer of each home's release, or -1 if it has several. Reading it here spares a look at the home. */
    private final int[] onlyRelease;

    private final long[] gained;
    private final long[] offered;

    ForwardSearch(Loading loading, ResidualLayers residual) {
        this.loading = loading;
        this.residual = residual;
        net = loading.net;
        tolerance = loading.tolerance;
        words = residual.words;
        tree = new ForwardTree(net.nodes, words);
        int[] waiting = new int[net.nodes];
        int count = 0;
        onlyRelease = new int[net.nodes];
        for (int v = 0; v < net.nodes; v++) {
            Home home = loading.homes[v];
            onlyRelease[v] = home == null ? -1 : home.onlyRelease();
            if (home != null && home.waiting() > tolerance) {
                waiting[count++] = v;
            }
        }
        roots = Arrays.copyOf(waiting, count);
        departsFrom = new int[net.nodes];
        gained = new long[words];
        offered = new long[words];
    }

    /** Starts afresh from the homes where flow waits. */
    void start() {
        tree.clear();
        scans += roots.length;
        Arrays.fill(departsFrom, net.layers);
        for (int v : roots) {
            if (loading.home(v).waiting() > tolerance) {
                departFrom(v, waitsSince(v, net.layers), ForwardTree.WAITING, 0);
            }
        }
    }

    /** Scans one node and returns it, or -1 if the tree is complete. */
    int scanNext() {
        int v = tree.peek();
        if (v < 0) {
            return v;
        }
        scans++;
        retime(v);
        tree.remove(v, gained);
        for (int i = net.firstOut[v]; i < net.firstOut[v + 1]; i++) {
            if (!hasAllLayers(net.head[net.outArc[i]])) {
                follow(net.outArc[i]);
            }
        }
        for (int a = net.firstIn[v]; a < net.firstIn[v + 1]; a++) {
            if (!hasAllLayers(net.tail[a])) {
                takeBack(a);
            }
        }
        return v;
    }

    /** Earlier layers hold the node's copies at negative steps, which nothing reaches. */
    private boolean hasAllLayers(int v) {
        return departsFrom[v] <= net.toSink[v];
    }

    /** Takes back the earliest departure in a reached layer, if that lets the home send earlier than so far. */
    private void retime(int v) {
        int layer = tree.firstReached(v, residual.withDeparture);
        if (layer < departsFrom[v]) {
            departFrom(v, waitsSince(v, layer), ForwardTree.RETIME, layer);
        }
    }

    private int waitsSince(int v, int layer) {
        return onlyRelease[v] >= 0 ? onlyRelease[v] : loading.home(v).waitsSince(layer, tolerance);
    }

    private void departFrom(int v, int layer, int via, int origin) {
        departsFrom[v] = layer;
        for (int w = 0; w < words; w++) {
            offered[w] = w < layer / Long.SIZE ? 0 : w == layer / Long.SIZE ? -1L << layer : -1L;
        }
        offered[words - 1] &= -1L >>> -net.layers;
        tree.add(v, offered, via, origin);
    }

    private void follow(int arc) {
        int whole = net.detour[arc] / Long.SIZE;
        int part = net.detour[arc] % Long.SIZE;
        long carry = 0;
        for (int w = 0; w < words; w++) {
            long layers = w < whole ? 0 : gained[w - whole];
            offered[w] = ((layers << part) | carry) & residual.withRoom[arc * words + w];
            carry = layers >>> 1 >>> (Long.SIZE - 1 - part);
        }
        tree.add(net.head[arc], offered, arc, 0);
    }

    private void takeBack(int arc) {
        int whole = net.detour[arc] / Long.SIZE;
        int part = net.detour[arc] % Long.SIZE;
        long carry = 0;
        for (int w = words - 1; w >= 0; w--) {
            long layers = w + whole < words ? gained[w + whole] & residual.withFlow[arc * words + w + whole] : 0;
            offered[w] = (layers >>> part) | carry;
            carry = layers << 1 << (Long.SIZE - 1 - part);
        }
        tree.add(net.tail[arc], offered, ~arc, 0);
    }
}
