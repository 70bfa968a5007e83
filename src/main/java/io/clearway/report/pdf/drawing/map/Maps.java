package io.clearway.report.pdf.drawing.map;

import io.clearway.plan.Plan;
import io.clearway.report.ClosureTimes;
import io.clearway.report.crews.Arm;
import io.clearway.report.crews.ControlPoint;
import io.clearway.report.crews.ControlPoints;
import io.clearway.report.forecast.Expected;
import io.clearway.report.forecast.HazardWords;
import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Symbol;
import io.clearway.report.pdf.drawing.label.Marker;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Proposals;
import io.clearway.scenario.Scenario;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** Chooses what each map of a plan shows. Each is returned ready to be fitted to a frame. */
public final class Maps {
    /** So many junctions that need a crew are numbered on the overview. More would hide it, and get a map of their own. */
    public static final int FEW_JUNCTIONS = 8;

    static final String CLOSE_UP = "Close-up";
    /** The overview shows about so many routes, the busiest of each zone. */
    private static final int MAIN_ROUTES = 10;

    private final Map<Feature.Zone, Coordinate[]> settled = new HashMap<>();
    private final Atlas atlas;
    private final ControlPoints points;
    private final Projection projection;
    private final Plan plan;
    private final Scenario scenario;

    public Maps(Atlas atlas, ControlPoints points) {
        this.atlas = atlas;
        this.points = points;
        projection = atlas.projection();
        plan = atlas.dossier().outcome().plan();
        scenario = atlas.dossier().scenario();
    }

    /** The mark of a zone's route, by its place in the zone's list. */
    public static String letter(int index) {
        return index < 26 ? Character.toString('A' + index) : letter(index / 26 - 1) + letter(index % 26);
    }

    /** A close-up keeps to the zones. */
    public Function<Box, MapFrame.Picture> overview(boolean closeUp) {
        Subject map = new Subject(atlas, closeUp ? CLOSE_UP : "", true);
        zones(map, zone -> true, true);
        places(map, place -> true, place -> !closeUp);
        closures(map);
        proposals(map, !closeUp);
        stranded(map, zone -> true);
        HazardWords.of(atlas.dossier()).ifPresent(words -> new HazardMaps(atlas, this, words).add(map, ""));
        for (Plan.Corridor corridor : plan.corridors()) {
            Course line = follow(map, Trace.CORRIDOR, corridor.line());
            map.add(number(corridor, line));
            if (!closeUp) {
                map.keepInView(line.points());
            }
        }
        for (int i = 0; i < plan.emergencyRoutes().size(); i++) {
            Course line =
                    follow(map, Trace.EMERGENCY, plan.emergencyRoutes().get(i).line());
            map.add(Marker.numbered(Symbol.EMERGENCY_ROUTE, line.end(), "E" + (i + 1)));
            if (!closeUp) {
                map.keepInView(line.points());
            }
        }
        List<ControlPoint> junctions = points.ofJunctions();
        for (ControlPoint point : junctions) {
            Coordinate at = projection.of(point.position());
            map.add(junctions.size() > FEW_JUNCTIONS ? Marker.named(Symbol.CREW, at, "") : number(point));
            if (!closeUp) {
                map.keepInView(at);
            }
        }
        new SectorMaps(atlas, points, this).addAll(map);
        plan.zones().stream()
                .filter(zone -> plan.sectors().isEmpty())
                .flatMap(zone -> zone.routes().stream()
                        .limit(Math.max(1, MAIN_ROUTES / plan.zones().size())))
                .filter(route -> !route.line().isEmpty())
                .forEach(route -> map.add(Trace.MAIN_ROUTE, projection.course(route.line())));
        return map::fittedTo;
    }

    /** The junctions off the corridors that need a crew. A close-up keeps to the half of them that lie closest together. */
    public Function<Box, MapFrame.Picture> junctions(boolean closeUp) {
        return numbered(points.ofJunctions(), closeUp);
    }

    /** Every point that has a crew, with a close-up likewise. */
    public Function<Box, MapFrame.Picture> posts(boolean closeUp) {
        List<ControlPoint> posts =
                points.all().stream().filter(point -> point.staff() > 0).toList();
        return numbered(posts.isEmpty() ? points.all() : posts, closeUp);
    }

    private Function<Box, MapFrame.Picture> numbered(List<ControlPoint> shown, boolean closeUp) {
        Subject map = new Subject(atlas, closeUp ? CLOSE_UP : "", false);
        zones(map, zone -> false, false);
        plan.corridors().forEach(corridor -> map.add(Trace.CORRIDOR, projection.course(corridor.line())));
        for (ControlPoint point : shown) {
            map.add(number(point));
            map.mention(point.arms());
        }
        List<Coordinate> places =
                shown.stream().map(point -> projection.of(point.position())).toList();
        (closeUp ? densestHalf(places) : places).forEach(map::keepInView);
        return map::fittedTo;
    }

