package io.clearway.plan.traffic;

import io.clearway.flow.graph.Digraph;
import io.clearway.plan.network.JunctionControls;
import io.clearway.plan.network.Movements;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import io.clearway.roads.Approach;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Works out what a movement must wait for under one set of orders. A run asks only for those that somebody makes. */
final class JunctionRules {
    /**
     * Critical gaps and follow-up times, in milliseconds: after the Highway Capacity Manual, and then those of hesitant
     * drivers. These are fitted to SUMO's default car at single junctions, wherever that is the slower.
     */
    private enum Gap {
        TURN_ACROSS_ONCOMING(4100, 0, 5500, 0),
        /** The Manual's 5 s assumes random traffic. Cars in one lane keep their distance, and 3.7 s gives its capacity. */
        ROUNDABOUT(3700, 2600, 5500, 2750),
        MERGE(6200, 3300, 8400, 3300),
        CROSS(6500, 4000, 6500, 4000),
        STOP(6500, 4000, 12_000, 6300),
        /** Here the gap is the time that each vehicle takes to clear the junction. */
        ALL_WAY_STOP(3000, 3900, 3300, 6300);

        final int critical;
        final int followUp;

        final int hesitantCritical;
        final int hesitantFollowUp;

        Gap(int critical, int followUp, int hesitantCritical, int hesitantFollowUp) {
            this.hesitantCritical = hesitantCritical;
            this.hesitantFollowUp = hesitantFollowUp;
            this.critical = critical;
            this.followUp = followUp;
        }
    }

    /** The green share of a two-stage cycle of two minutes, with which the scenario's junction capacity is stated. */
    private static final double GREEN_SHARE = 1 - 2.0 * Phases.LOST_MILLIS / 120_000;

    /** At a signal, hesitant drivers turn at this share of the usual rate. */
    private static final double HESITANT_TURN_SHARE = 0.75;

    private static final int[] NONE = {};

    private final Network network;
    private final Movements movements;
    private final JunctionControls controls;
    private final Digraph graph;
    private final Orders orders;
    private final OpenLanes open;
    private final Links links;
    private final int platoon;
    private final boolean hesitant;
    private final BitSet crewed = new BitSet();
    private final Map<Integer, Control> controlOf = new HashMap<>();

    private record Control(Phases phases, List<List<Integer>> stages) {
        /** An approach that the orders do not use has the last stage, which is kept for it. */
        int stageOf(int arc) {
            return IntStream.range(0, stages.size())
                    .filter(stage -> stages.get(stage).contains(arc))
                    .findFirst()
                    .orElse(stages.size());
        }
    }

    JunctionRules(Network network, Orders orders, OpenLanes open, Links links, Conditions conditions) {
        this.network = network;
        this.orders = orders;
        this.open = open;
        this.links = links;
        platoon = conditions.platoon();
        hesitant = conditions.hesitant();
        movements = network.movements();
        controls = network.junctionControls();
        graph = network.streets().graph();
        orders.posts().stream()
                .flatMap(node -> Arrays.stream(controls.junctionOf(node)))
                .forEach(crewed::set);
    }

    MovementRule of(int movement) {
        int from = movements.from(movement);
        int node = graph.head(from);
        MovementRule rule = new MovementRule(movement, links.of(movements.to(movement)));
        rule.turnHeadway =
                links.headwayAt(network.turningLaneVehiclesPerHour(movement) * network.lanes(movement, open));
        rule.weight = open.vehiclesPerHour()[from];
        rule.lanes = Math.max(1, open.lanes()[from]);
        if (Double.isInfinite(network.junctionVehiclesPerHour())
                || network.streets().around(node).length < 3) {
            return rule;
        }
        if (crewed.get(node)) {
            crew(rule, movement, node);
        } else if (controls.hasSignal(node) && !network.settings().driving().signalsDark()) {
            signal(rule, movement, node);
        } else if ((controls.hasSignal(node) && !controls.isWithinASignal(from)) || controls.isAllWayStop(node)) {
            giveWay(rule, conflicts(movement).toArray(), Gap.ALL_WAY_STOP, Cause.ALL_WAY_STOP);
        } else if (!controls.hasSignal(node)) {
            priority(rule, movement);
        }
        return rule;
    }

    private IntStream conflicts(int movement) {
        return movements
                .at(graph.head(movements.from(movement)))
                .filter(other -> open.isOpen(movements.from(other))
                        && open.isOpen(movements.to(other))
                        && !movements.isUTurn(other))
                .filter(other -> controls.conflict(movement, other, open));
    }

