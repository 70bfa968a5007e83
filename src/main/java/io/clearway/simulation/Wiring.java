package io.clearway.simulation;

import io.clearway.plan.network.JunctionControls;
import io.clearway.plan.network.Movements;
import io.clearway.plan.network.Network;
import io.clearway.roads.Approach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One node in SUMO's terms: which lane leads to which, and what settles who goes first. */
final class Wiring {
    /** Lanes count from the kerb. */
    record Connection(int movement, int fromLane, int toLane) {}

    enum Control {
        CREW,
        SIGNAL,
        ALL_WAY_STOP,
        RIGHT_OF_WAY
    }

    private record Span(int first, int count) {}

    private final Demand demand;
    private final Movements movements;
    private final JunctionControls controls;
    private final int node;
    private final List<Integer> made;
    private final Control control;
    private final List<Connection> connections = new ArrayList<>();

    Wiring(Demand demand, int node, boolean hasCrew) {
        this.demand = demand;
        this.node = node;
        movements = demand.network().movements();
        controls = demand.network().junctionControls();
        made = demand.made(movements.at(node));
        control = findControl(hasCrew);
        made.stream().mapToInt(movements::to).distinct().forEach(this::feed);
    }

    /** As in the forecast. A crew with no streams in conflict stops nobody, and overrides the signal and the signs. */
    private Control findControl(boolean hasCrew) {
        Network network = demand.network();
        if (network.streets().around(node).length < 3) {
            return Control.RIGHT_OF_WAY;
        }
        if (hasCrew) {
            return Control.CREW;
        }
        if (controls.hasSignal(node)) {
            return network.settings().driving().signalsDark() ? Control.ALL_WAY_STOP : Control.SIGNAL;
        }
        return controls.isAllWayStop(node) ? Control.ALL_WAY_STOP : Control.RIGHT_OF_WAY;
    }

    int node() {
        return node;
    }

    Control control() {
        return control;
    }

    List<Connection> connections() {
        return connections;
    }

    /** Whether a light stands for the signal, or for a crew that has streams to stop. */
    boolean hasLight() {
        return control == Control.SIGNAL
                || (control == Control.CREW
                        && made.stream().anyMatch(one -> made.stream().anyMatch(other -> conflict(one, other))));
    }

    boolean conflict(int one, int other) {
        return controls.conflict(one, other, demand.open());
    }

    /**
     * Streams enter a road side by side where it has the lanes. Otherwise each shares one with the next, unless a light
     * gives each the whole road in its turn.
     */
    private void feed(int arc) {
        int lanes = lanes(arc);
        List<Integer> turns = demand.made(movements.into(arc));
        int[] counts =
                turns.stream().mapToInt(turn -> approach(turn, lanes).count()).toArray();
        while (!hasLight() && Arrays.stream(counts).sum() > lanes + turns.size() - 1) {
            int lightest = IntStream.range(0, counts.length)
                    .filter(t -> counts[t] > 1)
                    .boxed()
                    .min(Comparator.comparingDouble(t -> demand.vehiclesMaking(turns.get(t)) / (counts[t] - 1.0)))
                    .orElseThrow();
            counts[lightest]--;
        }
        int wanted = Arrays.stream(counts).sum();
        int next = 0;
        for (int t = 0; t < turns.size(); t++) {
            Span span = approach(turns.get(t), counts[t]);
            int count = span.count();
            int first =
                    wanted > lanes && t > 0 && t == turns.size() - 1 ? lanes - count : Math.min(next, lanes - count);
            for (int lane = 0; lane < count; lane++) {
                connections.add(new Connection(turns.get(t), span.first() + lane, first + lane));
            }
            next = first + count;
        }
        // Lanes that a road gains open from the one beside them, or a short wide link would carry no more than before.
        Connection last = connections.get(connections.size() - 1);
        for (int lane = next; lane < lanes; lane++) {
            connections.add(new Connection(last.movement(), last.fromLane(), lane));
        }
    }

    /** A turn has its share of the lanes that lead to it, rounded outwards, on its own side of the road. */
    private Span approach(int turn, int mostLanes) {
        int lanes = lanes(movements.from(turn));
        List<Integer> turns = demand.made(movements.outOf(movements.from(turn)));
        double all = turns.stream().mapToInt(demand::vehiclesMaking).sum();
        double before = turns.stream()
                .takeWhile(other -> other != turn)
                .mapToInt(demand::vehiclesMaking)
                .sum();
        int first = Math.min(lanes - 1, (int) (lanes * before / all));
        int end = Math.min(lanes, (int) Math.ceil(lanes * (before + demand.vehiclesMaking(turn)) / all));
        int count = Math.min(Math.max(1, end - first), mostLanes);
        boolean outermost = before > 0 && turns.get(turns.size() - 1) == turn;
        return new Span(outermost ? lanes - count : first, count);
    }

    private int lanes(int arc) {
        return demand.open().lanes()[arc];
    }

    /** Whether two connections from different roads end in one lane. */
    boolean shareALane(Connection one, Connection other) {
        return one.movement() != other.movement()
                && movements.to(one.movement()) == movements.to(other.movement())
                && one.toLane() == other.toLane();
    }

    /** Whether two connections into one road end in one lane, or cross on their way to their lanes. */
    boolean inTheWay(Connection one, Connection other) {
        if (one.movement() == other.movement() || movements.to(one.movement()) != movements.to(other.movement())) {
            return false;
        }
        List<Integer> fromTheKerb = demand.made(movements.into(movements.to(one.movement())));
        int order = fromTheKerb.indexOf(one.movement()) - fromTheKerb.indexOf(other.movement());
        return order * (one.toLane() - other.toLane()) <= 0;
    }

    /** SUMO's node type. Drivers take turns unaided only where all that they do is to merge on the move. */
    String type(boolean mayZip) {
        if (hasLight()) {
            return "traffic_light";
        }
        if (control == Control.ALL_WAY_STOP) {
            return "allway_stop";
        }
        if (control == Control.RIGHT_OF_WAY
                && demand.network().streets().around(node).length > 2
                && made.stream().anyMatch(turn -> controls.sign(movements.from(turn)) == Approach.Control.STOP)) {
            return "priority_stop";
        }
        boolean merges =
                connections.stream().anyMatch(one -> connections.stream().anyMatch(other -> shareALane(one, other)));
        boolean unhindered = made.stream()
                .allMatch(one -> made.stream().noneMatch(other -> conflict(one, other) || movements.cross(one, other)));
        return mayZip && merges && unhindered ? "zipper" : "priority";
    }
}
