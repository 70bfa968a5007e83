package io.clearway.plan.streets;

import static io.clearway.plan.streets.Arcs.backward;
import static io.clearway.plan.streets.Arcs.forward;
import static io.clearway.plan.streets.Arcs.linkOf;

import io.clearway.flow.graph.Interruption;
import io.clearway.roads.Basis;
import io.clearway.roads.Lanes;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.scenario.Developments;
import io.clearway.scenario.EditedRoads;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Proposals;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A scenario laid over its roads: which links lie in each zone, which are closed, and where each point joins them. */
public final class ScenarioOverlay {
    /** With no shelter or exit, people are safe this far from every zone. */
    public static final double CLEAR_METRES = 2000;

    private static final double FARTHEST_CROSSOVER_METRES = 100;
    private static final double EDGE_OF_DATA_METRES = 100;
    private static final double CROSSOVER_KILOMETRES_PER_HOUR = 25;

    /** The people of a development, who live along these links. */
    public record NewHomes(int zone, int people, int[] links) {}

    private final List<String> problems;
    private final EditedRoads edits;
    private final DrawnRoads drawn;
    private final List<Segment> whole;
    private final SegmentIndex wholeIndex;
    private final Snapping snapping;
    private final Splitter splitter;
    private final Plane plane;
    private final IdentityHashMap<Feature, long[]> junctions = new IdentityHashMap<>();
    private final Map<Long, String> places = new HashMap<>();
    private final List<Segment> placedCrossovers = new ArrayList<>();
    private final BitSet openedByProposal = new BitSet();
    private final Streets streets;
    private final Envelope inland = new Envelope();
    private final Carriageways carriageways;
    private final List<BitSet> zoneLinks = new ArrayList<>();
    private final Map<Integer, Integer> nodeByZoneWithoutRoads = new HashMap<>();
    private final List<NewHomes> newHomes = new ArrayList<>();
    private final BitSet inAZone = new BitSet();
    private final BitSet clear = new BitSet();
    private final Closures closures;

    /** Adds what is wrong with the scenario's places to {@code problems}. */
    public ScenarioOverlay(List<Segment> segments, Scenario scenario, double latitude, List<String> problems) {
        this.problems = problems;
        edits = new EditedRoads(scenario);
        boolean hasStations = !scenario.all(Feature.Station.class).isEmpty();
        List<Segment> imported = segments.stream()
                .map(edits::edited)
                .filter(road -> !road.access().isShut() || (hasStations && road.access() == Segment.Access.EMERGENCY))
                .toList();
        EditedRoads today = new EditedRoads(Proposals.without(scenario));
        segments.stream()
                .filter(road -> road.access().isShut()
                        && today.edited(road).access().isShut()
                        && !edits.edited(road).access().isShut())
                .forEach(road -> openedByProposal.set(road.id()));
        plane = new Plane(latitude);
        drawn = new DrawnRoads(imported, scenario, plane, problems);
        whole = drawn.segments();
        Streets uncut = new Streets(whole, plane);
        wholeIndex = uncut.index();
        snapping = new Snapping(uncut, scenario.all(Feature.Zone.class));
        splitter = new Splitter(whole, plane);
        for (Feature feature : scenario.features()) {
            place(feature);
        }
        Optional<Geometry> nearZones = nearZones(scenario);
        nearZones.ifPresent(area -> splitAlong(area.getBoundary(), "the line 2 km outside the zones"));
        List<Segment> links = splitter.parts();
        links.addAll(placedCrossovers);
        Streets joined = new Streets(links, plane);
        List<Geometry> withoutRoads = new ArrayList<>();
        for (Feature.Zone zone : scenario.all(Feature.Zone.class)) {
            BitSet own = linksIn(joined, zone.geometry());
            if (own.stream().mapToObj(links::get).noneMatch(ScenarioOverlay::isHabitable)) {
                nodeByZoneWithoutRoads.put(zoneLinks.size(), joined.graph().nodes() + withoutRoads.size());
                withoutRoads.add(zone.geometry());
            }
            zoneLinks.add(own);
        }
        streets = withoutRoads.isEmpty() ? joined : new Streets(links, plane, withoutRoads);
        links.forEach(link -> inland.expandToInclude(link.line().getEnvelopeInternal()));
        inland.expandBy(-plane.degreesEast(EDGE_OF_DATA_METRES), -EDGE_OF_DATA_METRES / Plane.METRES_PER_DEGREE);
        carriageways = new Carriageways(streets);

        zoneLinks.forEach(inAZone::or);
        nearZones.ifPresent(area -> {
            clear.set(0, links.size());
            clear.andNot(linksIn(area));
        });
        closures = new Closures(streets, scenario, edits);
        scenario.all(Feature.Development.class).forEach(homes -> settle(homes, Developments.zoneOf(homes, scenario)));
    }

