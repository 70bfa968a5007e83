package io.clearway.plan.orders.routes;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Moves streets off the queues that clear last, without adding a split. A move sends those who pass one node, or at
 * a split some of them, another way. It is kept if the latest queue on their new way clears sooner than that on their old
 * one did. This is local search for a convergent plan (Even, Pillac and Van Hentenryck).
 */
final class Rebalancing {

    /** Each sweep tries to relieve the homes that finish later than this share of all people. */
    private static final double[] LEVELS = {0.97, 0.9, 0.8, 0.65, 0.5, 0.3};

    private static final int PASSES = 2;

    /** A move must gain this much, beyond the length of its detour. */
    private static final double LEAST_GAIN_MINUTES = 1;

    /** The same for another share at a split. */
    private static final double RETUNE_MINUTES = 2;

    /** The parts of a branch that a split is tried with. */
    private static final double[] PARTS = {0.5, 0.33, 0.2, 0.1};

    /** In choosing a way out, a minute of its queue counts as this much of a minute's detour. */
    private static final double QUEUE_WEIGHT = 0.1;

    /** So small a share of a move is followed by the main branch alone, or many splits in a row would take too long. */
    private static final double LEAST_FOLLOWED_SHARE = 0.15;

    private record Group(double people, double urgency) {}

    private record Offer(int arc, double detour) implements Comparable<Offer> {
        @Override
        public int compareTo(Offer other) {
            return detour == other.detour ? Integer.compare(arc, other.arc) : Double.compare(detour, other.detour);
        }
    }

    private final RouteForest forest;
    private final RouteGraph routes;
    private final Digraph graph;
    private final ClearingTimes times;
    private final BitSet usable;

    private double[] through = {};
    private double[] onArc = {};
    private double[] urgencyThrough = {};
    private double[] urgencyOnArc = {};

    /** By node: the cost of its main route, and when the last who pass it are safe. */
    private final double[] costLeft;

    private final double[] finish;

    /** By node: the longest drive to safety. */
    private final double[] minutesLeft;

    /** {@code usable} are the arcs of the route graph that a route may be moved to. */
    Rebalancing(RouteForest forest, ClearingTimes times, BitSet usable) {
        this.forest = forest;
        this.times = times;
        this.usable = usable;
        routes = forest.routes;
        graph = routes.graph;
        costLeft = new double[graph.nodes()];
        finish = new double[graph.nodes()];
        minutesLeft = new double[graph.nodes()];
    }

    /** Returns whether anybody was moved. */
    boolean run() {
        boolean moved = false;
        for (int pass = 0; pass < PASSES; pass++) {
            for (double share : LEVELS) {
                Interruption.check();
                measure();
                moved |= sweep(Math.max(times.soonEnoughMinute(), finishOf(share)));
            }
            measure();
            moved |= tuneSplits();
        }
        return moved;
    }

    private void measure() {
        through = forest.through(routes.people);
        onArc = forest.byNetworkArc(through);
        if (urgencyThrough.length == 0 || !routes.network.roads().exposure().isEmpty()) {
            // With no hazard they are 0, and stay so.
            urgencyThrough = forest.through(routes.deadlines.urgency);
            urgencyOnArc = forest.byNetworkArc(urgencyThrough);
        }
        int[] order = forest.order();
        for (int i = order.length - 1; i >= 0; i--) {
            int node = order[i];
            int[] out = forest.out[node];
            costLeft[node] = out.length == 0 ? 0 : routes.cost[out[0]] + costLeft[graph.head(out[0])];
            finish[node] = 0;
            minutesLeft[node] = 0;
            for (int arc : out) {
                minutesLeft[node] = Math.max(minutesLeft[node], routes.minutes[arc] + minutesLeft[graph.head(arc)]);
                finish[node] = Math.max(finish[node], Math.max(finish[graph.head(arc)], finishAfter(arc)));
            }
        }
    }

    private double finishAfter(int arc) {
        int original = routes.commodities.original(arc);
        return times.minute(arc, onArc[original], urgencyOnArc[original]) + minutesLeft[graph.head(arc)];
    }

    private double finishOf(double share) {
        long[] homes = IntStream.range(0, finish.length)
                .filter(node -> routes.people[node] > 0)
                .mapToLong(node -> (long) Float.floatToIntBits((float) finish[node]) << 32 | node)
                .sorted()
                .toArray();
        double left = share * Arrays.stream(routes.people).sum();
        int index = 0;
        while (index < homes.length - 1 && (left -= routes.people[(int) homes[index]]) > 0) {
            index++;
        }
        return finish[(int) homes[index]] - LEAST_GAIN_MINUTES;
    }

