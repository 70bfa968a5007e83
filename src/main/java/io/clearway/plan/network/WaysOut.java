package io.clearway.plan.network;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The cheapest route from every arc to any of some nodes that makes no banned turn. An infinite cost bars the way. */
public final class WaysOut {
    private final Movements movements;
    private final Digraph streets;
    private final IntToDoubleFunction arcCost;
    private final BitSet goals = new BitSet();
    private final ShortestPaths tree;

    public WaysOut(Movements movements, int[] nodes, IntToDoubleFunction arcCost, IntToDoubleFunction movementCost) {
        this(
                movements,
                arcCost,
                movement -> movements.isBanned(movement)
                        ? ShortestPaths.NEVER
                        : movementCost.applyAsDouble(movement) + arcCost.applyAsDouble(movements.to(movement)),
                nodes);
    }

    /** Quicker, for costs that are known beforehand. Those of banned movements must be infinite. */
    public WaysOut(Movements movements, int[] nodes, double[] arcCost, double[] movementCost) {
        this(
                movements,
                arc -> arcCost[arc],
                movement -> movementCost[movement] + arcCost[movements.to(movement)],
                nodes);
    }

    private WaysOut(
            Movements movements, IntToDoubleFunction arcCost, IntToDoubleFunction movementAndNextArcCost, int[] nodes) {
        this.movements = movements;
        this.arcCost = arcCost;
        streets = movements.streets().graph();
        Arrays.stream(nodes).forEach(goals::set);
        tree = ShortestPaths.to(
                movements.graph(), goals.stream().flatMap(streets::arcsInto).toArray(), movementAndNextArcCost);
    }

    public boolean isGoal(int node) {
        return goals.get(node);
    }

    /** What is left to pay at the end of an arc. */
    public double costAfter(int arc) {
        return tree.distance(arc);
    }

    /** The movement to make at the end of an arc; -1 at a goal, and where no route leads on. */
    public int movementAfter(int arc) {
        return tree.arc(arc);
    }

    /** The arc by which someone who starts at a node leaves it; -1 at a goal, and where no route leads on. */
    public int firstArc(int node) {
        int best = -1;
        double least = ShortestPaths.NEVER;
        for (int i = streets.firstOut(node); i < streets.firstOut(node + 1) && !goals.get(node); i++) {
            double cost = costOf(streets.outArc(i));
            if (cost < least) {
                best = streets.outArc(i);
                least = cost;
            }
        }
        return best;
    }

    /** What there is to pay from the start of an arc. */
    public double costOf(int arc) {
        return arcCost.applyAsDouble(arc) + tree.distance(arc);
    }

    public double costFrom(int node) {
        int first = firstArc(node);
        return goals.get(node) ? 0 : first < 0 ? ShortestPaths.NEVER : costOf(first);
    }

    public boolean reaches(int node) {
        return costFrom(node) < ShortestPaths.NEVER;
    }

    /** Adds to {@code load} how many of the given nodes' routes make each movement. */
    void count(int[] nodes, double[] load) {
        double[] starting = new double[streets.arcs()];
        Arrays.stream(nodes).map(this::firstArc).filter(arc -> arc >= 0).forEach(arc -> starting[arc]++);
        tree.route(starting, load);
    }

    /** The arcs from a node to its goal. */
    public int[] route(int node) {
        int first = firstArc(node);
        return first < 0
                ? new int[0]
                : IntStream.concat(
                                IntStream.of(first),
                                Arrays.stream(tree.path(first)).map(movements::to))
                        .toArray();
    }
}
