package io.clearway.plan.network;

import io.clearway.plan.streets.RoadNames;
import io.clearway.plan.streets.ScenarioOverlay;
import io.clearway.plan.streets.Streets;
import io.clearway.scenario.Feature;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Looks for what makes a scenario impossible to plan, which is a problem, or leaves people behind, a warning. */
final class ScenarioCheck {
    private final Evacuation evacuation;
    private final Network network;
    private final ScenarioOverlay overlay;
    private final List<String> problems;
    private final List<String> warnings;

    ScenarioCheck(Evacuation evacuation, List<String> problems, List<String> warnings) {
        this.evacuation = evacuation;
        this.problems = problems;
        this.warnings = warnings;
        network = evacuation.network();
        overlay = network.overlay();
    }

    void run() {
        zonesWithoutRoads();
        headCounts();
        placesInZones();
        shelterPlaces();
        sheltersPlacedByStreet();
        if (drawnRoutesLeaveAWayOut()) {
            forcedReversals();
        }
        drawnSectors();
        overriddenPosts();
        closuresThatCloseNothing();
        editsThatFitNothing();
        warnings.addAll(DevelopmentWarnings.of(evacuation));
        IntStream.range(0, evacuation.zones().size()).filter(overlay::hasRoads).forEach(this::cutOffPeople);
        if (problems.isEmpty() && evacuation.zones().stream().allMatch(zone -> zone.driving() == 0)) {
            problems.add(
                    "Nobody drives, and Clearway plans the fleet only beside cars. Lower a zone's share without a car.");
        }
        if (evacuation.people() == 0 && problems.isEmpty()) {
            problems.add("Nobody can reach safety by road. Move the shelters or exits to roads that connect to the"
                    + " zones, or lift a closure.");
        }
    }

    /** Their people are stranded, and the others are planned for. With no others, the scenario is for another area. */
    private void zonesWithoutRoads() {
        List<Feature.Zone> zones = evacuation.zones();
        boolean all = IntStream.range(0, zones.size()).noneMatch(overlay::hasRoads);
        for (int z = 0; z < zones.size(); z++) {
            if (overlay.hasRoads(z)) {
                continue;
            }
            Feature.Zone zone = zones.get(z);
            String fact = "Zone '" + zone.name() + "' has no roads"
                    + (overlay.linksOfZone(z).isEmpty() ? "" : " but motorways");
            if (all) {
                problems.add(fact + ". Enlarge it, or import an area that covers it.");
            } else if (zone.leaving() > 0) {
                warnings.add(fact + ", which strands " + People.count(zone.leaving())
                        + ". The times leave them out. Enlarge the zone to the road that they use, draw that road,"
                        + " import an area that covers it, or plan to fetch them by other means.");
            }
        }
    }

    private void sheltersPlacedByStreet() {
        for (Feature.Shelter shelter : evacuation.scenario().all(Feature.Shelter.class)) {
            if (shelter.streetOnlyAddress() != null) {
                warnings.add("Shelter '" + shelter.name() + "' is placed only by the street of its address, '"
                        + shelter.streetOnlyAddress()
                        + "', so routes may end at the wrong part of that street. Move it to the building.");
            }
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
            List<Home> assigned = homes().filter(home -> shelter.name()
                            .strip()
                            .equalsIgnoreCase(Objects.requireNonNullElse(
                                            evacuation.originOf(home).destination(), "")
                                    .strip()))
                    .toList();
            int people = assigned.stream().mapToInt(Home::people).sum();
            if (shelter.capacity() != null && people > shelter.capacity()) {
                problems.add(String.format(
                        Locale.ROOT,
                        "Shelter '%s' has %,d places, too few for the %,d people assigned to it from %s. Raise its"
                                + " capacity, or send some of them elsewhere.",
                        shelter.name(),
                        shelter.capacity(),
                        people,
                        origins(assigned)));
            }
        }
        evacuation.commodities().forEach(this::reachablePlaces);
    }

    private void reachablePlaces(Commodity commodity) {
        ShelterShortage shortage = ShelterShortage.of(network, commodity);
        if (shortage.people() > 0) {
            problems.add(String.format(
                    Locale.ROOT,
                    "Too few shelter places: there is no room for %s from %s in %s. Raise a shelter's capacity, or"
                            + " add a shelter or an exit that they can reach.",
                    People.count(shortage.people()),
                    origins(shortage.homes()),
                    quoted(shortage.full().stream()
                            .map(d -> network.destinations().get(d).name())
                            .toList())));
        }
    }

