package io.clearway.report.pdf.drawing.lanes;

import io.clearway.plan.streets.RoadNames;
import io.clearway.report.crews.Arm;
import io.clearway.report.crews.ControlPoint;
import io.clearway.report.crews.ControlPoints;
import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import io.clearway.report.pdf.drawing.ink.Symbol;
import io.clearway.report.pdf.drawing.label.Lettering;
import io.clearway.report.pdf.drawing.label.Marker;
import io.clearway.report.pdf.drawing.label.Strands;
import io.clearway.report.pdf.drawing.map.Atlas;
import io.clearway.report.pdf.drawing.map.MapFrame;
import io.clearway.report.pdf.drawing.map.View;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Segment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;

/** A control point from above, lane by lane. The roads lie as mapped, and their lanes have one assumed width. */
public final class Sketch implements MapFrame.Picture {
    private static final double METRES_PER_POINT = 0.36;
    private static final double LANE_METRES = 3;
    /** In points: the narrowest lane that still shows its arrow. */
    private static final double NARROWEST_LANE = 6;
    /** The other end of a crossover is kept in view if it is no further than this. */
    private static final double LONGEST_CROSSOVER_METRES = 220;

    private static final Style NAME = Style.bold(7.5).in(Colours.INK);

    /** A road, and the stretch of it between the junctions at its ends. */
    private record Piece(Roadway road, Course stretch) {}

    private final ControlPoint point;
    private final View view;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Junction> crossings = new ArrayList<>();
    private final Map<Gear, List<Course>> gear = new EnumMap<>(Gear.class);
    private final List<Marker> markers = new ArrayList<>();

    public Sketch(Atlas atlas, ControlPoints points, ControlPoint point, Box frame) {
        this.point = point;
        List<Coordinate> focus = new ArrayList<>(List.of(atlas.projection().of(point.position())));
        point.arms().stream()
                .filter(arm -> arm.segment().access() == Segment.Access.CROSSOVER
                        && arm.segment().metres() < LONGEST_CROSSOVER_METRES)
                .forEach(arm -> focus.add(atlas.projection().of(arm.farEnd().position())));
        view = new View(atlas.projection(), focus, frame, 45, METRES_PER_POINT);
        Map<Long, Junction> junctions = junctions(atlas, points);
        junctions.forEach((id, junction) -> {
            if (junction.roads().size() > 1) {
                crossings.add(junction);
            }
            junction.roads().stream()
                    .filter(road -> road.arm().forward())
                    .forEach(road -> lay(road, junction, junctions));
            points.at(id)
                    .forEach(other ->
                            number(other, view.onPage(atlas.projection().of(other.position()))));
            if (!points.at(id).isEmpty()) {
                junction.barricades().forEach(line -> add(Gear.BARRICADE, line));
                junction.leads().forEach(line -> add(Gear.LEAD, line));
                junction.noEntries().forEach(at -> markers.add(Marker.numbered(Symbol.NO_ENTRY, at, "")));
            }
        });
        markers.removeIf(marker -> !view.shows(marker.place()));
        markers.sort(Comparator.comparing(Marker::symbol));
        pieces.sort(Comparator.comparing((Piece piece) -> piece.road.has(Paint.REVERSED))
                .thenComparing(piece -> piece.road.arm().use() != null));
    }

    private Map<Long, Junction> junctions(Atlas atlas, ControlPoints points) {
        DrivingSide side = atlas.dossier().roads().drivingSide();
        double laneWidth = Math.max(NARROWEST_LANE, LANE_METRES / view.metresPerPoint());
        Map<Long, List<Arm>> arms = Surroundings.of(view.ground(), atlas, points.junctions());
        List<Roadway> mapped = arms.values().stream()
                .flatMap(List::stream)
                .map(arm -> arm.forward() ? arm : arm.farEnd())
                .distinct()
                .map(arm -> new Roadway(
                        arm,
                        view.onPage(atlas.projection().course(arm.segment().line())),
                        LaneStrip.planned(arm, side),
                        laneWidth))
                .toList();
        Medians medians = new Medians(mapped, view, side);
        Map<Arm, Roadway> drawn = new HashMap<>();
        for (Roadway road : mapped) {
            Course middle = medians.apart(road);
            Arm back = road.arm().farEnd();
            drawn.put(road.arm(), new Roadway(road.arm(), middle, road.strips(), laneWidth));
            drawn.put(back, new Roadway(back, middle.reversed(), LaneStrip.planned(back, side), laneWidth));
        }
        Map<Long, Junction> junctions = new LinkedHashMap<>();
        arms.forEach((id, here) ->
                junctions.put(id, new Junction(here.stream().map(drawn::get).toList())));
        return junctions;
    }

    private void lay(Roadway road, Junction start, Map<Long, Junction> junctions) {
        if (!view.shows(road.middle().line())) {
            return;
        }
        Arm back = road.arm().farEnd();
        Junction end = junctions.getOrDefault(back.junction(), new Junction(List.of()));
        double endMouth = end.roads().stream()
                .filter(other -> other.arm().equals(back))
                .mapToDouble(end::mouth)
                .findFirst()
                .orElse(0);
        Course stretch = road.middle().part(start.mouth(road), road.middle().length() - endMouth);
        pieces.add(new Piece(road, stretch));
        for (int i = 1; i < road.strips().size(); i++) {
            if (road.strips().get(i).needsConesBeside(road.strips().get(i - 1))) {
                add(Gear.CONES, view.shown(stretch, road.halfWidth()).shifted(road.offset(i - 0.5)));
            }
        }
    }

