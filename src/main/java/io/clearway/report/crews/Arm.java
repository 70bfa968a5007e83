package io.clearway.report.crews;

import io.clearway.plan.LaneUse;
import io.clearway.plan.Plan;
import io.clearway.plan.describe.Compass;
import io.clearway.plan.describe.Words;
import io.clearway.plan.streets.RoadNames;
import io.clearway.roads.Segment;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A road as seen from the junction at one of its ends. "Out" is away from that junction and "in" is towards it.
 *
 * @param forward whether the junction is the segment's first
 * @param use null where the plan neither uses nor changes the road
 * @param closed to evacuees, by the scenario or for a corridor's sake
 */
public record Arm(
        Segment segment, boolean forward, @Nullable LaneUse use, boolean closed) {

    public long junction() {
        return forward ? segment.from() : segment.to();
    }

    /** The same road, seen from its other end. */
    public Arm farEnd() {
        return new Arm(segment, !forward, use, closed);
    }

    public Plan.Position position() {
        return Words.position(coordinate(0));
    }

    public String name() {
        return RoadNames.of(segment);
    }

    /** In which the road leaves the junction: radians clockwise from north. */
    public double bearing() {
        return Compass.bearing(segment, forward);
    }

    /** On an ordinary day. A shared lane counts in both directions. */
    int todayOut() {
        return segment.lanes().shared()
                + (forward ? segment.lanes().forward() : segment.lanes().backward());
    }

    public int todayIn() {
        return farEnd().todayOut();
    }

    /** The lanes that are open to evacuees under the plan, reversed ones included. */
    public int lanesOut() {
        boolean onlyIfPlanned = closed
                || segment.access() == Segment.Access.CROSSOVER
                || (reversedIn() > 0 && segment.lanes().oneWay());
        if (onlyIfPlanned || reversedOut() > 0) {
            return plannedOut();
        }
        int reserved = emergencyOut() + (segment.lanes().shared() > 0 ? emergencyIn() : 0);
        return Math.max(0, todayOut() - reversedIn() - reserved);
    }

    public int lanesIn() {
        return farEnd().lanesOut();
    }

    public int reversedOut() {
        return use == null || use.corridor() == null ? 0 : Math.max(0, plannedOut() - todayOut());
    }

    public int reversedIn() {
        return farEnd().reversedOut();
    }

    int emergencyOut() {
        return use == null ? 0 : forward ? use.emergencyForward() : use.emergency() - use.emergencyForward();
    }

    int emergencyIn() {
        return farEnd().emergencyOut();
    }

    /** Vehicles per hour. */
    public double peakOut() {
        return use == null ? 0 : forward ? use.peakForward() : use.peakBackward();
    }

    public double peakIn() {
        return farEnd().peakOut();
    }

    /** Whether both are the same end of the same piece of road. */
    boolean is(Arm other) {
        return forward == other.forward && segment.id() == other.segment.id() && junction() == other.junction();
    }

    /** The points of the road, counted from the junction. */
    Coordinate coordinate(int index) {
        return segment.line().getCoordinateN(forward ? index : segment.line().getNumPoints() - 1 - index);
    }

    private int plannedOut() {
        return use == null ? 0 : forward ? use.planForward() : use.planBackward();
    }
}