    private void giveWay(MovementRule rule, int[] others, Gap gap, Cause cause) {
        rule.givesWayTo = others;
        rule.criticalGap = platoon * (hesitant ? gap.hesitantCritical : gap.critical);
        int followUp = hesitant ? gap.hesitantFollowUp : gap.followUp;
        // Two lanes at the line do not both turn into one.
        int lanes = Math.max(1, Math.min(rule.lanes, open.lanes()[rule.onto.arc]));
        rule.followUp = followUp == 0 ? 0 : links.headwayAt(lanes * 3_600_000.0 / followUp);
        rule.stopLineHeadway = rule.followUp;
        rule.cause = cause;
    }

    private void priority(MovementRule rule, int movement) {
        int from = movements.from(movement);
        int[] others = conflicts(movement)
                .filter(other -> controls.givesWay(movement, other))
                .toArray();
        Gap gap;
        if (controls.sign(from) == Approach.Control.STOP) {
            gap = Gap.STOP;
        } else if (Arrays.stream(others)
                .allMatch(other -> controls.rank(movements.from(other)) == controls.rank(from))) {
            gap = Gap.TURN_ACROSS_ONCOMING;
        } else if (controls.isRoundabout(movements.to(movement))) {
            gap = Gap.ROUNDABOUT;
        } else {
            gap = Arrays.stream(others).anyMatch(other -> movements.cross(movement, other)) ? Gap.CROSS : Gap.MERGE;
        }
        giveWay(rule, others, gap, Cause.GIVE_WAY);
    }

    /** On green, and within the junction, the wider turn still waits for a gap. */
    private void signal(MovementRule rule, int movement, int node) {
        int from = movements.from(movement);
        Control control = controlOf.computeIfAbsent(controls.junctionOf(node)[0], first -> {
            List<List<Integer>> stages = controls.signalStages(first, open);
            return new Control(Phases.signal(stages.size(), platoon), stages);
        });
        boolean within = controls.isWithinASignal(from);
        int[] oncoming = conflicts(movement)
                .filter(other -> !controls.isWithinASignal(movements.from(other)))
                .filter(other -> within
                        || (control.stageOf(movements.from(other)) == control.stageOf(from)
                                && controls.turnsWider(movement, other)))
                .toArray();
        giveWay(rule, oncoming, Gap.TURN_ACROSS_ONCOMING, Cause.SIGNAL);
        if (!within && control.stageOf(from) < control.stages().size()) {
            takeTurns(rule, control, from);
            if (hesitant) {
                rule.stopLineHeadway = Math.max(rule.stopLineHeadway, (int) (rule.turnHeadway / HESITANT_TURN_SHARE));
            }
        }
    }

    /** A crew zips streams that merge, in proportion to their loads, and stops those that cross. */
    private void crew(MovementRule rule, int movement, int node) {
        int from = movements.from(movement);
        int to = movements.to(movement);
        Control control = controlOf.computeIfAbsent(~node, unused -> {
            List<List<Integer>> stages = controls.crewStages(node, orders::people);
            double[] loads = Arrays.copyOf(
                    stages.stream()
                            .mapToDouble(stage -> stage.stream()
                                    .mapToDouble(arc -> people(arc) / open.vehiclesPerHour()[arc])
                                    .max()
                                    .orElse(0))
                            .toArray(),
                    stages.size() + 1);
            return new Control(Phases.crew(loads, platoon), stages);
        });
        rule.givesWayTo = NONE;
        rule.cause = Cause.CROSSING;
        takeTurns(rule, control, from);
        rule.stopLineHeadway = control.stages().size() > 1 ? rule.stopLineHeadway : 0;
        double joining = movements.into(to).mapToDouble(orders::people).sum();
        if (joining > orders.people(movement)) {
            rule.entryHeadway = links.headwayAt(network.junctionVehiclesPerHour() * open.lanes()[to]);
            rule.weight = open.vehiclesPerHour()[to] * Math.max(0.05, orders.people(movement) / joining);
        }
    }

    private double people(int arc) {
        return movements.outOf(arc).mapToDouble(orders::people).sum();
    }

    private void takeTurns(MovementRule rule, Control control, int from) {
        rule.phases = control.phases();
        rule.stage = control.stageOf(from);
        rule.stopLineHeadway = links.headwayAt(rule.lanes * network.junctionVehiclesPerHour() / GREEN_SHARE);
    }
}