    private void number(ControlPoint other, Coordinate at) {
        Symbol symbol = other.number() == point.number() ? Symbol.MAIN_POINT : Symbol.CONTROL_POINT;
        markers.add(Marker.numbered(symbol, at, Integer.toString(other.number())));
    }

    private void add(Gear kind, Course line) {
        if (view.shows(line.line())) {
            gear.computeIfAbsent(kind, unused -> new ArrayList<>()).add(line);
        }
    }

    @Override
    public View view() {
        return view;
    }

    @Override
    public Collection<Keyed> keys() {
        Set<Keyed> keys = new LinkedHashSet<>();
        pieces.stream()
                .flatMap(piece -> piece.road.strips().stream())
                .map(LaneStrip::paint)
                .sorted()
                .forEach(keys::add);
        keys.addAll(gear.keySet());
        markers.stream()
                .map(Marker::symbol)
                .filter(symbol -> symbol == Symbol.NO_ENTRY)
                .forEach(keys::add);
        return keys;
    }

    @Override
    public void draw(Pen pen, Lettering lettering) throws IOException {
        pen.canvas().fill(view.frame(), 0xf4f5f0);
        for (boolean elevated : new boolean[] {false, true}) {
            drawLevel(
                    pen,
                    pieces.stream()
                            .filter(piece -> piece.road.arm().segment().elevated() == elevated)
                            .toList(),
                    elevated);
        }
        // The data do not tell a bridge from a tunnel, and neither may hide the contraflow.
        for (Piece piece : pieces) {
            if (piece.road.has(Paint.REVERSED)) {
                piece.road.paint(pen, piece.stretch, view);
            }
            lettering.avoid(piece.road.middle(), piece.road.halfWidth() + 1);
        }
        for (Map.Entry<Gear, List<Course>> entry : gear.entrySet()) {
            for (Course line : entry.getValue()) {
                entry.getKey().draw(pen, line);
                lettering.avoid(line, 3);
            }
        }
        lettering.mark(markers);
        nameStreets(lettering);
    }

    private void drawLevel(Pen pen, List<Piece> level, boolean elevated) throws IOException {
        List<Course> pavings = crossings.stream()
                .filter(junction -> junction.roads().stream()
                                .allMatch(road -> road.arm().segment().elevated())
                        == elevated)
                .map(Junction::paving)
                .toList();
        for (boolean kerbs : new boolean[] {true, false}) {
            Stroke rim = kerbs ? Stroke.of(1.8, Colours.MUTED) : Stroke.of(0.4, Colours.WHITE);
            pen.lines(rim, pavings);
            pen.fill(rim.colour(), pavings);
            for (Piece piece : level) {
                pen.lines(
                        Stroke.of(2 * piece.road.halfWidth() + rim.width(), rim.colour())
                                .cutSquare(),
                        List.of(piece.road.middle()));
            }
        }
        for (Piece piece : level) {
            if (!piece.road.has(Paint.REVERSED)) {
                piece.road.paint(pen, piece.stretch, view);
            }
        }
    }

    /** The point's own streets come first. Without room beside them, their names get a leader line. */
    private void nameStreets(Lettering lettering) {
        Set<String> own = point.arms().stream().map(Arm::name).collect(Collectors.toSet());
        Map<String, List<Roadway>> streets = pieces.stream()
                .map(Piece::road)
                .filter(road -> RoadNames.isNamed(road.arm().segment())
                        || (own.contains(road.arm().name()) && isLink(road.arm().segment())))
                .sorted(Comparator.comparing(road -> !own.contains(road.arm().name())))
                .collect(Collectors.groupingBy(road -> road.arm().name(), LinkedHashMap::new, Collectors.toList()));
        streets.forEach((name, roads) -> {
            double beside = roads.stream().mapToDouble(Roadway::halfWidth).max().orElse(0) + 7;
            List<Course> lines = Strands.of(roads.stream().map(Roadway::middle).toList());
            Style style = RoadNames.isNamed(roads.get(0).arm().segment())
                    ? NAME
                    : Style.regular(7).in(Colours.MUTED);
            if (lines.stream().noneMatch(line -> lettering.nameLine(name, style, line, 8, beside, beside + 4))
                    && (own.contains(name) || point.name().contains(name))) {
                kerbInView(roads).ifPresent(kerb -> lettering.callOut(name, style, kerb));
            }
        });
    }

    private static boolean isLink(Segment road) {
        return road.form() == Segment.Form.RAMP || road.access() == Segment.Access.CROSSOVER;
    }

    /** A point on the edge of a street that is clear of the busy middle of the sketch. */
    private Optional<Coordinate> kerbInView(List<Roadway> roads) {
        List<Coordinate> shown = new ArrayList<>();
        for (Roadway road : roads) {
            for (double along = 0; along < road.middle().length(); along += 5) {
                shown.addAll(road.kerbs(along));
            }
        }
        Coordinate middle = new Coordinate(view.frame().centreX(), view.frame().centreY());
        return shown.stream()
                .filter(view::shows)
                .min(Comparator.comparingDouble(
                        kerb -> Math.abs(kerb.distance(middle) - view.frame().height() / 3)));
    }
}
