package io.clearway.flow.earliest;

import io.clearway.flow.graph.Interruption;
import java.util.Arrays;

/**
 * Fills the sinks' copies in one layer by augmenting paths from a {@link ForwardSearch}. It is for the steps in which
 * the sources behind a bottleneck run out: their last paths lead through the whole past, where a search from the sinks
 * meets each node once in every layer.
 *
 * <p>A complete search shows which arcs into the sinks can still be reached. The searches after it scan the nodes
 * nearest to those arcs first and stop at one path, until one of them grows large.
 */
final class ForwardAugmenter {
    private final Loading loading;
    private final Expansion net;
    private final double tolerance;
    private final ResidualLayers residual;
    private final ForwardSearch search;
    private final ForwardTree tree;
    private final int arrival;
    private final int firstArc;
    private final int endArc;

    private int[] pathEntries = new int[16];
    private int[] pathLayers = new int[16];
    private int length;

    ForwardAugmenter(Loading loading, int layer, int firstSink, int endSink) {
        this.loading = loading;
        net = loading.net;
        tolerance = loading.tolerance;
        residual = new ResidualLayers(loading);
        search = new ForwardSearch(loading, residual);
        tree = search.tree;
        arrival = layer;
        firstArc = net.firstIn[firstSink];
        endArc = net.firstIn[endSink];
    }

    /**
     * Augments while it delivers more than so much for each scan, and has scans left.
     *
     * @return whether it found that no path is left
     */
    boolean fill(double leastPerScan, long mostScans) {
        double before = loading.delivered;
        int completeScans = 0;
        do {
            Interruption.check();
            if (completeScans == 0 || !augmentWithin(completeScans / 2)) {
                completeScans = searchAll();
                if (!augmentToAnyArc()) {
                    return true;
                }
                rankByDistance();
            }
        } while (search.scans < mostScans
                && loading.delivered - before > leastPerScan * (search.scans - 2L * net.nodes));
        return false;
    }

    /** Returns the number of scans. */
    private int searchAll() {
        Arrays.fill(tree.rank, 0);
        search.start();
        int scans = 0;
        while (search.scanNext() >= 0) {
            scans++;
        }
        return scans;
    }

    /** Once no path is left: marks as dead what no waiting flow can reach. */
    void buryUnreached(Marks marks) {
        for (int layer = 0; layer < net.layers; layer++) {
            buryUnreached(marks, layer);
        }
    }

    private void buryUnreached(Marks marks, int layer) {
        for (int v = 0; v < net.nodes; v++) {
            if (!tree.isReached(v, layer)) {
                marks.bury(v, layer);
            }
        }
    }

    private boolean augmentWithin(int mostScans) {
        search.start();
        for (int scans = 0; scans < mostScans; scans++) {
            int v = search.scanNext();
            if (v < 0) {
                return false;
            }
            if (tree.rank[v] == 0 && augmentToAnyArc()) {
                return true;
            }
        }
        return false;
    }

    /** Ranks the nodes by the number of arcs from them to an open arc into a sink, in whichever layers. */
    private void rankByDistance() {
        int[] rank = tree.rank;
        int far = net.nodes - 1;
        Arrays.fill(rank, far);
        int[] queue = new int[net.nodes];
        int count = 0;
        for (int a = firstArc; a < endArc; a++) {
            if (roomOn(a) > tolerance && rank[net.tail[a]] == far) {
                rank[net.tail[a]] = 0;
                queue[count++] = net.tail[a];
            }
        }
        for (int next = 0; next < count; next++) {
            int v = queue[next];
            int ins = net.firstIn[v + 1] - net.firstIn[v];
            for (int i = 0; i < ins + net.firstOut[v + 1] - net.firstOut[v]; i++) {
                int a = i < ins ? net.firstIn[v] + i : net.outArc[net.firstOut[v] + i - ins];
                int from = i < ins ? net.tail[a] : net.head[a];
                boolean open = residual.any(i < ins ? residual.withRoom : residual.withFlow, a);
                if (rank[from] == far && open && from >= loading.room.length && tree.isReached(from)) {
                    rank[from] = rank[v] + 1;
                    queue[count++] = from;
                }
            }
        }
        int last = Math.min(far, rank[queue[Math.max(0, count - 1)]] + 1);
        for (int v = 0; v < rank.length; v++) {
            rank[v] = Math.min(rank[v], last);
        }
    }

    /** What more could arrive by an arc into a sink, or 0 if the tree has not reached it. */
    private double roomOn(int arc) {
        int layer = arrival - net.detour[arc];
        return layer >= 0 && tree.isReached(net.tail[arc], layer)
                ? Math.min(loading.room[net.head[arc]], net.capacity[arrival][arc] - net.flow[arrival][arc])
                : 0;
    }

    private boolean augmentToAnyArc() {
        boolean sent = false;
        for (int a = firstArc; a < endArc; a++) {
            double amount = trace(a);
            if (amount > tolerance) {
                push(amount);
                residual.add(a, arrival, amount);
                loading.arrive(net.head[a], arrival, amount);
                sent = true;
            }
        }
        return sent;
    }

    /** Follows the tree back from an arc into a sink to waiting flow. Returns what fits on that path. */
    private double trace(int lastArc) {
        double amount = roomOn(lastArc);
        int v = net.tail[lastArc];
        int layer = arrival - net.detour[lastArc];
        length = 0;
        while (amount > tolerance) {
            if (v == net.head[lastArc] && layer == arrival) {
                // The path has been at this sink's copy before, and the arc by which it came has a shorter one.
                return 0;
            }
            int entry = tree.entryOf(v, layer);
            append(entry, layer);
            int via = tree.via(entry);
            if (via >= 0) {
                amount = Math.min(amount, net.capacity[layer][via] - net.flow[layer][via]);
                layer -= net.detour[via];
                v = net.tail[via];
            } else if (via > ForwardTree.RETIME) {
                layer += net.detour[~via];
                amount = Math.min(amount, net.flow[layer][~via]);
                v = net.head[~via];
            } else if (via == ForwardTree.RETIME) {
                amount = Math.min(amount, loading.home(v).movable(tree.origin(entry), layer));
                layer = tree.origin(entry);
            } else {
                return Math.min(amount, loading.home(v).leastWaiting(layer, Integer.MAX_VALUE));
            }
        }
        return 0;
    }

    private void append(int entry, int layer) {
        if (length == pathEntries.length) {
            pathEntries = Arrays.copyOf(pathEntries, 2 * length);
            pathLayers = Arrays.copyOf(pathLayers, 2 * length);
        }
        pathEntries[length] = entry;
        pathLayers[length++] = layer;
    }

    private void push(double amount) {
        for (int i = 0; i < length; i++) {
            int entry = pathEntries[i];
            int via = tree.via(entry);
            if (via >= 0) {
                residual.add(via, pathLayers[i], amount);
            } else if (via > ForwardTree.RETIME) {
                residual.add(~via, pathLayers[i] + net.detour[~via], -amount);
            } else {
                int v = tree.node(entry);
                residual.depart(v, loading.home(v), pathLayers[i], amount);
                if (via == ForwardTree.RETIME) {
                    residual.depart(v, loading.home(v), tree.origin(entry), -amount);
                }
            }
        }
    }
}
