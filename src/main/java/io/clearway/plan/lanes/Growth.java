package io.clearway.plan.lanes;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.NodeHeap;
import io.clearway.flow.steady.Pseudoflow;
import io.clearway.plan.model.Flip;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.steady.Copies;
import io.clearway.plan.steady.Probe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Adds flips to a layout until it carries the steady flows that the relaxed network does. Each round looks for the
 * cheapest augmenting paths that may buy flips, and takes those that add most flow for their cost. Starting a corridor
 * costs far more than extending one, so the flips come in long runs.
 */
final class Growth {
    private static final double NEW_CORRIDOR_METRES = 4000;
    private static final int TRIALS_PER_ROUND = 8;
    private static final int MOST_ROUNDS = 300;
    /** Less room than this counts as none at first, or links of nearly one capacity would be bought one by one. */
    private static final double SLIVER_VEHICLES_PER_MINUTE = 1;

    private static final double DUST = 1e-4;

    private record Offer(int[] flips, double cost, double gain, int lanes) {}

    private final Network network;
    private final Copies copies;
    private final Digraph graph;
    private final double[] relaxed;
    private final BitSet permitted;
    private final int[] flipOfArc;
    private final Probe current;
    private final Probe trial;
    private final BitSet refused = new BitSet();
    private final int[] laneCounts;
    private Layout layout;
    private double unserved;

    Growth(Network network, Copies copies, Choices choices, Layout start, boolean opposingFlows) {
        this.network = network;
        this.copies = copies;
        graph = copies.graph();
        layout = start;
        permitted = choices.permitted();
        relaxed = choices.relaxedCapacity(network, start.reserved());
        laneCounts = opposingFlows ? new int[] {1, 2, Layout.ALL_LANES} : new int[] {Layout.ALL_LANES};
        flipOfArc = new int[network.graph().arcs()];
        Arrays.fill(flipOfArc, -1);
        permitted.stream()
                .filter(f -> network.lanes(network.flips().get(f), 1, start.reserved()) > 0)
                .forEach(f -> flipOfArc[network.flips().get(f).arc()] = f);
        current = new Probe(copies, 1);
        trial = new Probe(copies, 1);
    }

    /** Grows the layout for the rates that clear every queue by a minute, to within a share of those rates. */
    Layout growFor(double minute, double slack) {
        current.setHorizon(minute);
        current.setCapacity(network.capacity(layout));
        unserved = current.flow().solve();
        trial.copyFrom(current);
        trial.setCapacity(relaxed);
        double enough = trial.flow().solve() + slack * current.demand() + 1e-5;
        grow(enough, SLIVER_VEHICLES_PER_MINUTE * network.settings().peoplePerVehicle());
        grow(enough, DUST);
        return layout;
    }

    private void grow(double enough, double sliver) {
        refused.clear();
        for (int round = 0; round < MOST_ROUNDS && unserved > enough; round++) {
            List<Offer> offers = new PathSearch(sliver).offers();
            if (offers.isEmpty()) {
                break;
            }
            List<Offer> measured = offers.stream()
                    .map(this::measure)
                    .filter(offer -> offer.gain() > 0)
                    .sorted(Comparator.comparingDouble(offer -> offer.cost() / offer.gain()))
                    .toList();
            for (Offer offer : measured) {
                Offer best = measured.get(0);
                if (unserved > enough && offer.cost() / offer.gain() < 4 * best.cost() / best.gain()) {
                    take(offer);
                }
            }
        }
    }

