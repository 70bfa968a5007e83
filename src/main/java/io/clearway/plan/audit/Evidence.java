package io.clearway.plan.audit;

import io.clearway.roads.Segment;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The journeys behind a plan, in terms of road segments and junction ids alone.
 *
 * @param entrances the junctions at which each of the plan's destinations takes people in
 * @param homes the people who start at each home
 * @param partySize how many people of a home may be ready together, ahead of their curve
 * @param turns the junctions at which roads take turns
 */
public record Evidence(
        List<Segment> roads,
        List<Set<Long>> entrances,
        Map<Home, Integer> homes,
        int partySize,
        List<Journey> journeys,
        List<Turns> turns) {

    /** With no junction that holds anyone up. */
    public Evidence(
            List<Segment> roads,
            List<Set<Long>> entrances,
            Map<Home, Integer> homes,
            int partySize,
            List<Journey> journeys) {
        this(roads, entrances, homes, partySize, journeys, List.of());
    }

    /** The legs into a junction, grouped into those that move together. */
    public record Turns(long id, int[][] phases) {}

    public record Home(int zone, long junction) {}

    /**
     * A way through the roads.
     *
     * @param legs 2i for road i in its own direction, 2i + 1 against it
     * @param entersAfter for each leg, the steps since the departure
     */
    public record Route(int[] legs, int[] entersAfter, int steps) {}

    public record Journey(Home home, double people, int departs, Route route, int destination) {}
}
