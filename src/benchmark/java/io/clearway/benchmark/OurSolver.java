package io.clearway.benchmark;

import io.clearway.flow.Eamct;
import io.clearway.flow.Mdmcf;
import io.clearway.flow.Msmcf;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import java.io.IOException;

/** Solves a {@link Case} with the flow library. The third argument is epsilon, or 0 for the optimum. */
public final class OurSolver {
    private OurSolver() {}

    public static void main(String[] arguments) throws IOException {
        Case task = Case.of(arguments);
        double epsilon = Double.parseDouble(arguments[2]);
        Solution solution = task.timed(() -> solve(task, epsilon));
        task.checkValue(solution.value(), epsilon);
        if (task.problem().equals("eamct")) {
            task.checkArrivals(solution.arrivals(task.instance()));
        }
    }

    private static Solution solve(Case task, double epsilon) {
        Instance instance = task.instance();
        Reversal reversal = task.reversal();
        return switch (task.problem()) {
            case "eamct" -> Eamct.solve(instance, reversal, Waiting.ANYWHERE);
            case "msmcf" ->
                epsilon == 0 ? Msmcf.exact(instance, reversal) : Msmcf.approximate(instance, reversal, epsilon);
            case "mdmcf" ->
                epsilon == 0
                        ? Mdmcf.exact(instance, reversal, Waiting.ANYWHERE, 1)
                        : Mdmcf.approximate(instance, reversal, Waiting.ANYWHERE, 1, epsilon);
            default -> throw new IllegalArgumentException("Unknown problem " + task.problem());
        };
    }
}
