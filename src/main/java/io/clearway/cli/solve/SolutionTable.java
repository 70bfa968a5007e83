package io.clearway.cli.solve;

import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Road;
import io.clearway.flow.model.RoadUse;
import io.clearway.flow.model.Route;
import io.clearway.flow.model.Solution;
import io.clearway.input.BadInputException;
import java.io.PrintWriter;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The paper's kind of table: each commodity before and after reversal, and the lanes reversed and saved. */
public final class SolutionTable {
    private static final MathContext DIGITS = new MathContext(7);

    private final Instance instance;
    private final Question question;
    private final Solution after;
    private final boolean transshipment;
    private final @Nullable Solution before;
    private String whyNoBefore = "";

    /** Solves the instance once more, without reversal. */
    public SolutionTable(Instance instance, Question question, Solution after) {
        this.instance = instance;
        this.question = question;
        this.after = after;
        transshipment = question.problem() == Question.Problem.EAMCT;
        Solution today = null;
        try {
            today = question.reversal() == Reversal.NONE
                    ? null
                    : question.withoutReversal().solve(instance);
        } catch (BadInputException e) {
            whyNoBefore = e.problems().get(0);
        }
        before = today;
    }

    public void print(PrintWriter out, boolean withPaths) {
        out.printf(
                "%s, reversal %s%n%n",
                question.problem(), question.reversal().name().toLowerCase(Locale.ROOT));
        printCommodities(out);
        out.println();
        out.println(verdict(before == null ? "The result" : "After", after));
        if (before != null) {
            out.println(verdict("Before", before));
        } else if (!whyNoBefore.isEmpty()) {
            out.println("There is no result without reversal: " + whyNoBefore);
        }
        if (question.stepsPerLayer() > 1) {
            out.printf("This holds for layers of %d steps. Single steps may carry more.%n", question.stepsPerLayer());
        }
        out.println();
        printLanes(out);
        if (withPaths) {
            out.println();
            after.routes().forEach(route -> out.println(describe(route)));
        }
    }

    private void printCommodities(PrintWriter out) {
        String measure = transshipment ? "Last arrival" : "Flow";
        double[] now = measures(after);
        double[] then = before == null ? now : measures(before);
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                before == null
                        ? List.of("Commodity", measure)
                        : List.of("Commodity", measure + " before", measure + " after", "Gain"));
        for (int k = 0; k < now.length; k++) {
            String label = k == now.length - 1 ? (transshipment ? "Clearance" : "Total") : commodity(k);
            rows.add(
                    before == null
                            ? List.of(label, number(now[k]))
                            : List.of(label, number(then[k]), number(now[k]), gain(then[k], now[k])));
        }
        align(out, rows);
    }

    /** By commodity, and then for all together. */
    private double[] measures(Solution solution) {
        double[] measures = new double[instance.commodities().size() + 1];
        for (Route route : solution.routes()) {
            for (int k : new int[] {route.commodity(), measures.length - 1}) {
                measures[k] =
                        transshipment ? Math.max(measures[k], route.arrival(instance)) : measures[k] + route.amount();
            }
        }
        return measures;
    }

    private String gain(double then, double now) {
        double percent = 100 * (transshipment ? then - now : now - then) / then;
        return then == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", Math.abs(percent) < 0.05 ? 0 : percent);
    }

    private String verdict(String subject, Solution solution) {
        if (solution.optimal()) {
            return subject + ": proved optimal.";
        }
        return subject + ": not proved optimal. No flow " + (transshipment ? "clears before step " : "exceeds ")
                + number(solution.bound()) + ".";
    }

    private void printLanes(PrintWriter out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Road", "Lanes", "Forward", "Backward", "Reversed", "Saved"));
        int unused = 0;
        for (int r = 0; r < instance.roads().size(); r++) {
            Road road = instance.roads().get(r);
            RoadUse use = after.lanes().get(r);
            if (use.forward() + use.backward() == 0) {
                unused++;
                continue;
            }
            rows.add(List.of(
                    r + ": " + node(road.from()) + " - " + node(road.to()),
                    road.forward() + "+" + road.backward(),
                    number(use.forward()),
                    number(use.backward()),
                    number(use.reversed()),
                    number(use.saved())));
        }
        rows.add(List.of(
                unused == 0 ? "Total" : "Total, with " + unused + " unused",
                "",
                "",
                "",
                number(after.lanes().stream().mapToDouble(RoadUse::reversed).sum()),
                number(after.lanes().stream().mapToDouble(RoadUse::saved).sum())));
        align(out, rows);
    }

    private String describe(Route route) {
        var line = new StringBuilder("Commodity " + route.commodity() + " sends " + number(route.amount()) + ": ");
        for (int leg = 0; leg < route.arcs().length; leg++) {
            line.append(node(instance.tail(route.arcs()[leg])))
                    .append(question.problem() == Question.Problem.MSMCF ? "" : " (step " + route.enters()[leg] + ")")
                    .append(" > ");
        }
        return line + node(instance.commodities().get(route.commodity()).sink());
    }

    private String commodity(int k) {
        Commodity commodity = instance.commodities().get(k);
        return k + ": " + node(commodity.source()) + " > " + node(commodity.sink());
    }

    private String node(int number) {
        return instance.nodes().get(number).replaceAll("\\p{Cc}", " ");
    }

    private static String number(double number) {
        return SolutionJson.digits(number, DIGITS);
    }

    private static void align(PrintWriter out, List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            var line = new StringBuilder(
                    row.get(0) + " ".repeat(widths[0] - row.get(0).length()));
            for (int column = 1; column < widths.length; column++) {
                line.append(" ".repeat(2 + widths[column] - row.get(column).length()))
                        .append(row.get(column));
            }
            out.println(line);
        }
    }
}
