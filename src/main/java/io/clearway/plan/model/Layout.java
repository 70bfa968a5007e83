package io.clearway.plan.model;

import java.util.Arrays;
import java.util.BitSet;

/**
 * How the lanes are set. Its arrays are never changed; each "with" makes a new layout.
 *
 * @param reserved the arcs of the streets on which one lane is kept for emergency vehicles
 * @param flipped for each flip, the most lanes that it reverses
 * @param yielding the arcs of shared lanes that give way to the other direction
 */
public record Layout(BitSet reserved, int[] flipped, BitSet yielding) {
    public static final int ALL_LANES = 99;

    public static Layout today(Network network) {
        return new Layout(new BitSet(), new int[network.flips().size()], new BitSet());
    }

    public Layout withReserved(BitSet arcs) {
        return new Layout(arcs, flipped, yielding);
    }

    public Layout withYielding(BitSet arcs) {
        return new Layout(reserved, flipped, arcs);
    }

    public Layout withFlips(int[] flips, int lanes) {
        int[] changed = flipped.clone();
        for (int flip : flips) {
            changed[flip] = lanes;
        }
        return new Layout(reserved, changed, yielding);
    }

    public Layout withoutFlips() {
        return new Layout(reserved, new int[flipped.length], yielding);
    }

    public boolean hasFlips() {
        return Arrays.stream(flipped).anyMatch(lanes -> lanes > 0);
    }
}
