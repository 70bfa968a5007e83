package io.clearway.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Road;
import io.clearway.flow.model.RoadUse;
import io.clearway.flow.model.Route;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import java.util.HashSet;
import java.util.Set;

/** Drives every route of a solution, and holds it and the reported lanes to the rules. */
final class FlowAudit {
    private static final double SLACK = 1e-6;

    private FlowAudit() {}

    static void checkStatic(Instance instance, Reversal reversal, Solution solution) {
        check(instance, reversal, Waiting.ANYWHERE, 0, 0, solution);
    }

    static void checkOverTime(Instance instance, Reversal reversal, Waiting waiting, int lastStep, Solution solution) {
        check(instance, reversal, waiting, 1, lastStep, solution);
    }

    /** The bound is true, and proves the flow within epsilon of the optimum. */
    static void checkValue(Solution solution, double optimum, double epsilon) {
        double slack = SLACK * optimum + 1e-20;
        assertThat(solution.bound()).isGreaterThanOrEqualTo(optimum - slack);
        assertThat(solution.value()).isBetween((1 - epsilon) * solution.bound() - slack, optimum + slack);
        assertThat(solution.optimal() || epsilon > 0).as("optimal").isTrue();
    }

    private static void check(
            Instance instance, Reversal reversal, Waiting waiting, int pace, int lastStep, Solution solution) {
        double[][] lanes = new double[2 * instance.roads().size()][lastStep + 1];
        for (Route route : solution.routes()) {
            Commodity commodity = instance.commodities().get(route.commodity());
            Set<Integer> seen = new HashSet<>();
            int node = commodity.source();
            int now = route.enters()[0];
            boolean sound = route.amount() > 0;
            for (int leg = 0; leg < route.arcs().length; leg++) {
                int arc = route.arcs()[leg];
                int enter = route.enters()[leg];
                sound &= instance.tail(arc) == node
                        && (waiting == Waiting.ANYWHERE ? enter >= now && seen.add(node) : enter == now);
                lanes[arc][enter] += route.amount() / instance.roadOf(arc).laneCapacity();
                node = instance.head(arc);
                now = enter + pace * instance.roadOf(arc).transit();
            }
            assertThat(sound && node == commodity.sink() && now <= lastStep)
                    .as("a route is unbroken, on time and free of cycles")
                    .isTrue();
        }
        double[] delivered = solution.byCommodity(instance);
        for (int k = 0; k < delivered.length; k++) {
            assertThat(delivered[k])
                    .isLessThanOrEqualTo(instance.commodities().get(k).demand() * (1 + SLACK));
        }
        for (int r = 0; r < instance.roads().size(); r++) {
            checkRoad(
                    instance.roads().get(r),
                    reversal,
                    lanes[2 * r],
                    lanes[2 * r + 1],
                    solution.lanes().get(r));
        }
    }

    private static void checkRoad(Road road, Reversal reversal, double[] ahead, double[] back, RoadUse use) {
        double forward = 0;
        double backward = 0;
        double both = 0;
        for (int step = 0; step < ahead.length; step++) {
            forward = Math.max(forward, ahead[step]);
            backward = Math.max(backward, back[step]);
            both = Math.max(both, ahead[step] + back[step]);
        }
        if (reversal == Reversal.FIXED) {
            forward = forward > 0 ? Math.max(1, Math.ceil(forward - SLACK)) : 0;
            backward = backward > 0 ? Math.max(1, Math.ceil(backward - SLACK)) : 0;
            both = forward + backward;
        }
        assertThat(both).isLessThanOrEqualTo(road.lanes() + SLACK);
        double reversed = Math.max(0, forward - road.forward()) + Math.max(0, backward - road.backward());
        if (reversal == Reversal.NONE || !road.reversible()) {
            assertThat(reversed).isLessThan(SLACK);
        }
        assertThat(new double[] {use.forward(), use.backward(), use.reversed(), use.saved()})
                .containsExactly(
                        new double[] {forward, backward, reversed, Math.max(0, road.lanes() - forward - backward)},
                        within(SLACK));
    }
}
