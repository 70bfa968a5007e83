package io.clearway.plan.junctions;

import io.clearway.plan.describe.Traffic;
import io.clearway.plan.describe.Words;
import io.clearway.plan.streets.RoadNames;
import io.clearway.roads.DrivingSide;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the junctions that cannot carry a plan's streams unaided. The flow model lets streams share a junction freely,
 * but a driver who must give way needs a gap, and a full main road has next to none.
 */
public final class GiveWay {
    /** The gap that a driver accepts, and what each further one in the same gap needs. */
    private static final double GAP_SECONDS = 6.5;

    private static final double FOLLOWING_SECONDS = 3.5;

    private GiveWay() {}

    /** Names every such junction, the busiest first, but for those on corridors, which have their crews. */
    public static Optional<String> warning(Traffic traffic, DrivingSide side) {
        List<String> places = Junction.all(traffic, side).stream()
                .filter(junction -> !traffic.isOnACorridor(junction.node()) && junction.needsCrew())
                .sorted(Comparator.comparingDouble(junction ->
                        -junction.turns().stream().mapToDouble(Turn::vehicles).sum()))
                .map(junction -> name(traffic, junction))
                .distinct()
                .toList();
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of("Heavy streams cross or merge at " + Words.count(places.size(), "junction")
                        + " off the corridors. The times leave out the queues there, and may be much too short."
                        + " A crew or a signal must let them take turns at: "
                        + String.join("; ", places) + ".");
    }

    private static String name(Traffic traffic, Junction junction) {
        int main = junction.turns().stream()
                .map(Turn::from)
                .max(Junction.rightOfWay(traffic))
                .orElseThrow();
        return RoadNames.junction(
                traffic.network().site(),
                junction.node(),
                traffic.network().streets().linkOf(main));
    }

    /** The longest that the queue on any one approach would take to clear. */
    static double longestWaitMinutes(Traffic traffic, Junction junction) {
        return junction.turns().stream()
                .mapToInt(Turn::from)
                .distinct()
                .mapToDouble(arc -> longestWaitMinutes(traffic, junction, arc))
                .max()
                .orElse(0);
    }

    private static double longestWaitMinutes(Traffic traffic, Junction junction, int approach) {
        double stepSeconds = traffic.clock().stepMinutes() * 60;
        List<Turn> turns = junction.from(approach);
        double[] neededSeconds = new double[turns.get(0).perStep().length];
        for (Turn turn : turns) {
            double[] ahead = withRightOfWay(traffic, junction, turn);
            int lanes = Math.min(traffic.lanesOpen(approach), traffic.lanesOpen(turn.to()));
            for (int step = 0; step < ahead.length; step++) {
                if (ahead[step] > 1e-6) {
                    neededSeconds[step] += turn.perStep()[step] / lanes / gapsPerSecond(ahead[step] / stepSeconds);
                }
            }
        }
        double waiting = 0;
        double longest = 0;
        for (double needed : neededSeconds) {
            waiting = Math.max(0, waiting + needed - stepSeconds);
            longest = Math.max(longest, waiting);
        }
        return longest / 60;
    }

    /** The vehicles in each step that a turn gives way to: all that it crosses, and those in the lane that it joins. */
    private static double[] withRightOfWay(Traffic traffic, Junction junction, Turn turn) {
        Comparator<Integer> rank = Junction.rightOfWay(traffic);
        int lanes = traffic.lanesOpen(turn.to());
        boolean sideBySide = junction.into(turn.to()).stream()
                        .mapToInt(joining -> traffic.lanesOpen(joining.from()))
                        .sum()
                <= lanes;
        double[] vehicles = new double[turn.perStep().length];
        for (Turn other : junction.turns()) {
            if (rank.compare(other.from(), turn.from()) > 0) {
                boolean joins = other.to() == turn.to() && !sideBySide;
                double share = junction.cross(turn, other) ? 1 : joins ? 1.0 / lanes : 0;
                for (int step = 0; step < vehicles.length; step++) {
                    vehicles[step] += share * other.perStep()[step];
                }
            }
        }
        return vehicles;
    }

    /** How many vehicles a second get through a stream whose own vehicles come at random, so many a second. */
    private static double gapsPerSecond(double stream) {
        return stream * Math.exp(-stream * GAP_SECONDS) / (1 - Math.exp(-stream * FOLLOWING_SECONDS));
    }
}
