package io.clearway.flow.steady;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A static maximum flow from the nodes with a surplus to those with a deficit, by push and relabel. Nodes need not
 * balance, so capacities and supplies may change at will, and the next solve starts from the flow that is there.
 */
public final class Pseudoflow {
    private static final double TOLERANCE = 1e-9;
    /** Waves between two exact labellings, unless they have raised half of the nodes by then. */
    private static final int MOST_WAVES = 60;

    private final int nodes;
    // All arcs between two nodes share one pair of edges, which halves the work on two-way roads.
    private final int[] first;
    private final int[] head;
    private final int[] twin;
    private final int[] edgeOf;
    private final double[] arcCapacity;
    private final double[] capacity;
    private final double[] residual;
    private final double[] supply;
    private final double[] surplus;
    private final int[] label;
    private final int[] queue;
    private final int[] cursor;
    private final int[] nextActive;
    private final int[] firstActive;
    private boolean labelsAreExact;
    /** The highest label that the next wave has to visit. */
    private int top;

    public Pseudoflow(Digraph graph) {
        nodes = graph.nodes();
        first = new int[nodes + 1];
        edgeOf = new int[graph.arcs()];
        int[] heads = new int[2 * graph.arcs()];
        int[] edgeTo = new int[nodes];
        Arrays.fill(edgeTo, -1);
        int edges = 0;
        for (int v = 0; v < nodes; v++) {
            int outs = graph.firstOut(v + 1) - graph.firstOut(v);
            for (int i = 0; i < outs + graph.firstIn(v + 1) - graph.firstIn(v); i++) {
                int arc = i < outs ? graph.outArc(graph.firstOut(v) + i) : graph.inArc(graph.firstIn(v) + i - outs);
                int w = i < outs ? graph.head(arc) : graph.tail(arc);
                if (edgeTo[w] < first[v]) {
                    edgeTo[w] = edges;
                    heads[edges++] = w;
                }
                edgeOf[arc] = i < outs ? edgeTo[w] : edgeOf[arc];
            }
            first[v + 1] = edges;
        }
        head = Arrays.copyOf(heads, edges);
        twin = new int[edges];
        // The edges into a node, in the order of their tails, meet its own edges sorted by head.
        Integer[] byHead = new Integer[edges];
        Arrays.setAll(byHead, e -> e);
        int[] next = first.clone();
        for (int v = 0; v < nodes; v++) {
            Arrays.sort(byHead, first[v], first[v + 1], Comparator.comparingInt(e -> head[e]));
        }
        for (int e = 0; e < edges; e++) {
            twin[e] = byHead[next[head[e]]++];
        }
        arcCapacity = new double[graph.arcs()];
        capacity = new double[edges];
        residual = new double[edges];
        supply = new double[nodes];
        surplus = new double[nodes];
        label = new int[nodes];
        queue = new int[nodes];
        cursor = new int[nodes];
        nextActive = new int[nodes];
        firstActive = new int[nodes + 1];
    }

    /** Takes over the capacities, supplies and flow of another flow on the same graph. */
    public void copyFrom(Pseudoflow other) {
        System.arraycopy(other.residual, 0, residual, 0, residual.length);
        System.arraycopy(other.capacity, 0, capacity, 0, capacity.length);
        System.arraycopy(other.arcCapacity, 0, arcCapacity, 0, arcCapacity.length);
        System.arraycopy(other.supply, 0, supply, 0, nodes);
        System.arraycopy(other.surplus, 0, surplus, 0, nodes);
    }

    /** The capacity must be finite. */
    public void setCapacity(int arc, double amount) {
        if (amount == arcCapacity[arc]) {
            return;
        }
        int edge = edgeOf[arc];
        capacity[edge] += amount - arcCapacity[arc];
        residual[edge] += amount - arcCapacity[arc];
        arcCapacity[arc] = amount;
        if (residual[edge] < 0) {
            surplus[head[twin[edge]]] -= residual[edge];
            surplus[head[edge]] += residual[edge];
            residual[twin[edge]] += residual[edge];
            residual[edge] = 0;
        }
    }

    /** What the node sends, or if negative the most that it takes. */
    public void setSupply(int node, double amount) {
        surplus[node] += amount - supply[node];
        supply[node] = amount;
    }

    /** The net flow from the arc's tail to its head, on it and on any arc beside it; 0 if it has no capacity. */
    public double flow(int arc) {
        return arcCapacity[arc] == 0 ? 0 : Math.max(0, capacity[edgeOf[arc]] - residual[edgeOf[arc]]);
    }

    /** How much more could go from the arc's tail to its head directly. */
    public double room(int arc) {
        return residual[edgeOf[arc]];
    }

    public double surplus(int node) {
        return surplus[node];
    }

    /** Takes the arcs between two nodes out of the network, and leaves their flow as a fixed load on both ends. */
    void freeze(int arc) {
        residual[edgeOf[arc]] = 0;
        residual[twin[edgeOf[arc]]] = 0;
    }

