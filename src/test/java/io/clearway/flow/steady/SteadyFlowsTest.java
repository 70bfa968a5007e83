package io.clearway.flow.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.clearway.flow.Programme;
import io.clearway.flow.graph.Digraph;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ojalgo.optimisation.Variable;

class SteadyFlowsTest {
    private static final int NODES = 8;
    private static final int ARCS = 20;
    private static final double REWARD = 1000;

    private Digraph graph;
    private double[] capacity;
    /** Nodes 0 to 2 send, and nodes 3 and 4 take. */
    private final double[] supply = new double[NODES];

    private final double[] intake = new double[NODES];

    @Property(seed = "1", tries = 100)
    void pseudoflowServesTheMostAfterEveryChange(@ForAll long seed) {
        Random random = newGraph(seed);
        Pseudoflow flow = new Pseudoflow(graph);
        for (int change = 0; change < 3; change++) {
            newAmounts(random);
            for (int arc = 0; arc < ARCS; arc++) {
                flow.setCapacity(arc, capacity[arc]);
            }
            for (int node = 0; node < NODES; node++) {
                flow.setSupply(node, supply[node] - intake[node]);
            }
            double served = mostProfit(new int[ARCS]) / REWARD;
            assertThat(flow.solve()).isCloseTo(Arrays.stream(supply).sum() - served, within(1e-6));
        }
    }

    @Property(seed = "2", tries = 100)
    void networkSimplexServesTheMostAtTheLeastCost(@ForAll long seed) {
        Random random = newGraph(seed);
        newAmounts(random);
        // Supply that does not fit may be left at the far end of an arc that costs nothing.
        int[] cost = random.ints(ARCS, 1, 5).toArray();
        NetworkSimplex simplex = new NetworkSimplex(graph, capacity, cost, supply, intake);
        assertCheapest(simplex.solveFor(cost), cost);
        int[] other = random.ints(ARCS, 1, 5).toArray();
        assertCheapest(simplex.solveFor(other), other);
        for (int change = 0; change < 3; change++) {
            double[] before = intake.clone();
            newAmounts(random);
            Arrays.setAll(intake, node -> before[node] > 0 ? intake[node] : 0);
            simplex.change(capacity, supply, intake);
            assertCheapest(simplex.solveFor(other), other);
        }
    }

    private void assertCheapest(double[] flow, int[] cost) {
        double[] sent = new double[NODES];
        double profit = 0;
        for (int arc = 0; arc < ARCS; arc++) {
            assertThat(flow[arc]).isBetween(-1e-9, capacity[arc] + 1e-9);
            sent[graph.tail(arc)] += flow[arc];
            sent[graph.head(arc)] -= flow[arc];
            profit -= cost[arc] * flow[arc];
        }
        for (int node = 0; node < NODES; node++) {
            assertThat(sent[node]).isBetween(-intake[node] - 1e-9, supply[node] + 1e-9);
            profit += REWARD * Math.max(0, sent[node]);
        }
        assertThat(profit).isCloseTo(mostProfit(cost), within(1e-5));
    }

    @Example
    void sourcesBehindOneBottleneckFinishTogether() {
        Digraph roads = new Digraph(4, new int[] {0, 1, 2}, new int[] {1, 3, 3});
        BalancedRates rates = new BalancedRates(
                roads, new double[] {9, 4, 5}, new double[] {0, 0, 0, 99}, new BalancedRates.Demand[] {
                    new BalancedRates.Demand(0, 300, 0, 1),
                    new BalancedRates.Demand(1, 100, 0, 1),
                    new BalancedRates.Demand(2, 50, 0, 1)
                });
        assertThat(new double[] {rates.rate(0), rates.rate(1), rates.rate(2), rates.finish(0), rates.finish(2)})
                .containsExactly(new double[] {3, 1, 5, 100, 10}, within(1e-2));
    }

    private Random newGraph(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        graph = new Digraph(
                NODES,
                random.ints(ARCS, 0, NODES).toArray(),
                random.ints(ARCS, 0, NODES).toArray());
        return random;
    }

    private void newAmounts(Random random) {
        capacity = random.ints(ARCS, 0, 8).mapToDouble(c -> c / 2.0).toArray();
        Arrays.setAll(supply, node -> node < 3 ? random.nextInt(6) : 0);
        Arrays.setAll(intake, node -> node == 3 || node == 4 ? random.nextInt(9) : 0);
    }

    private double mostProfit(int[] cost) {
        Programme programme = new Programme();
        for (int arc = 0; arc < ARCS; arc++) {
            Variable flow = programme.variable(-cost[arc]).upper(capacity[arc]);
            programme.row(graph.tail(arc)).add(flow, -1);
            programme.row(graph.head(arc)).add(flow, 1);
        }
        for (int node = 0; node < NODES; node++) {
            programme
                    .row(node)
                    .level(0)
                    .add(programme.variable(REWARD).upper(supply[node]), 1)
                    .add(programme.variable(0).upper(intake[node]), -1);
        }
        return programme.maximum();
    }
}
