package io.clearway.flow.earliest;

import io.clearway.flow.graph.Interruption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A solved {@link Transshipment}: how much enters each arc at each step, in the given graph's numbers. */
public final class FlowOverTime {
    /** Receives the paths of a decomposition. The arrays are reused from call to call. */
    @FunctionalInterface
    public interface PathVisitor {
        void path(double amount, int legs, int[] arcs, int[] enters);
    }

    private final Transshipment problem;
    private final Expansion net;
    private final @Nullable Home[] homes;
    private final double[] arrivals;
    private final double[] ceiling;
    private final double tolerance;
    private final boolean finished;
    private final boolean filledASink;

    FlowOverTime(Transshipment problem, Loading solved, double[] ceiling, double tolerance, boolean finished) {
        this.problem = problem;
        this.net = solved.net;
        this.homes = solved.homes;
        this.ceiling = ceiling;
        this.tolerance = tolerance;
        this.finished = finished;
        filledASink = solved.filledASink;
        double[] cumulative = new double[net.layers];
        int steps = 0;
        double sum = 0;
        for (int step = 0; step < net.layers; step++) {
            double now = Arrays.stream(solved.arrivals[step]).sum();
            sum += now;
            cumulative[step] = sum;
            steps = now > tolerance ? step + 1 : steps;
        }
        arrivals = Arrays.copyOf(cumulative, steps);
    }

    /** What has arrived by each step, up to the last arrival. */
    public double[] arrivals() {
        return arrivals.clone();
    }

    /** What no flow can beat at each step. It equals the arrivals unless a sink filled up. */
    public double[] ceiling() {
        return ceiling.clone();
    }

    public boolean filledASink() {
        return filledASink;
    }

    /** False if the last step allowed came while flow that has a way out was still waiting. */
    public boolean finished() {
        return finished;
    }

    /** No flow enters an arc from this step on. */
    public int steps() {
        return net.layers;
    }

    public double load(int arc, int step) {
        int a = net.arcOf[arc];
        int layer = a < 0 ? net.layers : step + net.lead(a);
        return layer < net.layers ? net.flow[layer][a] : 0;
    }

    /** What enters each arc at all steps together. */
    public double[] totals() {
        double[] totals = new double[net.arcOf.length];
        for (int layer = 0; layer < net.layers; layer++) {
            for (int a = 0; a < net.arcs; a++) {
                totals[net.givenArc[a]] += net.flow[layer][a];
            }
        }
        return totals;
    }

    /**
     * Where flow enters two opposite arcs of equal transit at the same step, lets the common part swap journeys and
     * wait instead. Arrivals stay the same.
     */
    public void cancelOpposite(int arc, int opposite) {
        int a = net.arcOf[arc];
        int b = net.arcOf[opposite];
        if (a < 0 || b < 0) {
            return;
        }
        int leadA = net.lead(a);
        int leadB = net.lead(b);
        for (int step = 0; step + Math.max(leadA, leadB) < net.layers; step++) {
            double common = Math.min(net.flow[step + leadA][a], net.flow[step + leadB][b]);
            net.flow[step + leadA][a] -= common;
            net.flow[step + leadB][b] -= common;
        }
    }

    /** Splits the flow into paths, source by source in order of departure, without the cycles of no duration. */
    public void forEachPath(PathVisitor visitor) {
        Walk walk = new Walk(visitor);
        for (int v = 0; v < net.nodes; v++) {
            Interruption.check();
            Home home = homes[v];
            for (int event = 0; home != null && event < home.events(); event++) {
                for (double left = home.left(event); left > tolerance; ) {
                    left -= walk.follow(v, home.layer(event), left);
                }
            }
        }
    }

    private final class Walk {
        private final PathVisitor visitor;
        private final double[][] flow = new double[net.layers][];
        private final int[] position = new int[net.nodes];
        private int[] arcs = new int[64];
        private int[] layers = new int[64];
        private int legs;

        Walk(PathVisitor visitor) {
            this.visitor = visitor;
            Arrays.setAll(flow, layer -> net.flow[layer].clone());
        }

        /** Follows the flow to a sink and takes one path off it. */
        double follow(int source, int start, double most) {
            legs = 0;
            int v = source;
            int layer = start;
            while (v >= problem.sinks().size()) {
                int arc = widestOut(v, layer);
                if (arc < 0) {
                    if (++layer == net.layers) {
                        // Only rounding dust has nowhere to go.
                        return takeOff(0, most);
                    }
                    continue;
                }
                if (legs == arcs.length) {
                    arcs = Arrays.copyOf(arcs, 2 * legs);
                    layers = Arrays.copyOf(layers, 2 * legs);
                }
                layer += net.detour[arc];
                position[v] = legs;
                arcs[legs] = arc;
                layers[legs++] = layer;
                v = net.head[arc];
                int before = position[v];
                if (before < legs
                        && net.tail[arcs[before]] == v
                        && layers[before] - net.detour[arcs[before]] == layer) {
                    takeOff(before, Double.POSITIVE_INFINITY);
                    legs = before;
                }
            }
            double amount = takeOff(0, most);
            for (int i = 0; i < legs; i++) {
                layers[i] -= net.lead(arcs[i]);
                arcs[i] = net.givenArc[arcs[i]];
            }
            visitor.path(amount, legs, arcs, layers);
            return amount;
        }

        private int widestOut(int v, int layer) {
            int widest = -1;
            double most = tolerance;
            for (int i = net.firstOut[v]; i < net.firstOut[v + 1]; i++) {
                int a = net.outArc[i];
                if (layer + net.detour[a] < net.layers && flow[layer + net.detour[a]][a] > most) {
                    most = flow[layer + net.detour[a]][a];
                    widest = a;
                }
            }
            return widest;
        }

        private double takeOff(int fromLeg, double most) {
            double amount = most;
            for (int i = fromLeg; i < legs; i++) {
                amount = Math.min(amount, flow[layers[i]][arcs[i]]);
            }
            for (int i = fromLeg; i < legs; i++) {
                flow[layers[i]][arcs[i]] -= amount;
            }
            return amount;
        }
    }
}
