package io.clearway.plan.optimum;

import static io.clearway.plan.streets.Arcs.linkOf;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.network.Commodity;
import io.clearway.plan.network.Destination;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Home;
import io.clearway.plan.network.Layout;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import io.clearway.plan.network.ReversalCandidate;
import io.clearway.plan.streets.Closures;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.Segment;
import io.clearway.scenario.Settings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An evacuation as a {@link FlowGraph graph} for the flow algorithms, with capacities in people per minute.
 *
 * <p>Streams that cross share a junction's time. No flow network can say that, so it is left out, and the flows are
 * best cases. Lanes, merges, slow turns and bans are all in.
 */
public final class FlowNetwork {
    /** People per minute that no road comes near. */
    private static final double UNLIMITED = 1e6;

    private final Evacuation evacuation;
    private final Network roads;
    private final FlowGraph parts;
    private final FlowGraph.Arc[] arcs;
    private final Digraph graph;
    private final double[] minutes;
    private final double[] turningLane;
    private final BitSet contraflow = new BitSet();

    public FlowNetwork(Evacuation evacuation) {
        this.evacuation = evacuation;
        roads = evacuation.network();
        parts = new FlowGraph(evacuation);
        Interruption.check();
        arcs = parts.arcs.toArray(FlowGraph.Arc[]::new);
        graph = parts.graph;
        minutes = minutesWithout(new BitSet());
        turningLane = Arrays.stream(arcs).mapToDouble(this::slowestTurn).toArray();
        parts.carriageways
                .keySet()
                .forEach(reversal -> Arrays.stream(reversal.path()).forEach(contraflow::set));
    }

    /** What a lane carries round the arc's movement, or round the corners within a reversed carriageway. */
    private double slowestTurn(FlowGraph.Arc arc) {
        int[] path = arc.driven();
        IntStream movements = arc.movement() >= 0
                ? IntStream.of(arc.movement())
                : IntStream.range(1, path.length).map(i -> roads.movements().between(path[i - 1], path[i]));
        return movements.mapToDouble(roads::turningLaneVehiclesPerHour).min().orElse(Double.POSITIVE_INFINITY);
    }

    public Evacuation evacuation() {
        return evacuation;
    }

    public Network roads() {
        return roads;
    }

    public Streets streets() {
        return roads.streets();
    }

    public Settings settings() {
        return roads.settings();
    }

    public List<ReversalCandidate> reversals() {
        return roads.reversals();
    }

    public List<Destination> destinations() {
        return roads.destinations();
    }

    public Digraph graph() {
        return graph;
    }

    public int sink(int destination) {
        return parts.sink(destination);
    }

    /** The sinks that a commodity may go to. */
    public int[] sinks(Commodity commodity) {
        return IntStream.range(0, destinations().size())
                .filter(commodity::mayGoTo)
                .map(this::sink)
                .toArray();
    }

    /** The destination whose door or sink this node is, or -1. */
    public int destinationAt(int node) {
        int destination = Math.floorDiv(node - streets().graph().nodes(), 2);
        return destination >= 0 && destination < destinations().size() ? destination : -1;
    }

    /** The node of the streets at which a node lies; -1 for a door or a sink. */
    public int streetNodeOf(int node) {
        return node < streets().graph().nodes() ? node : parts.junctionOf.getOrDefault(node, -1);
    }

    public int intakeArc(int destination) {
        return graph.arcs() - destinations().size() + destination;
    }

    /** The arc that gains a reversal's lanes. */
    public int arcOf(ReversalCandidate reversal) {
        return parts.carriageways.getOrDefault(reversal, reversal.first());
    }

    /** The arcs of the streets that an arc stands for; none for a movement or the arcs of a destination. */
    public int[] driven(int arc) {
        return arcs[arc].driven();
    }

    /** The arcs of the streets along a path of this graph. */
    public int[] driven(int[] path) {
        return Arrays.stream(path).flatMap(arc -> Arrays.stream(driven(arc))).toArray();
    }

    /** The movement that an arc stands for, or -1. */
    public int movementOf(int arc) {
        return arcs[arc].movement();
    }

    public double minutes(int arc) {
        return minutes[arc];
    }

    /** By arc: the driving time that counts for a commodity, which is none beyond its exits. */
    public double[] minutes(Commodity commodity) {
        return minutesWithout(roadsBeyond(commodity));
    }

    private double[] minutesWithout(BitSet free) {
        double[] counted = new double[arcs.length];
        for (int arc = 0; arc < counted.length; arc++) {
            for (int along : driven(arc)) {
                counted[arc] += free.get(along) ? 0 : roads.seconds(along) / 60;
            }
        }
        return counted;
    }

    private BitSet roadsBeyond(Commodity commodity) {
        BitSet beyond = new BitSet();
        IntStream.range(0, destinations().size())
                .filter(commodity::mayGoTo)
                .forEach(d -> beyond.or(destinations().get(d).roadBeyond()));
        return beyond;
    }

    /** When any part of an arc is closed. */
    public List<Closures.Period> closures(int arc) {
        Closures closures = roads.overlay().closures();
        int[] driven = driven(arc);
        return driven.length == 1
                ? closures.of(linkOf(driven[0]))
                : Arrays.stream(driven)
                        .boxed()
                        .flatMap(along -> closures.of(linkOf(along)).stream())
                        .distinct()
                        .toList();
    }

