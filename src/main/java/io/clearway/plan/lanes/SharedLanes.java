package io.clearway.plan.lanes;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.model.Commodity;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.steady.Copies;
import io.clearway.plan.steady.Loads;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Gives every shared lane one direction for the whole evacuation: that of its steady traffic, or else towards safety. */
public final class SharedLanes {
    private SharedLanes() {}

    public static Layout direct(Evacuation evacuation, Copies copies, Layout layout, double clearance) {
        Network network = evacuation.network();
        Digraph graph = network.graph();
        double[] capacity = network.capacity(layout);
        int[] shared = IntStream.range(0, network.streets().links().size())
                .filter(link -> network.streets().links().get(link).lanes().shared() > 0)
                .filter(link -> capacity[2 * link] > 0 && capacity[2 * link + 1] > 0)
                .toArray();
        if (shared.length == 0) {
            return layout;
        }
        double[] load = Loads.of(copies, capacity, clearance).peoplePerMinute();
        Commodity largest = evacuation.commodities().stream()
                .max(Comparator.comparingInt(Commodity::people))
                .orElseThrow();
        ShortestPaths out = network.toSafety(largest, capacity);
        BitSet yielding = new BitSet();
        for (int link : shared) {
            int arc = 2 * link;
            boolean forward = Math.abs(load[arc] - load[arc + 1]) > 1e-9
                    ? load[arc] > load[arc + 1]
                    : out.distance(graph.head(arc)) < out.distance(graph.tail(arc));
            yielding.set(forward ? arc + 1 : arc);
        }
        Layout directed = layout.withYielding(yielding);
        return copies.connects(network.capacity(directed)) ? directed : reconnect(evacuation, layout, yielding);
    }

    /** Where commodities want a lane both ways, turns as few lanes as will give the smaller ones a way out. */
    private static Layout reconnect(Evacuation evacuation, Layout layout, BitSet yielding) {
        Network network = evacuation.network();
        double[] capacity = network.capacity(layout);
        BitSet needed = new BitSet();
        for (Commodity commodity : evacuation.commodities().stream()
                .sorted(Comparator.comparingInt(Commodity::people).reversed())
                .toList()) {
            int[] sinks = network.sinks(commodity);
            ShortestPaths out = ShortestPaths.to(
                    network.graph(),
                    sinks,
                    arc -> capacity[arc] == 0 || (yielding.get(arc) && needed.get(arc ^ 1))
                            ? ShortestPaths.NEVER
                            : network.minutes(arc) + (yielding.get(arc) ? 1000 : 0));
            commodity
                    .origins()
                    .forEach(origin -> Arrays.stream(out.path(origin.node())).forEach(needed::set));
            needed.stream().filter(yielding::get).forEach(arc -> {
                yielding.clear(arc);
                yielding.set(arc ^ 1);
            });
        }
        return layout.withYielding(yielding);
    }
}
