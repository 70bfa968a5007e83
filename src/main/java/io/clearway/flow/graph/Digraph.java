package io.clearway.flow.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Nodes and directed arcs, numbered from 0. What an arc costs or carries lives in arrays beside it. */
public final class Digraph {
    private final int nodes;
    private final int[] tail;
    private final int[] head;
    private final int[] firstOut;
    private final int[] outArcs;
    private final int[] firstIn;
    private final int[] inArcs;

    public Digraph(int nodes, int[] tail, int[] head) {
        this.nodes = nodes;
        this.tail = tail;
        this.head = head;
        firstOut = new int[nodes + 1];
        outArcs = groupBy(tail, firstOut);
        firstIn = new int[nodes + 1];
        inArcs = groupBy(head, firstIn);
    }

    private static int[] groupBy(int[] node, int[] first) {
        for (int v : node) {
            first[v + 1]++;
        }
        Arrays.parallelPrefix(first, Integer::sum);
        int[] next = first.clone();
        int[] arcs = new int[node.length];
        for (int a = 0; a < node.length; a++) {
            arcs[next[node[a]]++] = a;
        }
        return arcs;
    }

    public int nodes() {
        return nodes;
    }

    public int arcs() {
        return tail.length;
    }

    public int tail(int arc) {
        return tail[arc];
    }

    public int head(int arc) {
        return head[arc];
    }

    /** The arcs that leave v are {@code outArc(i)} for i from {@code firstOut(v)} up to {@code firstOut(v + 1)}. */
    public int firstOut(int node) {
        return firstOut[node];
    }

    public int outArc(int index) {
        return outArcs[index];
    }

    public int firstIn(int node) {
        return firstIn[node];
    }

    public int inArc(int index) {
        return inArcs[index];
    }

    public IntStream arcsOutOf(int node) {
        return IntStream.range(firstOut(node), firstOut(node + 1)).map(this::outArc);
    }

    public IntStream arcsInto(int node) {
        return IntStream.range(firstIn(node), firstIn(node + 1)).map(this::inArc);
    }
}
