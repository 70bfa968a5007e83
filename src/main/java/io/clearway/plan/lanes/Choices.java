package io.clearway.plan.lanes;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Flip;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The flips that a plan may choose, and those that it must.
 *
 * @param permitted never a carriageway whose closed side roads would trap someone
 */
public record Choices(BitSet permitted, int[] forced) {
    /** A way out that leads to this many junctions is taken to lead on. The search checks whole layouts again. */
    private static final int WELL_CLEAR = 200;

    /** With {@code rules} false, as if the planner had forced and forbidden nothing. */
    public static Choices of(Evacuation evacuation, boolean rules) {
        Network network = evacuation.network();
        double[] capacity = network.capacity(Layout.today(network));
        BitSet homes = new BitSet();
        evacuation.commodities().forEach(commodity -> commodity.origins().forEach(origin -> homes.set(origin.node())));
        List<Flip> flips = network.flips();
        int[] forced = IntStream.range(0, flips.size())
                .filter(f -> rules && flips.get(f).standing().isForced())
                .toArray();
        BitSet permitted = new BitSet();
        Arrays.stream(forced).forEach(permitted::set);
        for (int f = 0; f < flips.size(); f++) {
            Flip flip = flips.get(f);
            if ((rules ? flip.standing().isPermitted() : flip.standing().isPermittedWithoutRules())
                    && !traps(network, flip, capacity, homes)) {
                permitted.set(f);
            }
        }
        return new Choices(permitted, forced);
    }

    private static boolean traps(Network network, Flip flip, double[] capacity, BitSet homes) {
        Interruption.check();
        Digraph graph = network.graph();
        Set<Integer> blocked = new HashSet<>();
        Arrays.stream(flip.blocked()).forEach(blocked::add);
        return Arrays.stream(flip.blocked())
                .filter(arc -> capacity[arc] > 0)
                .map(graph::tail)
                .distinct()
                .anyMatch(start -> {
                    List<Integer> reached = new ArrayList<>(List.of(start));
                    Set<Integer> seen = new HashSet<>(reached);
                    for (int i = 0; i < reached.size(); i++) {
                        int node = reached.get(i);
                        if (i > WELL_CLEAR || node == graph.tail(flip.arc()) || network.destinationAt(node) >= 0) {
                            return false;
                        }
                        for (int out = graph.firstOut(node); out < graph.firstOut(node + 1); out++) {
                            int arc = graph.outArc(out);
                            if (capacity[arc] > 0 && !blocked.contains(arc) && seen.add(graph.head(arc))) {
                                reached.add(graph.head(arc));
                            }
                        }
                    }
                    return reached.stream().anyMatch(homes::get);
                });
    }

    public double[] relaxedCapacity(Network network, BitSet reserved) {
        return network.relaxedCapacity(reserved, permitted::get);
    }
}
