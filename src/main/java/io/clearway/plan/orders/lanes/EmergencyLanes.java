package io.clearway.plan.orders.lanes;

import static io.clearway.plan.streets.Arcs.forward;
import static io.clearway.plan.streets.Arcs.linkOf;
import static io.clearway.plan.streets.Arcs.opposite;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.network.Layout;
import io.clearway.plan.network.ReversalCandidate;
import io.clearway.plan.optimum.FlowNetwork;
import io.clearway.plan.optimum.steady.CommodityGraph;
import io.clearway.plan.optimum.steady.LayoutEstimator;
import io.clearway.plan.optimum.steady.SteadyLoads;
import io.clearway.plan.streets.ScenarioOverlay;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reserves one unbroken lane from a station to a staging point in each zone. It tries routes that weigh the driving
 * time ever less against the traffic that they displace, and keeps the quickest of those that cost the evacuation
 * least. No route takes anyone's only way out.
 */
public final class EmergencyLanes {
    /** Minutes of driving that it is worth to spare the evacuation one full lane. */
    private static final double[] WEIGHTS = {0.05, 1, 30};

    private static final double SAME_COST_MINUTES = 0.5;
    /** How much nearer the middle of the zone a staging point must be to justify a minute's drive. */
    private static final double METRES_PER_MINUTE = 400;

    /** {@code arcs} are those of the streets, from the station on. */
    public record Route(Feature.Station station, int zone, int[] arcs) {}

    private final FlowNetwork network;
    private final ScenarioOverlay overlay;
    private final Streets streets;
    private final CommodityGraph commodityGraph;
    private final AllowedReversals allowed;
    private final List<Feature.Station> stations;
    private final List<Route> routes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Unless {@code wanted}, it reserves none. */
    EmergencyLanes(FlowNetwork network, CommodityGraph commodityGraph, AllowedReversals allowed, boolean wanted) {
        this.commodityGraph = commodityGraph;
        this.allowed = allowed;
        this.network = network;
        overlay = network.roads().overlay();
        streets = network.streets();
        stations = network.evacuation().scenario().all(Feature.Station.class);
        if (wanted && !stations.isEmpty()) {
            LayoutEstimator estimator = new LayoutEstimator(commodityGraph, new double[] {1, 0.9});
            double[] relaxed = allowed.relaxedCapacity(network, new BitSet());
            estimator.tryOut(relaxed);
            SteadyLoads loads =
                    SteadyLoads.of(commodityGraph, relaxed, estimator.accept()[LayoutEstimator.P100]);
            double[] displaced = displaced(loads, relaxed, estimator.times()[LayoutEstimator.P90]);
            IntStream.range(0, network.evacuation().zones().size())
                    .filter(network.roads().overlay()::hasRoads)
                    .forEach(zone -> serve(zone, displaced, estimator));
        }
    }

    public List<Route> routes() {
        return routes;
    }

    public List<String> warnings() {
        return warnings;
    }

    public static BitSet reserved(List<Route> routes) {
        BitSet arcs = new BitSet();
        routes.forEach(route -> Arrays.stream(route.arcs()).forEach(arcs::set));
        return arcs;
    }

    /** For each arc of the streets, the lanes' worth of traffic that reserving it displaces; more at a bottleneck. */
    private double[] displaced(SteadyLoads loads, double[] relaxed, double p90) {
        double[] displaced = new double[streets.graph().arcs()];
        double perLane = network.settings().peoplePerVehicle() / 60;
        for (int arc = 0; arc < displaced.length; arc++) {
            double lane = network.roads().laneVehiclesPerHour(linkOf(arc)) * perLane;
            displaced[arc] += squeeze(loads, relaxed, arc, lane, p90);
            if (streets.roadOf(arc).lanes().shared() > 0) {
                displaced[arc] += squeeze(loads, relaxed, opposite(arc), lane, p90);
            }
        }
        allowed.permitted().stream().mapToObj(network.reversals()::get).forEach((ReversalCandidate reversal) -> {
            for (int arc : reversal.path()) {
                displaced[opposite(arc)] += squeeze(
                                loads,
                                relaxed,
                                network.arcOf(reversal),
                                network.peoplePerMinute(network.roads().laneVehiclesPerHour(linkOf(arc))
                                        * network.settings().reversedLaneFactor()),
                                p90)
                        / reversal.path().length;
            }
        });
        return displaced;
    }

    private double squeeze(SteadyLoads loads, double[] capacity, int arc, double lost, double p90) {
        double load = loads.peoplePerMinute()[arc];
        double over = Math.min(load, Math.max(0, load - (capacity[arc] - lost)));
        return over / 20 * (loads.fullUntilMinute()[arc] > p90 / 2 ? 20 : 1);
    }

