package io.clearway.report.pdf.drawing.map;

import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import io.clearway.roads.MapFeature;
import io.clearway.roads.MapFeature.Layer;
import io.clearway.roads.Segment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.CoordinateList;

/** The water, built-up areas and roads of one view. */
final class BaseMap {
    private static final double STREAMS_METRES_PER_POINT = 12;

    /** Segments of one way that follow each other, on the page. */
    record Way(Segment first, Course course) {}

    private final View view;
    private final List<MapFeature> scenery;
    private final List<Atlas.Road> roads;
    private final Map<Grade, List<Way>> ways = new EnumMap<>(Grade.class);

    BaseMap(Atlas atlas, View view) {
        this.view = view;
        scenery = atlas.sceneryIn(view.ground()).stream()
                .filter(feature -> !feature.kind().equals("stream") || view.metresPerPoint() < STREAMS_METRES_PER_POINT)
                .toList();
        roads = atlas.roadsIn(view.ground(), grade -> grade.showsAt(view.metresPerPoint()));
    }

    /** Joined when first needed: a map is fitted several times before it is drawn. */
    private Map<Grade, List<Way>> byGrade() {
        if (!ways.isEmpty()) {
            return ways;
        }
        CoordinateList points = new CoordinateList();
        for (int i = 0; i < roads.size(); i++) {
            Segment segment = roads.get(i).segment();
            points.add(roads.get(i).course().points(), false);
            if (i + 1 == roads.size() || !continues(segment, roads.get(i + 1).segment())) {
                ways.computeIfAbsent(Grade.of(segment), unused -> new ArrayList<>())
                        .add(new Way(segment, view.onPage(new Course(points.toCoordinateArray()))));
                points.clear();
            }
        }
        return ways;
    }

    private static boolean continues(Segment one, Segment next) {
        return one.osmWay() == next.osmWay() && one.to() == next.from();
    }

    List<Way> ways() {
        return byGrade().values().stream().flatMap(List::stream).toList();
    }

    List<MapFeature> scenery(Layer layer) {
        return scenery.stream().filter(feature -> feature.layer() == layer).toList();
    }

    List<Keyed> keys() {
        List<Keyed> keys = new ArrayList<>();
        for (Grade grade : Grade.values()) {
            if (roads.stream()
                    .anyMatch(road -> Grade.of(road.segment()) == grade
                            && view.shows(view.onPage(road.course()).line()))) {
                keys.add(0, grade.key(view.metresPerPoint()));
            }
        }
        if (shows(Layer.BUILTUP)) {
            keys.add(Wash.BUILT_UP);
        }
        if (shows(Layer.WATER)) {
            keys.add(Wash.WATER);
        }
        return keys;
    }

    private boolean shows(Layer layer) {
        return scenery(layer).stream().anyMatch(feature -> view.shows(view.onPage(feature.shape())));
    }

    void drawLand(Pen pen) throws IOException {
        Wash.BUILT_UP.under(pen, rings(Layer.BUILTUP), view.frame());
    }

    void drawWater(Pen pen) throws IOException {
        for (boolean stream : new boolean[] {true, false}) {
            pen.lines(
                    Stroke.of(stream ? 0.5 : Math.max(0.9, Math.min(5, 8 / view.metresPerPoint())), 0x9cc3dc),
                    scenery(Layer.WATERWAYS).stream()
                            .filter(feature -> feature.kind().equals("stream") == stream)
                            .map(feature ->
                                    view.onPage(new Course(feature.shape().getCoordinates())))
                            .toList());
        }
        Wash.WATER.under(pen, rings(Layer.WATER), view.frame());
    }

    private List<Course> rings(Layer layer) {
        return scenery(layer).stream()
                .flatMap(feature -> view.rings(feature.shape()).stream())
                .toList();
    }

    /** All edges come first, so that roads run into each other at junctions. */
    void drawRoads(Pen pen) throws IOException {
        double scale = view.metresPerPoint();
        for (Grade grade : Grade.values()) {
            pen.lines(grade.edge(scale), courses(grade));
        }
        for (Grade grade : Grade.values()) {
            if (grade.isCased(scale)) {
                pen.lines(grade.surface(scale), courses(grade));
            }
        }
    }

    private List<Course> courses(Grade grade) {
        return byGrade().getOrDefault(grade, List.of()).stream()
                .map(Way::course)
                .toList();
    }
}