    /**
     * Nodes that finish before the level lead only to such nodes. The others are offered their least detour to one, the
     * nearest first, and join them if they take it. So no route can come to run in a circle.
     */
    private boolean sweep(double level) {
        BitSet relieved = new BitSet();
        IntStream.range(0, finish.length)
                .filter(node -> (through[node] > 0 && forest.out[node].length > 0 && finish[node] < level)
                        || routes.arrival[node] >= 0)
                .forEach(relieved::set);
        PriorityQueue<Offer> offers = new PriorityQueue<>();
        relieved.stream()
                .forEach(node ->
                        offer(node, QUEUE_WEIGHT * RouteGraph.COST_PER_MINUTE * finish[node], relieved, offers));
        boolean moved = false;
        while (!offers.isEmpty()) {
            Offer offer = offers.poll();
            int arc = offer.arc();
            int node = graph.tail(arc);
            if (relieved.get(node) || finishAfter(arc) >= level) {
                continue;
            }
            boolean free = through[node] < RouteForest.NOBODY || forest.out[node][0] == arc;
            if (free || move(node, arc)) {
                moved |= !free;
                forest.redirect(node, arc);
                costLeft[node] = routes.cost[arc] + costLeft[graph.head(arc)];
                minutesLeft[node] = routes.minutes[arc] + minutesLeft[graph.head(arc)];
                relieved.set(node);
                offer(node, offer.detour(), relieved, offers);
            }
        }
        return moved;
    }

    private void offer(int node, double detour, BitSet relieved, PriorityQueue<Offer> offers) {
        for (int i = graph.firstIn(node); i < graph.firstIn(node + 1); i++) {
            int arc = graph.inArc(i);
            int tail = graph.tail(arc);
            if (usable.get(arc) && !relieved.get(tail) && forest.out[tail].length == 1) {
                offers.add(new Offer(arc, detour + Math.max(1, routes.cost[arc] + costLeft[node] - costLeft[tail])));
            }
        }
    }

    private boolean move(int node, int arc) {
        return tryMoving(node, forest.out[node][0], arc, 1, LEAST_GAIN_MINUTES);
    }

    /** Gives each split's latest branch less, and its earliest more. */
    private boolean tuneSplits() {
        boolean moved = false;
        for (RouteForest.Fork fork : forest.forks()) {
            List<Integer> byFinish = Arrays.stream(forest.out[fork.node()])
                    .boxed()
                    .sorted(Comparator.comparingDouble(arc -> send(arc, new Group(0, 0), 1)))
                    .toList();
            moved |= shift(fork.node(), byFinish.get(byFinish.size() - 1), byFinish.get(0));
        }
        return moved;
    }

    /** Moves the largest of a few shares that gains enough. */
    private boolean shift(int node, int from, int to) {
        for (double part : PARTS) {
            double share = part * forest.shareOf(from);
            if (tryMoving(node, from, to, share, RETUNE_MINUTES)) {
                forest.shift(node, from, to, share);
                return true;
            }
        }
        return false;
    }

    /** Moves the loads if that gains so many minutes beyond the detour. The forest is left to the caller. */
    private boolean tryMoving(int node, int from, int to, double share, double leastGain) {
        Group group = new Group(share * through[node], share * urgencyThrough[node]);
        double detour = (routes.cost[to] + costLeft[graph.head(to)] - routes.cost[from] - costLeft[graph.head(from)])
                / RouteGraph.COST_PER_MINUTE;
        double before = send(from, group, -1);
        if (send(to, group, 1) + Math.max(0, detour) + leastGain < before) {
            return true;
        }
        send(to, group, -1);
        send(from, group, 1);
        return false;
    }

    /**
     * Puts a share of a group on an arc and all that follows it; a negative share takes it off. Returns the latest finish
     * on their way, with them on it.
     */
    private double send(int first, Group all, double share) {
        double people = all.people() * share;
        double latest = 0;
        for (int arc = first; ; ) {
            int node = graph.head(arc);
            double without = people < 0 ? finishAfter(arc) : 0;
            onArc[routes.commodities.original(arc)] += people;
            through[node] += people;
            urgencyOnArc[routes.commodities.original(arc)] += all.urgency() * share;
            urgencyThrough[node] += all.urgency() * share;
            latest = Math.max(latest, people < 0 ? without : finishAfter(arc));
            int[] out = forest.out[node];
            if (out.length == 0 || (out.length > 1 && Math.abs(share) > LEAST_FOLLOWED_SHARE)) {
                for (int branch : out) {
                    latest = Math.max(latest, send(branch, all, share * forest.shareOf(branch)));
                }
                return latest;
            }
            arc = out[0];
        }
    }
}
