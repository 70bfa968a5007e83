package io.clearway.plan.lanes;

import io.clearway.plan.model.Flip;
import io.clearway.plan.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Carriageways that the relaxed network uses both ways: reversed, and as they are today. Settling each one either way
 * gives a few cases, and every layout falls under one of them. So the best case is a tighter bound than the relaxed
 * network, and a better target for the search.
 */
final class Dilemmas {
    /** One way to settle them: {@code reversed} are flipped with their closures, and the others are left alone. */
    record Case(int[] reversed, BitSet permitted, double[] capacity) {}

    private Dilemmas() {}

    static List<Case> cases(Network network, Choices choices, BitSet reserved, int[] flips) {
        List<Case> cases = new ArrayList<>();
        for (int choice = 0; choice < 1 << flips.length; choice++) {
            BitSet permitted = (BitSet) choices.permitted().clone();
            for (int i = 0; i < flips.length; i++) {
                permitted.set(flips[i], (choice >> i & 1) == 1);
            }
            int[] reversed = Arrays.stream(flips).filter(permitted::get).toArray();
            double[] capacity = network.relaxedCapacity(reserved, permitted::get);
            Arrays.stream(reversed)
                    .mapToObj(network.flips()::get)
                    .map(Flip::blocked)
                    .flatMapToInt(Arrays::stream)
                    .forEach(arc -> capacity[arc] = 0);
            cases.add(new Case(reversed, permitted, capacity));
        }
        return cases;
    }
}
