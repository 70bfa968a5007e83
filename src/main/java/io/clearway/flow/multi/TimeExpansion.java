package io.clearway.flow.multi;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.lanes.AuxiliaryNetwork;
import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Route;
import io.clearway.flow.model.Waiting;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A maximum multicommodity flow problem on the time-expanded network, which is never built. A static problem is one
 * layer in which nothing takes time.
 *
 * <p>A path uses up resources: a copy of an arc for each leg, and its commodity's demand. Where lanes change direction
 * from step to step, the two arcs of a road are one resource.
 */
public final class TimeExpansion {
    /** The commodities that end at one node, and so share a tree of shortest paths. */
    record Group(int sink, int[] commodities) {}

    final AuxiliaryNetwork network;
    final Instance instance;
    final Digraph graph;
    final Waiting waiting;
    final int layers;
    final int arcs;
    /** An arc that is closed or too long takes as many steps as there are layers. */
    final int[] transit;

    final List<Group> groups;
    private final int[] resourceOf;
    private final double[] arcCapacity;
    private final double[] demand;

    public static TimeExpansion withoutTime(AuxiliaryNetwork network, Reversal reversal) {
        return new TimeExpansion(network, reversal, Waiting.ANYWHERE, 1, 0);
    }

    public static TimeExpansion upTo(int horizon, AuxiliaryNetwork network, Reversal reversal, Waiting waiting) {
        return new TimeExpansion(network, reversal, waiting, horizon + 1, 1);
    }

    private TimeExpansion(AuxiliaryNetwork network, Reversal reversal, Waiting waiting, int layers, int pace) {
        this.network = network;
        this.waiting = waiting;
        this.layers = layers;
        instance = network.instance();
        graph = network.graph();
        arcs = graph.arcs();
        transit = new int[arcs];
        resourceOf = new int[arcs];
        arcCapacity = new double[arcs];
        for (int arc = 0; arc < arcs; arc++) {
            boolean open = network.lanes(arc) > 0;
            transit[arc] = open ? Math.min(layers, pace * instance.roadOf(arc).transit()) : layers;
            // With a single layer, a split that is wholly free is no more than a limit on the sum.
            boolean pooled = reversal != Reversal.FIXED
                    || (layers == 1 && network.sureLanes(arc) == 0 && network.sureLanes(arc ^ 1) == 0);
            resourceOf[arc] = pooled && network.isShared(arc) ? arc & ~1 : arc;
            arcCapacity[arc] = network.capacity(arc);
        }
        demand = instance.commodities().stream().mapToDouble(this::mostOf).toArray();
        Map<Integer, List<Integer>> bySink = IntStream.range(0, demand.length)
                .filter(k -> demand[k] > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> instance.commodities().get(k).sink(), LinkedHashMap::new, Collectors.toList()));
        groups = bySink.entrySet().stream()
                .map(e -> new Group(
                        e.getKey(), e.getValue().stream().mapToInt(k -> k).toArray()))
                .toList();
    }

    /** Without a demand, twice what can leave the source stands in: finite, and never reached. */
    private double mostOf(Commodity commodity) {
        double out = 0;
        for (int i = graph.firstOut(commodity.source()); i < graph.firstOut(commodity.source() + 1); i++) {
            out += arcCapacity[graph.outArc(i)];
        }
        return Math.min(commodity.demand(), 2 * layers * out);
    }

    int resources() {
        return layers * arcs + demand.length;
    }

    int copy(int arc, int step) {
        return step * arcs + resourceOf[arc];
    }

    int demandOf(int commodity) {
        return layers * arcs + commodity;
    }

    boolean isCopy(int resource) {
        return resource < layers * arcs;
    }

    double capacity(int resource) {
        return isCopy(resource) ? arcCapacity[resource % arcs] : demand[resource - layers * arcs];
    }

    /** Whether one split of the road's lanes, still to be chosen, holds for all the steps. */
    boolean isToBeSplit(int arc) {
        return resourceOf[arc] != resourceOf[arc ^ 1] && network.isShared(arc);
    }

    int source(int commodity) {
        return instance.commodities().get(commodity).source();
    }

    /** The demand comes last. */
    int[] resourcesOf(Route route) {
        int[] resources = new int[route.arcs().length + 1];
        for (int leg = 0; leg < route.arcs().length; leg++) {
            resources[leg] = copy(route.arcs()[leg], route.enters()[leg]);
        }
        resources[route.arcs().length] = demandOf(route.commodity());
        return resources;
    }

    /**
     * The bound of weak duality. Give each copy a length of at least 0, in any unit. A unit of flow on a path shorter
     * than 1 is worth its length plus the rest; the lengths of all flow add up to no more than those of all capacity.
     *
     * @param distance the length of each commodity's shortest path
     */
    double bound(double[] length, double[] distance) {
        double volume = volume(length);
        int[] nearestFirst = groups.stream()
                .flatMap(group -> Arrays.stream(group.commodities()).boxed())
                .filter(k -> Double.isFinite(distance[k]))
                .sorted((j, k) -> Double.compare(distance[j], distance[k]))
                .mapToInt(k -> k)
                .toArray();
        double best = Double.POSITIVE_INFINITY;
        double nearer = 0;
        double rest = 0;
        double unit = 0;
        for (int k : nearestFirst) {
            rest += nearer * (distance[k] - unit);
            unit = distance[k];
            best = unit > 0 ? Math.min(best, (volume + rest) / unit) : best;
            nearer += demand[k];
        }
        return Math.min(best, nearer);
    }

    private double volume(double[] length) {
        double[] sum = new double[arcs];
        for (int step = 0; step < layers; step++) {
            for (int arc = 0; arc < arcs; arc++) {
                sum[arc] += resourceOf[arc] == arc ? length[step * arcs + arc] : 0;
            }
        }
        double volume = 0;
        for (int arc = 0; arc < arcs; arc++) {
            // Lanes to be split count once, for the direction in which they are longer.
            boolean loses = isToBeSplit(arc) && (sum[arc] < sum[arc ^ 1] || (sum[arc] == sum[arc ^ 1] && arc % 2 == 1));
            volume += sum[arc]
                    * (loses ? network.sureLanes(arc) * instance.roadOf(arc).laneCapacity() : arcCapacity[arc]);
        }
        return volume;
    }
}
