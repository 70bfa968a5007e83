package io.clearway.plan.steady;

import io.clearway.flow.steady.BalancedRates.Demand;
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
        Demand[] demands = Arrays.stream(copies.sources)
                .map(source -> {
                    Copies.Cohort cohort = copies.cohorts.get(source.cohort());
                    double window = Math.max(1 / cohort.readiness().peakRate(), (clearance - cohort.lead()) / 2);
                    return new Demand(source.node(), source.people(), cohort.lead(), window);
                })
                .toArray(Demand[]::new);
        Routing routing = new Routing(copies, networkCapacity, demands, commodity -> 1.5 / clearance);
        return new Loads(routing.quickest(), routing.fullUntilMinute());
    }
}
