package io.clearway.flow.transship;

import io.clearway.flow.earliest.Transshipment;
import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.flow.lanes.AuxiliaryNetwork;
import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Route;
import io.clearway.flow.steady.Pseudoflow;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Commodities with one sink, merged into a single commodity and split up again. Those with no demand play no part. */
public final class OneSink {
    private static final double WIDEST_RATIO = 1e9;

    private final Instance instance;
    private final int[] commodities;
    private final int sink;
    /** A power of two that brings the amounts to the size for which the solvers' tolerances are made. */
    private final double scale;

    private final double supply;

    public OneSink(Instance instance) {
        this.instance = instance;
        commodities = IntStream.range(0, instance.commodities().size())
                .filter(k -> commodity(k).demand() > 0)
                .toArray();
        sink = isEmpty() ? -1 : commodity(commodities[0]).sink();
        Arrays.stream(commodities).forEach(this::requireSameSink);
        double total = Arrays.stream(commodities)
                .mapToDouble(k -> commodity(k).demand())
                .sum();
        Arrays.stream(commodities).forEach(k -> requireDemand(k, total));
        scale = total >= 1 && total <= 1e6 ? 1 : Math.scalb(1.0, 12 - Math.getExponent(total));
        supply = total * scale;
    }

    private void requireSameSink(int k) {
        if (commodity(k).sink() != sink) {
            throw new BadInputException(
                    "commodities[" + k + "] ends at " + name(commodity(k).sink())
                            + " and commodities[" + commodities[0] + "] at " + name(sink)
                            + ". With several sinks, no earliest arrival flow need exist. Use --problem mdmcf with a horizon,"
                            + " or join the sinks to one node by roads with transit 0.");
        }
        if (Double.isInfinite(commodity(k).demand())) {
            throw new BadInputException(
                    "commodities[" + k + "] has no \"demand\". eamct needs one for each commodity.");
        }
    }

    private void requireDemand(int k, double total) {
        if (commodity(k).demand() * WIDEST_RATIO < total) {
            throw new BadInputException("commodities[" + k + "] is less than a billionth of all the demand, which is"
                    + " past the limit of eamct. Raise its demand or remove it.");
        }
    }

    public boolean isEmpty() {
        return commodities.length == 0;
    }

    /** A commodity with no way to the sink, if there is one. */
    public OptionalInt cutOff(AuxiliaryNetwork network) {
        ShortestPaths ways = timesToSink(network);
        return Arrays.stream(commodities)
                .filter(k -> !ways.reaches(commodity(k).source()))
                .findFirst();
    }

    public String describe(int k) {
        return "commodities[" + k + "] from " + name(commodity(k).source()) + " to " + name(sink);
    }

    /** False if the distances or a static cut show that not all can arrive by the step. */
    boolean mayClearBy(AuxiliaryNetwork network, int lastStep) {
        ShortestPaths ways = timesToSink(network);
        double[] sends = new double[network.graph().nodes()];
        for (int k : commodities) {
            if (ways.distance(commodity(k).source()) > lastStep) {
                return false;
            }
            sends[commodity(k).source()] += scale * commodity(k).demand() / (lastStep + 1);
        }
        sends[sink] = -supply;
        Pseudoflow steady = new Pseudoflow(network.graph());
        for (int arc = 0; arc < network.graph().arcs(); arc++) {
            steady.setCapacity(arc, Math.min(supply, scale * network.capacity(arc)));
        }
        for (int node = 0; node < sends.length; node++) {
            steady.setSupply(node, sends[node]);
        }
        return steady.solve() <= 1e-6 * supply;
    }

    /** Arcs that lead to no arrival by the last step are closed, so that no sum of transit times overflows. */
    Transshipment merged(AuxiliaryNetwork network, int lastStep) {
        Digraph graph = network.graph();
        ShortestPaths ways = timesToSink(network);
        int[] transit = new int[graph.arcs()];
        double[] capacity = new double[graph.arcs()];
        for (int arc = 0; arc < transit.length; arc++) {
            if (instance.roadOf(arc).transit() + ways.distance(graph.head(arc)) <= lastStep) {
                transit[arc] = instance.roadOf(arc).transit();
                capacity[arc] = Math.min(supply, scale * network.capacity(arc));
            }
        }
        List<Transshipment.Source> sources = Arrays.stream(commodities)
                .mapToObj(this::commodity)
                .map(c -> new Transshipment.Source(c.source(), new int[] {0}, new double[] {scale * c.demand()}))
                .toList();
        var sinks = List.of(new Transshipment.Sink(sink, Double.POSITIVE_INFINITY));
        return new Transshipment(graph, transit, (arc, step) -> capacity[arc], 0, sources, sinks);
    }

    /** Hands the merged flow's paths to the commodities of their sources, first come first served. */
    List<Route> split(List<Route> merged) {
        Map<Integer, Deque<Integer>> queues = new HashMap<>();
        double[] left = new double[instance.commodities().size()];
        for (int k : commodities) {
            queues.computeIfAbsent(commodity(k).source(), node -> new ArrayDeque<>())
                    .add(k);
            left[k] = commodity(k).demand();
        }
        double dust = 1e-13 * supply / scale;
        List<Route> routes = new ArrayList<>();
        for (Route path : merged) {
            Deque<Integer> queue = queues.getOrDefault(instance.tail(path.arcs()[0]), new ArrayDeque<>());
            for (double rest = path.amount() / scale; rest > dust && !queue.isEmpty(); ) {
                int k = queue.element();
                double amount = Math.min(rest, left[k]);
                routes.add(new Route(k, amount, path.arcs(), path.enters()));
                rest -= amount;
                left[k] -= amount;
                if (left[k] <= dust) {
                    queue.remove();
                }
            }
        }
        return routes;
    }

    /** Turns as few lanes as it takes to give every source a way out. A tree uses no road in both directions. */
    AuxiliaryNetwork connect(AuxiliaryNetwork fixed) {
        ShortestPaths tree = ShortestPaths.to(fixed.graph(), new int[] {sink}, arc -> {
            boolean mayTurn = instance.roadOf(arc).reversible() && fixed.lanes(arc ^ 1) > 0;
            return fixed.lanes(arc) > 0 ? 0 : mayTurn ? 1 : ShortestPaths.NEVER;
        });
        double[] sends = new double[fixed.graph().nodes()];
        Arrays.stream(commodities).forEach(k -> sends[commodity(k).source()] = 1);
        double[] load = new double[fixed.graph().arcs()];
        tree.route(sends, load);
        int[] lanes = fixed.lanes();
        for (int arc = 0; arc < lanes.length; arc++) {
            if (load[arc] > 0 && lanes[arc] == 0) {
                lanes[arc]++;
                lanes[arc ^ 1]--;
            }
        }
        return fixed.withLanes(lanes);
    }

    private ShortestPaths timesToSink(AuxiliaryNetwork network) {
        return ShortestPaths.to(
                network.graph(),
                new int[] {sink},
                arc -> network.lanes(arc) > 0 ? instance.roadOf(arc).transit() : ShortestPaths.NEVER);
    }

    private Commodity commodity(int k) {
        return instance.commodities().get(k);
    }

    private String name(int node) {
        return Words.quote(instance.nodes().get(node));
    }
}
