package io.clearway.flow;

import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.multi.TimeExpansion;

/** The maximum static multicommodity flow with partial lane reversals. Transit times and the horizon play no part. */
public final class Msmcf {
    private Msmcf() {}

    /** Algorithm 1. */
    public static Solution exact(Instance instance, Reversal reversal) {
        return new MaximumFlow(instance, reversal, TimeExpansion::withoutTime).exact();
    }

    /** Algorithm 2: at least (1 - epsilon) of the optimum. */
    public static Solution approximate(Instance instance, Reversal reversal, double epsilon) {
        return new MaximumFlow(instance, reversal, TimeExpansion::withoutTime).approximate(epsilon);
    }
}
