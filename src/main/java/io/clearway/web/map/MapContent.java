package io.clearway.web.map;

import io.clearway.plan.Plan;
import io.clearway.plan.Plan.ControlPoint;
import io.clearway.plan.store.StoredPlan;
import io.clearway.report.forecast.Expected;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.store.Area;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Units;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** What the map is sent, in the shapes of frontend/src/map/map-style.ts. Roads and lanes travel as tiles instead. */
final class MapContent {
    private MapContent() {}

    static Map<String, Object> of(Area area, TileAddresses tiles) {
        return Map.of("tiles", tiles.base(area), "fictional", area.fictional());
    }

    /** Only changed properties are sent, and the count of moves makes a second flight to the same place a change. */
    static Map<String, Object> camera(Envelope box, boolean animate, int move) {
        var bounds = List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        return Map.of("bounds", bounds, "animate", animate, "move", move);
    }

    /** The scenario, less its population, hazards and any inactive zones beside active ones, and the plan's corridors; for an empty scenario, the whole area. */
    static Envelope extent(Scenario scenario, @Nullable StoredPlan plan, Area area) {
        var box = new Envelope();
        (scenario.all(Feature.Zone.class).isEmpty() ? scenario : scenario.withoutInactiveZones())
                .features().stream()
                        .filter(feature -> !isLayer(feature))
                        .forEach(feature ->
                                box.expandToInclude(feature.geometry().getEnvelopeInternal()));
        if (plan != null) {
            plan.plan()
                    .corridors()
                    .forEach(corridor ->
                            box.expandToInclude(Shapes.line(corridor.line()).getEnvelopeInternal()));
        }
        return box.getArea() > 0 ? box : area.bounds().envelope();
    }

    /** Such features are large and seldom change, so they are sent apart from the others. */
    private static boolean isLayer(Feature feature) {
        return feature instanceof Feature.Population || feature instanceof Feature.Hazard;
    }

    /** All but the population and the hazards. */
    static Map<String, Object> of(Scenario scenario) {
        var shapes = new Shapes();
        var pins = new Shapes();
        Set<String> roles = new TreeSet<>();
        for (int index = 0; index < scenario.features().size(); index++) {
            Feature feature = scenario.features().get(index);
            if (isLayer(feature)) {
                continue;
            }
            String role = role(feature);
            roles.add(role);
            String detail = feature instanceof Feature.Zone zone ? Wording.headCount(zone) : "";
            boolean point = feature.geometry().getDimension() == 0;
            if (!point) {
                shapes.add(
                        feature.geometry(),
                        Map.of(
                                "role",
                                role,
                                "index",
                                index,
                                "size",
                                feature.geometry().getArea()));
            }
            pins.add(
                    along(feature.geometry(), 0.35),
                    Map.of("role", role, "index", index, "name", feature.name(), "detail", detail, "movable", point));
        }
        boolean miles = scenario.settings().units() == Units.US;
        return Map.of("shapes", shapes.geoJson(), "pins", pins.geoJson(), "roles", roles, "miles", miles);
    }

    /** A dot for each point or cell where people live. */
    static Map<String, Object> ofPopulation(List<Feature.Population> layer) {
        double most =
                layer.stream().mapToDouble(Feature.Population::people).max().orElse(0);
        var dots = new Shapes();
        layer.stream()
                .filter(cell -> cell.people() > 0)
                .forEach(cell -> dots.add(cell.geometry().getInteriorPoint(), Map.of("share", cell.people() / most)));
        return dots.geoJson();
    }

    private static String role(Feature feature) {
        if (feature instanceof Feature.InactiveZone) {
            return "inactive-zone";
        }
        if (feature instanceof Feature.RoadEdit edit) {
            return edit.closedFromMinute() != null ? "road-closed" : edit.proposal() ? "proposed-road" : "road-edit";
        }
        if (feature instanceof Feature.NewRoad) {
            return feature.proposal() ? "proposed-road" : "road-edit";
        }
        if (feature instanceof Feature.Post post) {
            return post.rule() == Feature.Post.Rule.PIN ? "post-pinned" : "post-removed";
        }
        return feature.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    static Map<String, Object> of(StoredPlan stored, DrivingSide side, TileAddresses tiles) {
        var marks = new Shapes();
        List<Geometry> numbers = new ArrayList<>();
        for (Plan.Corridor corridor : stored.plan().corridors()) {
            LineString line = Shapes.line(corridor.line());
            marks.add(line, Map.of("kind", "corridor"));
            Geometry number = clearOf(numbers, line);
            numbers.add(number);
            marks.add(number, Map.of("kind", "number", "label", Integer.toString(corridor.id())));
            for (ControlPoint point : corridor.controlPoints()) {
                boolean closed = point.kind() == ControlPoint.Kind.CLOSED_RAMP
                        || point.kind() == ControlPoint.Kind.CLOSED_SIDE_ROAD;
                String icon = closed ? "control-closed" : "control";
                marks.add(
                        Shapes.point(point.position()),
                        Map.of("kind", "control", "icon", icon, "label", Wording.of(point.kind())));
            }
        }
        for (Plan.EmergencyRoute route : stored.plan().emergencyRoutes()) {
            marks.add(
                    Shapes.line(route.line()), Map.of("kind", "emergency", "side", side == DrivingSide.LEFT ? -1 : 1));
        }
        for (Plan.Stranded group : Expected.leftWhereTheyAre(stored.plan())) {
            marks.add(
                    Shapes.point(group.position()),
                    Map.of("kind", "stranded", "label", Wording.count(group.people()) + " stranded"));
        }
        List<String> legend = OrderMarks.addTo(marks, stored.plan());
        return Map.of("tiles", tiles.lanes(stored.id()), "marks", marks.geoJson(), "legend", legend);
    }

    /** The middle of the line, or a place to one side of it where that is farther from the other marks. */
    private static Geometry clearOf(List<Geometry> others, LineString line) {
        double enough = line.getLength() / 3;
        return Stream.of(0.5, 0.3, 0.7)
                .map(share -> along(line, share))
                .max(Comparator.comparingDouble(
                        place -> others.stream().mapToDouble(place::distance).reduce(enough, Math::min)))
                .orElseThrow();
    }

    /** Where a mark goes: the given share of the way along a line, or well inside anything else. */
    private static Geometry along(Geometry geometry, double share) {
        if (geometry.getDimension() != 1 || geometry.isEmpty()) {
            return geometry.getInteriorPoint();
        }
        return Shapes.FACTORY.createPoint(new LengthIndexedLine(geometry).extractPoint(geometry.getLength() * share));
    }
}
