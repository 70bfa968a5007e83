package io.clearway.plan.describe;

import static io.clearway.plan.streets.Arcs.linkOf;

import io.clearway.flow.graph.Interruption;
import io.clearway.plan.Plan;
import io.clearway.plan.Sector;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Home;
import io.clearway.plan.network.Network;
import io.clearway.plan.orders.SectorHomes;
import io.clearway.plan.streets.Plane;
import io.clearway.plan.streets.Streets;
import io.clearway.plan.traffic.RouteTable;
import io.clearway.plan.traffic.Run;
import io.clearway.roads.Segment;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Gives each sector its name, its route in words, and its forecast. */
final class SectorOrders {
    private final Evacuation evacuation;
    private final Network network;
    private final Streets streets;
    private final Traffic traffic;
    private final List<SectorHomes> sectors;
    private final Map<Integer, BoundingStreets> boundingStreets = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final List<Sector> described = new ArrayList<>();

    SectorOrders(Evacuation evacuation, Traffic traffic, List<SectorHomes> sectors, List<Geometry> areas) {
        this.evacuation = evacuation;
        this.traffic = traffic;
        this.sectors = sectors;
        network = evacuation.network();
        streets = network.streets();

        Map<Home, Integer> sectorOf = new HashMap<>();
        IntStream.range(0, sectors.size())
                .forEach(index -> sectors.get(index).homes().forEach(home -> sectorOf.put(home, index)));
        Run run = traffic.run();
        int[] ofVehicle = IntStream.range(0, run.fleet().size())
                .map(vehicle -> sectorOf.getOrDefault(run.fleet().home(vehicle), -1))
                .toArray();
        for (int i = 0; i < sectors.size(); i++) {
            Interruption.check();
            int index = i;
            described.add(describe(
                    i + 1,
                    sectors.get(i),
                    areas.get(i),
                    run.times(vehicle -> ofVehicle[vehicle] == index, run.trips()::safeMillis)));
        }
    }

    List<Sector> all() {
        return described;
    }

    /** A zone's sectors, as its main ways out. */
    List<Plan.Route> routesOf(int zone) {
        List<Sector> own = IntStream.range(0, sectors.size())
                .filter(i -> sectors.get(i).zone() == zone)
                .mapToObj(described::get)
                .toList();
        double people = own.stream().mapToInt(Sector::people).sum();
        return own.stream()
                .filter(sector -> !sector.route().isEmpty())
                .map(sector -> new Plan.Route(
                        notableStreets(sector.route()),
                        sector.destination(),
                        sector.people(),
                        Words.tenths(100 * sector.people() / people),
                        sector.driveMinutes(),
                        sector.line()))
                .toList();
    }

    private static List<String> notableStreets(List<Plan.Leg> legs) {
        double least =
                Math.min(250, legs.stream().mapToDouble(Plan.Leg::metres).max().orElse(0));
        List<String> streets = new ArrayList<>();
        for (Plan.Leg leg : legs) {
            if (leg.metres() >= least
                    && (streets.isEmpty() || !streets.get(streets.size() - 1).equals(leg.street()))) {
                streets.add(leg.street());
            }
        }
        return streets;
    }

    private Sector describe(int id, SectorHomes sector, Geometry area, Plan.Times minutes) {

        Map<String, Double> lived = livedStreets(sector);
        Home first = sector.homes().get(0);
        return new Sector(
                id,
                evacuation.zones().get(sector.zone()).name(),
                name(sector, area, lived),
                sector.people(),
                evacuation.startMinute(first) + traffic.orders().laterMinutes(first),
                network.destinations().get(sector.destination()).name(),
                Words.legs(streets, sector.route()),
                Words.tenths(Words.minutes(streets, sector.route())),
                Words.line(streets, sector.route()),
                splits(sector),
                List.copyOf(lived.keySet()),
                SectorAreas.rings(area),
                minutes,
                sector.apart().stream()
                        .map(group -> new Sector.OtherRoute(
                                group.people(),
                                List.copyOf(livedStreets(group).keySet()),
                                Words.legs(streets, group.route()),
                                Words.line(streets, group.route())))
                        .toList());
    }

