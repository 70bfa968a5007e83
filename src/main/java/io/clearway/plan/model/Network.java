package io.clearway.plan.model;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.streets.Site;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.scenario.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The graph that people flow through, and its capacities in people per minute under any layout of the lanes.
 *
 * <p>Its arcs are those of the streets, then one for each flip of a carriageway, then the arcs into the destinations.
 * Each destination has a door node, and an arc from there to its sink, which limits the rate of intake.
 */
public final class Network {
    /** People per minute that no road comes near. */
    private static final double UNLIMITED = 1e6;

    private final Site site;
    private final Streets streets;
    private final Settings settings;
    private final List<Flip> flips;
    private final List<Destination> destinations;
    private final Digraph graph;
    private final int[][] driven;
    private final double[] minutes;
    private final double[] closesAtMinute;
    private final double[] laneRate;
    private final double[] today;
    private final Approaches approaches;

    Network(Site site, Settings settings, List<Flip> flips, List<Destination> destinations) {
        this.site = site;
        this.settings = settings;
        this.flips = flips;
        this.destinations = destinations;
        streets = site.streets();
        Digraph plain = streets.graph();
        List<int[]> ends = new ArrayList<>();
        List<int[]> paths = new ArrayList<>();
        for (int arc = 0; arc < plain.arcs(); arc++) {
            ends.add(new int[] {plain.tail(arc), plain.head(arc)});
            paths.add(new int[] {arc});
        }
        for (Flip flip : flips) {
            if (flip.divided()) {
                addContraflow(flip, ends, paths);
            }
        }
        int firstToDoor = ends.size();
        for (int d = 0; d < destinations.size(); d++) {
            for (int node : destinations.get(d).nodes()) {
                ends.add(new int[] {node, sink(d) - 1});
            }
        }
        IntStream.range(0, destinations.size()).forEach(d -> ends.add(new int[] {sink(d) - 1, sink(d)}));
        graph = new Digraph(
                plain.nodes() + 2 * destinations.size(),
                ends.stream().mapToInt(pair -> pair[0]).toArray(),
                ends.stream().mapToInt(pair -> pair[1]).toArray());
        int[] none = {};
        driven = new int[graph.arcs()][];
        Arrays.setAll(driven, arc -> arc < firstToDoor ? paths.get(arc) : none);
        minutes = new double[graph.arcs()];
        closesAtMinute = new double[graph.arcs()];
        Arrays.fill(closesAtMinute, ShortestPaths.NEVER);
        for (int arc = 0; arc < firstToDoor; arc++) {
            for (int along : driven[arc]) {
                minutes[arc] += streets.linkOf(along).travelSeconds() / 60;
                closesAtMinute[arc] = Math.min(closesAtMinute[arc], site.closesAtMinute(along / 2));
            }
        }
        laneRate = new double[streets.links().size()];
        Arrays.setAll(laneRate, link -> perMinute(laneVehiclesPerHour(link)));
        today = todaysCapacity(firstToDoor);
        approaches =
                new Approaches(streets, driven, laneRate, perMinute(site.edits().junctionVehiclesPerHour()));
    }

    /** The same network, held up at junctions by their timing. */
    Network(Network free, Timing timing) {
        site = free.site;
        streets = free.streets;
        settings = free.settings;
        flips = free.flips;
        destinations = free.destinations;
        graph = free.graph;
        driven = free.driven;
        minutes = free.minutes;
        closesAtMinute = free.closesAtMinute;
        laneRate = free.laneRate;
        today = free.today;
        approaches = free.approaches.with(timing);
    }

    /** Contraflow that passes an exit is safe there, although the lanes stay reversed up to the next crossover. */
    private void addContraflow(Flip flip, List<int[]> ends, List<int[]> paths) {
        Digraph plain = streets.graph();
        int[] path = flip.path();
        for (int i = 0; i < path.length - 1; i++) {
            int node = plain.head(path[i]);
            for (int d = 0; d < destinations.size(); d++) {
                Destination place = destinations.get(d);
                if (place.kind() == Destination.Kind.EXIT
                        && Arrays.stream(place.nodes()).anyMatch(n -> n == node)) {
                    ends.add(new int[] {plain.tail(path[0]), sink(d) - 1});
                    paths.add(Arrays.copyOf(path, i + 1));
                    return;
                }
            }
        }
        ends.add(new int[] {plain.tail(flip.first()), plain.head(flip.last())});
        paths.add(path);
    }

