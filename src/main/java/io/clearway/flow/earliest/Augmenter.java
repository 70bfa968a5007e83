package io.clearway.flow.earliest;

import io.clearway.flow.graph.Interruption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fills the sinks' copies in one layer by augmenting paths, searched backwards from the sinks.
 *
 * <p>A search tries the smallest detours first and augments as it meets waiting flow. One that meets none has
 * shown that no source can reach its tree. Augmenting never changes that, so those copies are dead for good and no
 * later search enters them: failures cost one pass over the expansion in all.
 */
final class Augmenter {
    private static final int DEAD = Integer.MAX_VALUE;
    /** Moving a departure to another step is tried only after detours of this many steps. */
    static int RETIME_DELAY = Integer.getInteger("H", 6);

    static double PATIENCE = Double.parseDouble(System.getProperty("P", "2"));
    boolean cut;
    static int S = Integer.getInteger("S", 0);
    static long scans, phases, augs;

    final Expansion net;
    final @Nullable Home[] homes;
    /** What each sink can still take, and its arrivals by layer. */
    final double[] room;

    double[][] arrivals = new double[16][];
    double delivered;

    private final double tolerance;
    private final SearchTree tree = new SearchTree();
    private int[][] seen = new int[16][];
    private int search;
    private final int[] retimedIn;
    private final int[] retimedUpTo;
    private boolean swapping;
    private boolean stale;

    Augmenter(Expansion net, @Nullable Home[] homes, double[] room, double tolerance) {
        this.net = net;
        this.homes = homes;
        this.room = room;
        this.tolerance = tolerance;
        retimedIn = new int[net.nodes];
        retimedUpTo = new int[net.nodes];
    }

    void addLayer() {
        int layer = net.layers;
        net.addLayer();
        if (layer == seen.length) {
            seen = Arrays.copyOf(seen, 2 * layer);
            arrivals = Arrays.copyOf(arrivals, 2 * layer);
        }
        seen[layer] = new int[net.nodes];
        arrivals[layer] = new double[room.length];
    }

    /**
     * Makes the flow a maximum for the layers so far although sinks are full: flow that could go elsewhere gives up
     * its place in a full sink. That revives dead copies, so it costs a pass over the whole expansion.
     */
    void swapPlaces() {
        for (int layer = 0; layer < net.layers; layer++) {
            Arrays.fill(seen[layer], 0);
        }
        swapping = true;
        for (int layer = 0; layer < net.layers; layer++) {
            fill(layer);
        }
        swapping = false;
    }

    /** Adds flow on a route that has room for it. */
    void send(Home home, int start, int[] arcs, double amount) {
        home.depart(start, amount);
        int layer = start;
        for (int arc : arcs) {
            layer += net.detour[arc];
            net.flow[layer][arc] += amount;
        }
        int sink = net.head[arcs[arcs.length - 1]];
        room[sink] -= amount;
        arrivals[layer][sink] += amount;
        delivered += amount;
    }

    void fill(int layer) {
        do {
            Interruption.check();
            searchFrom(layer);
        } while (stale);
        if (cut) return;
        for (int entry = 0; entry < tree.size; entry++) {
            seen[tree.layer[entry]][tree.node[entry]] = DEAD;
        }
    }

    private void searchFrom(int layer) {
        search++;
        phases++;
        stale = false;
        tree.clear();
        for (int sink = 0; sink < room.length; sink++) {
            if (room[sink] > tolerance) {
                visit(sink, layer, -1, SearchTree.ROOT, 0);
            }
        }
        int patience = S == 0 ? Integer.MAX_VALUE : S * net.nodes;
        cut = false;
        for (int entry = tree.poll(), scanned = 0; entry >= 0 && scanned < patience; entry = tree.poll(), scanned++) {
            scans++;
            if (tree.via[entry] == SearchTree.REMINDER) {
                retime(tree.parent[entry]);
                continue;
            }
            Home home = homes[tree.node[entry]];
            if (home != null && home.waiting() > tolerance && draw(entry, home) && stale) {
                // Blocked entries hide flow from the others, so a fresh search soon pays better than a deeper one.
                patience = (int) (PATIENCE * scanned) + 100;
            }
            if (!tree.blocked[entry]) {
                scan(entry);
            }
            cut = scanned + 1 >= patience;
        }
    }

