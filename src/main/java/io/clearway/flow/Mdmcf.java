package io.clearway.flow;

import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import io.clearway.flow.multi.TimeExpansion;

/**
 * The maximum dynamic multicommodity flow with partial lane reversals: the most that arrives by the horizon. Time is
 * condensed into layers of {@code delta} steps, and the solution's bound holds for that network; with a delta of 1 it
 * is the time-expanded network itself.
 */
public final class Mdmcf {
    private Mdmcf() {}

    /** Algorithm 3, with a delta of 1. */
    public static Solution exact(Instance instance, Reversal reversal, Waiting waiting, int delta) {
        Condensation condensation = new Condensation(instance, delta, waiting);
        return condensation.spread(problem(condensation, reversal, waiting).exact());
    }

    /** Algorithm 4: at least (1 - epsilon) of the condensed network's optimum. */
    public static Solution approximate(
            Instance instance, Reversal reversal, Waiting waiting, int delta, double epsilon) {
        Condensation condensation = new Condensation(instance, delta, waiting);
        return condensation.spread(problem(condensation, reversal, waiting).approximate(epsilon));
    }

    private static MaximumFlow problem(Condensation condensation, Reversal reversal, Waiting waiting) {
        return new MaximumFlow(
                condensation.condensed(),
                reversal,
                (network, lanes) -> TimeExpansion.upTo(condensation.lastLayer(), network, lanes, waiting));
    }
}
