package io.clearway.flow.earliest;

import io.clearway.flow.graph.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Fills the sinks' copies in one layer by augmenting paths, searched backwards from the sinks.
 *
 * <p>A search tries the smallest detours first and augments as it meets waiting flow. One that meets none has
 * shown that no source can reach its tree. Augmenting never changes that, so those copies are dead for good and no
 * later search enters them: failures cost one pass over the expansion in all.
 *
 * <p>Where searches grow large, it takes {@link Turns} with a search in the other direction.
 */
final class Augmenter {

    /** Moving a departure to another step is tried only after detours of this many steps. */
    private static final int RETIME_DELAY = 6;

    private static final int SLIVER_DELAY = 30;

    /** A search that was blocked goes on for this many times the entries that it took to get there. */
    private static final int PATIENCE = 10;

    private final Loading loading;
    private final Expansion net;
    private final @Nullable Home[] homes;
    private final double[] room;
    private final double tolerance;
    private final SearchTree tree = new SearchTree();
    private final boolean takesTurns;
    private Marks marks;
    private int search;
    private final int[] remindedIn;
    private final int[] remindedUpTo;
    private final int[] retimedIn;
    private final int[] retimedUpTo;

    private int evicting = -1;
    private double roomWanted;
    private boolean probing;
    private boolean swapping;
    private boolean stale;
    private long scansLeft;

    Augmenter(Loading loading) {
        this.loading = loading;
        net = loading.net;
        homes = loading.homes;
        room = loading.room;
        tolerance = loading.tolerance;
        takesTurns = Turns.areWorthwhile(loading);
        marks = new Marks(net.nodes);
        remindedIn = new int[net.nodes];
        remindedUpTo = new int[net.nodes];
        retimedIn = new int[net.nodes];
        retimedUpTo = new int[net.nodes];
    }

    /** Makes the arrivals in a layer a maximum, and leaves those of the other layers as they are. */
    void fill(int layer) {
        fill(layer, 0, room.length);
    }

    /** The same for one sink. */
    void fill(int layer, int sink) {
        fill(layer, sink, sink + 1);
    }

    /** Fills every layer anew, on paths that may also pass through full sinks. That revives the dead copies. */
    void refillThroughFullSinks() {
        marks = new Marks(net.nodes);
        swapping = true;
        for (int layer = 0; layer < net.layers; layer++) {
            fill(layer);
        }
        swapping = false;
    }

    /** Fills a layer of the other sinks with this sink's arrivals, until it has the room wanted. */
    void evict(int sink, double wanted, int layer, Marks ofEviction) {
        Marks own = marks;
        marks = ofEviction;
        evicting = sink;
        roomWanted = wanted;
        fill(layer);
        evicting = -1;
        marks = own;
    }

    /** Whether any waiting flow could reach the sink in this layer, if it had room. Moves nothing. */
    boolean isReachable(int sink, int layer) {
        probing = true;
        scansLeft = Long.MAX_VALUE;
        searchFrom(layer, sink, sink + 1);
        probing = false;
        buryIfFailed();
        return stale;
    }

    private void fill(int layer, int firstSink, int endSink) {
        if (swapping || evicting >= 0 || !takesTurns) {
            fillWithin(Long.MAX_VALUE, layer, firstSink, endSink);
        } else {
            Turns.fill(
                    loading, marks, layer, firstSink, endSink, scans -> fillWithin(scans, layer, firstSink, endSink));
        }
    }

    /** Returns false if the scans ran out first. */
    private boolean fillWithin(long scans, int layer, int firstSink, int endSink) {
        scansLeft = scans;
        do {
            Interruption.check();
            searchFrom(layer, firstSink, endSink);
            if (scansLeft < 0) {
                return false;
            }
        } while (stale && !(evicting >= 0 && room[evicting] >= roomWanted));
        buryIfFailed();
        return true;
    }

    private void buryIfFailed() {
        if (!stale) {
            tree.bury(marks);
        }
    }

    private void searchFrom(int layer, int firstSink, int endSink) {
        search++;
        marks.startSearch(net.layers);
        stale = false;
        tree.clear();
        for (int sink = firstSink; sink < endSink; sink++) {
            if (probing || (room[sink] > tolerance && sink != evicting)) {
                visit(sink, layer, -1, SearchTree.ROOT, 0);
            }
        }
        int patience = Integer.MAX_VALUE;
        for (int entry = tree.poll(), scanned = 0; entry >= 0 && scanned < patience; entry = tree.poll(), scanned++) {
            if (--scansLeft < 0) {
                return;
            }
            if (tree.via(entry) == SearchTree.REMINDER) {
                retime(tree.parent(entry));
                continue;
            }
            if (draw(entry) && stale) {
                // Blocked entries hide flow from the others, so a fresh search soon pays better than a deeper one.
                patience = probing || (evicting >= 0 && room[evicting] >= roomWanted) ? 0 : PATIENCE * scanned + 100;
            }
            if (!tree.isBlocked(entry)) {
                scan(entry);
            }
        }
    }

