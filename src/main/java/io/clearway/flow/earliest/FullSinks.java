package io.clearway.flow.earliest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Makes room in full sinks for flow that has nowhere else to go, by sending flow that has a choice elsewhere. */
final class FullSinks {
    private final Loading loading;
    private final Augmenter augmenter;
    private final double[] room;
    private final double tolerance;
    private final Map<Integer, Marks> evictionMarks = new HashMap<>();
    private final int[] evictedUpTo;
    /** The sinks that some waiting flow could reach, and found full. */
    private final BitSet turnedAway = new BitSet();

    FullSinks(Loading loading, Augmenter augmenter) {
        this.loading = loading;
        this.augmenter = augmenter;
        room = loading.room;
        tolerance = loading.tolerance;
        evictedUpTo = new int[room.length];
    }

    /** Makes the flow a maximum for the layers so far although sinks are full. It costs a pass over them all. */
    void swapPlaces() {
        evictionMarks.clear();
        Arrays.fill(evictedUpTo, 0);
        augmenter.refillThroughFullSinks();
    }

    /**
     * Where flow that still waits could reach a full sink in this layer, makes room for it: the sink's earliest
     * arrivals that can go to a sink with room instead do so. {@link #swapPlaces} would find the same swaps, but with a
     * search of the whole past for each.
     *
     * @return whether the flow is proved a maximum: no waiting flow can reach any sink, or else only one is full and
     *     nothing can leave it
     */
    boolean makeRoom(int layer) {
        for (int sink = 0; sink < room.length; sink++) {
            while (room[sink] <= tolerance && augmenter.isReachable(sink, layer)) {
                evict(sink, layer);
                if (room[sink] <= tolerance) {
                    turnedAway.set(sink);
                    break;
                }
                augmenter.fill(layer, sink);
            }
        }
        int first = turnedAway.nextSetBit(0);
        if (first < 0 || Arrays.stream(room).allMatch(left -> left <= tolerance)) {
            return true;
        }
        return turnedAway.cardinality() == 1
                && loading.keepArrivalsBefore == 0
                && room[first] <= tolerance
                && evictedUpTo[first] > layer
                && Arrays.stream(room).filter(left -> left <= tolerance).count() == 1;
    }

    /** Evictions run through dead copies, so they keep marks of their own, and sweep the layers only once. */
    private void evict(int sink, int now) {
        Marks marks = evictionMarks.computeIfAbsent(sink, unused -> new Marks(loading.net.nodes));
        double wanted = Math.max(2 * tolerance, now == 0 ? 0 : loading.arrivals[now - 1][sink] / 4);
        while (room[sink] < wanted && evictedUpTo[sink] <= now) {
            augmenter.evict(sink, wanted, evictedUpTo[sink], marks);
            evictedUpTo[sink] += room[sink] < wanted ? 1 : 0;
        }
    }
}
