package io.clearway.flow;

import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Road;
import io.clearway.flow.model.Waiting;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Variable;

/** The slow and obvious solver, with a variable for each commodity, arc and step, and the networks to try it on. */
final class PlainFlow {
    private PlainFlow() {}

    /** With loops, parallel roads, roads without lanes, transit 0, fractions and demands of 0. */
    static Instance randomInstance(long seed, boolean oneSink) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int nodes = 3 + random.nextInt(3);
        List<Road> roads = new ArrayList<>();
        for (int r = 0, count = nodes + random.nextInt(4); r < count; r++) {
            roads.add(new Road(
                    r % nodes,
                    r < nodes ? (r + 1) % nodes : random.nextInt(nodes),
                    random.nextInt(3),
                    random.nextInt(3),
                    random.nextInt(2),
                    new double[] {1, 1, 0.75, 2.5}[random.nextInt(4)],
                    random.nextInt(5) > 0));
        }
        List<Commodity> commodities = new ArrayList<>();
        for (int k = 2 + random.nextInt(2); k > 0; k--) {
            int sink = oneSink ? 0 : random.nextInt(nodes);
            double demand = oneSink || random.nextBoolean() ? random.nextInt(16) / 2.0 : Double.POSITIVE_INFINITY;
            commodities.add(new Commodity((sink + 1 + random.nextInt(nodes - 1)) % nodes, sink, demand));
        }
        List<String> names = IntStream.range(0, nodes).mapToObj(v -> "n" + v).toList();
        return new Instance(names, roads, commodities, OptionalInt.of(random.nextInt(6)));
    }

    static Instance withRoads(Instance instance, UnaryOperator<Road> change) {
        return new Instance(
                instance.nodes(),
                instance.roads().stream().map(change).toList(),
                instance.commodities(),
                instance.horizon());
    }

    static double staticMaximum(Instance instance, Reversal reversal) {
        Instance timeless = withRoads(
                instance,
                r -> new Road(r.from(), r.to(), 0, r.forward(), r.backward(), r.laneCapacity(), r.reversible()));
        return maximum(timeless, reversal, Waiting.ANYWHERE, 0);
    }

    static double maximum(Instance instance, Reversal reversal, Waiting waiting, int horizon) {
        return maximum(instance, reversal, waiting, horizon, 0);
    }

    /** Tries each split of each road in turn: ojAlgo's own integer search misses the optimum of some of these. */
    private static double maximum(Instance instance, Reversal reversal, Waiting waiting, int horizon, double toBeat) {
        double relaxed = relaxedMaximum(instance, reversal, waiting, horizon);
        List<Road> roads = new ArrayList<>(instance.roads());
        int r = roads.stream().map(Road::reversible).toList().indexOf(true);
        if (reversal != Reversal.FIXED || r < 0) {
            return Math.max(toBeat, relaxed);
        }
        Road road = roads.get(r);
        double best = toBeat;
        for (int lanes = 0; lanes <= road.lanes() && best < relaxed - 1e-9; lanes++) {
            roads.set(
                    r,
                    new Road(
                            road.from(),
                            road.to(),
                            road.transit(),
                            lanes,
                            road.lanes() - lanes,
                            road.laneCapacity(),
                            false));
            Instance split = new Instance(instance.nodes(), roads, instance.commodities(), instance.horizon());
            best = maximum(split, reversal, waiting, horizon, best);
        }
        return best;
    }

    private static double relaxedMaximum(Instance instance, Reversal reversal, Waiting waiting, int horizon) {
        Programme programme = new Programme();
        for (int k = 0; k < instance.commodities().size(); k++) {
            for (int step = 0; step <= horizon; step++) {
                addNodes(programme, instance, waiting == Waiting.ANYWHERE && step < horizon, k, step);
                for (int arc = 0; arc < 2 * instance.roads().size(); arc++) {
                    Road road = instance.roadOf(arc);
                    if (step + road.transit() <= horizon) {
                        addArc(programme, instance, k, arc, step);
                    }
                }
            }
        }
        for (int r = 0; r < instance.roads().size(); r++) {
            addLanes(programme, instance.roads().get(r), r, reversal, horizon);
        }
        return programme.maximum();
    }

    private static void addNodes(Programme programme, Instance instance, boolean mayWait, int k, int step) {
        Commodity commodity = instance.commodities().get(k);
        Variable arrives = programme.variable(1);
        programme.row("node", k, commodity.source(), step).level(0).add(programme.variable(0), 1);
        programme.row("node", k, commodity.sink(), step).level(0).add(arrives, -1);
        if (Double.isFinite(commodity.demand())) {
            programme.row("demand", k).upper(commodity.demand()).add(arrives, 1);
        }
        for (int node = 0; mayWait && node < instance.nodes().size(); node++) {
            Variable waits = programme.variable(0);
            programme.row("node", k, node, step).level(0).add(waits, -1);
            programme.row("node", k, node, step + 1).level(0).add(waits, 1);
        }
    }

    private static void addArc(Programme programme, Instance instance, int k, int arc, int step) {
        Variable flow = programme.variable(0);
        programme.row("node", k, instance.tail(arc), step).level(0).add(flow, -1);
        programme
                .row("node", k, instance.head(arc), step + instance.roadOf(arc).transit())
                .level(0)
                .add(flow, 1);
        programme.row("arc", arc, step).add(flow, 1);
    }

    private static void addLanes(Programme programme, Road road, int r, Reversal reversal, int horizon) {
        Variable forward = null;
        for (int step = 0; step <= horizon; step++) {
            if (forward == null || reversal == Reversal.AUXILIARY) {
                forward = programme.variable(0).upper(road.lanes());
            }
            if (reversal == Reversal.NONE || !road.reversible()) {
                forward.level(road.forward());
            }
            programme.row("arc", 2 * r, step).upper(0).add(forward, -road.laneCapacity());
            programme
                    .row("arc", 2 * r + 1, step)
                    .upper(road.lanes() * road.laneCapacity())
                    .add(forward, road.laneCapacity());
        }
    }
}
