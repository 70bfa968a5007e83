package io.clearway.flow.lanes;

import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Route;
import io.clearway.flow.model.Waiting;
import java.util.Arrays;

/** Cuts the cycles out of paths. Arrivals stay the same, and no load grows. */
public final class Cycles {
    private final Instance instance;
    private final Waiting waiting;
    private final int[] legFrom;

    public Cycles(Instance instance, Waiting waiting) {
        this.instance = instance;
        this.waiting = waiting;
        legFrom = new int[instance.nodes().size()];
    }

    /** Where flow may not wait, a cycle that takes time stays: it is the only way to pass that time. */
    public Route removeFrom(Route route) {
        int[] arcs = new int[route.arcs().length];
        int[] enters = new int[arcs.length];
        int source = instance.tail(route.arcs()[0]);
        int legs = 0;
        for (int leg = 0; leg < arcs.length; leg++) {
            int node = instance.tail(route.arcs()[leg]);
            int before = legFrom[node];
            if (node == source) {
                legs = 0;
            } else if (before < legs
                    && instance.tail(arcs[before]) == node
                    && (waiting == Waiting.ANYWHERE || enters[before] == route.enters()[leg])) {
                legs = before;
            }
            legFrom[node] = legs;
            arcs[legs] = route.arcs()[leg];
            enters[legs++] = route.enters()[leg];
        }
        return legs == arcs.length
                ? route
                : new Route(route.commodity(), route.amount(), Arrays.copyOf(arcs, legs), Arrays.copyOf(enters, legs));
    }
}
