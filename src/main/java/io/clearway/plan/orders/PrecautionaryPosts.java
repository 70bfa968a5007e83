package io.clearway.plan.orders;

import io.clearway.plan.network.Network;
import io.clearway.plan.traffic.Conditions;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.QueueLog;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the junctions at which orders work only if drivers take the gaps that the Highway Capacity Manual expects of
 * them. It simulates hesitant drivers, whom a crew waves through like any others.
 */
record PrecautionaryPosts(Simulator simulator, Conditions conditions) {
    /** A post sends its queue on to the next sign, which the next round sees. */
    private static final int ROUNDS = 2;

    /** A queue is worth a post if it costs this much for each vehicle of the evacuation, and this much in all. */
    private static final double NOTABLE_MINUTES_PER_VEHICLE = 0.1;

    private static final double NOTABLE_VEHICLE_MINUTES = 750;

    /** The orders after each round that added a post, those with the most posts first. */
    List<Orders> addTo(Orders orders) {
        List<Orders> found = new ArrayList<>();
        Orders latest = orders;
        for (int round = 0; round < ROUNDS; round++) {
            BitSet posts = postsFor(latest);
            if (posts.equals(latest.posts())) {
                break;
            }
            latest = latest.withPosts(posts);
            found.add(0, latest);
        }
        return found;
    }

    private BitSet postsFor(Orders orders) {
        Network network = simulator.evacuation().network();
        double vehicles = simulator.evacuation().people() / network.settings().peoplePerVehicle();
        double notable = Math.max(NOTABLE_VEHICLE_MINUTES, NOTABLE_MINUTES_PER_VEHICLE * vehicles);
        BitSet posts = (BitSet) orders.posts().clone();
        Run run = simulator.run(orders, conditions.withHesitantDrivers(), Run.Detail.TIMES);
        for (QueueLog.Head head : run.queues().heads()) {
            if (head.arc() >= 0
                    && head.vehicleMinutesForLackOfACrew() > notable
                    && run.queues().vehicles(head.arc()) > 0
                    && Arrays.stream(network.junctionControls().junctionOf(head.node()))
                            .noneMatch(
                                    node -> posts.get(node) || network.given().forbidsAPost(node))) {
                posts.set(head.node());
            }
        }
        return posts;
    }
}
