package io.clearway.flow.earliest;

import io.clearway.flow.graph.DeadEnds;
import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import java.util.Arrays;

/**
 * The time-expanded network, never built as objects. The copy of node v at step t lies in layer t + (v's time to the
 * nearest sink), so shortest routes stay inside a layer and an arc crosses as many layers as its detour costs. Arrivals
 * up to a step then involve only the layers up to that step. The copy of an arc belongs to the layer of its head.
 *
 * <p>Only the nodes between a source and a sink are kept. The sinks come first, then the others depth first along
 * the shortest routes, and the arcs are sorted by head, so that following a route reads the arrays nearly in order.
 */
final class Expansion {
    final Digraph graph;
    final int nodes;
    final int arcs;
    final int[] toSink;
    final int[] firstIn;
    final int[] tail;
    final int[] head;
    final int[] detour;
    final int[] firstOut;
    final int[] outArc;
    /** The given graph's number of each arc here. */
    final int[] givenArc;
    /** Our number of each given node and arc, or -1. */
    final int[] nodeOf;

    final int[] arcOf;

    double[][] flow = new double[16][];
    double[][] capacity = new double[16][];
    int layers;

    private final Transshipment problem;
    final int longestLead;

    Expansion(Transshipment problem) {
        this.problem = problem;
        Digraph given = problem.graph();
        int[] sinks = problem.sinks().stream().mapToInt(s -> s.node()).toArray();
        boolean[] usable = usableArcs(problem, sinks);
        ShortestPaths tree =
                ShortestPaths.to(given, sinks, a -> usable[a] ? problem.transit()[a] : ShortestPaths.NEVER);
        nodeOf = new int[given.nodes()];
        Arrays.fill(nodeOf, -1);
        int[] givenNode = new int[given.nodes()];
        int count = 0;
        for (int sink : sinks) {
            givenNode[count] = sink;
            nodeOf[sink] = count++;
        }
        int[] stack = Arrays.copyOf(sinks, given.nodes());
        for (int depth = sinks.length; depth > 0; ) {
            int v = stack[--depth];
            if (nodeOf[v] < 0) {
                givenNode[count] = v;
                nodeOf[v] = count++;
            }
            for (int i = given.firstIn(v); i < given.firstIn(v + 1); i++) {
                int from = given.tail(given.inArc(i));
                if (tree.arc(from) == given.inArc(i)) {
                    stack[depth++] = from;
                }
            }
        }
        nodes = count;
        toSink = new int[nodes];
        firstIn = new int[nodes + 1];
        arcOf = new int[given.arcs()];
        Arrays.fill(arcOf, -1);
        int[] kept = new int[given.arcs()];
        count = 0;
        for (int v = 0; v < nodes; v++) {
            toSink[v] = (int) tree.distance(givenNode[v]);
            for (int i = given.firstIn(givenNode[v]); i < given.firstIn(givenNode[v] + 1); i++) {
                if (usable[given.inArc(i)]) {
                    arcOf[given.inArc(i)] = count;
                    kept[count++] = given.inArc(i);
                }
            }
            firstIn[v + 1] = count;
        }
        arcs = count;
        givenArc = Arrays.copyOf(kept, arcs);
        tail = Arrays.stream(givenArc).map(a -> nodeOf[given.tail(a)]).toArray();
        head = Arrays.stream(givenArc).map(a -> nodeOf[given.head(a)]).toArray();
        detour = new int[arcs];
        Arrays.setAll(detour, a -> lead(a) - toSink[tail[a]]);
        int longest = 0;
        for (int a = 0; a < arcs; a++) {
            longest = Math.max(longest, lead(a));
        }
        longestLead = longest;
        graph = new Digraph(nodes, tail, head);
        firstOut = new int[nodes + 1];
        Arrays.setAll(firstOut, graph::firstOut);
        outArc = new int[arcs];
        Arrays.setAll(outArc, graph::outArc);
    }

    /** The arcs that a source can reach and that are open at some step. */
    private static boolean[] usableArcs(Transshipment problem, int[] sinks) {
        Digraph graph = problem.graph();
        boolean[] isSink = new boolean[graph.nodes()];
        for (int sink : sinks) {
            isSink[sink] = true;
        }
        boolean[] usable = new boolean[graph.arcs()];
        for (int a = 0; a < usable.length; a++) {
            if (!isSink[graph.tail(a)] && graph.tail(a) != graph.head(a)) {
                for (int step = problem.steadyFrom(); step >= 0 && !usable[a]; step--) {
                    usable[a] = problem.capacity().at(a, step) > 0;
                }
            }
        }
        if (problem.steadyFrom() == 0) {
            // A dead end only lets flow pass time, which is of no use while no capacity changes.
            DeadEnds.entrances(graph, a -> usable[a], sinks).stream().forEach(a -> usable[a] = false);
        }
        int[] sources = problem.sources().stream().mapToInt(s -> s.node()).toArray();
        ShortestPaths reach = ShortestPaths.from(graph, sources, a -> usable[a] ? 0 : ShortestPaths.NEVER);
        for (int a = 0; a < usable.length; a++) {
            usable[a] &= reach.reaches(graph.tail(a));
        }
        return usable;
    }

    /** The layer of an arc's copy, less the step at which flow enters it. */
    int lead(int arc) {
        return problem.transit()[givenArc[arc]] + toSink[head[arc]];
    }

    void addLayer() {
        if (layers == flow.length) {
            flow = Arrays.copyOf(flow, 2 * layers);
            capacity = Arrays.copyOf(capacity, 2 * layers);
        }
        int layer = layers++;
        flow[layer] = new double[arcs];
        if (layer > 0 && (problem.steadyFrom() == 0 || layer > problem.steadyFrom() + longestLead)) {
            capacity[layer] = capacity[layer - 1];
            return;
        }
        double[] now = new double[arcs];
        Arrays.setAll(now, a -> problem.capacity().at(givenArc[a], Math.max(0, layer - lead(a))));
        capacity[layer] = layer > 0 && Arrays.equals(now, capacity[layer - 1]) ? capacity[layer - 1] : now;
    }
}
