package io.clearway.flow.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Finds the arcs that no simple path to a sink can use, because they lead into a part that has no other way out. */
public final class DeadEnds {
    private DeadEnds() {}

    /** A depth-first search from the sinks, ignoring direction, finds the nodes that alone hold a part on. */
    public static BitSet entrances(Digraph graph, IntPredicate usable, int[] sinks) {
        int[] found = new int[graph.nodes()];
        int[] lowest = new int[graph.nodes()];
        int[] cursor = new int[graph.nodes()];
        int[] stack = new int[graph.nodes()];
        BitSet isSink = new BitSet();
        Arrays.stream(sinks).forEach(isSink::set);
        BitSet entrances = new BitSet();
        int count = 0;
        for (int root : sinks) {
            int depth = 0;
            if (found[root] == 0) {
                found[root] = ++count;
                stack[depth++] = root;
            }
            while (depth > 0) {
                int v = stack[depth - 1];
                int outs = graph.firstOut(v + 1) - graph.firstOut(v);
                int i = cursor[v]++;
                if (i < outs + graph.firstIn(v + 1) - graph.firstIn(v)) {
                    int arc = i < outs ? graph.outArc(graph.firstOut(v) + i) : graph.inArc(graph.firstIn(v) + i - outs);
                    int w = i < outs ? graph.head(arc) : graph.tail(arc);
                    if (usable.test(arc) && found[w] == 0) {
                        found[w] = ++count;
                        lowest[w] = isSink.get(w) ? 0 : found[w];
                        stack[depth++] = w;
                    } else if (usable.test(arc)) {
                        lowest[v] = Math.min(lowest[v], found[w]);
                    }
                } else if (--depth > 0) {
                    int above = stack[depth - 1];
                    lowest[above] = Math.min(lowest[above], lowest[v]);
                    for (int out = graph.firstOut(above);
                            lowest[v] >= found[above] && out < graph.firstOut(above + 1);
                            out++) {
                        // What was found since v is the part that hangs on the node above it.
                        if (found[graph.head(graph.outArc(out))] >= found[v]) {
                            entrances.set(graph.outArc(out));
                        }
                    }
                }
            }
        }
        return entrances;
    }
}
