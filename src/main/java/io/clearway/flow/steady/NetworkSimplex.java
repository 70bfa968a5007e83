package io.clearway.flow.steady;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import io.clearway.flow.graph.ShortestPaths;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A static minimum-cost flow from sources to sinks, by the primal network simplex method with block pricing. It serves
 * as much of the supply as fits. Its answer is a tree with few splits, which makes for few and plain routes.
 */
public final class NetworkSimplex {
    private static final double TOLERANCE = 1e-10;

    private final int root;
    private final int arcs;
    private final int[] tail;
    private final int[] head;
    private final long[] cost;
    private final double[] capacity;
    private final double[] flow;
    /** 1 for an empty arc outside the tree, -1 for a full one, 0 for a tree arc. */
    private final byte[] state;

    private final long[] potential;
    private final int[] parent;
    private final int[] up;
    private final int[] depth;
    private final int[] firstChild;
    private final int[] next;
    private final int[] previous;
    private int pricedUpTo;

    /** The flow on each arc. Costs must be 1 or more. {@code intake} is the most that each node takes in, and 0 where it is no sink. */
    public static double[] solve(Digraph graph, double[] capacity, int[] cost, double[] supply, double[] intake) {
        return new NetworkSimplex(graph, capacity, cost, supply, intake).solveFor(cost);
    }

    /** The flow on each arc under these costs. It starts from the last flow, so a small change is cheap. */
    public double[] solveFor(int[] costs) {
        Arrays.setAll(cost, a -> a < costs.length ? costs[a] : 0);
        long unserved = 1 + Arrays.stream(costs).asLongStream().sum();
        Arrays.fill(cost, costs.length, costs.length + root, unserved);
        Arrays.fill(cost, arcs, arcs + root, unserved);
        for (int v = firstChild[root]; v >= 0; v = next[v]) {
            refreshBelow(v, true);
        }
        for (int arc = entering(), pivots = 0; arc >= 0; arc = entering(), pivots++) {
            if (pivots % 4096 == 0) {
                Interruption.check();
            }
            pivot(arc);
        }
        return Arrays.copyOf(flow, costs.length);
    }

    /** The arguments are those of {@link #solve}. The costs only choose the flow to start from. */
    public NetworkSimplex(Digraph graph, double[] limits, int[] costs, double[] supply, double[] intake) {
        root = graph.nodes();
        int[] sinks = IntStream.range(0, root).filter(v -> intake[v] > 0).toArray();
        int given = graph.arcs();
        // After the given arcs, each node has one to the root for unserved supply, and each sink one for its intake.
        arcs = given + root + sinks.length;
        // Last, each node has one from the root for a shortfall after a change. Those are never priced.
        tail = new int[arcs + root];
        head = new int[arcs + root];
        cost = new long[arcs + root];
        capacity = Arrays.copyOf(limits, arcs + root);
        flow = new double[arcs + root];
        state = new byte[arcs + root];
        for (int v = 0; v < root; v++) {
            tail[arcs + v] = root;
            head[arcs + v] = v;
            capacity[arcs + v] = Double.POSITIVE_INFINITY;
        }
        for (int a = 0; a < arcs; a++) {
            boolean isIntake = a >= given + root;
            tail[a] = a < given ? graph.tail(a) : isIntake ? sinks[a - given - root] : a - given;
            head[a] = a < given ? graph.head(a) : root;
            capacity[a] = a < given ? limits[a] : isIntake ? intake[tail[a]] : Double.POSITIVE_INFINITY;
            state[a] = (byte) (capacity[a] > TOLERANCE ? 1 : 0);
        }
        potential = new long[root + 1];
        parent = new int[root + 1];
        up = new int[root + 1];
        depth = new int[root + 1];
        firstChild = new int[root + 1];
        next = new int[root + 1];
        previous = new int[root + 1];
        Arrays.fill(firstChild, -1);
        startFromShortestPaths(graph, costs, sinks, supply);
    }

    /** Sends the supply down the shortest-path tree; where an arc overflows, the rest counts as unserved. */
    private void startFromShortestPaths(Digraph graph, int[] costs, int[] sinks, double[] supply) {
        ShortestPaths tree =
                ShortestPaths.to(graph, sinks, a -> state[a] == 1 ? (double) costs[a] : ShortestPaths.NEVER);
        double[] carried = supply.clone();
        Arrays.setAll(up, v -> graph.arcs() + v);
        int[] order = tree.order();
        for (int i = order.length - 1; i >= 0; i--) {
            int v = order[i];
            int arc = tree.arc(v) >= 0 ? tree.arc(v) : graph.arcs() + root + Arrays.binarySearch(sinks, v);
            flow[arc] = Math.min(carried[v], capacity[arc]);
            if (carried[v] < capacity[arc]) {
                up[v] = arc;
            } else {
                state[arc] = -1;
            }
            carried[v] -= flow[arc];
            if (head[arc] != root) {
                carried[head[arc]] += flow[arc];
            }
        }
        for (int v = 0; v < root; v++) {
            flow[graph.arcs() + v] = carried[v];
            state[up[v]] = 0;
            attach(v, head[up[v]]);
        }
    }

