package io.clearway.plan.traffic;

import io.clearway.plan.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The trips and queues of one simulation.
 *
 * @param platoonsByMovement how many of the fleet made each movement
 * @param tours those of the orders
 */
public record Run(Fleet fleet, TripLog trips, QueueLog queues, int[] platoonsByMovement, List<TourLog> tours) {
    /** How much a run records. Each level includes the one before it. */
    public enum Detail {
        /** Every vehicle's times. */
        TIMES_ALONE,
        /** The heads of the queues. */
        TIMES,
        /** Each arc's queue and traffic, minute by minute. */
        QUEUES,
        /** Every vehicle's route. */
        ROUTES
    }

    public double peopleSafe() {
        return people(trips::isSafe);
    }

    public double peopleSafeBy(double minute) {
        return people(vehicle -> trips.isSafe(vehicle) && trips.safeMillis(vehicle) <= minute * 60_000);
    }

    public double peopleCaught() {
        return people(vehicle -> trips.caught(vehicle) != null);
    }

    /** Those who are not caught, but lead the hazard by less than so many minutes somewhere. */
    public double peopleWithLessThan(double marginMinutes) {
        return people(vehicle -> trips.caught(vehicle) == null && trips.spareMinutes(vehicle) < marginMinutes);
    }

    public double people(IntPredicate chosen) {
        return IntStream.range(0, fleet.size())
                .filter(chosen)
                .mapToDouble(fleet::people)
                .sum();
    }

    /** Until 90% and all of those who reach safety are there. */
    public Plan.Times toSafety() {
        return times(vehicle -> true, trips::safeMillis);
    }

    public Plan.Times outOfZones() {
        return times(vehicle -> true, trips::leftZonesMillis);
    }

    /** Among the chosen vehicles that reach safety. Minutes are rounded up to a tenth. */
    public Plan.Times times(IntPredicate chosen, IntUnaryOperator millis) {
        long[] inOrder = IntStream.range(0, fleet.size())
                .filter(vehicle -> chosen.test(vehicle) && trips.isSafe(vehicle))
                .mapToLong(vehicle -> (long) millis.applyAsInt(vehicle) << 32 | vehicle)
                .sorted()
                .toArray();
        if (inOrder.length == 0) {
            return new Plan.Times(0, 0);
        }
        double left = 0.1
                        * Arrays.stream(inOrder)
                                .mapToDouble(entry -> fleet.people((int) entry))
                                .sum()
                + 1e-9;
        int index = inOrder.length - 1;
        while (index > 0 && fleet.people((int) inOrder[index]) <= left) {
            left -= fleet.people((int) inOrder[index--]);
        }
        return new Plan.Times(minutes(inOrder[index]), minutes(inOrder[inOrder.length - 1]));
    }

    private static double minutes(long entry) {
        return Math.ceil((entry >> 32) / 6000.0) / 10;
    }
}
