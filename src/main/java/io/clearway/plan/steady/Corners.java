package io.clearway.plan.steady;

import io.clearway.flow.graph.Digraph;
import io.clearway.plan.model.Approaches;
import io.clearway.plan.model.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * How much longer an arc's traffic takes for turning into it and out of it. A flow knows arcs and no turns, so as
 * much of it as can counts as going straight on.
 */
final class Corners {
    /** What a turning lane carries, as a share of a junction's capacity. */
    private static final double TURNING = 0.7;
    /** A lane that opens this near a junction is a turning pocket, and holds too few to add to a turn's traffic. */
    private static final double POCKET_METRES = 100;

    /** The arcs that one end of an arc connects with, and the time of a turn against going straight. */
    private record End(int arc, int[] straight, int[] turning, double slowness) {
        double drag(double[] load) {
            double ahead = sum(straight, load);
            double round = sum(turning, load);
            double turns = load[arc] < 1e-9
                    ? (straight.length == 0 && turning.length > 0 ? 1 : 0)
                    : Math.max(0, Math.min(round, load[arc] - ahead)) / load[arc];
            return 1 + turns * (slowness - 1);
        }

        private static double sum(int[] arcs, double[] load) {
            double sum = 0;
            for (int arc : arcs) {
                sum += load[arc];
            }
            return sum;
        }
    }

    private final List<End> starts;
    private final List<End> ends;
    private final List<End> shortArcs;

    Corners(Network network, BitSet useful) {
        Digraph graph = network.graph();
        Approaches approaches = network.approaches();
        int[] arcs = useful.stream().filter(approaches::mayStop).toArray();
        starts = Arrays.stream(arcs)
                .mapToObj(arc -> end(
                        approaches,
                        arc,
                        true,
                        graph.arcsInto(graph.tail(arc)).filter(useful::get).toArray()))
                .toList();
        ends = Arrays.stream(arcs)
                .mapToObj(arc -> end(
                        approaches,
                        arc,
                        false,
                        graph.arcsOutOf(graph.head(arc)).filter(useful::get).toArray()))
                .toList();
        shortArcs = starts.stream()
                .filter(start -> approaches.isMainRoad(start.arc())
                        && Arrays.stream(network.driven(start.arc()))
                                        .mapToDouble(arc ->
                                                network.streets().linkOf(arc).metres())
                                        .sum()
                                < POCKET_METRES)
                .toList();
    }

    private static End end(Approaches approaches, int arc, boolean start, int[] others) {
        IntPredicate corner = other -> start ? approaches.isCorner(other, arc) : approaches.isCorner(arc, other);
        return new End(
                arc,
                Arrays.stream(others).filter(corner.negate()).toArray(),
                Arrays.stream(others).filter(corner).toArray(),
                approaches.laneInItsTurn(arc) / (TURNING * approaches.junctionRate()));
    }

    /** For each arc, the time that this traffic takes to enter it, against that of traffic that goes straight on. */
    double[] entering(double[] load) {
        return drags(starts, load);
    }

    /** The same for leaving it. A short arc also needs as long as the lanes that feed it do, under the worst case. */
    double[] leaving(double[] load, List<TurnTaking.Lanes> cases) {
        double[] drags = drags(ends, load);
        for (End start : shortArcs) {
            double own = 0;
            double fed = 0;
            for (TurnTaking.Lanes lanes : cases) {
                own = Math.max(own, lanes.time(lanes.load(), start.arc()));
                for (int feeder : start.straight()) {
                    double through = Math.min(lanes.load()[feeder], lanes.load()[start.arc()]);
                    fed = through == 0 ? fed : Math.max(fed, through / lanes.inItsTurn()[feeder]);
                }
            }
            drags[start.arc()] = fed > own ? Math.max(drags[start.arc()], fed / own) : drags[start.arc()];
        }
        return drags;
    }

    private static double[] drags(List<End> ends, double[] load) {
        double[] drags = new double[load.length];
        Arrays.fill(drags, 1);
        ends.forEach(end -> drags[end.arc()] = end.drag(load));
        return drags;
    }
}