    /** The carriageways that the last growth wanted and could not have, if that left it well short; dearest first. */
    int[] missed(double share) {
        if (unserved - unservedWith(relaxed) < share * current.demand()) {
            return new int[0];
        }
        return refused.stream()
                .filter(f -> network.flips().get(f).divided())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        f -> -relaxed[network.flips().get(f).arc()]))
                .mapToInt(f -> f)
                .toArray();
    }

    private double unservedWith(double[] capacity) {
        trial.copyFrom(current);
        trial.setCapacity(capacity);
        return trial.flow().solve();
    }

    /** What the offer really adds, with the lanes that it takes from the other direction and the roads that it closes. */
    private Offer measure(Offer offer) {
        Offer best = new Offer(offer.flips(), offer.cost(), 0, 0);
        for (int lanes : laneCounts) {
            double[] capacity = network.capacity(layout.withFlips(offer.flips(), lanes));
            double gain = copies.connects(capacity) ? unserved - unservedWith(capacity) : 0;
            if (gain > best.gain() + 1e-5) {
                best = new Offer(offer.flips(), offer.cost(), gain, lanes);
            }
        }
        if (best.gain() == 0) {
            refused.set(culprit(offer.flips()));
        }
        return best;
    }

    /** The flip that does most harm on its own. */
    private int culprit(int[] flips) {
        int worst = flips[0];
        double most = 0;
        for (int f : flips) {
            if (network.flips().get(f).divided() || laneCounts.length > 1) {
                double[] capacity = network.capacity(layout.withFlips(new int[] {f}, Layout.ALL_LANES));
                double left = copies.connects(capacity) ? unservedWith(capacity) : Double.POSITIVE_INFINITY;
                worst = left > most ? f : worst;
                most = Math.max(most, left);
            }
        }
        return worst;
    }

    private void take(Offer offer) {
        if (Arrays.stream(offer.flips()).anyMatch(f -> clashes(f, reversedLinks()))) {
            return;
        }
        Layout grown = layout.withFlips(offer.flips(), offer.lanes());
        double[] capacity = network.capacity(grown);
        double left = unservedWith(capacity);
        if (unserved - left >= 0.8 * offer.gain() && copies.connects(capacity)) {
            layout = grown;
            unserved = left;
            current.copyFrom(trial);
        }
    }

    private BitSet reversedLinks() {
        BitSet links = new BitSet();
        for (int f = 0; f < layout.flipped().length; f++) {
            if (layout.flipped()[f] > 0) {
                Arrays.stream(network.flips().get(f).path()).forEach(arc -> links.set(arc / 2));
            }
        }
        return links;
    }

    private boolean clashes(int flip, BitSet reversedLinks) {
        return Chains.clashes(network, network.flips().get(flip), reversedLinks);
    }

    /** Dijkstra from the held-up nodes through the residual network. State 2v + 1 is node v, reached by a flip. */
    private final class PathSearch {
        private final Pseudoflow flow = current.flow();
        private final double[] cost = new double[2 * graph.nodes()];
        private final double[] width = new double[cost.length];
        private final int[] before = new int[cost.length];
        private final int[] bought = new int[cost.length];
        private final NodeHeap heap = new NodeHeap();
        private final BitSet reversedLinks = reversedLinks();
        private final BitSet corridorNodes = new BitSet();
        private final double[] capacity = network.capacity(layout);
        private final boolean[] held;
        private final boolean[] draining;
        private final double sliver;

        PathSearch(double sliver) {
            this.sliver = sliver;
            flow.solve();
            held = flow.heldUp(sliver);
            draining = flow.draining(sliver);
            Arrays.fill(cost, Double.POSITIVE_INFINITY);
            Digraph streets = network.streets().graph();
            reversedLinks.stream().forEach(link -> {
                corridorNodes.set(streets.tail(2 * link));
                corridorNodes.set(streets.head(2 * link));
            });
        }

        List<Offer> offers() {
            for (int node = 0; node < held.length; node++) {
                if (held[node]) {
                    cost[2 * node] = 0;
                    width[2 * node] = Double.POSITIVE_INFINITY;
                    before[2 * node] = -1;
                    scan(2 * node);
                }
            }
            List<Integer> ends = new ArrayList<>();
            while (!heap.isEmpty()) {
                double key = heap.smallestKey();
                int state = heap.poll();
                if (key == cost[state]) {
                    if (draining[state / 2]) {
                        ends.add(state);
                    } else {
                        scan(state);
                    }
                }
            }
            ends.sort(Comparator.comparingDouble(state -> cost[state] / width[state]));
            List<Offer> offers = new ArrayList<>();
            BitSet offered = new BitSet();
            for (int end : ends) {
                int[] flips = IntStream.iterate(end, state -> before[state] >= 0, state -> before[state])
                        .map(state -> bought[state])
                        .filter(f -> f >= 0)
                        .toArray();
                if (flips.length > 0
                        && offers.size() < TRIALS_PER_ROUND
                        && Arrays.stream(flips).noneMatch(offered::get)) {
                    Arrays.stream(flips).forEach(offered::set);
                    offers.add(new Offer(flips, cost[end], 0, 0));
                }
            }
            return offers;
        }

        private void scan(int state) {
            int node = state / 2;
            for (int i = graph.firstOut(node); i < graph.firstOut(node + 1); i++) {
                int arc = graph.outArc(i);
                int head = graph.head(arc);
                if (held[head]) {
                    continue;
                }
                int original = copies.original(arc);
                int f = flipOfArc[original];
                double more = copies.capacity(arc, relaxed) - copies.capacity(arc, capacity);
                if (f >= 0
                        && more > DUST
                        && layout.flipped()[f] == 0
                        && !refused.get(f)
                        && !clashes(f, reversedLinks)) {
                    Flip flip = network.flips().get(f);
                    Digraph streets = network.streets().graph();
                    boolean joins = state % 2 == 1
                            || corridorNodes.get(streets.tail(flip.first()))
                            || corridorNodes.get(streets.head(flip.last()));
                    reach(2 * head + 1, state, f, 50 + flip.metres() + (joins ? 0 : NEW_CORRIDOR_METRES), more);
                }
                if (flow.room(arc) > sliver) {
                    reach(2 * head, state, -1, 1 + 200 / (1 + flow.room(arc)), flow.room(arc));
                } else if (f < 0 && capacity[original] == 0 && more > 0 && isGate(original)) {
                    reach(2 * head, state, -1, NEW_CORRIDOR_METRES / 10, more);
                }
            }
            for (int i = graph.firstIn(node); i < graph.firstIn(node + 1); i++) {
                int arc = graph.inArc(i);
                if (!held[graph.tail(arc)] && flow.flow(arc) > sliver) {
                    reach(2 * graph.tail(arc), state, -1, 1 + 200 / (1 + flow.flow(arc)), flow.flow(arc));
                }
            }
        }

        private boolean isGate(int arc) {
            return arc < network.streets().graph().arcs() && !network.site().isDrivable(arc);
        }

        private void reach(int state, int from, int flip, double price, double room) {
            if (cost[from] + price < cost[state]) {
                cost[state] = cost[from] + price;
                width[state] = Math.min(width[from], room);
                before[state] = from;
                bought[state] = flip;
                heap.add(state, cost[state]);
            }
        }
    }
}
