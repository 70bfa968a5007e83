package io.clearway.flow.lanes;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Road;
import java.util.Arrays;

/**
 * The network on which every algorithm runs. Each arc may take up to so many of its road's lanes: its own without
 * reversal, and all of them in the paper's auxiliary network. The search for fixed lanes narrows the one to the other.
 */
public final class AuxiliaryNetwork {
    private final Instance instance;
    private final Digraph graph;
    private final int[] lanes;

    public static AuxiliaryNetwork of(Instance instance, Reversal reversal) {
        int arcs = 2 * instance.roads().size();
        int[] tail = new int[arcs];
        int[] head = new int[arcs];
        int[] lanes = new int[arcs];
        Arrays.setAll(tail, instance::tail);
        Arrays.setAll(head, instance::head);
        for (int arc = 0; arc < arcs; arc++) {
            Road road = instance.roadOf(arc);
            int own = arc % 2 == 0 ? road.forward() : road.backward();
            lanes[arc] = reversal != Reversal.NONE && road.reversible() ? road.lanes() : own;
        }
        return new AuxiliaryNetwork(instance, new Digraph(instance.nodes().size(), tail, head), lanes);
    }

    private AuxiliaryNetwork(Instance instance, Digraph graph, int[] lanes) {
        this.instance = instance;
        this.graph = graph;
        this.lanes = lanes;
    }

    public Instance instance() {
        return instance;
    }

    public Digraph graph() {
        return graph;
    }

    /** The most lanes that the arc may take. */
    public int lanes(int arc) {
        return lanes[arc];
    }

    /** The lanes that the opposite arc cannot take from it. */
    public int sureLanes(int arc) {
        return instance.roadOf(arc).lanes() - lanes[arc ^ 1];
    }

    /** Whether the arc competes with its opposite for some lane. */
    public boolean isShared(int arc) {
        return sureLanes(arc) < lanes[arc];
    }

    public double capacity(int arc) {
        return lanes[arc] * instance.roadOf(arc).laneCapacity();
    }

    public int[] lanes() {
        return lanes.clone();
    }

    /** The same roads with other limits, by arc. */
    public AuxiliaryNetwork withLanes(int[] otherLanes) {
        return new AuxiliaryNetwork(instance, graph, otherLanes);
    }
}
