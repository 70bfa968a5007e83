package io.clearway.plan.model;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.flow.steady.Pseudoflow;
import io.clearway.plan.streets.RoadNames;
import io.clearway.plan.streets.Site;
import io.clearway.plan.streets.Streets;
import io.clearway.scenario.Feature;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Looks for what makes a scenario impossible to plan, which is a problem, or leaves people behind, a warning. */
final class Review {
    private final Evacuation evacuation;
    private final Network network;
    private final Site site;
    private final List<String> problems;
    private final List<String> warnings;

    Review(Evacuation evacuation, List<String> problems, List<String> warnings) {
        this.evacuation = evacuation;
        this.problems = problems;
        this.warnings = warnings;
        network = evacuation.network();
        site = network.site();
    }

    void run() {
        headCounts();
        placesInZones();
        shelterPlaces();
        forcedReversals();
        closuresThatCloseNothing();
        editsThatFitNothing();
        IntStream.range(0, evacuation.zones().size()).forEach(this::cutOffPeople);
        if (evacuation.people() == 0 && problems.isEmpty()) {
            problems.add("Nobody can reach safety by road. Move the shelters or exits to roads that connect to the"
                    + " zones, or lift a closure.");
        }
    }

    private void headCounts() {
        boolean nobody = evacuation.zones().stream().allMatch(zone -> zone.leaving() == 0);
        for (Feature.Zone zone : evacuation.zones()) {
            if (zone.leaving() == 0) {
                (nobody ? problems : warnings)
                        .add("Nobody leaves zone '" + zone.name() + "'. Give it a head count and a share who leave.");
            }
        }
    }

    private void placesInZones() {
        for (Feature place : evacuation.scenario().features()) {
            for (Feature.Zone zone : evacuation.zones()) {
                if (place instanceof Feature.Shelter && zone.geometry().contains(place.geometry())) {
                    problems.add("Shelter '" + place.name() + "' is inside zone '" + zone.name()
                            + "'. Move it to a safe place, or reshape the zone.");
                } else if (place instanceof Feature.Exit && zone.geometry().contains(place.geometry())) {
                    warnings.add("Exit '" + place.name() + "' is inside zone '" + zone.name()
                            + "', and people count as safe there. Move it outside if they are not.");
                }
            }
        }
    }

    private void shelterPlaces() {
        List<Destination> destinations = network.destinations();
        for (int d = 0; d < destinations.size(); d++) {
            Destination shelter = destinations.get(d);
            List<Feature.Zone> assigned = evacuation.zones().stream()
                    .filter(zone -> zone.destination() != null
                            && zone.destination()
                                    .strip()
                                    .equalsIgnoreCase(shelter.name().strip()))
                    .toList();
            int people = assigned.stream().mapToInt(Feature.Zone::leaving).sum();
            if (shelter.capacity() != null && people > shelter.capacity()) {
                problems.add(String.format(
                        Locale.ROOT,
                        "Shelter '%s' has %,d places, too few for the %,d people assigned to it from %s. Raise its"
                                + " capacity, or send a zone elsewhere.",
                        shelter.name(),
                        shelter.capacity(),
                        people,
                        quoted(assigned.stream().map(Feature::name).toList())));
            }
        }
        evacuation.commodities().forEach(this::reachablePlaces);
    }

    /** A maximum flow over roads of any width shows whether the places that people can reach are enough. */
    private void reachablePlaces(Commodity commodity) {
        if (Arrays.stream(commodity.places()).allMatch(room -> room == 0 || room == ShortestPaths.NEVER)
                && Arrays.stream(commodity.places()).anyMatch(room -> room > 0)) {
            return;
        }
        Digraph graph = network.graph();
        double[] capacity = network.capacity(Layout.today(network));
        double everyone = commodity.people() + 1.0;
        Pseudoflow flow = new Pseudoflow(graph);
        IntStream.range(0, graph.arcs()).forEach(arc -> flow.setCapacity(arc, capacity[arc] > 0 ? everyone : 0));
        commodity.origins().stream()
                .collect(Collectors.groupingBy(Origin::node, Collectors.summingInt(Origin::people)))
                .forEach(flow::setSupply);
        for (int d = 0; d < commodity.places().length; d++) {
            flow.setSupply(
                    network.sink(d), -Math.min(everyone, Math.max(0, commodity.places()[d])));
        }
        long without = Math.round(flow.solve());
        if (without > 0) {
            boolean[] held = flow.heldUp();
            problems.add(String.format(
                    Locale.ROOT,
                    "Too few shelter places: there is no room for %s from %s in %s. Raise a shelter's capacity, or"
                            + " add a shelter or an exit that they can reach.",
                    People.count(without),
                    quoted(commodity.origins().stream()
                            .filter(origin -> held[origin.node()])
                            .map(origin -> evacuation.zones().get(origin.zone()).name())
                            .toList()),
                    quoted(IntStream.range(0, commodity.places().length)
                            .filter(d -> held[network.sink(d)])
                            .mapToObj(d -> network.destinations().get(d).name())
                            .toList())));
        }
    }

