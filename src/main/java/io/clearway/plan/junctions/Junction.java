package io.clearway.plan.junctions;

import io.clearway.plan.describe.Traffic;
import io.clearway.plan.model.Network;
import io.clearway.plan.schedule.Trip;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The streams that pass one node, and which of them are in each other's way. */
public final class Junction {
    /** The straightness of a turn of 45 degrees, up to which drivers keep their speed. */
    public static final double AHEAD = 0.7;

    /** Parts the two directions of one road, as seen from the node. */
    private static final double HALF_A_ROAD_RADIANS = 1e-4;

    private static final double PATIENCE_MINUTES = 2;

    private final Traffic traffic;
    private final Streets streets;
    private final DrivingSide side;
    private final int node;
    private final List<Turn> turns = new ArrayList<>();

    private Junction(Traffic traffic, DrivingSide side, int node) {
        this.traffic = traffic;
        this.side = side;
        this.node = node;
        streets = traffic.network().streets();
    }

    /** Every node that somebody drives through, in the order of the nodes. */
    public static List<Junction> all(Traffic traffic, DrivingSide side) {
        Network network = traffic.network();
        int steps = traffic.trips().stream().mapToInt(Trip::arrives).max().orElse(0) + 1;
        Turn[][] after = new Turn[network.streets().graph().arcs()][0];
        Map<Integer, Junction> junctions = new TreeMap<>();
        for (Trip trip : traffic.trips()) {
            double vehicles = trip.people() / network.settings().peoplePerVehicle();
            int step = trip.departs();
            int from = -1;
            for (int arc : trip.arcs()) {
                for (int to : network.driven(arc)) {
                    if (from >= 0) {
                        Turn turn = find(after[from], to);
                        if (turn == null) {
                            turn = new Turn(from, to, new double[steps]);
                            after[from] = Arrays.copyOf(after[from], after[from].length + 1);
                            after[from][after[from].length - 1] = turn;
                            junctions
                                    .computeIfAbsent(network.graph().tail(to), at -> new Junction(traffic, side, at))
                                    .turns
                                    .add(turn);
                        }
                        turn.perStep()[step] += vehicles;
                    }
                    from = to;
                }
                step += traffic.clock().transit()[arc];
            }
        }
        return List.copyOf(junctions.values());
    }

    private static @Nullable Turn find(Turn[] turns, int to) {
        for (Turn turn : turns) {
            if (turn.to() == to) {
                return turn;
            }
        }
        return null;
    }

    /** Who has the right of way, from the least to the most: a roundabout, else the greater road, else the busier. */
    public static Comparator<Integer> rightOfWay(Traffic traffic) {
        Streets streets = traffic.network().streets();
        return Comparator.<Integer, Boolean>comparing(arc -> streets.linkOf(arc).form() == Segment.Form.ROUNDABOUT)
                .thenComparing(arc -> streets.linkOf(arc).form() != Segment.Form.RAMP)
                .thenComparing(arc -> streets.linkOf(arc).roadClass(), Comparator.reverseOrder())
                .thenComparingDouble(traffic::vehicles)
                .thenComparingInt(arc -> arc);
    }

    public int node() {
        return node;
    }

    public List<Turn> turns() {
        return Collections.unmodifiableList(turns);
    }

    /** The arcs on which somebody arrives. */
    int[] approaches() {
        return turns.stream().mapToInt(Turn::from).distinct().toArray();
    }

    /** Whether the streams that join on an arc can do so side by side. */
    boolean hasLanesForAll(int arc) {
        return into(arc).stream()
                        .mapToInt(turn -> traffic.lanesOpen(turn.from()))
                        .sum()
                <= traffic.lanesOpen(arc);
    }

    /** Whether streams from two approaches cross, or join in the same lanes. */
    boolean conflict(int approach, int another) {
        return approach != another
                && from(approach).stream()
                        .anyMatch(one -> from(another).stream()
                                .anyMatch(other ->
                                        cross(one, other) || (one.to() == other.to() && !hasLanesForAll(one.to()))));
    }

    /** The turns out of an arc, from the kerb to the middle of the road. */
    public List<Turn> from(int arc) {
        return turns.stream()
                .filter(turn -> turn.from() == arc)
                .sorted(Comparator.comparingDouble(this::sweep))
                .toList();
    }

    /** The turns into an arc, from the kerb to the middle of the road. */
    public List<Turn> into(int arc) {
        return turns.stream()
                .filter(turn -> turn.to() == arc)
                .sorted(Comparator.comparingDouble(this::sweep))
                .toList();
    }

    private boolean hasCrossingStreams() {
        return turns.stream().anyMatch(one -> turns.stream().anyMatch(other -> cross(one, other)));
    }

    /** Two streams cross if one enters and leaves on different sides of the other. */
    boolean cross(Turn one, Turn other) {
        if (one.from() == other.from() || one.to() == other.to()) {
            return false;
        }
        double start = entry(one);
        return (around(start, entry(other)) < sweep(one)) != (around(start, exit(other)) < sweep(one));
    }

    /** How much of the junction's rim a turn leaves on its kerb side: little for a near turn, all for a U-turn. */
    private double sweep(Turn turn) {
        return around(entry(turn), exit(turn));
    }

    private double entry(Turn turn) {
        return bearing(turn.from() ^ 1) + HALF_A_ROAD_RADIANS;
    }

    private double exit(Turn turn) {
        return bearing(turn.to()) - HALF_A_ROAD_RADIANS;
    }

    /** Grows the way that a roundabout turns. */
    private double bearing(int arc) {
        return side == DrivingSide.RIGHT ? -streets.headingOut(arc) : streets.headingOut(arc);
    }

    private static double around(double from, double to) {
        double circles = (to - from) / (2 * Math.PI);
        return circles - Math.floor(circles);
    }

    /** Whether streams only join, and at a shallow angle, so that nobody has to stop. */
    public boolean isSlipRoad() {
        return !hasCrossingStreams()
                && turns.stream().allMatch(turn -> streets.straightness(turn.from(), turn.to()) > AHEAD)
                && turns.stream().noneMatch(turn -> streets.linkOf(turn.to()).form() == Segment.Form.ROUNDABOUT);
    }

    /** Whether a stream that must give way would not get through unless a crew stopped the others for it. */
    public boolean needsCrew() {
        return !isSlipRoad() && GiveWay.longestWaitMinutes(traffic, this) > PATIENCE_MINUTES;
    }
}
