package io.clearway.plan.lanes;

import io.clearway.plan.model.Flip;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.steady.Copies;
import io.clearway.plan.steady.Estimator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes corridors easier to set up, wherever that costs no time: no longer and no wider than they need be, ending at
 * junctions, and joined where only a short gap parts two of them.
 */
final class Tidying {

    private static final double LONGEST_GAP_METRES = 1500;
    private static final double LONGEST_EXTENSION_METRES = 1000;

    private final Network network;
    private final Copies copies;
    private final Chains chains;
    private final Estimator estimator;
    private Layout layout;

    /** The estimator must have accepted the layout. */
    Tidying(Network network, Copies copies, Chains chains, Estimator estimator, Layout layout) {
        this.network = network;
        this.copies = copies;
        this.chains = chains;
        this.estimator = estimator;
        this.layout = layout;
    }

    Layout join() {
        for (int[] corridor : chains.corridors(layout)) {
            extend(corridor[corridor.length - 1], true);
            extend(corridor[0], false);
        }
        return layout;
    }

    Layout finish() {
        for (int[] corridor : chains.corridors(layout)) {
            trim(trim(corridor, true), false);
        }
        chains.corridors(join()).forEach(this::narrow);
        return layout;
    }

    private boolean change(int[] flips, int lanes) {
        if (Arrays.stream(flips).anyMatch(f -> network.flips().get(f).standing().isForced())) {
            return false;
        }
        Layout changed = layout.withFlips(flips, lanes);
        double[] capacity = network.capacity(changed);
        boolean harmless = copies.connects(capacity) && estimator.acceptIfNoWorse(capacity);
        if (harmless) {
            layout = changed;
        }
        return harmless;
    }

    /** Drops ever longer pieces from one end until one matters, then shorter ones. */
    private int[] trim(int[] corridor, boolean downstream) {
        int[] kept = corridor;
        boolean growing = true;
        for (int count = 1; count > 0; ) {
            int split = downstream ? kept.length - count : count;
            if (count < kept.length
                    && change(Arrays.copyOfRange(kept, downstream ? split : 0, downstream ? kept.length : split), 0)) {
                kept = Arrays.copyOfRange(kept, downstream ? 0 : split, downstream ? split : kept.length);
            } else {
                growing = false;
            }
            count = growing ? 2 * count : count / 2;
        }
        return kept;
    }

    /** Follows the road on to another corridor if one is near, or else to the next junction. */
    private void extend(int end, boolean downstream) {
        BitSet reversed = new BitSet();
        IntStream.range(0, layout.flipped().length)
                .filter(f -> layout.flipped()[f] > 0)
                .forEach(f -> Arrays.stream(network.flips().get(f).path()).forEach(arc -> reversed.set(arc / 2)));
        List<Integer> added = new ArrayList<>();
        int toJunction = chains.isJunction(chains.end(end, downstream)) ? 0 : -1;
        double metres = 0;
        for (int at = end; metres <= LONGEST_GAP_METRES; ) {
            if (chains.neighbour(at, downstream, f -> layout.flipped()[f] > 0 && !added.contains(f), 0.7) >= 0) {
                if (added.isEmpty() || change(array(added), layout.flipped()[end])) {
                    return;
                }
                break;
            }
            at = chains.neighbour(at, downstream, f -> isFree(f, reversed) && !added.contains(f), 1.2);
            if (at < 0) {
                break;
            }
            added.add(at);
            metres += network.flips().get(at).metres();
            if (toJunction < 0 && metres <= LONGEST_EXTENSION_METRES && chains.isJunction(chains.end(at, downstream))) {
                toJunction = added.size();
            }
        }
        if (toJunction > 0) {
            change(array(added.subList(0, toJunction)), layout.flipped()[end]);
        }
    }

    private boolean isFree(int f, BitSet reversed) {
        Flip flip = network.flips().get(f);
        return network.lanes(flip, 1, layout.reserved()) > 0 && !Chains.clashes(network, flip, reversed);
    }

    /** A carriageway is taken over whole; an undivided road keeps the inbound lanes that are not needed. */
    private void narrow(int[] corridor) {
        int[] undivided = Arrays.stream(corridor)
                .filter(f -> !network.flips().get(f).divided())
                .toArray();
        int lanes = Arrays.stream(undivided)
                .map(f -> network.lanes(network.flips().get(f), layout.flipped()[f], layout.reserved()))
                .max()
                .orElse(0);
        while (lanes > 1 && change(undivided, lanes - 1)) {
            lanes--;
        }
    }

    private static int[] array(List<Integer> flips) {
        return flips.stream().mapToInt(f -> f).toArray();
    }
}