    private void scan(int entry) {
        int v = tree.node(entry);
        int layer = tree.layer(entry);
        double[] flow = net.flow[layer];
        double[] capacity = net.capacity[layer];
        for (int a = net.firstIn[v], end = net.firstIn[v + 1]; a < end; a++) {
            int detour = net.detour[a];
            if (detour <= layer && capacity[a] - flow[a] > tolerance) {
                visit(net.tail[a], layer - detour, entry, a, detour + delayFor(capacity[a] - flow[a]));
            }
        }
        for (int i = net.firstOut[v], end = net.firstOut[v + 1]; i < end; i++) {
            int a = net.outArc[i];
            int later = layer + net.detour[a];
            if (later < net.layers && net.flow[later][a] > tolerance) {
                visit(net.head[a], later, entry, ~a, delayFor(net.flow[later][a]));
            }
        }
        if (remindedIn[v] == search && remindedUpTo[v] >= layer) {
            return;
        }
        Home home = homes[v];
        if (home != null || (v < room.length && (swapping || evicting >= 0) && v != evicting && room[v] <= tolerance)) {
            // One reminder does for a home's earlier layers, and for all of them if it is empty after a single release.
            remindedIn[v] = search;
            remindedUpTo[v] = home == null ? -1 : home.isSpentSince(layer, tolerance) ? Integer.MAX_VALUE : layer;
            tree.add(v, layer, entry, SearchTree.REMINDER, RETIME_DELAY);
        }
    }

    /** A sliver carries little, and makes more slivers of what it touches, so it is tried late. */
    private int delayFor(double residual) {
        return residual < 0.99 ? SLIVER_DELAY : 0;
    }

    private void visit(int v, int layer, int parent, int via, int delay) {
        if (marks.see(v, layer)) {
            tree.add(v, layer, parent, via, delay);
        }
    }

    /** Whether this search has used the node's waiting at this layer. A path must not count on it twice. */
    private boolean isRetimed(int v, int layer) {
        return retimedIn[v] == search && retimedUpTo[v] >= layer;
    }

    /** Offers the other layers from which a departure, or a full sink's arrival, can move to this entry's layer. */
    private void retime(int entry) {
        int v = tree.node(entry);
        int layer = tree.layer(entry);
        if (isRetimed(v, layer)) {
            return;
        }
        Home home = homes[v];
        if (home == null) {
            if (loading.arrivals[layer][v] <= tolerance || layer < loading.keepArrivalsBefore) {
                return;
            }
            retimedUpTo[v] = net.layers;
            for (int other = 0; other < net.layers; other++) {
                visit(v, other, entry, SearchTree.RETIME, swapping ? other : turn(other));
            }
        } else {
            retimedUpTo[v] = home.emptyAfter(layer, tolerance);
            for (int event = home.events() - 1; event >= 0; event--) {
                if (home.layer(event) <= retimedUpTo[v] && home.left(event) > tolerance) {
                    visit(
                            v,
                            home.layer(event),
                            entry,
                            SearchTree.RETIME,
                            turn(home.layer(event)) + delayFor(home.left(event)));
                }
            }
        }
        retimedIn[v] = search;
    }

    /**
     * The layers of the past are much alike, and opening them all at once multiplies a search by their number. So each
     * search opens them one after another, in an order of its own that spreads evenly.
     */
    private int turn(int layer) {
        double place = layer * 0.618034 + search * 0.3711;
        return (int) ((place - Math.floor(place)) * net.layers);
    }

    /** Sends up the tree what waits at an entry or, in an eviction, what arrives there. */
    private boolean draw(int entry) {
        int v = tree.node(entry);
        int layer = tree.layer(entry);
        Home home = evicting >= 0 ? null : homes[v];
        boolean waits = home != null && home.waiting() > tolerance && !isRetimed(v, layer);
        if (!waits && (v != evicting || layer < loading.keepArrivalsBefore)) {
            return false;
        }
        double offered = home == null ? loading.arrivals[layer][v] : home.leastWaiting(layer, Integer.MAX_VALUE);
        if (offered <= tolerance) {
            return false;
        }
        if (probing) {
            stale = true;
            return true;
        }
        double amount = offered;
        int highestFull = -1;
        for (int at = entry; at >= 0; at = tree.parent(at)) {
            double residual = residual(at);
            if (residual <= amount + tolerance) {
                amount = Math.min(amount, residual);
                highestFull = at;
            }
        }
        if (highestFull >= 0) {
            tree.block(highestFull);
        }
        stale |= highestFull >= 0 || home == null;
        if (amount > tolerance) {
            if (home == null) {
                loading.arrive(v, layer, -amount);
            } else {
                home.depart(layer, amount);
            }
            for (int at = entry; at >= 0; at = tree.parent(at)) {
                push(at, amount);
            }
        }
        return true;
    }

    private double residual(int entry) {
        int via = tree.via(entry);
        int layer = tree.layer(entry);
        if (via >= 0) {
            int above = layer + net.detour[via];
            return net.capacity[above][via] - net.flow[above][via];
        }
        if (via > SearchTree.REMINDER) {
            return net.flow[layer][~via];
        }
        int v = tree.node(entry);
        if (via == SearchTree.ROOT) {
            return room[v];
        }
        int above = tree.layer(tree.parent(entry));
        Home home = homes[v];
        if (home == null) {
            return loading.arrivals[above][v];
        }
        return home.movable(layer, above);
    }

    private void push(int entry, double amount) {
        int via = tree.via(entry);
        int layer = tree.layer(entry);
        if (via >= 0) {
            net.flow[layer + net.detour[via]][via] += amount;
            return;
        }
        if (via > SearchTree.REMINDER) {
            net.flow[layer][~via] -= amount;
            return;
        }
        int v = tree.node(entry);
        if (via == SearchTree.ROOT) {
            loading.arrive(v, layer, amount);
            return;
        }
        int above = tree.layer(tree.parent(entry));
        Home home = homes[v];
        if (home == null) {
            loading.arrivals[layer][v] += amount;
            loading.arrivals[above][v] -= amount;
        } else {
            home.depart(layer, -amount);
            home.depart(above, amount);
        }
        stale = true;
    }
}