    /** From every home's door on. The more arcs are left to drive, the earlier a split comes. */
    private List<Long> splits(SectorHomes sector) {
        RouteTable table = traffic.orders().routes().get(sector.commodity());
        Set<Integer> steps = new TreeSet<>();
        BitSet seen = new BitSet();
        for (Home home : sector.homes()) {
            int step = table.fromNode()[home.node()];
            steps.add(step);
            for (int arc = table.mainBranch(step);
                    arc >= 0 && !seen.get(arc);
                    arc = table.mainBranch(table.afterArc()[arc])) {
                seen.set(arc);
                steps.add(table.afterArc()[arc]);
            }
        }
        return steps.stream()
                .filter(RouteTable::isSplit)
                .sorted(Comparator.comparingInt(step -> -table.mainRouteAfter(step).length))
                .map(step -> streets.junction(
                        table.splits().get(RouteTable.splitOf(step)).node()))
                .distinct()
                .toList();
    }

    /** The metres of each named street at the sector's homes. */
    private Map<String, Double> livedStreets(SectorHomes sector) {
        BitSet inside = network.overlay().linksOfZone(sector.zone());
        return sector.homes().stream()
                .flatMapToInt(home -> Arrays.stream(streets.around(home.node())))
                .filter(arc -> inside.get(linkOf(arc))
                        && streets.hasFrontage(linkOf(arc))
                        && !streets.roadOf(arc).name().isEmpty())
                .mapToObj(streets::roadOf)
                .collect(Collectors.groupingBy(Segment::name, TreeMap::new, Collectors.summingDouble(Segment::metres)));
    }

    private String name(SectorHomes sector, Geometry area, Map<String, Double> lived) {
        Feature.Zone zone = evacuation.zones().get(sector.zone());
        String name = zone.name();
        Optional<Feature.Sector> drawn =
                network.given().sectorAt(sector.homes().get(0).node());
        if (drawn.isPresent()) {
            name = drawn.get().name();
        } else if (sectors.stream()
                        .filter(other -> other.zone() == sector.zone())
                        .count()
                > 1) {
            name += boundingStreets
                    .computeIfAbsent(sector.zone(), this::boundingStreetsOf)
                    .wordsFor(sector, area)
                    .map(words -> " " + words)
                    .orElseGet(() -> ": " + whereabouts(sector, lived));
        }
        String unique = name;
        for (int number = 2; !names.add(unique); number++) {
            unique = name + " (" + number + ")";
        }
        return unique;
    }

    private BoundingStreets boundingStreetsOf(int zone) {
        return new BoundingStreets(
                streets,
                evacuation.zones().get(zone).geometry(),
                network.overlay().linksOfZone(zone),
                sectors.stream()
                        .filter(sector -> sector.zone() == zone)
                        .flatMap(sector -> sector.homes().stream())
                        .toList());
    }

    /** Such as "north, around Erle Road". */
    private String whereabouts(SectorHomes sector, Map<String, Double> lived) {
        Geometry zone = evacuation.zones().get(sector.zone()).geometry();
        Coordinate middle = zone.getCentroid().getCoordinate();
        // The middle of its people, since that of its area may lie in fields or at sea.
        Coordinate own = new Coordinate(0, 0);
        double people = sector.people();
        for (Home home : sector.homes()) {
            own.x += streets.position(home.node()).x * home.people() / people;
            own.y += streets.position(home.node()).y * home.people() / people;
        }
        double radius = Math.sqrt(zone.getArea() / streets.plane().degreesEast(1) * Plane.METRES_PER_DEGREE / Math.PI);
        return (streets.plane().metres(middle, own) < 0.25 * radius
                        ? "centre"
                        : Compass.point(streets.plane().heading(middle, own)))
                + lived.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(street -> ", around " + street.getKey())
                        .orElse("");
    }
}
