package io.clearway.plan.schedule;

import io.clearway.flow.earliest.FlowOverTime;
import io.clearway.flow.earliest.Transshipment;
import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.flow.steady.NetworkSimplex;
import io.clearway.plan.Plan;
import io.clearway.plan.model.Commodity;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Network;
import io.clearway.plan.model.Timing;
import io.clearway.roads.RoadClass;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds few arcs that can carry a schedule's people. An earliest arrival flow takes any detour that gains a moment, and
 * its trickles and U-turns hold up real junctions. So its people are routed afresh, regardless of time, by a
 * minimum-cost flow in which a busy arc takes no more of them than it did.
 */
final class PlainRoutes {
    /** For what share of the 90% time an arc with room to spare may be filled; the plainest routes first. */
    static final List<Double> BUSY_SHARES = List.of(0.5, 0.15);

    /** What plain routes may add to a time, beyond one step. */
    private static final double TOLERANCE = 0.01;
    /** A minute on a local street counts as this many on a through road. */
    private static final double LOCAL_STREET_WEIGHT = 1.5;
    /** An arc that admits less than this is not worth the stream that it adds to a junction. */
    private static final double TRICKLE_VEHICLES_PER_HOUR = 60;

    private static final double TRICKLE_MINUTES = 20;
    /** A busy arc may take this much more, to make room for the trickles beside it. */
    private static final double LEEWAY = 1.005;

    private static final double DUST = 1e-6;

    private final Evacuation evacuation;
    private final Network network;
    private final Digraph graph;
    private final Clock clock;
    private final Curve exact;
    private final double[] capacity;
    private final List<Stage> stages;

    /** Those who leave in one period: by commodity and arc, and the minutes until 90% of them are safe. */
    private record Stage(double[][] people, double minutes) {}

    PlainRoutes(Evacuation evacuation, Clock clock, Schedule schedule) {
        this.evacuation = evacuation;
        this.clock = clock;
        network = evacuation.network();
        graph = network.graph();
        exact = schedule.safe();
        capacity = network.capacity(schedule.layout());
        List<Timing.Period> periods = network.approaches().timing().periods();
        stages = periods.size() > 1
                ? stages(schedule.flows(), periods)
                : List.of(new Stage(
                        schedule.flows().stream().map(FlowOverTime::totals).toArray(double[][]::new),
                        exact.times(exact.total()).p90()));
    }

    /** Zones that leave one after another may each need the same streets in their own way. */
    private List<Stage> stages(List<FlowOverTime> flows, List<Timing.Period> periods) {
        double[][][] people = new double[periods.size()][flows.size()][capacity.length];
        double[][] arrivals = new double[periods.size()][exact.people().length + 1];
        for (int k = 0; k < flows.size(); k++) {
            int commodity = k;
            flows.get(k).forEachPath((amount, legs, arcs, enters) -> {
                int period = periods.size() - 1;
                while ((enters[0] + 1) * clock.stepMinutes()
                        <= periods.get(period).fromMinute()) {
                    period--;
                }
                for (int leg = 0; leg < legs; leg++) {
                    people[period][commodity][arcs[leg]] += amount;
                }
                arrivals[period][Math.min(enters[legs - 1], exact.people().length)] += amount;
            });
        }
        return IntStream.range(0, periods.size())
                .mapToObj(period -> {
                    Curve safe = Curve.ofEachStep(clock.stepMinutes(), arrivals[period]);
                    return new Stage(
                            people[period],
                            safe.times(safe.total()).p90() - periods.get(period).fromMinute());
                })
                .toList();
    }

    /** Whether the curve of a schedule on plain routes is as good as the one that they were made from, or nearly. */
    boolean costLittle(Curve plain) {
        double all = exact.total();
        Plan.Times before = exact.times(all);
        Plan.Times after = plain.times(all);
        Double deadline = network.settings().deadlineMinutes();
        return plain.total() > all - 1e-3
                && after.p90() <= (1 + TOLERANCE) * before.p90() + clock.stepMinutes()
                && after.p100() <= (1 + TOLERANCE) * before.p100() + clock.stepMinutes()
                && (deadline == null
                        || all - plain.by(deadline) < (1 + 2 * TOLERANCE) * (all - exact.by(deadline)) + 0.5);
    }

