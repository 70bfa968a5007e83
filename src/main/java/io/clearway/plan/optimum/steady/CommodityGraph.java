package io.clearway.plan.optimum.steady;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.network.Commodity;
import io.clearway.plan.network.DepartureCurve;
import io.clearway.plan.network.Home;
import io.clearway.plan.optimum.FlowNetwork;
import io.clearway.plan.optimum.LatestDepartures;
import io.clearway.plan.streets.Closures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One copy of the network for each commodity, holding the arcs of use to it and its share of their capacity. Steady
 * flows of all commodities are then one ordinary flow.
 */
public final class CommodityGraph {
    /** Keeps a road that opens only late in the graph. */
    private static final double LEAST_OPEN_SHARE = 1e-3;

    /** People with the same curve who, with no queue, reach safety {@code lead} minutes after they are ready. */
    record Cohort(int commodity, DepartureCurve departures, double startMinute, double lead) {}

    record Source(int node, int cohort, int people) {}

    /** A destination of one commodity; {@code places} may be infinite. */
    public record Sink(int node, int commodity, double places) {}

    final List<Cohort> cohorts = new ArrayList<>();
    final Source[] sources;
    final List<Sink> sinks = new ArrayList<>();
    final int commodities;

    private final FlowNetwork network;
    private final Digraph graph;
    private final int[] original;
    private final int[] originalNode;
    private final int[] commodityOf;
    private final double[] share;

    /** {@code widest} is a capacity that no layout to be tried exceeds. */
    public CommodityGraph(FlowNetwork network, double[] widest) {
        this.network = network;
        commodities = network.evacuation().commodities().size();
        Digraph whole = network.graph();
        double[][] shares = new MulticommodityAssignment(network, widest).shares();
        List<int[]> arcs = new ArrayList<>();
        List<Source> found = new ArrayList<>();
        Map<Cohort, Integer> cohortOf = new HashMap<>();
        int nodes = 0;
        for (int k = 0; k < commodities; k++) {
            Interruption.check();
            Commodity commodity = network.evacuation().commodities().get(k);
            int[] copy = new int[whole.nodes()];
            Arrays.fill(copy, -1);
            int[] useful = network.usefulArcs(commodity, widest).stream().toArray();
            ShortestPaths out = network.toSafety(commodity, widest);
            double[] opens = firstWayOut(commodity, widest);
            for (int arc : useful) {
                for (int node : new int[] {whole.tail(arc), whole.head(arc)}) {
                    copy[node] = copy[node] < 0 ? nodes++ : copy[node];
                }
                arcs.add(new int[] {copy[whole.tail(arc)], copy[whole.head(arc)], arc, k});
            }
            for (Home home : commodity.homes()) {
                double lead = Math.max(network.evacuation().startMinute(home), opens[home.node()])
                        + Math.round(4 * out.distance(home.node())) / 4.0;
                int cohort = cohortOf.computeIfAbsent(
                        new Cohort(
                                k,
                                network.evacuation().departuresOf(home),
                                network.evacuation().startMinute(home),
                                lead),
                        key -> {
                            cohorts.add(key);
                            return cohorts.size() - 1;
                        });
                found.add(new Source(copy[home.node()], cohort, home.people()));
            }
            for (int d = 0; d < commodity.places().length; d++) {
                if (commodity.places()[d] > 0 && copy[network.sink(d)] >= 0) {
                    sinks.add(new Sink(copy[network.sink(d)], k, commodity.places()[d]));
                }
            }
        }
        Interruption.check();
        sources = found.toArray(Source[]::new);
        graph = new Digraph(nodes, column(arcs, 0), column(arcs, 1));
        original = column(arcs, 2);
        originalNode = new int[nodes];
        commodityOf = new int[nodes];
        for (int[] arc : arcs) {
            originalNode[arc[0]] = whole.tail(arc[2]);
            originalNode[arc[1]] = whole.head(arc[2]);
            commodityOf[arc[0]] = arc[3];
            commodityOf[arc[1]] = arc[3];
        }
        share = arcs.stream().mapToDouble(arc -> shares[arc[3]][arc[2]]).toArray();
        // A commodity to which an arc is of no use leaves its part to the others.
        double[] sum = new double[whole.arcs()];
        IntStream.range(0, share.length).forEach(arc -> sum[original[arc]] += share[arc]);
        Arrays.setAll(share, arc -> share[arc] / sum[original[arc]]);
        double horizon = 2 * freeMinute() + 60;
        ShortestPaths lasting = ShortestPaths.to(
                graph,
                sinks.stream().mapToInt(Sink::node).toArray(),
                arc -> network.closures(original[arc]).isEmpty() ? 0 : ShortestPaths.NEVER);
        for (int arc = 0; arc < share.length; arc++) {
            // Steady flows know no time, so a road that closes on the way counts for the part that it is open.
            // An only way out counts in full: the roads around it must keep up with it while it lasts.
            if (lasting.reaches(graph.tail(arc))) {
                share[arc] *= Math.max(LEAST_OPEN_SHARE, 1 - closedMinutes(original[arc], horizon) / horizon);
            }
        }
        if (!network.roads().exposure().isEmpty()) {
            // The same goes for a way that the hazard cuts sooner than the best one.
            LatestDepartures latest = latestDepartures(arc -> true);
            for (int arc = 0; arc < share.length; arc++) {
                double lost = latest.minutesLostBy(arc, horizon);
                share[arc] *= lost == 0
                        ? 1
                        : Math.max(LEAST_OPEN_SHARE, 1 - lost / Math.min(horizon, latest.from(graph.tail(arc))));
            }
        }
    }

