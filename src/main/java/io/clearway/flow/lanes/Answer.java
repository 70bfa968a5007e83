package io.clearway.flow.lanes;

import io.clearway.flow.model.Route;
import java.util.List;

/**
 * A flow on one network.
 *
 * @param score more is better: the flow's value, or its clearance negated
 * @param bound no flow on that network scores more
 * @param work roughly the array elements read to find it, which unlike time is the same in every run
 */
public record Answer(List<Route> routes, double score, double bound, long work) {
    /** The relative gap that counts as none. */
    public static final double EXACT = 1e-7;

    /** There is no flow worth having. */
    public static Answer nothing(double bound, long work) {
        return new Answer(List.of(), Double.NEGATIVE_INFINITY, bound, work);
    }

    public static boolean isWithin(double gap, double score, double bound) {
        return score >= bound || (Double.isFinite(bound) && bound - score <= gap * Math.abs(bound));
    }

    public boolean isWithin(double gap) {
        return isWithin(gap, score, bound);
    }
}
