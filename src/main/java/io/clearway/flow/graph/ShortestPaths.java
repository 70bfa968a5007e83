package io.clearway.flow.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Dijkstra's tree to or from a set of roots. An arc of infinite length is no arc. */
public final class ShortestPaths {
    public static final double NEVER = Double.POSITIVE_INFINITY;

    private final Digraph graph;
    private final boolean toRoots;
    private final double[] distance;
    private final int[] arc;
    private final int[] order;
    private int reached;

    public static ShortestPaths to(Digraph graph, int[] roots, IntToDoubleFunction length) {
        return new ShortestPaths(graph, true, roots, length);
    }

    public static ShortestPaths from(Digraph graph, int[] roots, IntToDoubleFunction length) {
        return new ShortestPaths(graph, false, roots, length);
    }

    private ShortestPaths(Digraph graph, boolean toRoots, int[] roots, IntToDoubleFunction length) {
        this.graph = graph;
        this.toRoots = toRoots;
        distance = new double[graph.nodes()];
        arc = new int[graph.nodes()];
        order = new int[graph.nodes()];
        Arrays.fill(distance, NEVER);
        Arrays.fill(arc, -1);
        NodeHeap heap = new NodeHeap();
        for (int root : roots) {
            if (distance[root] > 0) {
                distance[root] = 0;
                heap.add(root, 0);
            }
        }
        while (!heap.isEmpty()) {
            double key = heap.smallestKey();
            int v = heap.poll();
            if (key > distance[v]) {
                continue;
            }
            order[reached++] = v;
            int end = toRoots ? graph.firstIn(v + 1) : graph.firstOut(v + 1);
            for (int i = toRoots ? graph.firstIn(v) : graph.firstOut(v); i < end; i++) {
                int a = toRoots ? graph.inArc(i) : graph.outArc(i);
                int w = toRoots ? graph.tail(a) : graph.head(a);
                if (distance[w] > key) {
                    double through = key + length.applyAsDouble(a);
                    if (through < distance[w]) {
                        distance[w] = through;
                        arc[w] = a;
                        heap.add(w, through);
                    }
                }
            }
        }
    }

    public double distance(int node) {
        return distance[node];
    }

    public boolean reaches(int node) {
        return distance[node] < NEVER;
    }

    /** The tree's arc between the node and its root; -1 at a root and off the tree. */
    public int arc(int node) {
        return arc[node];
    }

    /** The nodes of the tree, nearest first. */
    public int[] order() {
        return Arrays.copyOf(order, reached);
    }

    /** The arcs between the node and its root, in driving order. */
    public int[] path(int node) {
        int count = 0;
        for (int v = node; arc[v] >= 0; v = parent(v)) {
            count++;
        }
        int[] path = new int[count];
        int i = 0;
        for (int v = node; arc[v] >= 0; v = parent(v), i++) {
            path[toRoots ? i : count - 1 - i] = arc[v];
        }
        return path;
    }

    /** Adds to {@code load} what the tree's arcs carry when each node sends its amount. Uses up the amounts. */
    public void route(double[] amountByNode, double[] load) {
        for (int i = reached - 1; i >= 0; i--) {
            int v = order[i];
            if (arc[v] >= 0 && amountByNode[v] != 0) {
                load[arc[v]] += amountByNode[v];
                amountByNode[parent(v)] += amountByNode[v];
            }
        }
    }

    private int parent(int node) {
        return toRoots ? graph.head(arc[node]) : graph.tail(arc[node]);
    }
}