    private static List<Coordinate> densestHalf(List<Coordinate> places) {
        return places.stream()
                .map(centre -> places.stream()
                        .sorted(Comparator.comparingDouble(centre::distance))
                        .limit(places.size() / 2 + 1)
                        .toList())
                .min(Comparator.comparingDouble(near -> near.get(0).distance(near.get(near.size() - 1))))
                .orElse(List.of());
    }

    public Function<Box, MapFrame.Picture> corridor(Plan.Corridor corridor) {
        Subject map = new Subject(atlas, "", false);
        map.keepInView(follow(map, Trace.CORRIDOR, corridor.line()).points());
        zones(map, zone -> false, false);
        places(map, place -> true, place -> false);
        closures(map);
        for (ControlPoint point : points.ofCorridor(corridor.id())) {
            boolean terminus = point.kind() == ControlPoint.Kind.START || point.kind() == ControlPoint.Kind.END;
            map.add(new Marker(
                    terminus ? Symbol.MAIN_POINT : Symbol.CONTROL_POINT,
                    projection.of(point.position()),
                    Integer.toString(point.number()),
                    terminus ? point.kind().label() : "",
                    true));
            if (terminus) {
                map.mention(point.arms());
            }
        }
        for (Plan.Corridor other : plan.corridors()) {
            if (other.id() != corridor.id()) {
                Course line = projection.course(other.line());
                map.add(Trace.OTHER_CORRIDOR, line);
                map.add(number(other, line));
            }
        }
        plan.emergencyRoutes().forEach(route -> map.add(Trace.EMERGENCY, projection.course(route.line())));
        return map::fittedTo;
    }

    /** A close-up keeps to the zone, so that residents find their street. */
    public Function<Box, MapFrame.Picture> zone(Plan.ZoneResult zone, boolean closeUp) {
        return routes(zone, closeUp ? CLOSE_UP : "", closeUp)::fittedTo;
    }

    public Function<Box, MapFrame.Picture> waysOut(Plan.ZoneResult zone, List<List<Plan.Position>> others) {
        Subject map = routes(zone, "", true);
        others.forEach(way -> map.add(Trace.OTHER_ROUTE, projection.course(way)));
        return map::fittedTo;
    }

    private Subject routes(Plan.ZoneResult zone, String title, boolean closeUp) {
        Subject map = new Subject(atlas, title, false);
        zones(map, zone.name()::equals, true);
        Set<String> used = zone.destinations().stream().map(Plan.Share::name).collect(Collectors.toSet());
        Set<String> routed = zone.routes().stream().map(Plan.Route::destination).collect(Collectors.toSet());
        places(
                map,
                place -> !(place instanceof Feature.Station) && used.contains(place.name()),
                place -> !closeUp && routed.contains(place.name()));
        closures(map);
        stranded(map, zone.name()::equals);
        plan.corridors().forEach(corridor -> map.add(Trace.CORRIDOR, projection.course(corridor.line())));
        Set<String> captioned = new HashSet<>();
        for (int i = 0; i < zone.routes().size(); i++) {
            Plan.Route route = zone.routes().get(i);
            if (!route.line().isEmpty()) {
                Course line = projection.course(route.line());
                map.add(Trace.ROUTE, line);
                map.mention(points.junctions().along(route.line()).stream()
                        .filter(arm -> route.streets().contains(arm.name()))
                        .toList());
                String street = closeUp ? startCaption(route) : "";
                map.add(new Marker(Symbol.ROUTE, line.start(), letter(i), captioned.add(street) ? street : "", false));
                if (!closeUp) {
                    map.keepInView(line.points());
                    map.add(Marker.numbered(Symbol.ROUTE, line.at(0.92 * line.length()), letter(i)));
                }
            }
        }
        return map;
    }

    public Function<Box, MapFrame.Picture> emergencyRoute(Plan.EmergencyRoute route) {
        Subject map = new Subject(atlas, "", false);
        Course line = follow(map, Trace.EMERGENCY, route.line());
        map.keepInView(line.points());
        zones(map, route.zone()::equals, false);
        places(map, place -> place instanceof Feature.Station && place.name().equals(route.station()), place -> true);
        closures(map);
        map.add(Marker.named(Symbol.STAGING, line.end(), "Staging point"));
        plan.corridors().forEach(corridor -> map.add(Trace.OTHER_CORRIDOR, projection.course(corridor.line())));
        Set<Plan.Position> passed = Set.copyOf(route.line());
        points.all().stream()
                .filter(point -> passed.contains(point.position()))
                .forEach(point -> map.add(number(point)));
        return map::fittedTo;
    }

    /** Names the street that a route's directions begin with, if its line begins there too; else empty. */
    private String startCaption(Plan.Route route) {
        return points.junctions().along(route.line()).stream()
                .limit(1)
                .map(Arm::name)
                .filter(name -> route.streets().indexOf(name) == 0)
                .map(name -> "From " + name)
                .findFirst()
                .orElse("");
    }