    private void settle(Feature.Development development, int zone) {
        int[] touching = streets.index().touching(development.geometry()).stream()
                .mapToInt(link -> link)
                .filter(link -> DrawnRoads.isStreet(streets.links().get(link)))
                .toArray();
        int[] inside = Arrays.stream(touching)
                .filter(linksIn(development.geometry())::get)
                .toArray();
        if (zone >= 0 && touching.length > 0) {
            newHomes.add(new NewHomes(zone, development.people(), inside.length > 0 ? inside : touching));
        }
    }

    /** Of the developments that lie in a zone. */
    public List<NewHomes> newHomes() {
        return newHomes;
    }

    public boolean hasAssumedStreet(Feature.Development development) {
        return drawn.hasAssumedStreet(development);
    }

    /** The area within {@link #CLEAR_METRES} of a zone, if the scenario names no safe place. */
    private Optional<Geometry> nearZones(Scenario scenario) {
        List<Geometry> zones =
                scenario.all(Feature.Zone.class).stream().map(Feature::geometry).toList();
        if (zones.isEmpty()
                || scenario.features().stream()
                        .anyMatch(feature -> feature instanceof Feature.Shelter || feature instanceof Feature.Exit)) {
            return Optional.empty();
        }
        return Optional.of(plane.buffer(OverlayNGRobust.union(zones), CLEAR_METRES));
    }

    private void place(Feature feature) {
        Interruption.check();
        if (feature instanceof Feature.Zone) {
            splitAlong(feature.geometry().getBoundary(), "the edge of zone '" + feature.name() + "'");
        } else if (feature instanceof Feature.Development) {
            splitAlong(feature.geometry().getBoundary(), "the edge of development '" + feature.name() + "'");
        } else if (feature instanceof Feature.Exit) {
            snap("Exit", feature).ifPresent(hit -> join("Exit", feature, bothCarriageways(hit)));
        } else if (feature instanceof Feature.Shelter || feature instanceof Feature.Station) {
            String kind = feature instanceof Feature.Shelter ? "Shelter" : "Station";
            snap(kind, feature).ifPresent(hit -> join(kind, feature, bothCarriageways(hit)));
        } else if (feature instanceof Feature.Crossover) {
            placeCrossover(feature);
        }
    }

    private void join(String kind, Feature feature, long... at) {
        junctions.put(feature, at);
        for (long junction : at) {
            places.put(junction, kind.toLowerCase(Locale.ROOT) + " '" + feature.name() + "'");
        }
    }

    private void splitAlong(Geometry edge, String name) {
        for (int index : wholeIndex.touching(edge)) {
            LineString line = whole.get(index).line();
            for (Coordinate point : line.intersection(edge).getCoordinates()) {
                places.putIfAbsent(
                        splitter.junctionAt(index, plane.foot(line, point).along()), name);
            }
        }
    }

    private Optional<SegmentIndex.Hit> snap(String kind, Feature feature) {
        Optional<SegmentIndex.Hit> road = snapping.roadOf(feature);
        if (road.isEmpty()) {
            problems.add(String.format(
                    Locale.ROOT,
                    "%s '%s' is more than %.0f m from any road. Move it to the road that serves it, or import an area"
                            + " that covers it.",
                    kind,
                    feature.name(),
                    Snapping.FARTHEST_METRES));
        }
        return road;
    }

    private Optional<SegmentIndex.Hit> oppositeCarriageway(SegmentIndex.Hit hit) {
        Segment road = whole.get(hit.index());
        return Carriageways.isOneWayRoad(road)
                ? Carriageways.oppositeCarriageway(wholeIndex, whole, road, hit.foot())
                : Optional.empty();
    }

    private long junction(SegmentIndex.Hit hit) {
        return splitter.junctionAt(hit.index(), hit.foot().along());
    }

    private long[] bothCarriageways(SegmentIndex.Hit hit) {
        long here = junction(hit);
        return oppositeCarriageway(hit)
                .map(other -> new long[] {here, junction(other)})
                .orElse(new long[] {here});
    }

    private void placeCrossover(Feature crossover) {
        for (SegmentIndex.Hit hit :
                wholeIndex.near(crossover.geometry().getCoordinate(), FARTHEST_CROSSOVER_METRES, i -> true)) {
            Optional<SegmentIndex.Hit> other = oppositeCarriageway(hit);
            if (other.isPresent()) {
                Segment road = whole.get(hit.index());
                Coordinate[] ends = {hit.foot().at(), other.get().foot().at()};
                long from = junction(hit);
                long to = junction(other.get());
                if (from != to) {
                    join("Crossover", crossover, from, to);
                    placedCrossovers.add(new Segment(
                            -1,
                            0,
                            from,
                            to,
                            crossover.name(),
                            "",
                            RoadClass.SERVICE,
                            Segment.Form.ROAD,
                            Segment.Access.CROSSOVER,
                            false,
                            new Lanes(0, 0, road.lanes().forward(), Basis.EDITED),
                            CROSSOVER_KILOMETRES_PER_HOUR,
                            Basis.ASSUMED,
                            Math.max(1, plane.metres(ends[0], ends[1])),
                            road.line().getFactory().createLineString(ends)));
                }
                return;
            }
        }
        problems.add("Crossover '" + crossover.name() + "' is not on a divided road. Place it in the median between"
                + " the two carriageways, or delete it.");
    }

