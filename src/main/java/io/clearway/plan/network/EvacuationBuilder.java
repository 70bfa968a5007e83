package io.clearway.plan.network;

import static io.clearway.plan.streets.Arcs.linkOf;

import io.clearway.flow.graph.Interruption;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.input.BadInputException;
import io.clearway.plan.streets.Plane;
import io.clearway.plan.streets.ScenarioOverlay;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.Segment;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Turns a scenario and its roads into an {@link Evacuation}, or reports everything that is wrong with it at once. */
public final class EvacuationBuilder {
    private static final double LEAST_MARGIN_METRES = 5000;
    private static final int ANYWHERE = -1;

    /** With more destinations than this, turn restrictions are weighed for the nearest alone. */
    private static final int FEW_DESTINATIONS = 12;

    private final Scenario scenario;
    private final List<Feature.Zone> zones;
    private final List<String> problems = new ArrayList<>();
    private final List<Commodity> commodities = new ArrayList<>();
    private final List<Home> cutOff = new ArrayList<>();
    private final List<Home> withoutCar = new ArrayList<>();
    private final Network network;
    private final double marginMetres;
    private final HeadCounts counts;

    /** Throws a {@link BadInputException} with everything that is wrong with the scenario. */
    public static Evacuation build(RoadNetwork roads, Scenario scenario) {
        return onEnoughRoads(roads, scenario).finish(roads);
    }

    /** How many people have no road to a safe place with room for them, in a scenario that may be refused for that. */
    public static int peopleWithoutSafety(RoadNetwork roads, Scenario scenario) {
        EvacuationBuilder builder = onEnoughRoads(roads, scenario);
        return builder.cutOff.stream().mapToInt(Home::people).sum()
                + builder.commodities.stream()
                        .mapToInt(commodity ->
                                ShelterShortage.of(builder.network, commodity).people())
                        .sum();
    }

    /** Uses the roads around the scenario's places, and more of them for as long as that may help someone out. */
    private static EvacuationBuilder onEnoughRoads(RoadNetwork roads, Scenario given) {
        Scenario scenario = given.withoutInactiveZones();
        if (scenario.all(Feature.Zone.class).isEmpty()) {
            throw new BadInputException(
                    given.all(Feature.InactiveZone.class).isEmpty()
                            ? "The scenario has no zone. Draw a danger zone and give it a head count."
                            : "No zone is ordered out. Order out at least one: pick it in the editor, or set its \"orderedOut\" to true.");
        }
        HeadCounts counts = HeadCounts.of(roads, scenario);
        Envelope places = new Envelope();
        scenario.features().stream()
                .filter(feature -> !(feature instanceof Feature.Closure
                        || feature instanceof Feature.Hazard
                        || feature instanceof Feature.Population
                        || feature instanceof Feature.Sector
                        || feature instanceof Feature.RoadEdit))
                .forEach(feature -> places.expandToInclude(feature.geometry().getEnvelopeInternal()));
        double latitude = places.centre().y;
        Plane plane = new Plane(latitude);
        double extent =
                Math.max(places.getHeight() * Plane.METRES_PER_DEGREE, places.getWidth() / plane.degreesEast(1));
        for (double margin = Math.max(LEAST_MARGIN_METRES, Math.ceil(extent / 2000) * 1000); ; margin *= 3) {
            Interruption.check();
            Envelope box = new Envelope(places);
            box.expandBy(plane.degreesEast(margin), margin / Plane.METRES_PER_DEGREE);
            List<Segment> near = roads.segments().stream()
                    .filter(segment -> box.intersects(segment.line().getEnvelopeInternal()))
                    .toList();
            boolean all = near.size() == roads.segments().size();
            var builder = new EvacuationBuilder(roads, near, counts, latitude, all ? Double.POSITIVE_INFINITY : margin);
            if (all || !builder.cutOffCanLeave(box)) {
                return builder;
            }
        }
    }

    private EvacuationBuilder(
            RoadNetwork roads, List<Segment> near, HeadCounts counts, double latitude, double marginMetres) {
        this.counts = counts;
        this.marginMetres = marginMetres;
        scenario = counts.scenario();
        zones = scenario.all(Feature.Zone.class);
        network = network(roads, new ScenarioOverlay(near, scenario, latitude, problems));
        placePeople(network.destinations());
        if (!scenario.settings().driving().throughZones()) {
            commodities.replaceAll(new ZoneEntries(network)::bar);
        }
    }

    private Network network(RoadNetwork roads, ScenarioOverlay overlay) {
        Streets streets = overlay.streets();
        TurnBans bans = new TurnBans(Movements.of(streets, roads.drivingSide()), roads.turnRestrictions());
        List<Destination> destinations = Destinations.of(overlay, bans.simple(), scenario, problems);
        BitSet barred = PrivateRoads.barred(overlay, destinations);
        IntStream.range(0, streets.graph().arcs())
                .filter(arc -> overlay.isClear(linkOf(arc)))
                .forEach(barred::set);
        List<int[]> goals = destinations.stream().map(Destination::outletNodes).toList();
        Movements movements = bans.all(
                overlay.nodesInZones(),
                goals.size() <= FEW_DESTINATIONS
                        ? goals
                        : List.of(goals.stream().flatMapToInt(Arrays::stream).toArray()),
                arc -> overlay.isDrivable(arc) && !barred.get(arc)
                        ? streets.roadOf(arc).travelSeconds()
                        : ShortestPaths.NEVER);
        List<ReversalCandidate> reversals = new ReversalCandidates(overlay, scenario).list(problems);
        return new Network(overlay, scenario, movements, reversals, destinations, barred, problems);
    }

