package io.clearway.flow.earliest;

import java.util.Arrays;

/**
 * The flow that waits at one node: what became ready and what left, layer by layer. It stands in for the chain of
 * holdover arcs of the time-expanded network, and has an event only for the layers in which something happened.
 */
final class Home {
    private int[] layer = new int[4];
    private double[] ready = new double[4];
    private double[] left = new double[4];
    private int events;
    private double waiting;
    private double toGo;
    private int firstLayer = Integer.MAX_VALUE;
    private int lastLayer;

    /** What still waits after the last layer. */
    double waiting() {
        return waiting;
    }

    /** Announces a release to come. */
    void expect(int at, double amount) {
        firstLayer = Math.min(firstLayer, at);
        lastLayer = Math.max(lastLayer, at);
        toGo += amount;
    }

    /** Whether everything was released at once, by this layer, and has left. */
    boolean isSpentSince(int at, double tolerance) {
        return toGo <= tolerance && lastLayer == firstLayer && firstLayer <= at;
    }

    /** The layer in which everything is released, or -1 if there are several. */
    int onlyRelease() {
        return lastLayer == firstLayer ? firstLayer : -1;
    }

    int firstLayer() {
        return firstLayer;
    }

    /** What has not left, released or not. */
    double toGo() {
        return toGo;
    }

    int events() {
        return events;
    }

    int layer(int event) {
        return layer[event];
    }

    double left(int event) {
        return left[event];
    }

    void release(int at, double amount) {
        int event = eventAt(at);
        ready[event] += amount;
        waiting += amount;
    }

    /** A negative amount takes a departure back. */
    void depart(int at, double amount) {
        int event = eventAt(at);
        left[event] += amount;
        waiting -= amount;
        toGo -= amount;
    }

    double leftAt(int at) {
        int event = Arrays.binarySearch(layer, 0, events, at);
        return event < 0 ? 0 : left[event];
    }

    /** How much of the departure in one layer could leave in another instead. */
    double movable(int from, int to) {
        return to > from ? leftAt(from) : Math.min(leftAt(from), leastWaiting(to, from));
    }

    /** The least that waits from one layer to the next, between two layers. */
    double leastWaiting(int from, int until) {
        double least = Double.POSITIVE_INFINITY;
        double stock = waiting;
        for (int e = events - 1; e >= 0; e--) {
            if (layer[e] < until) {
                least = Math.min(least, stock);
            }
            if (layer[e] <= from) {
                return least;
            }
            stock += left[e] - ready[e];
        }
        return 0;
    }

    /** The first layer, from the given one on, after which nothing waits. */
    int emptyAfter(int from, double tolerance) {
        int first = Integer.MAX_VALUE;
        double stock = waiting;
        for (int e = events - 1; e >= 0; e--) {
            if (stock <= tolerance) {
                first = Math.max(from, layer[e]);
            }
            if (layer[e] <= from) {
                return first;
            }
            stock += left[e] - ready[e];
        }
        return from;
    }

    /** The first layer from which something waits without a break until the given one. */
    int waitsSince(int until, double tolerance) {
        int since = until;
        double stock = 0;
        for (int e = 0; e < events && layer[e] < until; e++) {
            stock += ready[e] - left[e];
            since = stock <= tolerance ? until : Math.min(since, layer[e]);
        }
        return since;
    }

    private int eventAt(int at) {
        int event = Arrays.binarySearch(layer, 0, events, at);
        if (event >= 0) {
            return event;
        }
        if (events == layer.length) {
            layer = Arrays.copyOf(layer, 2 * events);
            ready = Arrays.copyOf(ready, 2 * events);
            left = Arrays.copyOf(left, 2 * events);
        }
        event = -event - 1;
        System.arraycopy(layer, event, layer, event + 1, events - event);
        System.arraycopy(ready, event, ready, event + 1, events - event);
        System.arraycopy(left, event, left, event + 1, events - event);
        events++;
        layer[event] = at;
        ready[event] = 0;
        left[event] = 0;
        return event;
    }
}