    /** The links whose middles lie in an area. */
    public BitSet linksIn(Geometry area) {
        return linksIn(streets, area);
    }

    private BitSet linksIn(Streets among, Geometry area) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
        BitSet inside = new BitSet();
        for (int link : among.index().within(area.getEnvelopeInternal())) {
            LineString line = among.links().get(link).line();
            if (locator.locate(plane.along(line, plane.length(line) / 2).at()) != Location.EXTERIOR) {
                inside.set(link);
            }
        }
        return inside;
    }

    public Closures closures() {
        return closures;
    }

    public EditedRoads edits() {
        return edits;
    }

    /** Whether a main road ends at this node only because the extract does. */
    public boolean leavesTheExtract(int node) {
        int[] arcs = streets.around(node);
        if (arcs.length != 1) {
            return false;
        }
        RoadClass roadClass = streets.roadOf(arcs[0]).roadClass();
        return streets.roadOf(arcs[0]).id() > DrawnRoads.FIRST_ID
                && (roadClass.isAtLeast(RoadClass.TRUNK)
                        || (roadClass.isAtLeast(RoadClass.TERTIARY)
                                && !inland.isNull()
                                && !inland.contains(streets.position(node))));
    }

    public Streets streets() {
        return streets;
    }

    public Carriageways carriageways() {
        return carriageways;
    }

    /** The nodes at which a shelter, exit or station joins the roads; none if it is too far from them. */
    public int[] nodesOf(Feature point) {
        return Arrays.stream(junctions.getOrDefault(point, new long[0]))
                .mapToInt(streets::node)
                .distinct()
                .toArray();
    }

    /** What the scenario has at a node, such as "exit 'Mainland'". */
    Optional<String> placeAt(int node) {
        return Optional.ofNullable(places.get(streets.junction(node)));
    }

    /** Whether people can live along a road, and drive off on it. */
    public static boolean isHabitable(Segment road) {
        return road.roadClass() != RoadClass.MOTORWAY
                && road.access() != Segment.Access.CROSSOVER
                && !road.access().isShut();
    }

    /** Whether the zone has a road that people can live along. */
    public boolean hasRoads(int zone) {
        return !nodeByZoneWithoutRoads.containsKey(zone);
    }

    /** The node, joined to nothing, at which all the people of a zone with no roads are counted. */
    public int nodeOfZoneWithoutRoads(int zone) {
        return Objects.requireNonNull(nodeByZoneWithoutRoads.get(zone));
    }

    public BitSet linksOfZone(int zone) {
        return zoneLinks.get(zone);
    }

    /** Whether the scenario draws the link, or a proposal opens it. None of a zone's own people live there. */
    public boolean isAdded(int link) {
        int id = streets.links().get(link).id();
        return id <= DrawnRoads.FIRST_ID || (id >= 0 && openedByProposal.get(id));
    }

    public boolean isInAZone(int link) {
        return inAZone.get(link);
    }

    /** The ends of the links that lie in a zone. */
    public int[] nodesInZones() {
        return inAZone.stream()
                .flatMap(link -> IntStream.of(forward(link), backward(link)))
                .map(streets.graph()::tail)
                .distinct()
                .toArray();
    }

    /** Whether the scenario names no safe place, and the link lies more than {@link #CLEAR_METRES} from the zones. */
    public boolean isClear(int link) {
        return clear.get(link);
    }

    /** Whether the arc has a lane that ordinary traffic may use at some time. */
    public boolean isDrivable(int arc) {
        return streets.isForEvacuees(arc) && !closures.isAlwaysClosed(linkOf(arc));
    }

    public boolean isAlwaysOpenOutsideTheZones(int arc) {
        return streets.isForEvacuees(arc) && !closures.isEverClosed(linkOf(arc)) && !isInAZone(linkOf(arc));
    }

    /** What the arc's normal lanes carry. */
    public double vehiclesPerHourToday(int arc) {
        Segment road = streets.roadOf(arc);
        return streets.lanes(arc) * edits.laneVehiclesPerHour(road, road.roadClass());
    }

    /** Whether emergency vehicles may use the arc, fire roads included, for the whole evacuation. */
    public boolean isOpenToEmergencyVehicles(int arc) {
        return streets.lanes(arc) > 0
                && !closures.isEverClosed(linkOf(arc))
                && streets.roadOf(arc).access() != Segment.Access.CROSSOVER;
    }
}