    private void forcedReversals() {
        int[] forced = IntStream.range(0, network.reversals().size())
                .filter(f -> network.reversals().get(f).standing().isForced())
                .toArray();
        if (forced.length > 0) {
            List<Home> trapped =
                    evacuation.cutOffBy(network.under(Layout.today(network).withReversals(forced, Layout.ALL_LANES)));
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

    private boolean drawnRoutesLeaveAWayOut() {
        List<Home> trapped = evacuation.scenario().all(Feature.Route.class).isEmpty()
                ? List.of()
                : evacuation.cutOffBy(network.today());
        if (!trapped.isEmpty()) {
            problems.add(String.format(
                    Locale.ROOT,
                    "Keeping to the route %s leaves %s %s with no way to their destination. Shorten it, turn it round, or"
                            + " delete it.",
                    quoted(evacuation.scenario().all(Feature.Route.class).stream()
                            .map(Feature::name)
                            .toList()),
                    people(trapped),
                    where(trapped)));
        }
        return trapped.isEmpty();
    }

    private void overriddenPosts() {
        evacuation.scenario().all(Feature.Post.class).stream()
                .filter(network.given()::isOverridden)
                .forEach(post -> warnings.add("Post '" + post.name()
                        + "' changes nothing, because a later post is at the same junction. Delete one of them."));
    }

    private void drawnSectors() {
        for (Feature.Sector sector : evacuation.scenario().all(Feature.Sector.class)) {
            if (problems.isEmpty()
                    && homes().noneMatch(home -> network.given()
                            .sectorAt(home.node())
                            .filter(sector::equals)
                            .isPresent())) {
                warnings.add("Sector '" + sector.name() + "' holds no homes of its own, and changes nothing. Draw it"
                        + " around the junctions of a zone's streets.");
            }
        }
        List<Home> cutOff = evacuation.cutOff().stream()
                .filter(home -> evacuation.originOf(home) instanceof Feature.Sector)
                .toList();
        if (cutOff.isEmpty()) {
            return;
        }
        cutOff.stream()
                .filter(reachesSomePlace())
                .collect(Collectors.groupingBy(evacuation::originOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((sector, homes) -> problems.add("Sector '" + sector.name() + "' is sent to '"
                        + sector.destination() + "', but no open road leads there for " + people(homes) + " "
                        + where(homes) + ". Choose another destination, or reshape the sector."));
    }

    private Predicate<Home> reachesSomePlace() {
        double[] everywhere = new double[network.destinations().size()];
        Arrays.fill(everywhere, 1);
        WaysOut out = network.waysOut(new Commodity(List.of(), everywhere, new BitSet()), network.today());
        return home -> out.reaches(home.node());
    }

    private Stream<Home> homes() {
        return Stream.concat(
                evacuation.commodities().stream().flatMap(commodity -> commodity.homes().stream()),
                evacuation.cutOff().stream());
    }

    private String origins(List<Home> homes) {
        return quoted(
                homes.stream().map(home -> evacuation.originOf(home).name()).toList());
    }

    private void closuresThatCloseNothing() {
        for (Feature.Closure closure : evacuation.scenario().all(Feature.Closure.class)) {
            if (overlay.closures().linksOf(closure).isEmpty()) {
                warnings.add("Closure '" + closure.name() + "' touches no road that the plan could use. Draw it across"
                        + " the road if you meant to close one.");
            }
        }
    }

    private void editsThatFitNothing() {
        for (Feature.RoadEdit edit : evacuation.scenario().all(Feature.RoadEdit.class)) {
            if (overlay.streets().links().stream().noneMatch(edit::covers)) {
                warnings.add(
                        "Road edit '" + edit.name() + "' fits no road that the plan could use, and changes nothing."
                                + " Make it again on the map if the road has changed.");
            }
        }
    }

    private void cutOffPeople(int zone) {
        List<Home> homes =
                evacuation.cutOff().stream().filter(home -> home.zone() == zone).toList();
        if (homes.isEmpty() || network.destinations().stream().allMatch(place -> place.nodes().length == 0)) {
            return;
        }
        CutOffCauses causes = new CutOffCauses(evacuation);
        homes.stream()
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

    private String where(List<Home> homes) {
        Streets streets = network.streets();
        Coordinate largest = streets.position(homes.stream()
                .max(Comparator.comparingInt(Home::people))
                .orElseThrow()
                .node());
        boolean together = homes.stream()
                .allMatch(
                        home -> streets.plane().metres(largest, streets.position(home.node())) < Home.ONE_PLACE_METRES);
        return together ? RoadNames.near(streets, largest, RoadNames::isNamed) : "at several places";
    }

    private static String people(List<Home> homes) {
        return People.count(homes.stream().mapToInt(Home::people).sum());
    }

    private static String quoted(List<String> names) {
        return names.stream().distinct().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
    }
}
