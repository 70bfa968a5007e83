package io.clearway.report.pdf.drawing.ink;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.OffsetCurve;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A line with a direction, whose places are named by their distance from its start. */
public final class Course {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final Coordinate[] points;
    private final double[] distances;

    public Course(Coordinate... points) {
        this.points = points.length == 1 ? new Coordinate[] {points[0], points[0]} : points;
        distances = new double[this.points.length];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + this.points[i].distance(this.points[i - 1]);
        }
    }

    public Coordinate[] points() {
        return points;
    }

    public double length() {
        return distances[distances.length - 1];
    }

    public Coordinate start() {
        return points[0];
    }

    public Coordinate end() {
        return points[points.length - 1];
    }

    /** The nearer end, for a distance that is not on the line. */
    public Coordinate at(double distance) {
        if (distance <= 0 || distance >= length()) {
            return distance <= 0 ? start() : end();
        }
        int found = Arrays.binarySearch(distances, distance);
        if (found >= 0) {
            return points[found];
        }
        int next = -found - 1;
        double share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
        return new LineSegment(points[next - 1], points[next]).pointAlong(share);
    }

    /** The unit vector from one place to another; east if they are the same. */
    public Vector2D direction(double from, double to) {
        Vector2D chord = new Vector2D(at(from), at(to));
        return chord.length() == 0 ? new Vector2D(1, 0) : chord.normalize();
    }

    public Course part(double from, double to) {
        CoordinateList part = new CoordinateList();
        part.add(at(from), false);
        for (int i = 0; i < points.length; i++) {
            if (distances[i] > from && distances[i] < to) {
                part.add(points[i], false);
            }
        }
        part.add(at(to), false);
        return new Course(part.toCoordinateArray());
    }

    public Course reversed() {
        Coordinate[] back = points.clone();
        CoordinateArrays.reverse(back);
        return new Course(back);
    }

    /** The parallel line so far to the left; to the right if negative. */
    public Course shifted(double left) {
        return Math.abs(left) < 1e-6 || length() == 0 ? this : new Course(OffsetCurve.rawOffset(line(), left));
    }

    public Course simplified(double tolerance) {
        return points.length == 2
                ? this
                : new Course(
                        DouglasPeuckerSimplifier.simplify(line(), tolerance).getCoordinates());
    }

    public LineString line() {
        return SHAPES.createLineString(points);
    }
}