    private void serve(int zone, double[] displaced, LayoutEstimator estimator) {
        BitSet kept = reserved(routes);
        BitSet vital = new BitSet();
        Optional<Route> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (double weight : WEIGHTS) {
            Optional<Route> route = harmless(zone, kept, vital, displaced, weight);
            if (route.isPresent()) {
                double score = LayoutEstimator.score(
                        estimator.tryOut(allowed.relaxedCapacity(network, with(kept, route.get()))));
                if (score < least - SAME_COST_MINUTES) {
                    best = route;
                    least = score;
                }
            }
        }
        best.ifPresent(routes::add);
        if (best.isEmpty()) {
            warnings.add("No lane can be kept free from a station into zone '"
                    + network.evacuation().zones().get(zone).name() + "': "
                    + (vital.isEmpty()
                            ? "no open road leads there from a station. Add a station that can reach it, or lift a closure."
                            : "every route would take someone's only way out. Stage emergency vehicles inside the zone"
                                    + " before the order is given."));
        }
    }

    private static BitSet with(BitSet kept, Route route) {
        BitSet arcs = reserved(List.of(route));
        arcs.or(kept);
        return arcs;
    }

    /** The cheapest route that cuts nobody off. Adds the arcs that would to {@code vital}. */
    private Optional<Route> harmless(int zone, BitSet kept, BitSet vital, double[] displaced, double weight) {
        Layout forced = Layout.today(network.roads()).withReversals(allowed.forced(), Layout.ALL_LANES);
        for (int attempt = 0; attempt < 60; attempt++) {
            Optional<Route> route = cheapest(zone, kept, vital, displaced, weight);
            if (route.isEmpty() || connects(forced, with(kept, route.get()))) {
                return route;
            }
            int[] arcs = route.get().arcs();
            BitSet tried = (BitSet) kept.clone();
            for (int arc : arcs) {
                if (!tried.get(arc)) {
                    tried.set(arc);
                    if (streets.lanes(arc) == 1 && !connects(forced, tried)) {
                        tried.clear(arc);
                        vital.set(arc);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean connects(Layout forced, BitSet reserved) {
        return commodityGraph.connects(
                        network.capacity(forced.withoutReversals().withReserved(reserved)))
                && (!forced.hasReversals() || commodityGraph.connects(network.capacity(forced.withReserved(reserved))));
    }

    private Optional<Route> cheapest(int zone, BitSet kept, BitSet vital, double[] displaced, double weight) {
        Digraph graph = streets.graph();
        int[] starts = stations.stream()
                .flatMapToInt(station -> Arrays.stream(overlay.nodesOf(station)))
                .toArray();
        ShortestPaths drive = ShortestPaths.from(graph, starts, arc -> {
            Segment link = streets.roadOf(arc);
            boolean taken = link.lanes().shared() > 0 && kept.get(opposite(arc));
            if (!overlay.isOpenToEmergencyVehicles(arc) || vital.get(arc) || taken) {
                return ShortestPaths.NEVER;
            }
            // A lane that is reserved already needs no more crews; back streets are hard to keep clear.
            double effort = kept.get(arc) ? 0.7 : link.roadClass().isAtLeast(RoadClass.TERTIARY) ? 1 : 1.5;
            return effort * network.minutes(arc) + (kept.get(arc) ? 0 : weight * displaced[arc]);
        });
        Coordinate middle = network.evacuation()
                .zones()
                .get(zone)
                .geometry()
                .getInteriorPoint()
                .getCoordinate();
        return IntStream.of(stagingPoints(zone, drive))
                .boxed()
                .min(Comparator.comparingDouble(node -> drive.distance(node)
                        + streets.plane().metres(streets.position(node), middle) / METRES_PER_MINUTE))
                .map(node -> {
                    int[] arcs = drive.path(node);
                    Feature.Station station = stations.stream()
                            .filter(s -> Arrays.stream(overlay.nodesOf(s)).anyMatch(n -> n == graph.tail(arcs[0])))
                            .findFirst()
                            .orElseThrow();
                    return new Route(station, zone, arcs);
                });
    }

    /** The nodes on the zone's main roads that a route reaches, or on any of its streets if there are none. */
    private int[] stagingPoints(int zone, ShortestPaths drive) {
        int[] nodes = {};
        for (RoadClass least : List.of(RoadClass.TERTIARY, RoadClass.SERVICE)) {
            nodes = overlay.linksOfZone(zone).stream()
                    .filter(link -> {
                        Segment road = streets.links().get(link);
                        return road.roadClass().isAtLeast(least)
                                && road.roadClass() != RoadClass.MOTORWAY
                                && road.form() == Segment.Form.ROAD;
                    })
                    .flatMap(link -> IntStream.of(
                            streets.graph().tail(forward(link)), streets.graph().head(forward(link))))
                    .filter(node -> drive.arc(node) >= 0)
                    .toArray();
            if (nodes.length > 0) {
                break;
            }
        }
        return nodes;
    }
}
