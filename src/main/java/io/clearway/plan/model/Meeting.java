package io.clearway.plan.model;

import io.clearway.flow.graph.Digraph;
import io.clearway.plan.streets.Streets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * A junction at which roads take turns.
 *
 * @param phases the arcs of the {@link Network} that lead to it, grouped into those that move together
 */
public record Meeting(int[][] phases) {
    /** The junctions at which some of the given arcs are in each other's way. Nobody waits where they are safe. */
    public static List<Meeting> among(Network network, BitSet arcs) {
        Digraph graph = network.graph();
        Streets streets = network.streets();
        Approaches approaches = network.approaches();
        BitSet entrances = new BitSet();
        network.destinations().forEach(place -> Arrays.stream(place.nodes()).forEach(entrances::set));
        List<Meeting> meetings = new ArrayList<>();
        for (int node = 0; node < streets.graph().nodes(); node++) {
            if (entrances.get(node) || streets.around(node).length < 3) {
                continue;
            }
            List<Integer> into = graph.arcsInto(node)
                    .filter(arc -> arcs.get(arc) && approaches.mayStop(arc))
                    .boxed()
                    .sorted(Comparator.comparingDouble(arc -> -approaches.lane(arc)))
                    .toList();
            // Streams merge on the move only where no road crosses them.
            if (group(into, (one, other) -> approaches.merge(one, other) || approaches.pass(one, other)).length > 1) {
                meetings.add(new Meeting(group(into, approaches::pass)));
            }
        }
        return meetings;
    }

    private static int[][] group(List<Integer> arcs, BiPredicate<Integer, Integer> together) {
        List<List<Integer>> groups = new ArrayList<>();
        for (int arc : arcs) {
            groups.stream()
                    .filter(group -> group.stream().allMatch(member -> together.test(member, arc)))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(arc), () -> groups.add(new ArrayList<>(List.of(arc))));
        }
        return groups.stream()
                .map(group -> group.stream().mapToInt(arc -> arc).toArray())
                .toArray(int[][]::new);
    }
}