    /** Moves all the surplus that can reach a deficit. Returns what is left: the supply that cannot be served. */
    public double solve() {
        Interruption.check();
        labelsAreExact = true;
        // Waves run from the highest label down, so that a surplus that is stuck cannot keep the others waiting.
        for (top = relabelAll(); top > 0; ) {
            int work = 0;
            for (int wave = 0; top > 0 && work <= nodes / 2 && wave < MOST_WAVES; wave++) {
                int level = top;
                top = 0;
                for (; level > 0; level--) {
                    for (int v = firstActive[level]; v >= 0; v = firstActive[level]) {
                        firstActive[level] = nextActive[v];
                        work += discharge(v);
                    }
                }
            }
            labelsAreExact = top > 0;
            top = labelsAreExact ? relabelAll() : 0;
        }
        double left = 0;
        for (double amount : surplus) {
            left += amount > TOLERANCE ? amount : 0;
        }
        return left;
    }

    /** Pushes from a node once round its edges, and raises it if a surplus stays. Returns the work that counts. */
    private int discharge(int v) {
        int below = label[v] - 1;
        for (int e = cursor[v], end = first[v + 1]; e < end; e++) {
            int w = head[e];
            if (label[w] == below && residual[e] > TOLERANCE) {
                double amount = Math.min(surplus[v], residual[e]);
                residual[e] -= amount;
                residual[twin[e]] += amount;
                surplus[v] -= amount;
                boolean wasIdle = surplus[w] <= TOLERANCE;
                surplus[w] += amount;
                if (wasIdle && surplus[w] > TOLERANCE) {
                    // A deficit that is more than filled stops being a target.
                    label[w] = Math.max(1, below);
                    activate(w);
                }
                if (surplus[v] <= TOLERANCE) {
                    cursor[v] = e;
                    return 0;
                }
            }
        }
        int lowest = nodes;
        for (int e = first[v]; e < first[v + 1]; e++) {
            if (residual[e] > TOLERANCE) {
                lowest = Math.min(lowest, label[head[e]] + 1);
            }
        }
        label[v] = lowest;
        cursor[v] = first[v];
        if (lowest < nodes) {
            top = Math.max(top, lowest);
            activate(v);
        }
        return 1;
    }

    private void activate(int v) {
        nextActive[v] = firstActive[label[v]];
        firstActive[label[v]] = v;
    }

    /** Labels every node with its distance to a deficit. Returns the highest label of a surplus that can move. */
    private int relabelAll() {
        Arrays.fill(firstActive, -1);
        int count = 0;
        for (int v = 0; v < nodes; v++) {
            label[v] = nodes;
            if (surplus[v] < -TOLERANCE) {
                label[v] = 0;
                queue[count++] = v;
            }
        }
        int highest = 0;
        for (int i = 0; i < count; i++) {
            int v = queue[i];
            cursor[v] = first[v];
            if (surplus[v] > TOLERANCE) {
                activate(v);
                highest = label[v];
            }
            for (int e = first[v], end = first[v + 1]; e < end; e++) {
                int w = head[e];
                if (label[w] == nodes && residual[twin[e]] > TOLERANCE) {
                    label[w] = label[v] + 1;
                    queue[count++] = w;
                }
            }
        }
        return highest;
    }

    /** Right after a solve: whether more could still get from this node to a deficit. */
    public boolean drains(int node) {
        if (!labelsAreExact) {
            relabelAll();
            labelsAreExact = true;
        }
        return label[node] < nodes;
    }

    /** After a solve: the smallest source side of a minimum cut, which is what the unserved supply can reach. */
    public boolean[] heldUp() {
        return spread(1, 100 * TOLERANCE, TOLERANCE);
    }

    /** After a solve: the nodes that more than a sliver of the unserved supply can reach along one path. */
    public boolean[] heldUp(double sliver) {
        return spread(1, sliver, sliver);
    }

    /** After a solve: the nodes from which more than a sliver could still get to a deficit along one path. */
    public boolean[] draining(double sliver) {
        return spread(-1, sliver, sliver);
    }

    /** Forwards from the surpluses for a sign of 1, and backwards from the deficits for -1. */
    private boolean[] spread(int sign, double leastAmount, double leastRoom) {
        boolean[] reached = new boolean[nodes];
        int count = 0;
        for (int v = 0; v < nodes; v++) {
            if (sign * surplus[v] > leastAmount) {
                reached[v] = true;
                queue[count++] = v;
            }
        }
        for (int i = 0; i < count; i++) {
            for (int e = first[queue[i]], end = first[queue[i] + 1]; e < end; e++) {
                if (!reached[head[e]] && residual[sign > 0 ? e : twin[e]] > leastRoom) {
                    reached[head[e]] = true;
                    queue[count++] = head[e];
                }
            }
        }
        return reached;
    }

    /** Numbers the connected parts of the chosen nodes from 0, and the other nodes -1. Returns how many there are. */
    public int parts(boolean[] chosen, int[] part) {
        Arrays.fill(part, -1);
        int parts = 0;
        for (int start = 0; start < nodes; start++) {
            if (!chosen[start] || part[start] >= 0) {
                continue;
            }
            part[start] = parts;
            queue[0] = start;
            for (int i = 0, count = 1; i < count; i++) {
                for (int e = first[queue[i]], end = first[queue[i] + 1]; e < end; e++) {
                    int w = head[e];
                    if (chosen[w] && part[w] < 0 && residual[e] + residual[twin[e]] > 0) {
                        part[w] = parts;
                        queue[count++] = w;
                    }
                }
            }
            parts++;
        }
        return parts;
    }
}
