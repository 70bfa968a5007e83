package io.clearway.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The roads drawn so far. Two roads meet where they share a point. */
final class RoadMap {
    private static final double SNAP_METRES = 14;

    /** A road's points grow as later roads join it. */
    record Road(Map<String, String> tags, List<Coordinate> points) {
        boolean is(String highway) {
            return highway.equals(tags.get("highway"));
        }

        /** With its ramps and the gaps in its median. */
        boolean isMotorway() {
            return is("motorway") || is("motorway_link") || is("service");
        }
    }

    /** A straight piece of a road. */
    record Piece(Road road, LineSegment line) {}

    /** A place on a piece. */
    record Hit(Piece piece, Coordinate point) {}

    private final List<Road> roads = new ArrayList<>();
    private final Quadtree pieces = new Quadtree();
    private final Set<Coordinate> junctions = new HashSet<>();

    List<Road> roads() {
        return roads;
    }

    /** Tags are written as in "highway=primary;lanes=4". */
    static Map<String, String> tags(String text) {
        Map<String, String> tags = new TreeMap<>();
        for (String tag : text.split(";", -1)) {
            tags.put(tag.substring(0, tag.indexOf('=')), tag.substring(tag.indexOf('=') + 1));
        }
        return tags;
    }

    void add(String tags, List<Coordinate> points) {
        var road = new Road(tags(tags), new ArrayList<>(points));
        roads.add(road);
        for (int i = 1; i < points.size(); i++) {
            index(road, points.get(i - 1), points.get(i));
        }
        junctions.add(points.get(0));
    }

    /** Adds a road with a junction wherever it crosses another, but for the motorway, which it bridges. */
    void addAcross(String tags, List<Coordinate> points) {
        List<Coordinate> joined = new ArrayList<>(List.of(points.get(0)));
        for (int i = 1; i < points.size(); i++) {
            for (Hit hit : crossings(points.get(i - 1), points.get(i))) {
                boolean atEnd = Sketch.distance(hit.point(), points.get(0)) < 1
                        || Sketch.distance(hit.point(), points.get(points.size() - 1)) < 1;
                if (!atEnd && !hit.piece().road().isMotorway()) {
                    append(joined, split(hit));
                }
            }
            append(joined, points.get(i));
        }
        add(tags, joined);
    }

    /** The roads that a straight line crosses, nearest first, leaving out those through its start. */
    List<Hit> crossings(Coordinate from, Coordinate to) {
        var line = new LineSegment(from, to);
        List<Hit> hits = new ArrayList<>();
        for (Piece piece : near(new Envelope(from, to))) {
            Coordinate point = piece.line().intersection(line);
            if (point != null && Sketch.distance(point, from) > 1e-6) {
                hits.add(new Hit(piece, point));
            }
        }
        hits.sort(Comparator.comparingDouble(hit -> Sketch.distance(from, hit.point())));
        return hits;
    }

    Optional<Hit> nearest(Coordinate point, double withinMetres) {
        var around = new Envelope(point);
        around.expandBy(withinMetres);
        return near(around).stream()
                .map(piece -> new Hit(piece, piece.line().closestPoint(point)))
                .filter(hit -> Sketch.distance(hit.point(), point) <= withinMetres)
                .min(Comparator.comparingDouble(hit -> Sketch.distance(hit.point(), point)));
    }

    /** Makes a junction on the road nearest to a point. */
    Coordinate junctionNear(Coordinate point) {
        return junction(nearest(point, 1000).orElseThrow());
    }

    /** Makes a junction at a hit, or takes one that is there already. */
    Coordinate junction(Hit hit) {
        for (Coordinate point : hit.piece().road().points()) {
            if (Sketch.distance(point, hit.point()) < SNAP_METRES && junctions.contains(point)) {
                return point;
            }
        }
        return split(hit);
    }

    private Coordinate split(Hit hit) {
        LineSegment line = hit.piece().line();
        Coordinate point = hit.point();
        if (Sketch.distance(point, line.p0) < 0.5 || Sketch.distance(point, line.p1) < 0.5) {
            point = Sketch.distance(point, line.p0) < 0.5 ? line.p0 : line.p1;
        } else {
            Road road = hit.piece().road();
            road.points().add(road.points().indexOf(line.p0) + 1, point);
            pieces.remove(new Envelope(line.p0, line.p1), hit.piece());
            index(road, line.p0, point);
            index(road, point, line.p1);
        }
        junctions.add(point);
        return point;
    }

    private void index(Road road, Coordinate from, Coordinate to) {
        pieces.insert(new Envelope(from, to), new Piece(road, new LineSegment(from, to)));
    }

    private List<Piece> near(Envelope envelope) {
        List<Piece> found = new ArrayList<>();
        pieces.query(envelope, item -> {
            if (item instanceof Piece piece && envelope.intersects(piece.line().p0, piece.line().p1)) {
                found.add(piece);
            }
        });
        return found;
    }

    private static void append(List<Coordinate> points, Coordinate point) {
        if (!points.get(points.size() - 1).equals2D(point)) {
            points.add(point);
        }
    }
}