    /** The arcs of each commodity. */
    List<BitSet> arcs(double busyShare) {
        return IntStream.range(0, evacuation.commodities().size())
                .mapToObj(k -> {
                    BitSet arcs = new BitSet();
                    stages.forEach(stage -> arcs.or(cheapest(k, stage.people()[k], spare(stage, busyShare))));
                    return withShortCuts(k, arcs);
                })
                .toList();
    }

    /** How many more of each commodity each arc may take. */
    private double[] spare(Stage stage, double busyShare) {
        double[] spare = new double[capacity.length];
        for (int arc = 0; arc < spare.length; arc++) {
            double room = lasts(arc) ? capacity[arc] * busyShare * stage.minutes() : 0;
            for (double[] people : stage.people()) {
                room -= people[arc];
            }
            spare[arc] = Math.max(0, room) / stage.people().length;
        }
        return spare;
    }

    private boolean lasts(int arc) {
        return capacity[arc] > 0 && network.closesAtMinute(arc) == ShortestPaths.NEVER;
    }

    private double weight(int arc) {
        int[] driven = network.driven(arc);
        boolean local = driven.length > 0
                && !network.streets().linkOf(driven[0]).roadClass().isAtLeast(RoadClass.TERTIARY);
        boolean trickle = 60 * capacity[arc] / network.settings().peoplePerVehicle() < TRICKLE_VEHICLES_PER_HOUR;
        return network.minutes(arc) * (local ? LOCAL_STREET_WEIGHT : 1) + (trickle ? TRICKLE_MINUTES : 0);
    }

    private BitSet cheapest(int k, double[] people, double[] spare) {
        double[] supply = new double[graph.nodes()];
        double[] room = new double[spare.length];
        int[] cost = new int[spare.length];
        for (int arc = 0; arc < spare.length; arc++) {
            supply[graph.tail(arc)] += people[arc];
            supply[graph.head(arc)] -= people[arc];
            room[arc] = Math.max(LEEWAY * people[arc], people[arc] + spare[arc]);
            cost[arc] = 1 + (int) (600 * weight(arc));
        }
        Arrays.setAll(supply, node -> supply[node] < DUST ? 0 : supply[node]);
        Commodity commodity = evacuation.commodities().get(k);
        double[] intake = new double[graph.nodes()];
        for (int d = 0; d < commodity.places().length; d++) {
            intake[network.sink(d)] = Math.max(0, Math.min(commodity.places()[d], 2.0 * commodity.people()));
        }
        double[] flow = NetworkSimplex.solve(graph, room, cost, supply, intake);
        BitSet arcs = new BitSet();
        IntStream.range(0, flow.length).filter(arc -> flow[arc] > DUST).forEach(arcs::set);
        return arcs;
    }

    /** Adds the quickest route of each home whose last people are ready too late for a detour. */
    private BitSet withShortCuts(int k, BitSet arcs) {
        Commodity commodity = evacuation.commodities().get(k);
        int[] sinks = network.sinks(commodity);
        int[] sure = Arrays.stream(sinks)
                .filter(sink -> commodity.places()[network.destinationAt(sink)] >= commodity.people())
                .toArray();
        int[] ends = sure.length > 0 ? sure : sinks;
        ShortestPaths plain =
                ShortestPaths.to(graph, ends, arc -> arcs.get(arc) ? network.minutes(arc) : ShortestPaths.NEVER);
        ShortestPaths quickest =
                ShortestPaths.to(graph, ends, arc -> lasts(arc) ? network.minutes(arc) : ShortestPaths.NEVER);
        double end = exact.endMinuteOf(exact.total());
        for (Transshipment.Source home : clock.sources(k)) {
            double ready = (home.steps()[home.steps().length - 1] + 1) * clock.stepMinutes();
            if (plain.reaches(home.node())
                    && ready + plain.distance(home.node()) > end
                    && quickest.distance(home.node()) < plain.distance(home.node()) - clock.stepMinutes() / 2) {
                Arrays.stream(quickest.path(home.node())).forEach(arcs::set);
            }
        }
        return arcs;
    }
}
