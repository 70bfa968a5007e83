package io.clearway.plan.orders;

import io.clearway.plan.Plan;
import io.clearway.plan.Staffing;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import java.util.List;

/**
 * A set of orders with what the simulator made of it.
 *
 * @param corridors runs of reversals
 * @param safe the people who reach safety
 * @param late those of all who should leave who are not safe by the scenario's deadline
 * @param closeCalls those who get away from the hazard with less than the safety margin
 * @param turnsAway whether anyone is sent to a shelter that is full when they come
 */
record Candidate(
        Orders orders,
        List<int[]> corridors,
        Crews crews,
        Plan.Times minutes,
        double safe,
        double late,
        double caught,
        double closeCalls,
        boolean turnsAway) {
    /** Decisions rest on the 90% time, as in NUREG/CR-7002. The 100% time counts for this much beside it. */
    private static final double LAST_PEOPLE_WEIGHT = 0.3;

    /** People come first: one in a thousand who is left behind counts as so many minutes, and one who is late as so many. */
    private static final double STRANDED_MINUTES = 100;

    private static final double LATE_MINUTES = 2;

    /** The same for one who is caught, beside being left behind, and for a close call. */
    private static final double CAUGHT_MINUTES = 1000;

    private static final double CLOSE_CALL_MINUTES = 2;

    /** Orders that some cannot follow to their end must be this much quicker than those that all can. */
    private static final double TURNING_AWAY_FACTOR = 1.05;

    static Candidate of(Orders orders, List<int[]> corridors, Crews crews, Run run, Evacuation evacuation) {
        Double deadline = evacuation.network().settings().deadlineMinutes();
        double late = deadline == null ? 0 : evacuation.people() - run.peopleSafeBy(deadline);
        return new Candidate(
                orders,
                corridors,
                crews,
                run.toSafety(),
                run.peopleSafe(),
                late,
                run.peopleCaught() + evacuation.cutOffAndCaught(),
                run.peopleWithLessThan(
                        evacuation.network().settings().hazardTiming().marginMinutes()),
                run.people(run.trips()::wasTurnedAway) > 0);
    }

    int staff() {
        return crews.total();
    }

    int splits() {
        return orders.routes().stream().mapToInt(table -> table.splits().size()).sum();
    }

    boolean keepsEmergencyLanes() {
        return !orders.layout().reserved().isEmpty();
    }

    /** One number in minutes; less is better. */
    double score(int people) {
        return (minutes.p90() + LAST_PEOPLE_WEIGHT * minutes.p100())
                        / (1 + LAST_PEOPLE_WEIGHT)
                        * (turnsAway ? TURNING_AWAY_FACTOR : 1)
                + 1000
                        * (STRANDED_MINUTES * (people - safe)
                                + LATE_MINUTES * late
                                + CAUGHT_MINUTES * caught
                                + CLOSE_CALL_MINUTES * closeCalls)
                        / people;
    }

    Staffing.Option option() {
        return option(this);
    }

    /** The posts that it has beyond those of {@code needed} are precautions. */
    Staffing.Option option(Candidate needed) {
        return new Staffing.Option(
                staff(),
                minutes.p90(),
                minutes.p100(),
                (int) Math.round(safe),
                corridors.size(),
                splits(),
                crews.junctionPosts().length,
                keepsEmergencyLanes(),
                (int) Math.round(caught),
                crews.junctionPosts().length - needed.crews().junctionPosts().length);
    }
}
