package io.clearway.plan.model;

import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import java.util.stream.IntStream;

/** How the arcs of a {@link Network} meet at junctions, and what they can bring through them in people per minute. */
public final class Approaches {
    /** The cosine of 45 degrees. */
    private static final double IN_LINE = 0.7;

    private final Streets streets;
    private final int[][] driven;
    private final double[] laneRate;
    private final double junctionRate;
    private final Timing timing;
    private final int[] limited;
    private final double[] greatestShare;

    /** Junctions hold nobody up until {@link #with} gives their timing. */
    Approaches(Streets streets, int[][] driven, double[] laneRate, double junctionRate) {
        this(streets, driven, laneRate, junctionRate, Timing.NONE);
    }

    private Approaches(Streets streets, int[][] driven, double[] laneRate, double junctionRate, Timing timing) {
        this.streets = streets;
        this.driven = driven;
        this.laneRate = laneRate;
        this.junctionRate = junctionRate;
        this.timing = timing;
        greatestShare = IntStream.range(0, driven.length)
                .mapToDouble(timing::greatestShare)
                .toArray();
        limited = IntStream.range(0, driven.length)
                .filter(arc -> greatestShare[arc] < 1)
                .toArray();
    }

    Approaches with(Timing other) {
        return new Approaches(streets, driven, laneRate, junctionRate, other);
    }

    public Timing timing() {
        return timing;
    }

    /** What the lanes that take turns at a junction carry together. */
    public double junctionRate() {
        return junctionRate;
    }

    /** Nobody stops on a motorway, and a crossover is coned into a lane of its own. */
    public boolean mayStop(int arc) {
        if (driven[arc].length == 0) {
            return false;
        }
        Segment road = streets.linkOf(last(arc));
        return road.access() != Segment.Access.CROSSOVER
                && (road.roadClass() != RoadClass.MOTORWAY || road.form() != Segment.Form.ROAD);
    }

    /** Whether the arc is on a secondary road or a greater one, and has junctions. */
    public boolean isMainRoad(int arc) {
        return mayStop(arc) && streets.linkOf(last(arc)).roadClass().isAtLeast(RoadClass.SECONDARY);
    }

    /** Whether drivers must slow down to turn from one arc into the next. */
    public boolean isCorner(int from, int to) {
        return mayStop(from) && mayStop(to) && streets.straightness(last(from), driven[to][0]) <= IN_LINE;
    }

    /** Whether two arcs reach a junction side by side, as at a slip road. Nobody enters a roundabout so freely. */
    boolean merge(int one, int other) {
        return streets.straightness(last(one), last(other) ^ 1) < -IN_LINE && isRoundabout(one) == isRoundabout(other);
    }

    /** Whether two arcs are the two directions of a main road. Streams from opposite side streets turn into each other. */
    boolean pass(int one, int other) {
        return streets.straightness(last(one), last(other) ^ 1) > IN_LINE
                && isMainRoad(one)
                && isMainRoad(other)
                && isRoundabout(one) == isRoundabout(other);
    }

    private boolean isRoundabout(int arc) {
        return streets.linkOf(last(arc)).form() == Segment.Form.ROUNDABOUT;
    }

    /** The arc of the streets on which an arc reaches its end. */
    public int last(int arc) {
        return driven[arc][driven[arc].length - 1];
    }

    double lane(int arc) {
        return laneRate[last(arc) / 2];
    }

    /** What one lane of the arc would bring straight through a junction if it had all the time. */
    public double laneInItsTurn(int arc) {
        return Math.max(lane(arc), junctionRate);
    }

    /** Reversed lanes count only on a main road, or a plan would reverse the last metres of every side street. */
    double inItsTurn(int arc, double[] unreversed, double[] capacity) {
        double lanes = isMainRoad(arc) ? capacity[arc] / lane(arc) : Math.max(1, unreversed[arc] / lane(arc));
        return lanes * laneInItsTurn(arc);
    }

    /** Lowers the capacities to the most that the junctions let through in any period, and returns them. */
    double[] limit(double[] unreversed, double[] capacity) {
        for (int arc : limited) {
            capacity[arc] = Math.min(capacity[arc], greatestShare[arc] * inItsTurn(arc, unreversed, capacity));
        }
        return capacity;
    }

    /** What one period leaves of capacities that are {@link #limit limited} already. */
    double[] during(Timing.Period period, double[] unreversed, double[] greatest) {
        double[] capacity = greatest.clone();
        for (int arc = 0; arc < capacity.length; arc++) {
            double share = period.shares()[arc];
            if (share < greatestShare[arc]) {
                double enough = lane(arc) / laneInItsTurn(arc);
                capacity[arc] = isMainRoad(arc)
                        ? greatest[arc] * Math.min(enough, share) / Math.min(enough, greatestShare[arc])
                        : Math.min(greatest[arc], share * inItsTurn(arc, unreversed, greatest));
            }
        }
        return capacity;
    }
}
