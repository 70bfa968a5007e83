package io.clearway.plan.steady;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.steady.BalancedRates;
import io.clearway.flow.steady.BalancedRates.Demand;
import io.clearway.flow.steady.NetworkSimplex;
import java.util.Arrays;

/**
 * Steady traffic on the quickest routes that let everyone finish as early as they can.
 *
 * @param peoplePerMinute on each arc of the network
 * @param fullUntilMinute for each arc of a bottleneck, when its queue clears; 0 for the others
 */
public record Loads(double[] peoplePerMinute, double[] fullUntilMinute) {
    /** {@code clearance} is an estimate. Those who could finish in half of it are not hurried any further. */
    public static Loads of(Copies copies, double[] networkCapacity, double clearance) {
        Digraph graph = copies.graph();
        double[] capacity = new double[graph.arcs()];
        Arrays.setAll(capacity, arc -> copies.capacity(arc, networkCapacity));
        Demand[] demands = Arrays.stream(copies.sources)
                .map(source -> {
                    Copies.Cohort cohort = copies.cohorts.get(source.cohort());
                    double window = Math.max(1 / cohort.readiness().peakRate(), (clearance - cohort.lead()) / 2);
                    return new Demand(source.node(), source.people(), cohort.lead(), window);
                })
                .toArray(Demand[]::new);
        double fastest =
                Arrays.stream(demands).mapToDouble(d -> d.rateToFinishAt(0)).sum();
        double[] intake = new double[graph.nodes()];
        copies.sinks.forEach(sink -> intake[sink.node()] = Math.min(fastest, 1.5 * sink.places() / clearance));
        BalancedRates rates = new BalancedRates(graph, capacity, intake, demands);
        double[] supply = new double[graph.nodes()];
        for (int s = 0; s < demands.length; s++) {
            supply[demands[s].node()] += rates.rate(s);
        }
        int[] tenthsOfSeconds = new int[graph.arcs()];
        Arrays.setAll(tenthsOfSeconds, arc -> 1 + (int) (600 * copies.minutes(arc)));
        double[] flow = NetworkSimplex.solve(graph, capacity, tenthsOfSeconds, supply, intake);
        Loads loads = new Loads(new double[networkCapacity.length], new double[networkCapacity.length]);
        for (int arc = 0; arc < flow.length; arc++) {
            int original = copies.original(arc);
            loads.peoplePerMinute[original] += flow[arc];
            double behind = rates.finish(graph.tail(arc));
            if (behind > 1.001 * rates.finish(graph.head(arc))) {
                loads.fullUntilMinute[original] = Math.max(loads.fullUntilMinute[original], behind);
            }
        }
        return loads;
    }
}