    /** Assigned zones and sectors get their shelters' places first. */
    private void placePeople(List<Destination> destinations) {
        HomePlacement placement = new HomePlacement(network, scenario.all(Feature.Population.class));
        Map<Integer, List<Home>> byDestination = new TreeMap<>();
        var sentTo = new IdentityHashMap<Feature.Origin, Integer>();
        scenario.all(Feature.Origin.class).forEach(origin -> sentTo.put(origin, destinationOf(origin, destinations)));
        for (int zone = 0; zone < zones.size(); zone++) {
            Feature.Zone own = zones.get(zone);
            if (own.withoutCar() > 0) {
                withoutCar.addAll(placement.spread(
                        zone, own, own.withoutCar(), counts.areas().get(zone)));
            }
            for (Home home :
                    placement.spread(zone, own, own.driving(), counts.areas().get(zone))) {
                int destination = sentTo.getOrDefault(network.given().originOf(home, zones.get(zone)), ANYWHERE);
                if (destination < destinations.size()) {
                    byDestination
                            .computeIfAbsent(destination, unused -> new ArrayList<>())
                            .add(home);
                }
            }
        }
        double[] left = destinations.stream()
                .mapToDouble(place -> place.capacity() == null ? ShortestPaths.NEVER : (double) place.capacity())
                .toArray();
        byDestination.forEach((destination, homes) -> {
            if (destination != ANYWHERE) {
                double[] places = new double[left.length];
                places[destination] = ShortestPaths.NEVER;
                left[destination] -= add(homes, places, places);
            }
        });
        keepPlacesForRiders(destinations, left);
        double[] everywhere = new double[left.length];
        Arrays.fill(everywhere, 1);
        add(byDestination.getOrDefault(ANYWHERE, List.of()), everywhere, left);
    }

    /** The fleet goes to the shelters, so each keeps a like share of its places from those who drive. */
    private void keepPlacesForRiders(List<Destination> destinations, double[] left) {
        int[] shelters = IntStream.range(0, left.length)
                .filter(d -> destinations.get(d).kind() == Destination.Kind.SHELTER && left[d] > 0)
                .toArray();
        double places = Arrays.stream(shelters).mapToDouble(d -> left[d]).sum();
        int riders = zones.stream().mapToInt(Feature.Zone::withoutCar).sum() + scenario.peopleAtFacilities();
        if (scenario.settings().transport().hasVehicles() && Double.isFinite(places)) {
            Arrays.stream(shelters).forEach(d -> left[d] = Math.max(0, left[d] - Math.ceil(riders * left[d] / places)));
        }
    }

    /** The number of a zone's or sector's own destination; past the last one if that does not exist. */
    private int destinationOf(Feature.Origin origin, List<Destination> destinations) {
        String wanted = origin.destination();
        if (wanted == null || wanted.isBlank()) {
            return ANYWHERE;
        }
        int[] named = IntStream.range(0, destinations.size())
                .filter(d -> destinations.get(d).isCalled(wanted))
                .toArray();
        if (named.length != 1) {
            problems.add((origin instanceof Feature.Zone ? "Zone '" : "Sector '") + origin.name() + "' is assigned to '"
                    + wanted + "', but "
                    + (named.length == 0
                            ? "no shelter or exit has that name. Choose one that exists, or any safe place."
                            : "several shelters or exits have that name. Rename one of them."));
            return destinations.size();
        }
        return named[0];
    }

    /** Adds the commodity of those who can reach a place that they may go to. Returns how many they are. */
    private int add(List<Home> homes, double[] allowed, double[] places) {
        WaysOut out = network.waysOut(new Commodity(homes, allowed, new BitSet()), network.today());
        homes.stream().filter(home -> !out.reaches(home.node())).forEach(cutOff::add);
        Commodity commodity = new Commodity(
                homes.stream().filter(home -> out.reaches(home.node())).toList(), places.clone(), new BitSet());
        if (commodity.people() > 0) {
            commodities.add(commodity);
        }
        return commodity.people();
    }

    private boolean cutOffCanLeave(Envelope box) {
        Streets streets = network.streets();
        ShortestPaths reach = ShortestPaths.from(
                streets.graph(),
                cutOff.stream().mapToInt(Home::node).toArray(),
                arc -> network.overlay().isDrivable(arc) ? 0 : ShortestPaths.NEVER);
        return Arrays.stream(reach.order()).anyMatch(node -> !box.contains(streets.position(node)));
    }

    private Evacuation finish(RoadNetwork roads) {
        List<DepartureCurve> departures = zones.stream()
                .map(zone -> Objects.<Departures>requireNonNullElse(
                        zone.departures(), scenario.settings().departures()))
                .map(DepartureCurve::new)
                .toList();
        List<String> warnings = new ArrayList<>(counts.warnings());
        Evacuation evacuation = new Evacuation(
                scenario,
                zones,
                departures,
                network,
                commodities,
                cutOff,
                new Riders(network, scenario, withoutCar, problems),
                warnings,
                marginMetres,
                OtherDemand.of(roads, scenario, network));
        new ScenarioCheck(evacuation, problems, warnings).run();
        if (!problems.isEmpty()) {
            problems.addAll(warnings);
            throw new BadInputException(problems);
        }
        return evacuation;
    }
}
