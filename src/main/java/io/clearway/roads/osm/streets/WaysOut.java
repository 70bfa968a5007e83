package io.clearway.roads.osm.streets;

import io.clearway.roads.ImportReport.Kind;
import io.clearway.roads.osm.streets.StreetGraph.Edge;
import io.clearway.roads.osm.streets.StreetGraph.Node;
import io.clearway.roads.osm.streets.StreetGraph.Part;
import io.clearway.roads.osm.tags.HighwayTag.Ground;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** Keeps the private and service roads, squares and tracks without which a minor street cannot reach a main road. */
final class WaysOut {
    /** A driveway or a fire lane is taken only where no other service road comes close. */
    private static final double LAST_RESORT = 5;

    /** A track may be too rough for a car, so even a long detour on service roads is better. */
    private static final double TRACK = 100;

    private record Reached(Node node, double cost) {}

    private WaysOut() {}

    static void keep(StreetGraph graph, ImportLog log) {
        List<Part> publicParts = graph.parts(use -> use == Use.PUBLIC);
        List<Part> cores = longestInEach(publicParts, graph.parts(use -> use.isDriven() || use == Use.SPARE), graph);
        Edge[] towardsCore = routesTo(cores, graph);
        boolean[] followed = new boolean[graph.nodes.size()];
        Set<Long> reported = new HashSet<>();
        List<Edge> homes = graph.edges.stream()
                .filter(edge -> edge.use.isDriven() && !isMain(edge))
                .toList();
        for (Edge home : homes) {
            Node node = home.to;
            while (!followed[node.index] && towardsCore[node.index] != null) {
                followed[node.index] = true;
                Edge edge = towardsCore[node.index];
                if (edge.use == Use.SPARE) {
                    edge.use = Use.RESIDENTS;
                    if (reported.add(edge.road.id())) {
                        String detail = edge.road.label() + ", for " + home.road.label();
                        log.add(Kind.ONLY_WAY_OUT, edge.road.id(), node.place, detail);
                    }
                }
                node = edge.other(node);
            }
        }
        markGated(publicParts, graph);
    }

    /** Minor streets that reach the public roads only through a gate or a private road are for residents too. */
    private static void markGated(List<Part> publicParts, StreetGraph graph) {
        Set<Node> cores = new HashSet<>();
        longestInEach(publicParts, graph.parts(Use::isDriven), graph)
                .forEach(core -> cores.add(core.nodes().get(0)));
        for (Part part : publicParts) {
            if (!cores.contains(part.nodes().get(0)) && part.edges().stream().noneMatch(WaysOut::isMain)) {
                part.edges().forEach(edge -> edge.use = Use.RESIDENTS);
            }
        }
    }

    /** For each whole, the longest public part within it; one that has a main road comes before one that has none. */
    private static List<Part> longestInEach(List<Part> publicParts, List<Part> wholes, StreetGraph graph) {
        int[] wholeOf = new int[graph.nodes.size()];
        for (int i = 0; i < wholes.size(); i++) {
            for (Node node : wholes.get(i).nodes()) {
                wholeOf[node.index] = i;
            }
        }
        Set<Integer> taken = new HashSet<>();
        List<Part> cores = new ArrayList<>();
        for (boolean needsMainRoad : new boolean[] {true, false}) {
            for (Part part : publicParts) {
                if ((!needsMainRoad || part.edges().stream().anyMatch(WaysOut::isMain))
                        && taken.add(wholeOf[part.nodes().get(0).index])) {
                    cores.add(part);
                }
            }
        }
        return cores;
    }

    /** Each node's first edge on its route to a core's main roads that uses the least of the roads left out. */
    private static Edge[] routesTo(List<Part> cores, StreetGraph graph) {
        double[] cost = new double[graph.nodes.size()];
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::cost));
        for (Part core : cores) {
            List<Edge> main = core.edges().stream().filter(WaysOut::isMain).toList();
            for (Edge edge : main.isEmpty() ? core.edges() : main) {
                cost[edge.from.index] = 0;
                queue.add(new Reached(edge.from, 0));
            }
        }
        Edge[] next = new Edge[graph.nodes.size()];
        while (!queue.isEmpty()) {
            Reached reached = queue.remove();
            if (reached.cost() > cost[reached.node().index]) {
                continue;
            }
            for (Edge edge : reached.node().edges) {
                Node before = edge.other(reached.node());
                double through = reached.cost() + cost(edge);
                if (edge.leadsTo(reached.node()) && through < cost[before.index]) {
                    cost[before.index] = through;
                    next[before.index] = edge;
                    queue.add(new Reached(before, through));
                }
            }
        }
        return next;
    }

    private static double cost(Edge edge) {
        if (edge.use == Use.SPARE) {
            if (edge.road.highway().ground() == Ground.TRACK) {
                return edge.metres * TRACK;
            }
            return edge.metres * (edge.road.isDriveway() || edge.road.isTaggedCrossover() ? LAST_RESORT : 1);
        }
        return edge.use.isDriven() ? 0 : Double.POSITIVE_INFINITY;
    }

    private static boolean isMain(Edge edge) {
        return edge.road.highway().isMain();
    }
}
