package io.clearway.flow.earliest;

import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * Lets the search from the sinks and a {@link ForwardAugmenter} take turns of growing length at filling a layer. Turns
 * are counted in scans, not in time, so the flow is the same on every machine.
 */
final class Turns {
    /** The first turn costs about as much as starting a forward one, which reads this many arcs' copies in a scan's time. */
    private static final int COPIES_PER_SCAN = 60;
    /** A forward turn that keeps delivering more for each scan may be this many times as long as the turn before it. */
    private static final int FORWARD_TURN = 32;

    private Turns() {}

    /** Where most homes release their flow gradually, few sets of layers become complete, and searching forwards is slow. */
    static boolean areWorthwhile(Loading loading) {
        int lead = 0;
        for (Home home : loading.homes) {
            lead += home == null ? 0 : home.onlyRelease() >= 0 ? 1 : -1;
        }
        return lead >= 0;
    }

    /** {@code backwards} fills the layer within so many scans, or returns false. It always has the last turn. */
    static void fill(Loading loading, Marks marks, int layer, int firstSink, int endSink, LongPredicate backwards) {
        Expansion net = loading.net;
        long scans = (long) net.arcs * net.layers / COPIES_PER_SCAN + net.nodes;
        double before = loading.delivered;
        while (!backwards.test(scans)) {
            ForwardAugmenter forwards = new ForwardAugmenter(loading, layer, firstSink, endSink);
            boolean done = forwards.fill((loading.delivered - before) / scans, FORWARD_TURN * scans);
            // Evictions move flow through dead copies, so if a sink may fill, only a failed backward search buries.
            if (done && Arrays.stream(loading.room).allMatch(Double::isInfinite)) {
                forwards.buryUnreached(marks);
            }
            scans = done ? Long.MAX_VALUE : 2 * scans;
            before = loading.delivered;
        }
    }
}
