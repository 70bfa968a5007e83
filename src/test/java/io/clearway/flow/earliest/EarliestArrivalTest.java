package io.clearway.flow.earliest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.clearway.flow.Programme;
import io.clearway.flow.earliest.EarliestArrival.Milestones;
import io.clearway.flow.earliest.Transshipment.Sink;
import io.clearway.flow.earliest.Transshipment.Source;
import io.clearway.flow.graph.Digraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ojalgo.optimisation.Variable;

/** Against a plain programme, with releases over time, capacities that change, and sinks that fill up. */
class EarliestArrivalTest {
    private static final int LAST_STEP = 24;
    private static final double SLACK = 1e-6;

    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void isFeasibleAndAsGoodAsItClaims(@ForAll long seed, @ForAll boolean sinksFillUp) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Transshipment problem = randomProblem(random, sinksFillUp);
        int deadline = random.nextInt(8);
        FlowOverTime flow = EarliestArrival.solve(problem, new Milestones(new double[] {0.9, 1}, deadline, LAST_STEP));
        checkFeasible(problem, flow, LAST_STEP);
        double[] ceiling = flow.ceiling();
        for (int step = 0;
                step <= LAST_STEP;
                step += step < flow.arrivals().length ? 1 : Math.max(1, LAST_STEP - step)) {
            double most = maximum(problem, step);
            assertThat(at(ceiling, step)).as("ceiling at %d", step).isGreaterThan(most - SLACK);
            if (step == deadline) {
                // The flow itself may fall short here: to deliver all, it may have to give up an early place.
                assertThat(at(ceiling, step)).as("ceiling at the deadline").isCloseTo(most, within(SLACK));
            }
            if (!flow.filledASink() || step == LAST_STEP) {
                assertThat(at(flow.arrivals(), step)).as("arrivals at %d", step).isCloseTo(most, within(SLACK));
            }
        }
    }

    @Example
    void aDeadlineComesBeforeTheClearanceWhenAskedButNobodyIsLeftForIt() {
        // Source 0 is next to the small sink 2. Source 1 needs 3 steps to it, and 20 to sink 3 if that road is open.
        Digraph graph = new Digraph(4, new int[] {0, 0, 1, 1}, new int[] {2, 3, 2, 3});
        for (boolean open : new boolean[] {true, false}) {
            Transshipment problem = new Transshipment(
                    graph,
                    new int[] {0, 6, 3, 20},
                    (arc, step) -> arc < 3 || open ? 2 : 0,
                    0,
                    List.of(
                            new Transshipment.Source(0, new int[] {0}, new double[] {2}),
                            new Transshipment.Source(1, new int[] {0}, new double[] {2})),
                    List.of(new Sink(2, 2), new Sink(3, Double.POSITIVE_INFINITY)));
            double[] quickest = EarliestArrival.solve(problem, new Milestones(new double[] {1}, 1, false, 99))
                    .arrivals();
            double[] punctual = EarliestArrival.solve(problem, new Milestones(new double[] {1}, 1, true, 99))
                    .arrivals();

            assertThat(quickest).hasSize(7).startsWith(0, 0).endsWith(4);
            assertThat(punctual).hasSize(open ? 21 : 7).startsWith(open ? 2 : 0).endsWith(4);
        }
    }

    static double at(double[] curve, int step) {
        return curve.length == 0 ? 0 : curve[Math.min(step, curve.length - 1)];
    }

    private static Transshipment randomProblem(Random random, boolean sinksFillUp) {
        int nodes = 5 + random.nextInt(4);
        int arcs = 2 * nodes + random.nextInt(nodes);
        int steadyFrom = random.nextInt(6);
        Digraph graph = new Digraph(
                nodes,
                random.ints(arcs, 0, nodes).toArray(),
                random.ints(arcs, 0, nodes).toArray());
        double[] capacity = random.ints(arcs * (steadyFrom + 1L), 0, 6)
                .mapToDouble(c -> c / 2.0)
                .toArray();
        List<Sink> sinks = new ArrayList<>();
        for (int node = random.nextInt(3); node >= 0; node--) {
            boolean limited = sinksFillUp && random.nextInt(4) > 0;
            sinks.add(new Sink(node, limited ? random.nextInt(12) : Double.POSITIVE_INFINITY));
        }
        List<Source> sources = new ArrayList<>();
        for (int s = random.nextInt(4); s >= 0; s--) {
            int first = random.nextInt(3);
            sources.add(new Source(
                    3 + random.nextInt(nodes - 3),
                    new int[] {first, first + 1 + random.nextInt(5)},
                    new double[] {0.5 + random.nextInt(6), random.nextInt(4)}));
        }
        return new Transshipment(
                graph,
                random.ints(arcs, 0, 4).toArray(),
                (arc, step) -> capacity[Math.min(step, steadyFrom) * arcs + arc],
                steadyFrom,
                sources,
                sinks);
    }

    private static double maximum(Transshipment problem, int horizon) {
        Programme programme = new Programme();
        Digraph graph = problem.graph();
        for (int step = 0; step <= horizon; step++) {
            for (int arc = 0; arc < graph.arcs(); arc++) {
                // The solver leaves out arcs from a node to itself, which would be a way to wait there.
                if (step + problem.transit()[arc] <= horizon
                        && graph.tail(arc) != graph.head(arc)
                        && graph.tail(arc) >= problem.sinks().size()) {
                    Variable flow =
                            programme.variable(0).upper(problem.capacity().at(arc, step));
                    programme.row(graph.tail(arc), step).level(0).add(flow, -1);
                    programme
                            .row(graph.head(arc), step + problem.transit()[arc])
                            .level(0)
                            .add(flow, 1);
                }
            }
            for (Sink sink : problem.sinks()) {
                Variable arrives = programme.variable(1);
                programme.row(sink.node(), step).level(0).add(arrives, -1);
                programme
                        .row(sink)
                        .upper(Math.min(sink.capacity(), problem.supply()))
                        .add(arrives, 1);
            }
            for (Source source : problem.sources()) {
                for (int i = 0; i < source.steps().length && source.steps()[i] <= step; i++) {
                    Variable leaves = programme.variable(0);
                    programme.row(source.node(), step).level(0).add(leaves, 1);
                    programme.row(source, i).upper(source.amounts()[i]).add(leaves, 1);
                }
            }
        }
        return programme.maximum();
    }

    static void checkFeasible(Transshipment problem, FlowOverTime flow, int lastStep) {
        Digraph graph = problem.graph();
        double[][] load = new double[graph.arcs()][lastStep + 1];
        double[][] stock = new double[graph.nodes()][lastStep + 1];
        double[] arrived = new double[lastStep + 1];
        double[] taken = new double[problem.sinks().size()];
        flow.forEachPath((amount, legs, arcs, enters) -> {
            int node = graph.tail(arcs[0]);
            int now = enters[0];
            stock[node][now] -= amount;
            for (int leg = 0; leg < legs; leg++) {
                assertThat(new int[] {graph.tail(arcs[leg]), enters[leg]}).containsExactly(node, now);
                load[arcs[leg]][now] += amount;
                assertThat(load[arcs[leg]][now]).isLessThan(flow.load(arcs[leg], now) + SLACK);
                assertThat(flow.load(arcs[leg], now))
                        .isLessThan(problem.capacity().at(arcs[leg], now) + SLACK);
                node = graph.head(arcs[leg]);
                now += problem.transit()[arcs[leg]];
            }
            taken[node] += amount;
            arrived[now] += amount;
        });
        problem.sinks().forEach(sink -> assertThat(taken[sink.node()]).isLessThan(sink.capacity() + SLACK));
        for (Source source : problem.sources()) {
            for (int i = 0; i < source.steps().length; i++) {
                stock[source.node()][source.steps()[i]] += source.amounts()[i];
            }
        }
        double[] atHome = new double[graph.nodes()];
        double safe = 0;
        for (int step = 0; step <= lastStep; step++) {
            safe += arrived[step];
            assertThat(safe).isCloseTo(at(flow.arrivals(), step), within(SLACK));
            for (int node = 0; node < atHome.length; node++) {
                atHome[node] += stock[node][step];
                assertThat(atHome[node]).as("nothing leaves before its release").isGreaterThan(-SLACK);
            }
        }
    }
}