    private double perMinute(double vehiclesPerHour) {
        return vehiclesPerHour * settings.peoplePerVehicle() / 60;
    }

    /** What one normal lane of a link carries. A lane of a crossover carries what a reversed lane beside it does. */
    public double laneVehiclesPerHour(int link) {
        Segment road = streets.links().get(link);
        if (road.access() != Segment.Access.CROSSOVER) {
            return site.edits().laneVehiclesPerHour(road, road.roadClass());
        }
        RoadClass served = IntStream.of(2 * link, 2 * link + 1)
                .flatMap(arc -> Arrays.stream(streets.around(streets.graph().tail(arc))))
                .mapToObj(arc -> streets.linkOf(arc).roadClass())
                .min(RoadClass::compareTo)
                .orElseThrow();
        return site.edits().laneVehiclesPerHour(road, served) * settings.reversedLaneFactor();
    }

    private double[] todaysCapacity(int firstToDoor) {
        Digraph plain = streets.graph();
        BitSet barred = PrivateRoads.barred(site, destinations, minutes);
        double[] capacity = new double[graph.arcs()];
        for (int arc = 0; arc < plain.arcs(); arc++) {
            if (site.isDrivable(arc) && !barred.get(arc)) {
                capacity[arc] = streets.lanes(arc) * laneRate[arc / 2];
            }
        }
        Arrays.fill(capacity, firstToDoor, capacity.length, UNLIMITED);
        Double intake = settings.shelterVehiclesPerHour();
        for (int d = 0; d < destinations.size(); d++) {
            if (intake != null && destinations.get(d).kind() == Destination.Kind.SHELTER) {
                capacity[intakeArc(d)] = perMinute(intake);
            }
        }
        return capacity;
    }

    public Site site() {
        return site;
    }

    public Streets streets() {
        return streets;
    }

    public Settings settings() {
        return settings;
    }

    public Digraph graph() {
        return graph;
    }

    public Approaches approaches() {
        return approaches;
    }

    public List<Flip> flips() {
        return flips;
    }

    public List<Destination> destinations() {
        return destinations;
    }

    public int sink(int destination) {
        return streets.graph().nodes() + 2 * destination + 1;
    }

    /** The sinks that a commodity may go to. */
    public int[] sinks(Commodity commodity) {
        return IntStream.range(0, destinations.size())
                .filter(d -> commodity.places()[d] > 0)
                .map(this::sink)
                .toArray();
    }

    /** The destination whose door or sink this node is, or -1. */
    public int destinationAt(int node) {
        return node < streets.graph().nodes() ? -1 : (node - streets.graph().nodes()) / 2;
    }

    public int intakeArc(int destination) {
        return graph.arcs() - destinations.size() + destination;
    }

    /** The arcs of the streets that an arc stands for; none for the arcs of a destination. */
    public int[] driven(int arc) {
        return driven[arc];
    }

    public double minutes(int arc) {
        return minutes[arc];
    }

    public double closesAtMinute(int arc) {
        return closesAtMinute[arc];
    }

    /** The lanes that a flip reverses if asked for so many: never an emergency lane, nor those beyond one. */
    public int lanes(Flip flip, int wanted, BitSet reserved) {
        int lanes = wanted;
        for (int arc : flip.path()) {
            lanes = Math.min(lanes, streets.lanes(arc ^ 1) - (reserved.get(arc ^ 1) ? 1 : 0));
            lanes = reserved.get(arc) ? 0 : lanes;
        }
        return lanes;
    }

    /** What so many reversed lanes of a flip carry. */
    public double gain(Flip flip, int lanes) {
        double rate = UNLIMITED;
        for (int arc : flip.path()) {
            rate = Math.min(rate, laneRate[arc / 2]);
        }
        return lanes * rate * settings.reversedLaneFactor();
    }

