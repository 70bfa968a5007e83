package io.clearway.cli;

import io.clearway.cli.solve.InstanceJson;
import io.clearway.cli.solve.Question;
import io.clearway.cli.solve.SolutionJson;
import io.clearway.cli.solve.SolutionTable;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import io.clearway.input.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Solves a multicommodity flow problem with partial lane reversals.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class SolveCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "INSTANCE", description = "Roads and commodities, as JSON. See docs/algorithms.md.")
    Path file;

    @Option(
            names = "--problem",
            required = true,
            paramLabel = "msmcf|mdmcf|eamct",
            description = "The most static flow, the most flow by the horizon, or the earliest arrival at one sink.")
    Question.Problem problem;

    @Option(
            names = "--reversal",
            paramLabel = "none|auxiliary|fixed",
            description = "Today's lanes, lanes shared anew at each step, or whole lanes set once (the default).")
    Reversal reversal = Reversal.FIXED;

    @Option(names = "--epsilon", paramLabel = "E", description = "Settle for (1 - E) of the optimum.")
    @Nullable
    Double epsilon;

    @Option(names = "--delta", paramLabel = "D", description = "Condense time into layers of D steps (mdmcf).")
    @Nullable
    Integer delta;

    @Option(names = "--no-waiting", description = "Flow may wait only at its source.")
    boolean noWaiting;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    boolean json;

    @Option(names = "--paths", description = "List the flow's paths too.")
    boolean paths;

    @Override
    public Integer call() throws IOException {
        var question =
                new Question(problem, reversal, noWaiting ? Waiting.AT_SOURCE : Waiting.ANYWHERE, delta, epsilon);
        Instance instance = InstanceJson.read(file);
        long start = System.nanoTime();
        Solution solution;
        try {
            solution = question.solve(instance);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            new SolutionJson(instance, question, solution).write(out, seconds, paths);
        } else {
            new SolutionTable(instance, question, solution).print(out, paths);
        }
        if (!question.isAnsweredBy(solution)) {
            spec.commandLine()
                    .getErr()
                    .println("Warning: The search reached its work limit. This is the best flow found, and the"
                            + " optimum lies between it and the bound.");
        }
        return 0;
    }
}
