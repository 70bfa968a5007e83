package io.clearway.flow.earliest;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.steady.BalancedRates;
import io.clearway.flow.steady.BalancedRates.Demand;
import io.clearway.flow.steady.NetworkSimplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Steady departures along a static minimum-cost flow, loaded into each layer before it is searched. Any flow is a valid
 * start, so this changes no result. But a search left to itself empties the nearest sources first and must later undo
 * that through the whole past, while steady departures are nearly right from the start.
 */
final class Timetable {
    static double LUMP = Double.parseDouble(System.getProperty("L", "1"));

    private static final class Line {
        final Home home;
        final int[] arcs;
        final int detour;
        final double rate;
        final double finish;
        double due;

        Line(Home home, int[] arcs, int detour, double rate, double finish, double due) {
            this.home = home;
            this.arcs = arcs;
            this.detour = detour;
            this.rate = rate;
            this.finish = finish;
            this.due = due;
        }
    }

    private final Augmenter augmenter;
    private final Expansion net;
    private final List<Line> lines = new ArrayList<>();
    private final double tolerance;

    Timetable(Transshipment problem, Augmenter augmenter, double tolerance) {
        this.augmenter = augmenter;
        this.net = augmenter.net;
        this.tolerance = tolerance;
        long t0 = System.nanoTime();
        Digraph graph = new Digraph(net.nodes, net.tail, net.head);
        Demand[] demands = problem.sources().stream()
                .filter(source -> net.nodeOf[source.node()] >= 0 && source.steps().length > 0)
                .map(source ->
                        new Demand(net.nodeOf[source.node()], source.total(), net.toSink[net.nodeOf[source.node()]], 2))
                .toArray(Demand[]::new);
        double[] capacity = new double[net.arcs];
        Arrays.setAll(capacity, a -> problem.capacity().at(net.givenArc[a], problem.steadyFrom()));
        double[] intake = new double[net.nodes];
        for (int a = 0; a < net.firstIn[problem.sinks().size()]; a++) {
            intake[net.head[a]] += Math.min(capacity[a], problem.supply());
        }
        BalancedRates rates = new BalancedRates(graph, capacity, intake, demands);
        long t1 = System.nanoTime();
        supply = new double[net.nodes];
        sent = new double[net.nodes];
        total = new double[net.nodes];
        for (int s = 0; s < demands.length; s++) {
            supply[demands[s].node()] += rates.rate(s);
            total[demands[s].node()] += demands[s].amount();
        }
        int[] cost = new int[net.arcs];
        Arrays.setAll(cost, a -> 100 * problem.transit()[net.givenArc[a]] + 1);
        double[] flow = NetworkSimplex.solve(graph, capacity, cost, supply, intake);
        long t2 = System.nanoTime();
        int[] path = new int[net.nodes];
        for (int source = 0; source < net.nodes; source++) {
            Home home = augmenter.homes[source];
            for (double left = supply[source]; home != null && left > 1e-4 * supply[source]; ) {
                int legs = 0;
                int detour = 0;
                double rate = left;
                int v = source;
                while (v >= problem.sinks().size() && legs < path.length) {
                    int widest = net.outArc[net.firstOut[v]];
                    for (int i = net.firstOut[v] + 1; i < net.firstOut[v + 1]; i++) {
                        widest = flow[net.outArc[i]] > flow[widest] ? net.outArc[i] : widest;
                    }
                    rate = Math.min(rate, flow[widest]);
                    if (rate <= 1e-9) {
                        break;
                    }
                    path[legs++] = widest;
                    detour += net.detour[widest];
                    v = net.head[widest];
                }
                if (v >= problem.sinks().size()) {
                    break;
                }
                for (int i = 0; i < legs; i++) {
                    flow[path[i]] -= rate;
                }
                left -= rate;
                lines.add(new Line(home, Arrays.copyOf(path, legs), detour, rate, rates.finish(source), 0));
            }
        }
        lines.sort(Comparator.comparingDouble((Line line) -> -line.finish)
                .thenComparingInt(line -> -line.detour - net.toSink[net.tail[line.arcs[0]]]));
        if (Boolean.getBoolean("V"))
            System.err.printf(
                    "  balance %.2f simplex %.2f lines %d T %.1f%n",
                    (t1 - t0) / 1e9, (t2 - t1) / 1e9, lines.size(), lines.get(0).finish);
    }

    /** Sends what fits into the layer, a lump at a time, always on the line that would finish last. */
    void load(int layer) {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.home.waiting() > tolerance && layer >= line.detour) {
                queue(i);
            }
        }
        while (!heap.isEmpty()) {
            int index = heap.poll();
            Line line = lines.get(index);
            int start = layer - line.detour;
            double lump = LUMP * Math.max(1, Math.floor(line.rate / LUMP / 2));
            double amount = Math.min(lump, augmenter.room[net.head[line.arcs[line.arcs.length - 1]]]);
            for (int i = line.arcs.length - 1, at = layer; i >= 0 && amount > tolerance; i--) {
                int a = line.arcs[i];
                amount = Math.min(amount, net.capacity[at][a] - net.flow[at][a]);
                at -= net.detour[a];
            }
            if (amount > tolerance) {
                amount = Math.min(amount, line.home.leastWaiting(start, Integer.MAX_VALUE));
            }
            if (amount > tolerance) {
                augmenter.send(line.home, start, line.arcs, amount);
                line.due += amount;
                sent[net.tail[line.arcs[0]]] += amount;
                queue(index);
            }
        }
    }

    private void queue(int index) {
        Line line = lines.get(index);
        int v = net.tail[line.arcs[0]];
        double left = (total[v] - line.home.departed() + sent[v]) * line.rate / supply[v] - line.due;
        heap.add(index, -(left - OFF * LUMP) / line.rate);
    }

    static double OFF = Double.parseDouble(System.getProperty("O", "0.5"));
    private final io.clearway.flow.graph.NodeHeap heap = new io.clearway.flow.graph.NodeHeap();
    private final double[] sent, supply, total;
}
