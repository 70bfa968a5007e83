package io.clearway.flow.steady;

import io.clearway.flow.graph.Digraph;
import java.util.Arrays;

/**
 * Steady departure rates under which the last source finishes as early as it can, then the last of the others, and so
 * on. Sources behind one bottleneck form a group and finish together; the groups' cuts are nested.
 *
 * <p>Each round gives every group the rates that just fill its cut, and splits the groups that cannot carry them.
 */
public final class BalancedRates {
    /**
     * A source's amount. To finish at time T it needs the rate amount / (T - lead), but never more than amount /
     * shortestWindow.
     */
    public record Demand(int node, double amount, double lead, double shortestWindow) {
        public double rateToFinishAt(double time) {
            return amount / Math.max(shortestWindow, time - lead);
        }
    }

    /** When a group finishes that has no way out. */
    public static final double NEVER = 1e7;

    private static final int MOST_ROUNDS = 60;
    /** The share of all rates that may be left without room. */
    private static final double PRECISION = 1e-3;

    private final Demand[] demands;
    private final double[] rate;
    private final double[] finish;

    /** {@code intake} is the rate at which each node takes flow in, and 0 where it is no sink. */
    public BalancedRates(Digraph graph, double[] capacity, double[] intake, Demand[] demands) {
        this.demands = demands;
        rate = new double[demands.length];
        finish = new double[graph.nodes()];
        Pseudoflow flow = new Pseudoflow(graph);
        for (int a = 0; a < graph.arcs(); a++) {
            flow.setCapacity(a, capacity[a]);
        }
        double[] supply = new double[graph.nodes()];
        for (int v = 0; v < supply.length; v++) {
            supply[v] = -intake[v];
            flow.setSupply(v, supply[v]);
        }
        boolean[] all = new boolean[graph.nodes()];
        Arrays.fill(all, true);
        int[] group = new int[graph.nodes()];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] time = finishTimes(flow, group, flow.parts(all, group));
            Arrays.setAll(finish, v -> time[group[v]]);
            double total = 0;
            for (int s = 0; s < demands.length; s++) {
                int v = demands[s].node();
                double wanted = demands[s].rateToFinishAt(finish[v]);
                supply[v] += wanted - rate[s];
                rate[s] = wanted;
                total += wanted;
                flow.setSupply(v, supply[v]);
            }
            if (flow.solve() <= PRECISION * total) {
                break;
            }
            for (int a = 0; a < graph.arcs(); a++) {
                if (flow.drains(graph.tail(a)) != flow.drains(graph.head(a))) {
                    flow.freeze(a);
                }
            }
        }
    }

    /** For each group, the time at which its sources' rates add up to what its cut lets out. */
    private double[] finishTimes(Pseudoflow flow, int[] group, int groups) {
        double[] outflow = new double[groups];
        for (int v = 0; v < group.length; v++) {
            outflow[group[v]] -= flow.surplus(v);
        }
        for (int s = 0; s < demands.length; s++) {
            outflow[group[demands[s].node()]] += rate[s];
        }
        double[] low = new double[groups];
        double[] high = new double[groups];
        Arrays.fill(low, 0.5);
        Arrays.fill(high, NEVER);
        double[] middle = new double[groups];
        double[] wanted = new double[groups];
        for (int halving = 0; halving < 26; halving++) {
            Arrays.setAll(middle, g -> Math.sqrt(low[g] * high[g]));
            Arrays.fill(wanted, 0);
            for (Demand demand : demands) {
                wanted[group[demand.node()]] += demand.rateToFinishAt(middle[group[demand.node()]]);
            }
            for (int g = 0; g < groups; g++) {
                (wanted[g] > outflow[g] ? low : high)[g] = middle[g];
            }
        }
        return high;
    }

    public double rate(int demand) {
        return rate[demand];
    }

    /** When the group of this node finishes. The nodes that finish after any given time lie behind a full cut. */
    public double finish(int node) {
        return finish[node];
    }
}