    private void scan(int entry) {
        int v = tree.node[entry];
        int layer = tree.layer[entry];
        double[] flow = net.flow[layer];
        double[] capacity = net.capacity[layer];
        for (int a = net.firstIn[v], end = net.firstIn[v + 1]; a < end; a++) {
            int detour = net.detour[a];
            if (detour <= layer && capacity[a] - flow[a] > tolerance) {
                visit(net.tail[a], layer - detour, entry, a, detour);
            }
        }
        for (int i = net.firstOut[v], end = net.firstOut[v + 1]; i < end; i++) {
            int a = net.outArc[i];
            int later = layer + net.detour[a];
            if (later < net.layers && net.flow[later][a] > tolerance) {
                visit(net.head[a], later, entry, ~a, 0);
            }
        }
        boolean retimes = v < room.length ? swapping && room[v] <= tolerance : homes[v] != null;
        if (retimes && !isRetimed(v, layer)) {
            tree.add(v, layer, entry, SearchTree.REMINDER, RETIME_DELAY);
        }
    }

    private void visit(int v, int layer, int parent, int via, int delay) {
        if (seen[layer][v] < search) {
            seen[layer][v] = search;
            tree.add(v, layer, parent, via, delay);
        }
    }

    /** Whether this search has used the node's waiting at this layer. A path must not count on it twice. */
    private boolean isRetimed(int v, int layer) {
        return retimedIn[v] == search && retimedUpTo[v] >= layer;
    }

    /** Offers the other layers from which a departure, or a full sink's arrival, can move to this entry's layer. */
    private void retime(int entry) {
        int v = tree.node[entry];
        int layer = tree.layer[entry];
        if (isRetimed(v, layer)) {
            return;
        }
        Home home = homes[v];
        if (home == null) {
            if (arrivals[layer][v] <= tolerance) {
                return;
            }
            retimedUpTo[v] = net.layers;
            for (int other = 0; other < net.layers; other++) {
                visit(v, other, entry, SearchTree.RETIME, 0);
            }
        } else {
            retimedUpTo[v] = home.emptyAfter(layer, tolerance);
            for (int event = home.events() - 1; event >= 0; event--) {
                if (home.layer(event) <= retimedUpTo[v] && home.left(event) > tolerance) {
                    visit(v, home.layer(event), entry, SearchTree.RETIME, 0);
                }
            }
        }
        retimedIn[v] = search;
    }

    /** Sends what waits at an entry up the tree. */
    private boolean draw(int entry, Home home) {
        int layer = tree.layer[entry];
        if (isRetimed(tree.node[entry], layer)) {
            return false;
        }
        double amount = home.leastWaiting(layer, Integer.MAX_VALUE);
        if (amount <= tolerance) {
            return false;
        }
        augs++;
        double narrowest = Double.POSITIVE_INFINITY;
        for (int at = entry; at >= 0; at = tree.parent[at]) {
            narrowest = Math.min(narrowest, residual(at));
        }
        amount = Math.min(amount, narrowest);
        if (narrowest - amount <= tolerance) {
            int highestFull = entry;
            for (int at = entry; at >= 0; at = tree.parent[at]) {
                if (residual(at) - amount <= tolerance) {
                    highestFull = at;
                }
            }
            tree.block(highestFull);
            stale = true;
        }
        if (amount > tolerance) {
            home.depart(layer, amount);
            for (int at = entry; at >= 0; at = tree.parent[at]) {
                push(at, amount);
            }
            delivered += amount;
        }
        return true;
    }

    private double residual(int entry) {
        int via = tree.via[entry];
        int layer = tree.layer[entry];
        if (via >= 0) {
            int above = layer + net.detour[via];
            return net.capacity[above][via] - net.flow[above][via];
        }
        if (via > SearchTree.REMINDER) {
            return net.flow[layer][~via];
        }
        int v = tree.node[entry];
        if (via == SearchTree.ROOT) {
            return room[v];
        }
        int above = tree.layer[tree.parent[entry]];
        Home home = homes[v];
        if (home == null) {
            return arrivals[above][v];
        }
        return above > layer ? home.leftAt(layer) : Math.min(home.leftAt(layer), home.leastWaiting(above, layer));
    }

    private void push(int entry, double amount) {
        int via = tree.via[entry];
        int layer = tree.layer[entry];
        if (via >= 0) {
            net.flow[layer + net.detour[via]][via] += amount;
            return;
        }
        if (via > SearchTree.REMINDER) {
            net.flow[layer][~via] -= amount;
            return;
        }
        int v = tree.node[entry];
        if (via == SearchTree.ROOT) {
            room[v] -= amount;
            arrivals[layer][v] += amount;
            return;
        }
        int above = tree.layer[tree.parent[entry]];
        Home home = homes[v];
        if (home == null) {
            arrivals[layer][v] += amount;
            arrivals[above][v] -= amount;
        } else {
            home.depart(layer, -amount);
            home.depart(above, amount);
        }
        stale = true;
    }
}
