package io.clearway.flow.transship;

import io.clearway.flow.earliest.Transshipment;
import io.clearway.flow.graph.Digraph;
import io.clearway.flow.model.Route;
import io.clearway.flow.steady.NetworkSimplex;
import io.clearway.input.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Of the flows that wait only at their sources and have the given arrivals, one that enters the fewest arcs: a
 * minimum-cost flow on the explicit time-expanded network. It enters no road from both ends at once, because waiting
 * would be cheaper, and waiting makes no minimum-cost flow over time cheaper.
 */
final class LeastDriving {
    private static final int MOST_ARC_COPIES = 2_000_000;

    private final Transshipment problem;
    private final int nodes;
    private final int steps;
    private final int[] tail;
    private final int[] head;
    private final int[] original;
    private final double[] capacity;
    private final double[] intake;
    private final double[] supply;
    private int copies;

    LeastDriving(Transshipment problem, double[] arrivals) {
        this.problem = problem;
        nodes = problem.graph().nodes();
        steps = arrivals.length;
        long most = (long) steps * (problem.graph().arcs() + problem.sources().size());
        if (most > MOST_ARC_COPIES) {
            throw new BadInputException("With --no-waiting and --reversal auxiliary, this instance needs " + most
                    + " copies of arcs and sources, and the limit is " + MOST_ARC_COPIES
                    + ". Leave out --no-waiting: the arrivals are the same.");
        }
        tail = new int[(int) most];
        head = new int[tail.length];
        original = new int[tail.length];
        capacity = new double[tail.length];
        intake = new double[steps * nodes + problem.sources().size()];
        supply = new double[intake.length];
        for (int step = 0; step < steps; step++) {
            intake[step * nodes + problem.sinks().get(0).node()] =
                    arrivals[step] - (step == 0 ? 0 : arrivals[step - 1]);
            addLayer(step);
        }
    }

    private void addLayer(int step) {
        Digraph graph = problem.graph();
        for (int arc = 0; arc < graph.arcs(); arc++) {
            int leaves = step + problem.transit()[arc];
            double room = problem.capacity().at(arc, step);
            if (leaves < steps
                    && room > 0
                    && graph.tail(arc) != graph.head(arc)
                    && graph.tail(arc) != problem.sinks().get(0).node()) {
                add(step * nodes + graph.tail(arc), leaves * nodes + graph.head(arc), arc, room);
            }
        }
        for (int s = 0; s < problem.sources().size(); s++) {
            Transshipment.Source source = problem.sources().get(s);
            supply[steps * nodes + s] = source.total();
            add(steps * nodes + s, step * nodes + source.node(), -1, source.total());
        }
    }

    private void add(int from, int to, int arc, double room) {
        tail[copies] = from;
        head[copies] = to;
        original[copies] = arc;
        capacity[copies++] = room;
    }

    List<Route> paths() {
        Digraph expanded = new Digraph(supply.length, Arrays.copyOf(tail, copies), Arrays.copyOf(head, copies));
        int[] cost = new int[copies];
        Arrays.fill(cost, 1);
        double[] flow = NetworkSimplex.solve(expanded, Arrays.copyOf(capacity, copies), cost, supply, intake);
        double dust = 1e-13 * problem.supply();
        List<Route> paths = new ArrayList<>();
        int[] walk = new int[supply.length];
        for (int home = steps * nodes; home < supply.length; home++) {
            while (true) {
                int legs = 0;
                double amount = Double.POSITIVE_INFINITY;
                for (int a = firstUsed(expanded, flow, home, dust);
                        a >= 0;
                        a = firstUsed(expanded, flow, head[a], dust)) {
                    walk[legs++] = a;
                    amount = Math.min(amount, flow[a]);
                }
                if (legs == 0) {
                    break;
                }
                for (int leg = 0; leg < legs; leg++) {
                    flow[walk[leg]] -= amount;
                }
                if (head[walk[legs - 1]] % nodes == problem.sinks().get(0).node()) {
                    paths.add(new Route(
                            0,
                            amount,
                            Arrays.stream(walk, 1, legs).map(a -> original[a]).toArray(),
                            Arrays.stream(walk, 1, legs)
                                    .map(a -> tail[a] / nodes)
                                    .toArray()));
                }
            }
        }
        return paths;
    }

    private static int firstUsed(Digraph graph, double[] flow, int node, double dust) {
        for (int i = graph.firstOut(node); i < graph.firstOut(node + 1); i++) {
            if (flow[graph.outArc(i)] > dust) {
                return graph.outArc(i);
            }
        }
        return -1;
    }
}
