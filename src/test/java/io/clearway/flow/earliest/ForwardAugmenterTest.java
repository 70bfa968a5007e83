package io.clearway.flow.earliest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.clearway.flow.earliest.EarliestArrival.Milestones;
import io.clearway.flow.earliest.Transshipment.Sink;
import io.clearway.flow.earliest.Transshipment.Source;
import io.clearway.flow.graph.Digraph;
import io.clearway.flow.steady.Pseudoflow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Against a maximum flow on the explicit expansion, with more layers and longer detours than fit in one word. */
class ForwardAugmenterTest {
    private static final int LAST_STEP = 150;
    private static final int SINKS = 2;
    private static final double TOLERANCE = 1e-10;

    /** With no timetable and no other search, so that every path is its own. */
    @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
    void fillsEveryLayerOnItsOwn(@ForAll long seed) {
        Transshipment problem = randomProblem(seed);
        Expansion net = new Expansion(problem);
        Home[] homes = new Home[net.nodes];
        List<Source> sources = problem.sources().stream()
                .filter(source -> net.nodeOf[source.node()] >= 0)
                .toList();
        for (Source source : sources) {
            int v = net.nodeOf[source.node()];
            homes[v] = new Home();
            for (int i = 0; i < source.steps().length; i++) {
                homes[v].expect(source.steps()[i] + net.toSink[v], source.amounts()[i]);
            }
        }
        Loading loading = new Loading(net, homes, new double[] {1e9, 1e9}, TOLERANCE);
        for (int step = 0; step <= LAST_STEP; step++) {
            loading.addLayer();
            for (Source source : sources) {
                int v = net.nodeOf[source.node()];
                int release = Arrays.binarySearch(source.steps(), step - net.toSink[v]);
                if (release >= 0) {
                    homes[v].release(step, source.amounts()[release]);
                }
            }
            assertThat(new ForwardAugmenter(loading, step, 0, SINKS).fill(0, Long.MAX_VALUE))
                    .isTrue();
        }
        check(problem, new FlowOverTime(problem, loading, new double[0], TOLERANCE, true));
    }

    @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
    void takesTurnsWithTheSearchFromTheSinks(@ForAll long seed) {
        Transshipment problem = randomProblem(seed);
        check(problem, EarliestArrival.solve(problem, Milestones.clearanceBy(LAST_STEP)));
    }

    private static void check(Transshipment problem, FlowOverTime flow) {
        EarliestArrivalTest.checkFeasible(problem, flow, LAST_STEP);
        double[] most = maxima(problem);
        for (int step = 0; step <= LAST_STEP; step++) {
            assertThat(EarliestArrivalTest.at(flow.arrivals(), step))
                    .as("arrivals at %d", step)
                    .isCloseTo(most[step], within(1e-6));
        }
    }

    private static Transshipment randomProblem(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int nodes = 10 + random.nextInt(10);
        int arcs = 3 * nodes;
        int[] tail = random.ints(arcs, SINKS, nodes).toArray();
        int[] head = Arrays.stream(tail)
                .map(v -> (v + 1 + random.nextInt(nodes - 1)) % nodes)
                .toArray();
        int[] transit = random.ints(arcs, 0, 4)
                .map(t -> t + (random.nextInt(8) == 0 ? 61 + random.nextInt(9) : 0))
                .toArray();
        int steadyFrom = random.nextBoolean() ? 0 : 100;
        double[] capacity = random.ints(arcs * (steadyFrom + 1L), 0, 6)
                .mapToDouble(c -> c / 3.0)
                .toArray();
        List<Source> sources = new ArrayList<>();
        for (int node = SINKS; node < nodes; node += 1 + random.nextInt(2)) {
            int[] steps = random.nextBoolean()
                    ? new int[] {0}
                    : random.ints(3, 0, 100).sorted().distinct().toArray();
            sources.add(
                    new Source(node, steps, random.doubles(steps.length, 1, 25).toArray()));
        }
        return new Transshipment(
                new Digraph(nodes, tail, head),
                transit,
                (arc, step) -> capacity[Math.min(step, steadyFrom) * arcs + arc],
                steadyFrom,
                sources,
                IntStream.range(0, SINKS)
                        .mapToObj(node -> new Sink(node, Double.POSITIVE_INFINITY))
                        .toList());
    }

    /** The most that can arrive by each step. Each node has a copy on the road and one at home, where flow may wait. */
    private static double[] maxima(Transshipment problem) {
        Digraph graph = problem.graph();
        int steps = LAST_STEP + 1;
        int atHome = graph.nodes() * steps;
        double all = problem.supply();
        record Copy(int tail, int head, double capacity) {}
        List<Copy> copies = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            for (int a = 0; a < graph.arcs(); a++) {
                int end = step + problem.transit()[a];
                if (end < steps) {
                    copies.add(new Copy(
                            graph.tail(a) * steps + step,
                            graph.head(a) * steps + end,
                            problem.capacity().at(a, step)));
                }
            }
            for (Source source : problem.sources()) {
                int copy = source.node() * steps + step;
                copies.add(new Copy(atHome + copy, copy, all));
                if (step > 0) {
                    copies.add(new Copy(atHome + copy - 1, atHome + copy, all));
                }
            }
        }
        Pseudoflow flow = new Pseudoflow(new Digraph(
                2 * atHome,
                copies.stream().mapToInt(Copy::tail).toArray(),
                copies.stream().mapToInt(Copy::head).toArray()));
        IntStream.range(0, copies.size())
                .forEach(a -> flow.setCapacity(a, copies.get(a).capacity()));
        for (Source source : problem.sources()) {
            for (int i = 0; i < source.steps().length; i++) {
                flow.setSupply(atHome + source.node() * steps + source.steps()[i], source.amounts()[i]);
            }
        }
        double[] most = new double[steps];
        for (int step = 0; step < steps; step++) {
            for (int sink = 0; sink < SINKS; sink++) {
                flow.setSupply(sink * steps + step, -all);
            }
            most[step] = all - flow.solve();
        }
        return most;
    }
}