    /** Draws a line and has its streets named. */
    Course follow(Subject map, Trace trace, List<Plan.Position> positions) {
        Course line = projection.course(positions);
        map.add(trace, line);
        map.mention(points.junctions().along(positions));
        return line;
    }

    private Marker number(ControlPoint point) {
        return Marker.numbered(Symbol.CONTROL_POINT, projection.of(point.position()), Integer.toString(point.number()));
    }

    private static Marker number(Plan.Corridor corridor, Course line) {
        return Marker.numbered(Symbol.CORRIDOR, line.at(line.length() / 2), Integer.toString(corridor.id()));
    }

    void zones(Subject map, Predicate<String> main, boolean keptInView) {
        for (Feature.Zone zone : scenario.all(Feature.Zone.class)) {
            Geometry shape = projection.shape(zone.geometry());
            // In grey, a bare name would pass for a town's.
            String name = zone.name().toLowerCase(Locale.ROOT).contains("zone") ? zone.name() : "Zone: " + zone.name();
            map.add(main.test(zone.name()) ? Wash.ZONE : Wash.OTHER_ZONE, shape, name);
            if (keptInView && main.test(zone.name())) {
                map.keepInView(settled.computeIfAbsent(zone, unused -> settled(shape)));
            }
        }
    }

    void keepZonesInView(Subject map) {
        for (Feature.Zone zone : scenario.all(Feature.Zone.class)) {
            map.keepInView(settled.computeIfAbsent(zone, unused -> settled(projection.shape(zone.geometry()))));
        }
    }

    /** The corners of what a zone holds of the roads: a ring around a harbour is half sea. */
    private Coordinate[] settled(Geometry zone) {
        var locator = new IndexedPointInAreaLocator(zone);
        Envelope roads = new Envelope();
        atlas.roadsIn(zone.getEnvelopeInternal()).stream()
                .flatMap(road -> Stream.of(road.course().start(), road.course().end()))
                .filter(point -> !roads.contains(point) && locator.locate(point) != Location.EXTERIOR)
                .forEach(roads::expandToInclude);
        double share = roads.getArea() / zone.getEnvelopeInternal().getArea();
        return (share > 0.15 && share < 0.75 ? zone.getFactory().toGeometry(roads) : zone).getCoordinates();
    }

    void places(Subject map, Predicate<Feature> chosen, Predicate<Feature> keptInView) {
        for (Feature place : scenario.features()) {
            Symbol symbol = place instanceof Feature.Shelter
                    ? Symbol.SHELTER
                    : place instanceof Feature.Exit
                            ? Symbol.EXIT
                            : place instanceof Feature.Station ? Symbol.STATION : null;
            if (symbol != null && chosen.test(place)) {
                Coordinate at = projection.of(place.geometry().getCoordinate());
                map.add(Marker.named(symbol, at, place.name()));
                if (keptInView.test(place)) {
                    map.keepInView(at);
                }
            }
        }
    }

    void proposals(Subject map, boolean keptInView) {
        for (Feature proposal : Proposals.in(scenario)) {
            Geometry shape = projection.shape(proposal.geometry());
            if (proposal instanceof Feature.Development) {
                map.add(Wash.PROPOSED, shape, proposal.name());
            } else {
                map.add(Trace.PROPOSED, new Course(shape.getCoordinates()));
            }
            if (keptInView) {
                map.keepInView(shape.getCoordinates());
            }
        }
    }

    void closures(Subject map) {
        scenario.all(Feature.Closure.class)
                .forEach(closure -> close(map, closure, closure.fromMinute(), closure.untilMinute()));
        for (Feature.RoadEdit edit : scenario.all(Feature.RoadEdit.class)) {
            if (edit.closedFromMinute() != null) {
                close(map, edit, edit.closedFromMinute(), edit.closedUntilMinute());
            }
        }
    }

    private void close(Subject map, Feature closure, double fromMinute, @Nullable Double untilMinute) {
        Geometry shape = projection.shape(closure.geometry());
        String name = closure.name()
                + (fromMinute > 0 || untilMinute != null
                        ? " (closed " + ClosureTimes.of(fromMinute, untilMinute) + ")"
                        : "");
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            Geometry part = shape.getGeometryN(i);
            if (part.getDimension() == 2) {
                map.add(Wash.CLOSED, part, "");
            } else {
                map.add(Trace.CLOSED, new Course(part.getCoordinates()));
            }
        }
        map.add(Marker.named(Symbol.CLOSURE, shape.getInteriorPoint().getCoordinate(), name));
    }

    void stranded(Subject map, Predicate<String> ofZone) {
        Expected.leftWhereTheyAre(plan).stream()
                .filter(people -> ofZone.test(people.zone()))
                .forEach(people -> map.add(Marker.named(Symbol.STRANDED, projection.of(people.position()), "")));
    }
}
