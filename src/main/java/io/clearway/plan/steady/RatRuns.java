package io.clearway.plan.steady;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.model.Approaches;
import io.clearway.plan.model.Network;
import io.clearway.roads.RoadClass;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the arcs by which traffic would leave a main road for a local street, although it has another way. */
final class RatRuns {
    /** Longer than any drive. */
    private static final double LAST_RESORT_MINUTES = 10_000;

    private RatRuns() {}

    /** Without these arcs, every node still reaches every destination that it reached under each set of capacities. */
    static BitSet entrances(Network network, BitSet useful, List<double[]> capacities) {
        Digraph graph = network.graph();
        Approaches approaches = network.approaches();
        BitSet onAMainRoad = new BitSet();
        useful.stream().filter(approaches::isMainRoad).map(graph::head).forEach(onAMainRoad::set);
        BitSet entrances = new BitSet();
        useful.stream()
                .filter(arc -> onAMainRoad.get(graph.tail(arc)) && !onAMainRoad.get(graph.head(arc)))
                .filter(arc -> approaches.mayStop(arc)
                        && !network.streets()
                                .linkOf(network.driven(arc)[0])
                                .roadClass()
                                .isAtLeast(RoadClass.TERTIARY))
                .forEach(entrances::set);
        BitSet needed = new BitSet();
        for (double[] capacity : entrances.isEmpty() ? List.<double[]>of() : capacities) {
            IntStream.range(0, network.destinations().size()).forEach(d -> {
                ShortestPaths out = ShortestPaths.to(
                        graph,
                        new int[] {network.sink(d)},
                        arc -> capacity[arc] <= 0 || !useful.get(arc)
                                ? ShortestPaths.NEVER
                                : network.minutes(arc) + (entrances.get(arc) ? LAST_RESORT_MINUTES : 0));
                Arrays.stream(out.order()).map(out::arc).filter(arc -> arc >= 0).forEach(needed::set);
            });
        }
        entrances.andNot(needed);
        return entrances;
    }
}
