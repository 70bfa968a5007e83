package io.clearway.demo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/**
 * Turns the town's layout, given in kilometres east and north of its harbour, into smooth shapes in metres.
 *
 * @param scale how much longer every distance of the layout is than in the demo
 */
record Sketch(double scale) {
    private static final GeometryFactory PLANE = new GeometryFactory();

    // The middle of the North Atlantic, where nobody can take the town for a real one.
    private static final double LONGITUDE = -41;
    private static final double LATITUDE = 36.5;
    private static final double METRES_PER_DEGREE_EAST = 89_590;
    private static final double METRES_PER_DEGREE_NORTH = 110_970;
    private static final double CURVE_STEP_METRES = 40;

    Coordinate at(double east, double north) {
        return new Coordinate(east * 1000 * scale, north * 1000 * scale);
    }

    /** A Catmull-Rom spline through pairs written as in "east north, east north". */
    List<Coordinate> curve(String pairs) {
        List<Coordinate> knots = corners(pairs);
        List<Coordinate> points = new ArrayList<>();
        int last = knots.size() - 1;
        for (int i = 0; i < last; i++) {
            Coordinate before = knots.get(Math.max(0, i - 1));
            Coordinate from = knots.get(i);
            Coordinate to = knots.get(i + 1);
            Coordinate after = knots.get(Math.min(last, i + 2));
            int steps = (int) Math.ceil(distance(from, to) / CURVE_STEP_METRES);
            for (int step = 0; step < steps; step++) {
                double t = (double) step / steps;
                points.add(new Coordinate(
                        spline(before.x, from.x, to.x, after.x, t), spline(before.y, from.y, to.y, after.y, t)));
            }
        }
        points.add(knots.get(last));
        return points;
    }

    List<Coordinate> corners(String pairs) {
        List<Coordinate> corners = new ArrayList<>();
        for (String pair : pairs.split(",", -1)) {
            String[] numbers = pair.strip().split(" ", -1);
            corners.add(at(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1])));
        }
        return corners;
    }

    static Polygon polygon(List<Coordinate> outline) {
        var ring = new CoordinateList(outline.toArray(Coordinate[]::new));
        ring.closeRing();
        return PLANE.createPolygon(ring.toCoordinateArray());
    }

    static LineString line(List<Coordinate> points) {
        return PLANE.createLineString(points.toArray(Coordinate[]::new));
    }

    static Point point(Coordinate position) {
        return PLANE.createPoint(position);
    }

    /** Here and in all of this package, StrictMath keeps the town the same on every processor. */
    static Coordinate step(Coordinate from, double heading, double metres) {
        return new Coordinate(from.x + metres * StrictMath.cos(heading), from.y + metres * StrictMath.sin(heading));
    }

    static double heading(Coordinate from, Coordinate to) {
        return StrictMath.atan2(to.y - from.y, to.x - from.x);
    }

    static double headingAt(List<Coordinate> points, int index) {
        return heading(points.get(Math.max(0, index - 1)), points.get(Math.min(points.size() - 1, index + 1)));
    }

    static double distance(Coordinate a, Coordinate b) {
        return Vector2D.create(a, b).length();
    }

    /** Longitude and latitude, to the seven decimals that OpenStreetMap keeps. */
    static Coordinate degrees(Coordinate metres) {
        return new Coordinate(
                Math.rint((LONGITUDE + metres.x / METRES_PER_DEGREE_EAST) * 1e7) / 1e7,
                Math.rint((LATITUDE + metres.y / METRES_PER_DEGREE_NORTH) * 1e7) / 1e7);
    }

    private static double spline(double a, double b, double c, double d, double t) {
        return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}
