package io.clearway.cli.solve;

import io.clearway.flow.Eamct;
import io.clearway.flow.Mdmcf;
import io.clearway.flow.Msmcf;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import io.clearway.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** The options of {@code clearway solve}, checked against each other, and the algorithm that they choose. */
public record Question(
        Problem problem,
        Reversal reversal,
        Waiting waiting,
        @Nullable Integer delta,
        @Nullable Double epsilon) {
    public enum Problem {
        MSMCF,
        MDMCF,
        EAMCT
    }

    public Question {
        if (epsilon != null && !(epsilon > 0 && epsilon < 1)) {
            throw new BadInputException("--epsilon " + epsilon + " is not possible. Give a number between 0 and 1,"
                    + " such as 0.05, or leave it out for the optimum.");
        }
        if (epsilon != null && problem == Problem.EAMCT) {
            throw new BadInputException("--epsilon is for msmcf and mdmcf. Leave it out: eamct has no approximation.");
        }
        if (delta != null && problem != Problem.MDMCF) {
            throw new BadInputException("--delta is for mdmcf. Leave it out.");
        }
        if (waiting == Waiting.AT_SOURCE && problem == Problem.MSMCF) {
            throw new BadInputException("--no-waiting is for mdmcf and eamct. Leave it out: msmcf knows no time.");
        }
    }

    public Solution solve(Instance instance) {
        return switch (problem) {
            case MSMCF ->
                epsilon == null ? Msmcf.exact(instance, reversal) : Msmcf.approximate(instance, reversal, epsilon);
            case MDMCF ->
                epsilon == null
                        ? Mdmcf.exact(instance, reversal, waiting, stepsPerLayer())
                        : Mdmcf.approximate(instance, reversal, waiting, stepsPerLayer(), epsilon);
            case EAMCT -> Eamct.solve(instance, reversal, waiting);
        };
    }

    /** Whether the bound proves the solution to be as good as was asked. */
    public boolean isAnsweredBy(Solution solution) {
        return solution.optimal() || (epsilon != null && solution.value() >= (1 - epsilon) * solution.bound());
    }

    int stepsPerLayer() {
        return delta == null ? 1 : delta;
    }

    Question withoutReversal() {
        return new Question(problem, Reversal.NONE, waiting, delta, epsilon);
    }
}
