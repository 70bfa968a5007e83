package io.clearway.flow.earliest;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.steady.BalancedRates;
import io.clearway.flow.steady.BalancedRates.Demand;
import io.clearway.flow.steady.NetworkSimplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Balanced steady rates for the flow that has not left yet, along a static minimum-cost flow, split into routes. */
final class SteadyLines {
    /**
     * A route from one home with its rate.
     *
     * @param fullArcs a hash of the arcs on it that the steady flow fills
     */
    record Line(Home home, int[] arcs, int detour, double rate, double amount, long fullArcs) {}

    final List<Line> lines = new ArrayList<>();
    /** The layers that the slowest home needs. */
    final double layersNeeded;

    /** It holds the static flow's tree, from which the next lines are found. */
    private final NetworkSimplex simplex;

    SteadyLines(Loading loading, int layer, @Nullable SteadyLines last) {
        double tolerance = loading.tolerance;
        Expansion net = loading.net;
        Digraph graph = net.graph;
        List<Demand> waiting = new ArrayList<>();
        for (int v = 0; v < net.nodes; v++) {
            Home home = loading.homes[v];
            if (home != null && home.toGo() > tolerance) {
                waiting.add(new Demand(v, home.toGo(), Math.max(0, home.firstLayer() - layer), 2));
            }
        }
        Demand[] demands = waiting.toArray(Demand[]::new);
        double everything = waiting.stream().mapToDouble(Demand::amount).sum();
        double[] capacity = net.capacity[layer];
        double[] intake = new double[net.nodes];
        int sinks = loading.room.length;
        IntStream.range(0, sinks).forEach(sink -> intake[sink] = Math.min(everything, loading.room[sink]));
        BalancedRates rates = new BalancedRates(graph, capacity, intake, demands);
        if (Arrays.stream(loading.room).anyMatch(room -> room > tolerance && room < everything)) {
            // A sink's places must last, or its roads would lie idle once it is full.
            double layers = Math.max(1, slowest(rates, demands));
            IntStream.range(0, sinks).forEach(sink -> intake[sink] = Math.min(everything, loading.room[sink] / layers));
            rates = new BalancedRates(graph, capacity, intake, demands);
        }
        layersNeeded = slowest(rates, demands);
        double[] supply = new double[net.nodes];
        for (int s = 0; s < demands.length; s++) {
            supply[demands[s].node()] = rates.rate(s);
        }
        int[] cost = new int[net.arcs];
        Arrays.setAll(cost, a -> 100 * net.detour[a] + 1);
        if (last == null) {
            simplex = new NetworkSimplex(graph, capacity, cost, supply, intake);
        } else {
            simplex = last.simplex;
            simplex.change(capacity, supply, intake);
        }
        double[] flow = simplex.solveFor(cost);
        boolean[] full = new boolean[net.arcs];
        IntStream.range(0, net.arcs).forEach(a -> full[a] = flow[a] > 0.999 * capacity[a]);
        int[] path = new int[net.nodes];
        for (Demand demand : demands) {
            Home home = loading.homes[demand.node()];
            double all = supply[demand.node()];
            for (double left = all; home != null && left > 1e-4 * all; ) {
                int legs = 0;
                int detour = 0;
                long fullArcs = 0;
                double rate = left;
                for (int v = demand.node(); v >= sinks && rate > 1e-9; v = net.head[path[legs++]]) {
                    int widest = net.outArc[net.firstOut[v]];
                    for (int i = net.firstOut[v] + 1; i < net.firstOut[v + 1]; i++) {
                        widest = flow[net.outArc[i]] > flow[widest] ? net.outArc[i] : widest;
                    }
                    path[legs] = widest;
                    rate = Math.min(rate, flow[widest]);
                    detour += net.detour[widest];
                    fullArcs = full[widest] ? fullArcs * 1_000_003 + widest + 1 : fullArcs;
                }
                if (rate <= 1e-9) {
                    break;
                }
                for (int i = 0; i < legs; i++) {
                    flow[path[i]] -= rate;
                }
                left -= rate;
                lines.add(new Line(
                        home, Arrays.copyOf(path, legs), detour, rate, demand.amount() * rate / all, fullArcs));
            }
        }
    }

    /** Homes with no way out at present do not count. */
    private static double slowest(BalancedRates rates, Demand[] demands) {
        return Arrays.stream(demands)
                .mapToDouble(demand -> rates.finish(demand.node()))
                .filter(finish -> finish < BalancedRates.NEVER)
                .max()
                .orElse(0);
    }
}