    private void forcedReversals() {
        int[] forced = IntStream.range(0, network.flips().size())
                .filter(f -> network.flips().get(f).standing().isForced())
                .toArray();
        if (forced.length > 0) {
            List<Origin> trapped =
                    evacuation.cutOffBy(network.capacity(Layout.today(network).withFlips(forced, Layout.ALL_LANES)));
            if (!trapped.isEmpty()) {
                problems.add(String.format(
                        Locale.ROOT,
                        "Forcing the reversal %s leaves %s %s with no way out. Shorten it, turn it round, or"
                                + " delete it.",
                        quoted(evacuation.scenario().all(Feature.Reversal.class).stream()
                                .filter(rule -> rule.rule() == Feature.Reversal.Rule.FORCE)
                                .map(Feature::name)
                                .toList()),
                        people(trapped),
                        where(trapped)));
            }
        }
    }

    private void closuresThatCloseNothing() {
        for (Feature.Closure closure : evacuation.scenario().all(Feature.Closure.class)) {
            if (site.closedBy(closure).isEmpty()) {
                warnings.add("Closure '" + closure.name() + "' touches no road that the plan could use. Draw it across"
                        + " the road if you meant to close one.");
            }
        }
    }

    private void editsThatFitNothing() {
        for (Feature.RoadEdit edit : evacuation.scenario().all(Feature.RoadEdit.class)) {
            if (site.streets().links().stream().noneMatch(edit::covers)) {
                warnings.add(
                        "Road edit '" + edit.name() + "' fits no road that the plan could use, and changes nothing."
                                + " Make it again on the map if the road has changed.");
            }
        }
    }

    private void cutOffPeople(int zone) {
        List<Origin> origins = evacuation.cutOff().stream()
                .filter(origin -> origin.zone() == zone)
                .toList();
        if (origins.isEmpty() || network.destinations().stream().allMatch(place -> place.nodes().length == 0)) {
            return;
        }
        CutOffCauses causes = new CutOffCauses(evacuation);
        origins.stream()
                .collect(Collectors.groupingBy(causes::of, TreeMap::new, Collectors.toList()))
                .forEach((closure, group) -> warnings.add(String.format(
                        Locale.ROOT,
                        closure.isEmpty()
                                ? "No mapped road leads to safety for %2$s of zone '%3$s' (%4$s)%1$s. Check the roads"
                                        + " there, or plan to fetch them by other means."
                                : "Closure '%s' cuts off %s of zone '%s' (%s). Reshape it, let it start later,"
                                        + " or plan to fetch them by other means.",
                        closure,
                        people(group),
                        evacuation.zones().get(zone).name(),
                        where(group))));
    }

    private String where(List<Origin> origins) {
        Streets streets = network.streets();
        Coordinate largest = streets.position(origins.stream()
                .max(Comparator.comparingInt(Origin::people))
                .orElseThrow()
                .node());
        boolean together = origins.stream()
                .allMatch(origin ->
                        streets.plane().metres(largest, streets.position(origin.node())) < Origin.ONE_PLACE_METRES);
        return together ? RoadNames.near(streets, largest, RoadNames::isNamed) : "at several places";
    }

    private static String people(List<Origin> origins) {
        return People.count(origins.stream().mapToInt(Origin::people).sum());
    }

    private static String quoted(List<String> names) {
        return names.stream().distinct().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
    }
}