    /**
     * Takes other capacities, supplies and intakes, for the same sinks or fewer. The tree stays wherever it can carry them,
     * so that the next solve is cheap if they are much like the last.
     */
    public void change(double[] limits, double[] supply, double[] intake) {
        int given = limits.length;
        System.arraycopy(limits, 0, capacity, 0, given);
        for (int a = given + root; a < arcs; a++) {
            capacity[a] = intake[tail[a]];
        }
        double[] carried = Arrays.copyOf(supply, root + 1);
        for (int a = 0; a < flow.length; a++) {
            state[a] = (byte)
                    (capacity[a] <= TOLERANCE ? 0 : state[a] < 0 && capacity[a] < Double.POSITIVE_INFINITY ? -1 : 1);
            flow[a] = state[a] < 0 ? capacity[a] : 0;
            carried[tail[a]] -= flow[a];
            carried[head[a]] += flow[a];
        }
        int[] order = new int[root + 1];
        order[0] = root;
        for (int i = 0, count = 1; i < count; i++) {
            for (int v = firstChild[order[i]]; v >= 0; v = next[v]) {
                order[count++] = v;
            }
        }
        for (int i = root; i > 0; i--) {
            carryUp(order[i], carried, given);
        }
    }

    /** Passes what a node has to its parent. If the arc then has no room that way, the node hangs on the root instead. */
    private void carryUp(int v, double[] carried, int given) {
        int arc = up[v];
        int sign = tail[arc] == v ? 1 : -1;
        double wanted = sign * carried[v];
        flow[arc] = Math.max(0, Math.min(wanted, capacity[arc]));
        carried[parent[v]] += sign * flow[arc];
        boolean fits = wanted >= -TOLERANCE && wanted <= capacity[arc] + TOLERANCE;
        if (!fits || (sign > 0 ? capacity[arc] - wanted : wanted) <= TOLERANCE) {
            state[arc] = (byte) (state[arc] != 0 && flow[arc] > capacity[arc] / 2 ? -1 : state[arc]);
            double rest = carried[v] - sign * flow[arc];
            up[v] = rest < -TOLERANCE ? arcs + v : given + v;
            flow[up[v]] = Math.abs(rest);
            detach(v);
            attach(v, root);
        }
        state[up[v]] = 0;
    }

    private int entering() {
        int block = 20 + (int) Math.sqrt(arcs);
        int best = -1;
        long steepest = 0;
        for (int seen = 1, a = pricedUpTo; seen <= arcs; seen++) {
            long slope = state[a] * (cost[a] - potential[tail[a]] + potential[head[a]]);
            if (slope < steepest) {
                steepest = slope;
                best = a;
            }
            a = a + 1 == arcs ? 0 : a + 1;
            if (best >= 0 && seen >= block) {
                pricedUpTo = a;
                break;
            }
        }
        return best;
    }

    /** Sends flow round the cycle that the arc closes. The last arc to block leaves, which rules out cycling. */
    private void pivot(int arc) {
        int from = state[arc] > 0 ? tail[arc] : head[arc];
        int to = state[arc] > 0 ? head[arc] : tail[arc];
        int apex = apex(from, to);
        double amount = capacity[arc];
        int leaving = -1;
        boolean leavesBeforeArc = false;
        for (int v = from; v != apex; v = parent[v]) {
            double room = tail[up[v]] == v ? flow[up[v]] : capacity[up[v]] - flow[up[v]];
            if (room < amount - TOLERANCE) {
                amount = room;
                leaving = v;
                leavesBeforeArc = true;
            }
        }
        for (int v = to; v != apex; v = parent[v]) {
            double room = tail[up[v]] == v ? capacity[up[v]] - flow[up[v]] : flow[up[v]];
            if (room <= amount + TOLERANCE) {
                amount = Math.min(amount, room);
                leaving = v;
                leavesBeforeArc = false;
            }
        }
        if (amount > 0) {
            flow[arc] += state[arc] * amount;
            for (int v = from; v != apex; v = parent[v]) {
                flow[up[v]] += tail[up[v]] == v ? -amount : amount;
            }
            for (int v = to; v != apex; v = parent[v]) {
                flow[up[v]] += tail[up[v]] == v ? amount : -amount;
            }
        }
        if (leaving < 0) {
            state[arc] = (byte) -state[arc];
            return;
        }
        state[up[leaving]] = (byte) ((tail[up[leaving]] == leaving) == leavesBeforeArc ? 1 : -1);
        state[arc] = 0;
        int top = leavesBeforeArc ? from : to;
        for (int v = top, above = leavesBeforeArc ? to : from, by = arc; above != leaving; ) {
            int oldParent = parent[v];
            int oldArc = up[v];
            detach(v);
            attach(v, above);
            up[v] = by;
            above = v;
            by = oldArc;
            v = oldParent;
        }
        refreshBelow(top, false);
    }

    private int apex(int u, int v) {
        int one = u;
        int other = v;
        while (one != other) {
            if (depth[one] >= depth[other]) {
                one = parent[one];
            } else {
                other = parent[other];
            }
        }
        return one;
    }

    private void attach(int v, int above) {
        parent[v] = above;
        previous[v] = -1;
        next[v] = firstChild[above];
        if (next[v] >= 0) {
            previous[next[v]] = v;
        }
        firstChild[above] = v;
    }

    private void detach(int v) {
        if (previous[v] >= 0) {
            next[previous[v]] = next[v];
        } else {
            firstChild[parent[v]] = next[v];
        }
        if (next[v] >= 0) {
            previous[next[v]] = previous[v];
        }
    }

    private long potentialFromParent(int v) {
        return potential[parent[v]] + (tail[up[v]] == v ? cost[up[v]] : -cost[up[v]]);
    }

    /** Under the same costs, all potentials of a subtree move alike, and no arc need be read. */
    private void refreshBelow(int top, boolean costsChanged) {
        long shift = potentialFromParent(top) - potential[top];
        int v = top;
        while (true) {
            depth[v] = depth[parent[v]] + 1;
            potential[v] = costsChanged ? potentialFromParent(v) : potential[v] + shift;
            if (firstChild[v] >= 0) {
                v = firstChild[v];
                continue;
            }
            while (v != top && next[v] < 0) {
                v = parent[v];
            }
            if (v == top) {
                return;
            }
            v = next[v];
        }
    }
}
