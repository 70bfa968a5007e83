package io.clearway.plan.model;

import io.clearway.flow.graph.Interruption;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.input.BadInputException;
import io.clearway.plan.streets.Plane;
import io.clearway.plan.streets.Site;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.Segment;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Turns a scenario and its roads into an {@link Evacuation}, or reports everything that is wrong with it at once. */
public final class Modeller {
    private static final double LEAST_MARGIN_METRES = 5000;
    private static final int ANYWHERE = -1;

    private final Scenario scenario;
    private final List<Feature.Zone> zones;
    private final List<String> problems = new ArrayList<>();
    private final List<Commodity> commodities = new ArrayList<>();
    private final List<Origin> cutOff = new ArrayList<>();
    private final Network network;

    /** Uses the roads around the scenario's places, and more of them for as long as that may help someone out. */
    public static Evacuation model(RoadNetwork roads, Scenario scenario) {
        if (scenario.all(Feature.Zone.class).isEmpty()) {
            throw new BadInputException("The scenario has no zone. Draw a danger zone and give it a head count.");
        }
        Envelope places = new Envelope();
        scenario.features().stream()
                .filter(feature -> !(feature instanceof Feature.Closure
                        || feature instanceof Feature.Population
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
            Modeller modeller = new Modeller(near, scenario, latitude);
            boolean all = near.size() == roads.segments().size();
            if (all || !modeller.cutOffCanLeave(box)) {
                return modeller.finish(all ? Double.POSITIVE_INFINITY : margin);
            }
        }
    }

    private Modeller(List<Segment> segments, Scenario scenario, double latitude) {
        this.scenario = scenario;
        zones = scenario.all(Feature.Zone.class);
        Site site = new Site(segments, scenario, latitude, problems);
        List<Destination> destinations = new Safety(site).destinations(scenario, problems);
        network = new Network(site, scenario.settings(), new Flips(site, scenario).list(problems), destinations);
        Homes homes = new Homes(site, destinations, scenario.all(Feature.Population.class));
        Map<Integer, List<Origin>> byDestination = new TreeMap<>();
        for (int zone = 0; zone < zones.size(); zone++) {
            List<Origin> origins = homes.spread(zone, zones.get(zone), problems);
            int destination = destinationOf(zones.get(zone), destinations);
            if (destination < destinations.size()) {
                byDestination
                        .computeIfAbsent(destination, unused -> new ArrayList<>())
                        .addAll(origins);
            }
        }
        double[] left = destinations.stream()
                .mapToDouble(place -> place.capacity() == null ? ShortestPaths.NEVER : (double) place.capacity())
                .toArray();
        byDestination.forEach((destination, origins) -> {
            if (destination != ANYWHERE) {
                double[] places = new double[left.length];
                places[destination] = ShortestPaths.NEVER;
                left[destination] -= add(origins, places, places);
            }
        });
        double[] everywhere = new double[left.length];
        Arrays.fill(everywhere, 1);
        add(byDestination.getOrDefault(ANYWHERE, List.of()), everywhere, left);
    }

    /** The number of the zone's own destination; past the last one if that does not exist. */
    private int destinationOf(Feature.Zone zone, List<Destination> destinations) {
        String wanted = zone.destination();
        if (wanted == null || wanted.isBlank()) {
            return ANYWHERE;
        }
        int[] named = IntStream.range(0, destinations.size())
                .filter(d -> destinations.get(d).name().strip().equalsIgnoreCase(wanted.strip()))
                .toArray();
        if (named.length != 1) {
            problems.add("Zone '" + zone.name() + "' is assigned to '" + wanted + "', but "
                    + (named.length == 0
                            ? "no shelter or exit has that name. Choose one that exists, or any safe place."
                            : "several shelters or exits have that name. Rename one of them."));
            return destinations.size();
        }
        return named[0];
    }

    /** Adds the commodity of those who can reach a place that they may go to. Returns how many they are. */
    private int add(List<Origin> origins, double[] allowed, double[] places) {
        ShortestPaths out = network.toSafety(new Commodity(origins, allowed), network.capacity(Layout.today(network)));
        origins.stream().filter(origin -> !out.reaches(origin.node())).forEach(cutOff::add);
        Commodity commodity = new Commodity(
                origins.stream().filter(origin -> out.reaches(origin.node())).toList(), places.clone());
        if (commodity.people() > 0) {
            commodities.add(commodity);
        }
        return commodity.people();
    }

    private boolean cutOffCanLeave(Envelope box) {
        Streets streets = network.streets();
        ShortestPaths reach = ShortestPaths.from(
                streets.graph(),
                cutOff.stream().mapToInt(Origin::node).toArray(),
                arc -> network.site().isDrivable(arc) ? 0 : ShortestPaths.NEVER);
        return Arrays.stream(reach.order()).anyMatch(node -> !box.contains(streets.position(node)));
    }

    private Evacuation finish(double marginMetres) {
        List<Readiness> readiness = zones.stream()
                .map(zone -> Objects.<Departures>requireNonNullElse(
                        zone.departures(), scenario.settings().departures()))
                .map(Readiness::new)
                .toList();
        List<String> warnings = new ArrayList<>();
        Evacuation evacuation =
                new Evacuation(scenario, zones, readiness, network, commodities, cutOff, warnings, marginMetres);
        new Review(evacuation, problems, warnings).run();
        if (!problems.isEmpty()) {
            problems.addAll(warnings);
            throw new BadInputException(problems);
        }
        return evacuation;
    }
}