    public double[] capacity(Layout layout) {
        double[] unreversed = unreversed(layout.reserved());
        double[] capacity = unreversed.clone();
        List<Flip> carriageways = new ArrayList<>();
        for (int f = 0; f < flips.size(); f++) {
            int lanes = layout.flipped()[f] == 0 ? 0 : lanes(flips.get(f), layout.flipped()[f], layout.reserved());
            if (lanes > 0) {
                Flip flip = flips.get(f);
                open(flip, lanes, capacity);
                if (flip.divided()) {
                    carriageways.add(flip);
                } else {
                    takeLanes(capacity, flip.arc() ^ 1, lanes);
                }
            }
        }
        carriageways.forEach(flip -> Arrays.stream(flip.blocked()).forEach(arc -> capacity[arc] = 0));
        layout.yielding().stream().forEach(arc -> capacity[arc] = 0);
        return approaches.limit(unreversed, capacity);
    }

    /** Every chosen flip at once, at no cost to the other direction. No layout of them has more on any arc. */
    public double[] relaxedCapacity(BitSet reserved, IntPredicate chosen) {
        double[] unreversed = unreversed(reserved);
        double[] capacity = unreversed.clone();
        for (int f = 0; f < flips.size(); f++) {
            int lanes = lanes(flips.get(f), Layout.ALL_LANES, reserved);
            if (lanes > 0 && chosen.test(f)) {
                open(flips.get(f), lanes, capacity);
            }
        }
        return approaches.limit(unreversed, capacity);
    }

    /** Capacities are the most that any period of the junctions' timing allows. This is what one of them does. */
    public double[] during(Timing.Period period, BitSet reserved, double[] capacity) {
        return approaches.during(period, unreversed(reserved), capacity);
    }

    /** What each arc would bring straight through a junction if it had all the time. */
    public double[] ratesInTheirTurn(BitSet reserved, double[] capacity) {
        double[] unreversed = unreversed(reserved);
        double[] rates = new double[capacity.length];
        Arrays.setAll(
                rates, arc -> approaches.mayStop(arc) ? approaches.inItsTurn(arc, unreversed, capacity) : UNLIMITED);
        return rates;
    }

    private double[] unreversed(BitSet reserved) {
        double[] capacity = today.clone();
        reserved.stream().forEach(arc -> {
            takeLanes(capacity, arc, 1);
            if (streets.linkOf(arc).lanes().shared() > 0) {
                takeLanes(capacity, arc ^ 1, 1);
            }
        });
        return capacity;
    }

    private void takeLanes(double[] capacity, int arc, int lanes) {
        double left = capacity[arc] - lanes * laneRate[arc / 2];
        capacity[arc] = left < 1e-9 ? 0 : left;
    }

    private void open(Flip flip, int lanes, double[] capacity) {
        capacity[flip.arc()] += gain(flip, lanes);
        for (int gate : flip.gates()) {
            capacity[2 * gate] = streets.lanes(2 * gate) * laneRate[gate];
            capacity[2 * gate + 1] = streets.lanes(2 * gate + 1) * laneRate[gate];
        }
    }

    /** Driving minutes to the commodity's nearest destination, on the arcs that have capacity. */
    public ShortestPaths toSafety(Commodity commodity, double[] capacity) {
        return ShortestPaths.to(graph, sinks(commodity), arc -> capacity[arc] > 0 ? minutes[arc] : ShortestPaths.NEVER);
    }

    /** The arcs of use to a commodity: on a way from its people to its destinations, and not past a sure place. */
    public BitSet usefulArcs(Commodity commodity, double[] capacity) {
        BitSet arrived = new BitSet();
        for (int d = 0; d < destinations.size(); d++) {
            if (commodity.places()[d] == ShortestPaths.NEVER && capacity[intakeArc(d)] == UNLIMITED) {
                Arrays.stream(destinations.get(d).nodes()).forEach(arrived::set);
            }
        }
        ShortestPaths out = toSafety(commodity, capacity);
        IntPredicate useful = arc -> capacity[arc] > 0
                && out.reaches(graph.head(arc))
                && (driven[arc].length == 0 || !arrived.get(graph.tail(arc)));
        ShortestPaths in = ShortestPaths.from(
                graph,
                commodity.origins().stream().mapToInt(Origin::node).toArray(),
                arc -> useful.test(arc) ? 0 : ShortestPaths.NEVER);
        BitSet arcs = new BitSet();
        IntStream.range(0, graph.arcs())
                .filter(arc -> in.reaches(graph.tail(arc)) && useful.test(arc))
                .forEach(arcs::set);
        return arcs;
    }
}
