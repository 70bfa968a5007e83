package io.clearway.flow;

import io.clearway.flow.lanes.Answer;
import io.clearway.flow.lanes.AuxiliaryNetwork;
import io.clearway.flow.lanes.FixedLanes;
import io.clearway.flow.lanes.Loads;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.multi.Fleischer;
import io.clearway.flow.multi.PathGeneration;
import io.clearway.flow.multi.TimeExpansion;
import java.util.function.BiFunction;

/** The steps that Algorithms 1 to 4 share: make the auxiliary network, find the flow, and read the lanes off it. */
record MaximumFlow(Instance instance, Reversal reversal, BiFunction<AuxiliaryNetwork, Reversal, TimeExpansion> expand) {
    /** Fleischer's work grows with 1 / epsilon squared. Below this, path generation is the quicker way. */
    private static final double LEAST_EPSILON = 0.01;

    Solution exact() {
        return solution(generatePaths(Answer.EXACT));
    }

    Solution approximate(double epsilon) {
        if (!(epsilon > 0 && epsilon < 1)) {
            throw new IllegalArgumentException("Epsilon must lie between 0 and 1, not at " + epsilon);
        }
        if (epsilon < LEAST_EPSILON) {
            return solution(generatePaths(Math.max(epsilon, Answer.EXACT)));
        }
        Answer quick = fleischer(epsilon);
        if (quick.isWithin(epsilon)) {
            return solution(quick);
        }
        Answer thorough = generatePaths(epsilon);
        Answer better = thorough.score() > quick.score() ? thorough : quick;
        return solution(new Answer(better.routes(), better.score(), Math.min(quick.bound(), thorough.bound()), 0));
    }

    /** For fixed lanes it only rounds the auxiliary flow, which may fall short of the promise. */
    private Answer fleischer(double epsilon) {
        FixedLanes.Solver solver = (network, wanted) ->
                Fleischer.solve(expand.apply(network, Reversal.AUXILIARY), epsilon, Limits.SEARCH_WORK);
        AuxiliaryNetwork network = AuxiliaryNetwork.of(instance, reversal);
        return reversal == Reversal.FIXED ? FixedLanes.search(network, solver, epsilon, 0) : solver.solve(network, 0);
    }

    private Answer generatePaths(double gap) {
        AuxiliaryNetwork network = AuxiliaryNetwork.of(instance, reversal);
        if (reversal != Reversal.FIXED) {
            return PathGeneration.solve(expand.apply(network, reversal), gap, 0, Limits.EXACT_WORK);
        }
        FixedLanes.Solver solver = (branch, wanted) -> PathGeneration.solve(
                expand.apply(branch, reversal),
                Math.max(gap / 10, Answer.EXACT),
                wanted * (1 - Answer.EXACT),
                Limits.SEARCH_WORK / 2);
        return FixedLanes.search(network, solver, gap, Limits.SEARCH_WORK);
    }

    private Solution solution(Answer answer) {
        return new Solution(
                answer.routes(),
                answer.bound(),
                answer.isWithin(Answer.EXACT),
                new Loads(instance, answer.routes()).use(reversal));
    }
}
