package io.clearway.plan.orders.routes;

import io.clearway.plan.network.Movements;
import io.clearway.plan.network.Network;
import io.clearway.plan.traffic.Cause;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.QueueLog;
import io.clearway.plan.traffic.Run;
import io.clearway.roads.RoadClass;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/**
 * Takes in what held up the queues of a run: junctions that need a crew, and queues that clear later than the others,
 * which get less traffic next time.
 */
record QueueFeedback(Network network, EffectiveCapacity capacity, PostChoice posts, MovementRates rates) {

    /** A shorter or cheaper queue is not worth a post or another route. */
    private static final int NOTABLE_MINUTES = 10;

    private static final double NOTABLE_VEHICLE_MINUTES = 750;

    /** A queue that clears within this share of the evacuation's time needs no crew. */
    private static final double EARLY_SHARE = 0.7;

    /** A late queue keeps at least this share of its traffic from one proposal to the next. */
    private static final double LEAST_KEPT_SHARE = 0.75;

    /** Queues should clear halfway between the 90% time and the 100% time, taken as at most this multiple of it. */
    private static final double MOST_TAIL = 1.1;

    /** A crew at a merge adds no capacity, so it counts for this share of one at a signal. */
    private static final double MERGE_WORTH = 0.25;

    /** Returns whether there was anything to learn. */
    boolean learnFrom(Orders orders, Run run) {
        double p90 = run.toSafety().p90();
        double target = (p90 + Math.min(run.toSafety().p100(), MOST_TAIL * p90)) / 2;
        boolean learnt = false;
        BitSet relieved = new BitSet();
        for (QueueLog.Head head : run.queues().heads()) {
            if (head.arc() < 0 || head.minutes() < NOTABLE_MINUTES || head.vehicleMinutes() < NOTABLE_VEHICLE_MINUTES) {
                continue;
            }
            if (run.queues().vehicles(head.arc()) == 0) {
                // Only other traffic queues here.
                continue;
            }
            double forACrew = head.vehicleMinutesForLackOfACrew();
            double drive = minutesLeft(orders, head.arc());
            if (forACrew > NOTABLE_VEHICLE_MINUTES && head.untilMinute() + drive > EARLY_SHARE * target) {
                capacity.limitWithoutACrew(head.arc(), head.vehiclesPerHour());
                learnt = true;
                if (!posts.want(head.node(), forACrew / head.minutes())) {
                    continue;
                }
            }
            double share = (target - drive - head.fromMinute()) / (head.untilMinute() - head.fromMinute());
            int arc = head.vehicleMinutes(Cause.NARROWING) > head.vehicleMinutes() / 2
                    ? busiestAfter(head.arc())
                    : head.arc();
            if (share < 1 && isAMerge(arc)) {
                // A crew gives each stream its share, so that none is left to drain alone at the end.
                posts.want(head.node(), MERGE_WORTH * head.vehicleMinutes() / head.minutes());
            }
            if (share < 1 && !relieved.get(arc)) {
                relieved.set(arc);
                capacity.limit(arc, Math.max(rates.into(arc), rates.outOf(arc)) * Math.max(LEAST_KEPT_SHARE, share));
                learnt = true;
            }
        }
        return learnt;
    }

    private boolean isAMerge(int arc) {
        return Double.isFinite(network.junctionVehiclesPerHour())
                && network.movements()
                                .into(arc)
                                .filter(movement -> rates.of(movement) > MovementRates.TRICKLE)
                                .count()
                        > 1
                && network.streets().roadOf(arc).roadClass() != RoadClass.MOTORWAY;
    }

    private int busiestAfter(int arc) {
        Movements movements = network.movements();
        return movements
                .outOf(arc)
                .filter(movement -> rates.of(movement) > 0)
                .boxed()
                .max(Comparator.comparingDouble(rates::of))
                .map(movements::to)
                .orElse(arc);
    }

    /** The drive from the end of an arc to safety, by the main branches. */
    private double minutesLeft(Orders orders, int arc) {
        return orders.routes().stream()
                        .mapToDouble(table -> Arrays.stream(table.mainRouteAfter(table.afterArc()[arc]))
                                .mapToDouble(network::seconds)
                                .sum())
                        .max()
                        .orElse(0)
                / 60;
    }
}
