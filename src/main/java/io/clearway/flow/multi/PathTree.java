package io.clearway.flow.multi;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import io.clearway.flow.graph.NodeHeap;
import io.clearway.flow.lanes.Cycles;
import io.clearway.flow.model.Route;
import io.clearway.flow.model.Waiting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The shortest paths to one sink from every node at every step. It sweeps the layers from the last to the first, and
 * needs Dijkstra's algorithm only for the arcs that take no time.
 */
final class PathTree {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int WAIT = -1;

    long work;

    private final TimeExpansion net;
    private final Digraph graph;
    private final int nodes;
    private final int[] timedArcs;
    private final int[] instantHeads;
    private final double[] distance;
    private final int[] via;
    private final NodeHeap heap = new NodeHeap();
    private final Cycles cycles;
    private int[] arcs = new int[64];
    private int[] enters = new int[64];
    private int sink;

    PathTree(TimeExpansion net) {
        this.net = net;
        graph = net.graph;
        nodes = graph.nodes();
        timedArcs = IntStream.range(0, net.arcs)
                .filter(arc -> net.transit[arc] > 0 && net.transit[arc] < net.layers)
                .toArray();
        instantHeads = IntStream.range(0, net.arcs)
                .filter(arc -> net.transit[arc] == 0)
                .map(graph::head)
                .distinct()
                .toArray();
        distance = new double[net.layers * nodes];
        via = new int[distance.length];
        cycles = new Cycles(net.instance, net.waiting);
    }

    /** {@code length} is by resource. */
    void grow(int toSink, double[] length) {
        Interruption.check();
        sink = toSink;
        for (int step = net.layers - 1; step >= 0; step--) {
            int layer = step * nodes;
            if (net.waiting == Waiting.ANYWHERE && step + 1 < net.layers) {
                System.arraycopy(distance, layer + nodes, distance, layer, nodes);
            } else {
                Arrays.fill(distance, layer, layer + nodes, NEVER);
            }
            Arrays.fill(via, layer, layer + nodes, WAIT);
            distance[layer + sink] = 0;
            relaxTimedArcs(step, length);
            relaxInstantArcs(step, length);
        }
        work += net.layers * (4L * timedArcs.length + 80L * instantHeads.length + nodes);
    }

    private void relaxTimedArcs(int step, double[] length) {
        for (int arc : timedArcs) {
            int leaves = step + net.transit[arc];
            if (leaves < net.layers) {
                double through = distance[leaves * nodes + graph.head(arc)] + length[net.copy(arc, step)];
                int from = step * nodes + graph.tail(arc);
                if (through <= distance[from]) {
                    distance[from] = through;
                    via[from] = arc;
                }
            }
        }
    }

    private void relaxInstantArcs(int step, double[] length) {
        int layer = step * nodes;
        for (int node : instantHeads) {
            if (distance[layer + node] < NEVER) {
                relaxInto(node, step, length);
            }
        }
        while (!heap.isEmpty()) {
            double key = heap.smallestKey();
            int node = heap.poll();
            if (key == distance[layer + node]) {
                relaxInto(node, step, length);
            }
        }
    }

    private void relaxInto(int node, int step, double[] length) {
        int layer = step * nodes;
        for (int i = graph.firstIn(node); i < graph.firstIn(node + 1); i++) {
            int arc = graph.inArc(i);
            if (net.transit[arc] == 0) {
                double through = distance[layer + node] + length[net.copy(arc, step)];
                if (through < distance[layer + graph.tail(arc)]) {
                    distance[layer + graph.tail(arc)] = through;
                    via[layer + graph.tail(arc)] = arc;
                    heap.add(graph.tail(arc), through);
                }
            }
        }
    }

    /** The length of a commodity's shortest path, whenever it leaves. */
    double distance(int commodity) {
        double least = NEVER;
        for (int at = net.source(commodity); at < distance.length; at += nodes) {
            least = Math.min(least, distance[at]);
        }
        return least;
    }

    /** For each step, the commodity's shortest path that leaves then, if it is shorter than the limit. */
    List<Route> pathsShorterThan(double limit, int commodity) {
        List<Route> paths = new ArrayList<>();
        int source = net.source(commodity);
        for (int step = 0; step < net.layers; step++) {
            if (distance[step * nodes + source] < limit && via[step * nodes + source] != WAIT) {
                paths.add(follow(commodity, source, step));
            }
        }
        return paths;
    }

    private Route follow(int commodity, int source, int start) {
        int legs = 0;
        for (int node = source, step = start; node != sink; ) {
            int arc = via[step * nodes + node];
            if (arc == WAIT) {
                step++;
                continue;
            }
            if (legs == arcs.length) {
                arcs = Arrays.copyOf(arcs, 2 * legs);
                enters = Arrays.copyOf(enters, 2 * legs);
            }
            arcs[legs] = arc;
            enters[legs++] = step;
            step += net.transit[arc];
            node = graph.head(arc);
        }
        work += 20L * legs;
        return cycles.removeFrom(new Route(commodity, 0, Arrays.copyOf(arcs, legs), Arrays.copyOf(enters, legs)));
    }
}
