package io.clearway.plan.network;

import static io.clearway.plan.streets.Arcs.backward;
import static io.clearway.plan.streets.Arcs.forward;

import io.clearway.plan.streets.RoadNames;
import io.clearway.plan.streets.Streets;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Where those who need transport wait, and where the vehicles start. */
public final class Riders {

    /** Half a mile in a straight line, the walk that NUREG/CR-7002's studies allow. */
    public static final double WALK_METRES = 800;

    private static final double FARTHEST_METRES = 500;

    /** A junction on a through road counts as serving this many times its people, since buses get there easily. */
    private static final double THROUGH_ROAD_WEIGHT = 1.5;

    public record Depot(String name, int node, int vehicles) {}

    private final Network network;
    private final Streets streets;
    private final Coordinate[] positions;
    private final List<Feature.Zone> zones;
    private final List<String> problems;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Depot> depots = new ArrayList<>();

    /** {@code withoutCar} are the homes of those who need a bus. Adds the places that fit no road to {@code problems}. */
    Riders(Network network, Scenario scenario, List<Home> withoutCar, List<String> problems) {
        this.network = network;
        this.problems = problems;
        streets = network.streets();
        positions = IntStream.range(0, streets.graph().nodes())
                .mapToObj(streets::position)
                .toArray(Coordinate[]::new);
        zones = scenario.all(Feature.Zone.class);
        for (Feature.Depot depot : scenario.all(Feature.Depot.class)) {
            nodeOf("Depot", depot).ifPresent(node -> depots.add(new Depot(depot.name(), node, depot.vehicles())));
        }
        scenario.all(Feature.Facility.class).forEach(this::add);
        Map<Integer, String> drawn = new LinkedHashMap<>();
        for (Feature.Pickup point : scenario.all(Feature.Pickup.class)) {
            nodeOf("Pick-up point", point).ifPresent(node -> drawn.putIfAbsent(node, point.name()));
        }
        IntStream.range(0, zones.size())
                .forEach(zone -> cover(
                        zone,
                        withoutCar.stream().filter(home -> home.zone() == zone).toList(),
                        drawn));
    }

    public List<Stop> stops() {
        return stops;
    }

    public List<Depot> depots() {
        return depots;
    }

    private void add(Feature.Facility facility) {
        String wanted = facility.destination();
        if (wanted != null
                && !wanted.isBlank()
                && network.destinations().stream().noneMatch(place -> place.isCalled(wanted))) {
            problems.add("Facility '" + facility.name() + "' is assigned to '" + wanted + "', but no shelter or exit"
                    + " has that name. Choose one that exists, or any safe place.");
        }
        int zone = IntStream.range(0, zones.size())
                .boxed()
                .min(Comparator.comparingDouble(z -> zones.get(z).geometry().distance(facility.geometry())))
                .orElseThrow();
        nodeOf("Facility", facility)
                .filter(node -> facility.people() > 0)
                .ifPresent(node -> stops.add(new Stop(facility.name(), node, zone, facility, List.of(), wanted)));
    }

    /** The nearer end of the nearest street that buildings open onto. */
    private Optional<Integer> nodeOf(String kind, Feature place) {
        Coordinate at = place.geometry().getCoordinate();
        Optional<Integer> node = streets
                .index()
                .near(
                        at,
                        FARTHEST_METRES,
                        link -> streets.hasFrontage(link)
                                && (streets.isForEvacuees(forward(link)) || streets.isForEvacuees(backward(link))))
                .stream()
                .findFirst()
                .map(hit -> Collections.min(
                        List.of(
                                streets.graph().tail(forward(hit.index())),
                                streets.graph().head(forward(hit.index()))),
                        Comparator.comparingDouble(end -> streets.plane().metres(at, streets.position(end)))));
        if (node.isEmpty()) {
            problems.add(kind + " '" + place.name() + "' is more than " + (int) FARTHEST_METRES + " m from any street."
                    + " Move it to the street that serves it, or import an area that covers it.");
        }
        return node;
    }

    /** The planner's points first. Then, as in greedy set cover, always the junction that the most others can walk to. */
    private void cover(int zone, List<Home> homes, Map<Integer, String> drawn) {
        if (!network.overlay().hasRoads(zone)) {
            // They can be sent to no pick-up point, since nothing tells how they would get there.
            Feature.Zone own = zones.get(zone);
            homes.forEach(
                    home -> stops.add(new Stop(own.name(), home.node(), zone, null, List.of(home), own.destination())));
            return;
        }
        Map<Integer, String> points = new LinkedHashMap<>(drawn);
        List<Home> left = new ArrayList<>(homes);
        left.removeIf(home -> drawn.keySet().stream().anyMatch(node -> metres(node, home) <= WALK_METRES));
        int[] candidates = left.stream().mapToInt(Home::node).toArray();
        double[] served = Arrays.stream(candidates)
                .mapToDouble(node -> peopleNear(node, left))
                .toArray();
        double[] weights = Arrays.stream(candidates).mapToDouble(this::weight).toArray();
        while (!left.isEmpty()) {
            int node = candidates[
                    IntStream.range(0, candidates.length)
                            .boxed()
                            .max(Comparator.comparingDouble(i -> served[i] * weights[i]))
                            .orElseThrow()];
            List<Home> covered = left.stream()
                    .filter(home -> metres(node, home) <= WALK_METRES)
                    .toList();
            left.removeIf(home -> metres(node, home) <= WALK_METRES);
            Arrays.setAll(served, i -> served[i] - peopleNear(candidates[i], covered));
            points.put(node, RoadNames.junction(network.overlay(), node, streets.roadOf(streets.around(node)[0])));
        }
        Map<Integer, List<Home>> walking = new LinkedHashMap<>();
        for (Home home : homes) {
            walking.computeIfAbsent(
                            Collections.min(points.keySet(), Comparator.comparingDouble(node -> metres(node, home))),
                            node -> new ArrayList<>())
                    .add(home);
        }
        points.forEach((node, name) -> {
            if (walking.containsKey(node)) {
                stops.add(new Stop(
                        name,
                        node,
                        zone,
                        null,
                        walking.get(node),
                        zones.get(zone).destination()));
            }
        });
    }

    private double weight(int node) {
        return Arrays.stream(streets.around(node)).anyMatch(streets::isThroughRoad) ? THROUGH_ROAD_WEIGHT : 1;
    }

    private double peopleNear(int node, List<Home> homes) {
        double people = 0;
        for (Home home : homes) {
            people += metres(node, home) <= WALK_METRES ? home.people() : 0;
        }
        return people;
    }

    private double metres(int node, Home home) {
        return streets.plane().metres(positions[node], positions[home.node()]);
    }
}