    /** Ahead of the hazard, on these arcs. */
    public LatestDepartures latestDepartures(IntPredicate open) {
        double[] lastEntry = IntStream.range(0, graph.arcs())
                .mapToDouble(arc -> open.test(arc) ? network.firstHazardBan(original[arc]) : Double.NEGATIVE_INFINITY)
                .toArray();
        return new LatestDepartures(
                graph, sinks.stream().mapToInt(Sink::node).toArray(), arc -> lastEntry[arc], this::minutes);
    }

    private double closedMinutes(int arc, double horizon) {
        return network.closures(arc).stream()
                .mapToDouble(period -> Math.min(horizon, period.untilMinute()) - Math.min(horizon, period.fromMinute()))
                .sum();
    }

    /** For each node, the minute from which it has a way out, where roads that are closed at first open later. */
    private double[] firstWayOut(Commodity commodity, double[] capacity) {
        Digraph whole = network.graph();
        double[] opens = IntStream.range(0, whole.arcs())
                .mapToDouble(arc -> network.closures(arc).stream()
                        .filter(period -> period.fromMinute() == 0)
                        .mapToDouble(Closures.Period::untilMinute)
                        .max()
                        .orElse(0))
                .toArray();
        double[] first = new double[whole.nodes()];
        Arrays.stream(opens)
                .filter(Double::isFinite)
                .distinct()
                .map(minute -> -minute)
                .sorted()
                .forEach(latestFirst -> {
                    ShortestPaths out = ShortestPaths.to(
                            whole,
                            network.sinks(commodity),
                            arc -> capacity[arc] > 0 && network.isOpenTo(commodity, arc) && opens[arc] <= -latestFirst
                                    ? 0
                                    : ShortestPaths.NEVER);
                    Arrays.stream(out.order()).forEach(node -> first[node] = Math.abs(latestFirst));
                });
        return first;
    }

    private static int[] column(List<int[]> rows, int column) {
        return rows.stream().mapToInt(row -> row[column]).toArray();
    }

    public Digraph graph() {
        return graph;
    }

    /** The network's arc of which this is a copy. */
    public int original(int arc) {
        return original[arc];
    }

    public int originalNode(int node) {
        return originalNode[node];
    }

    public int commodityOf(int node) {
        return commodityOf[node];
    }

    public List<Sink> sinks() {
        return sinks;
    }

    public double[] peopleByNode() {
        double[] people = new double[graph.nodes()];
        Arrays.stream(sources).forEach(source -> people[source.node()] += source.people());
        return people;
    }

    double minutes(int arc) {
        return network.minutes(original[arc]);
    }

    public double capacity(int arc, double[] networkCapacity) {
        return share[arc] * networkCapacity[original[arc]];
    }

    /** When the last person would be safe on empty roads. */
    public double freeMinute() {
        return cohorts.stream()
                .mapToDouble(cohort ->
                        cohort.lead() + Math.max(0.5, cohort.departures().endMinute()))
                .max()
                .orElseThrow();
    }

    /** Whether everyone still has a way to safety. */
    public boolean connects(double[] networkCapacity) {
        return connects(arc -> networkCapacity[original[arc]] > 0);
    }

    /** The same, for capacities by arc of this graph. */
    public boolean connectsOnOwnArcs(double[] capacity) {
        return connects(arc -> capacity[arc] > 0);
    }

    private boolean connects(IntPredicate open) {
        boolean[] reached = new boolean[graph.nodes()];
        int[] queue = new int[graph.nodes()];
        int count = 0;
        for (Sink sink : sinks) {
            reached[sink.node()] = true;
            queue[count++] = sink.node();
        }
        for (int i = 0; i < count; i++) {
            for (int in = graph.firstIn(queue[i]); in < graph.firstIn(queue[i] + 1); in++) {
                int arc = graph.inArc(in);
                if (!reached[graph.tail(arc)] && open.test(arc)) {
                    reached[graph.tail(arc)] = true;
                    queue[count++] = graph.tail(arc);
                }
            }
        }
        return Arrays.stream(sources).allMatch(source -> reached[source.node()]);
    }
}