    /** When the hazard lets nobody set off along an arc, in the order of their starts. */
    public List<Closures.Period> hazardBans(int arc) {
        return roads.exposure().isEmpty() ? List.of() : roads.exposure().entryBans(driven(arc));
    }

    /** The start of the first of those; infinite if there is none. */
    public double firstHazardBan(int arc) {
        List<Closures.Period> bans = hazardBans(arc);
        return bans.isEmpty() ? Double.POSITIVE_INFINITY : bans.get(0).fromMinute();
    }

    public double peoplePerMinute(double vehiclesPerHour) {
        return Math.min(UNLIMITED, vehiclesPerHour * settings().peoplePerVehicle() / 60);
    }

    public double[] capacity(Layout layout) {
        return capacity(roads.under(layout), false);
    }

    /** With every chosen reversal at once, at no cost to the other direction. */
    public double[] relaxedCapacity(BitSet reserved, IntPredicate chosen) {
        return capacity(roads.relaxed(reserved, chosen), false);
    }

    /** Relaxed capacities with only the bans that bind every driver. No legal routing has more on any arc. */
    public double[] boundCapacity(BitSet reserved, IntPredicate chosen) {
        return capacity(roads.relaxed(reserved, chosen), true);
    }

    private double[] capacity(OpenLanes open, boolean withoutPrecautions) {
        double[] capacity = new double[arcs.length];
        int streetArcs = open.lanes().length;
        double perMinute = settings().peoplePerVehicle() / 60;
        for (int arc = 0; arc < streetArcs; arc++) {
            capacity[arc] = open.vehiclesPerHour()[arc] * perMinute;
        }
        contraflow.stream().forEach(arc -> capacity[arc] = 0);
        for (int arc = streetArcs; arc < capacity.length; arc++) {
            int movement = arcs[arc].movement();
            double vehicles = arcs[arc].driven().length > 0 ? Double.POSITIVE_INFINITY : arcs[arc].vehiclesPerHour();
            for (int along : arcs[arc].driven()) {
                int lanes = open.lanes()[along];
                vehicles = lanes == 0
                        ? 0
                        : Math.min(vehicles, Math.min(open.vehiclesPerHour()[along], lanes * turningLane[arc]));
            }
            if (movement >= 0 && (withoutPrecautions || !roads.movements().isBanned(movement))) {
                int lanes = roads.lanes(movement, open);
                vehicles = lanes == 0 ? 0 : lanes * turningLane[arc];
            }
            capacity[arc] = Math.min(UNLIMITED, vehicles * perMinute);
        }
        if (!withoutPrecautions) {
            parts.offGivenRoutes.stream().forEach(arc -> capacity[arc] = 0);
        }
        return capacity;
    }

    /** Whether a commodity may use an arc that has capacity. */
    public boolean isOpenTo(Commodity commodity, int arc) {
        return movementOf(arc) < 0 || !commodity.barred().get(movementOf(arc));
    }

    /** Driving minutes to the commodity's nearest destination, on the arcs that have capacity. */
    public ShortestPaths toSafety(Commodity commodity, double[] capacity) {
        double[] counted = minutes(commodity);
        return ShortestPaths.to(
                graph,
                sinks(commodity),
                arc -> capacity[arc] > 0 && isOpenTo(commodity, arc) ? counted[arc] : ShortestPaths.NEVER);
    }

    /**
     * The arcs of use to a commodity: on a way from its people to its destinations. From a place that is sure to take
     * everyone, only the road beyond an exit leads on.
     */
    public BitSet usefulArcs(Commodity commodity, double[] capacity) {
        BitSet arrived = new BitSet();
        for (int d = 0; d < destinations().size(); d++) {
            if (commodity.places()[d] == ShortestPaths.NEVER && capacity[intakeArc(d)] == UNLIMITED) {
                Arrays.stream(destinations().get(d).nodes()).forEach(arrived::set);
            }
        }
        // An inbound carriageway has no outlet, and a junction of several nodes may ban the turn onto the road beyond.
        arrived.and(nodesThatLeadOn(commodity));
        arrived.andNot(parts.expanded);
        BitSet beyond = roadsBeyond(commodity);
        IntPredicate open = arc -> capacity[arc] > 0
                && isOpenTo(commodity, arc)
                && (driven(arc).length == 0
                        || !arrived.get(graph.tail(arc))
                        || beyond.get(driven(arc)[0])
                        || streets().roadOf(driven(arc)[0]).access() == Segment.Access.CROSSOVER);
        ShortestPaths out = ShortestPaths.to(graph, sinks(commodity), arc -> open.test(arc) ? 0 : ShortestPaths.NEVER);
        IntPredicate useful = arc -> open.test(arc) && out.reaches(graph.head(arc));
        ShortestPaths in = ShortestPaths.from(
                graph,
                commodity.homes().stream().mapToInt(Home::node).toArray(),
                arc -> useful.test(arc) ? 0 : ShortestPaths.NEVER);
        BitSet found = new BitSet();
        IntStream.range(0, graph.arcs())
                .filter(arc -> in.reaches(graph.tail(arc)) && useful.test(arc))
                .forEach(found::set);
        return found;
    }

    private BitSet nodesThatLeadOn(Commodity commodity) {
        BitSet nodes = new BitSet();
        Arrays.stream(roads.goals(commodity)).forEach(nodes::set);
        roadsBeyond(commodity).stream()
                .filter(roads.today()::isOpen)
                .map(streets().graph()::tail)
                .forEach(nodes::set);
        return nodes;
    }
}
