package io.clearway.report.pdf.drawing.map;

import io.clearway.plan.Plan;
import io.clearway.report.pdf.drawing.ink.Course;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;

/**
 * Longitude and latitude to metres east and north of a centre. It is stereographic, with the ellipsoid's two radii of
 * curvature at the centre, and so has no seam at the antimeridian and no stretch near the poles.
 */
public final class Projection {
    private static final double EQUATOR_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    private final double centreLon;
    private final double sine;
    private final double cosine;
    private final double eastRadius;
    private final double northRadius;

    Projection(Coordinate centre) {
        centreLon = centre.x;
        sine = Math.sin(Math.toRadians(centre.y));
        cosine = Math.cos(Math.toRadians(centre.y));
        double flattened = 1 - ECCENTRICITY_SQUARED * sine * sine;
        eastRadius = EQUATOR_RADIUS / Math.sqrt(flattened);
        northRadius = eastRadius * (1 - ECCENTRICITY_SQUARED) / flattened;
    }

    public Coordinate of(Coordinate degrees) {
        double lon = Math.toRadians(degrees.x - centreLon);
        double sinLat = Math.sin(Math.toRadians(degrees.y));
        double cosLat = Math.cos(Math.toRadians(degrees.y));
        double cosLon = Math.cos(lon);
        double k = 2 / (1 + sine * sinLat + cosine * cosLat * cosLon);
        return new Coordinate(
                eastRadius * k * cosLat * Math.sin(lon), northRadius * k * (cosine * sinLat - sine * cosLat * cosLon));
    }

    public Coordinate of(Plan.Position position) {
        return of(new Coordinate(position.lon(), position.lat()));
    }

    Course course(List<Plan.Position> line) {
        return new Course(line.stream().map(this::of).toArray(Coordinate[]::new));
    }

    public Course course(LineString line) {
        return new Course(Arrays.stream(line.getCoordinates()).map(this::of).toArray(Coordinate[]::new));
    }

    Geometry shape(Geometry degrees) {
        Geometry metres = degrees.copy();
        metres.apply((Coordinate point) -> point.setCoordinate(of(point)));
        metres.geometryChanged();
        return metres;
    }

    /** The angle, anticlockwise from the y axis, at which the meridian runs through a projected point. */
    double northAt(Coordinate metres) {
        // Meridians are the circles through both poles, which lie at 2 cos / (1 + sin) and -2 cos / (1 - sin).
        Vector2D point = new Vector2D(metres.x / eastRadius, metres.y / northRadius);
        Vector2D toNorth = new Vector2D(0, 2 * cosine).subtract(point.multiply(1 + sine));
        Vector2D fromSouth = new Vector2D(0, 2 * cosine).add(point.multiply(1 - sine));
        return toNorth.angle() + fromSouth.angle() - Math.PI;
    }
}
