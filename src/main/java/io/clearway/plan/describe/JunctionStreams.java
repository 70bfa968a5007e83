package io.clearway.plan.describe;

import io.clearway.plan.network.Movements;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The streams that pass one node in a run. */
public final class JunctionStreams {
    /** The straightness of a turn of 45 degrees, up to which drivers keep their speed. */
    public static final double AHEAD = 0.7;

    private final Traffic traffic;
    private final Movements movements;
    private final int node;
    private final int[] made;

    private JunctionStreams(Traffic traffic, int node) {
        this.traffic = traffic;
        this.node = node;
        movements = traffic.network().movements();
        made = movements
                .at(node)
                .filter(movement -> traffic.vehiclesThrough(movement) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(movements::sweep))
                .mapToInt(movement -> movement)
                .toArray();
    }

    /** Every node that somebody drives through, in the order of the nodes. */
    public static List<JunctionStreams> all(Traffic traffic) {
        return IntStream.range(0, traffic.network().streets().graph().nodes())
                .mapToObj(node -> new JunctionStreams(traffic, node))
                .filter(junction -> junction.made.length > 0)
                .toList();
    }

    /** Who has the right of way, from the least to the most. Among equals it is the busier. */
    public static Comparator<Integer> rightOfWay(Traffic traffic) {
        return Comparator.comparingInt(traffic.network().junctionControls()::rank)
                .thenComparingDouble(traffic::vehicles)
                .thenComparingInt(arc -> arc);
    }

    public int node() {
        return node;
    }

    /** From the kerb to the middle of the road. */
    public List<TurningStream> turns() {
        return Arrays.stream(made)
                .mapToObj(movement -> new TurningStream(
                        movements.from(movement), movements.to(movement), traffic.vehiclesThrough(movement)))
                .toList();
    }

    public List<TurningStream> from(int arc) {
        return turns().stream().filter(turn -> turn.from() == arc).toList();
    }

    public List<TurningStream> into(int arc) {
        return turns().stream().filter(turn -> turn.to() == arc).toList();
    }
}
