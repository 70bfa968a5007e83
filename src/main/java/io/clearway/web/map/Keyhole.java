package io.clearway.web.map;

import io.clearway.input.BadInputException;
import io.clearway.plan.streets.Plane;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;

/**
 * A ring around a release, and a sector that reaches further downwind; with no sector, a circle. A scenario keeps
 * only the outline, so that any GIS reads it, and {@link #recognise} finds the figures in the outline again.
 *
 * @param downwindDegrees where the sector points, clockwise from north
 * @param sectorDegrees its whole width; 0 for a circle
 */
public record Keyhole(
        Coordinate centre, double ringMetres, double reachMetres, double downwindDegrees, double sectorDegrees) {

    /** The downwind point of a compass of sixteen, and the point to each side of it. */
    private static final double THREE_SECTORS_DEGREES = 67.5;

    private static final int RING_POINTS = 72;
    private static final int SECTOR_POINTS = 25;
    /** About a metre, for coordinates that a GIS has rounded. */
    private static final double SAME_DEGREES = 1e-5;

    static Keyhole circle(Coordinate centre, double metres) {
        return new Keyhole(centre, metres, metres, 0, 0);
    }

    /** From the centre, a point on the ring and, unless it is a circle, the downwind end. */
    static Keyhole through(Coordinate[] handles, double sectorDegrees) {
        var plane = new Plane(handles[0].y);
        double ring = plane.metres(handles[0], handles[1]);
        return handles.length == 2
                ? circle(handles[0], ring)
                : new Keyhole(
                        handles[0],
                        ring,
                        plane.metres(handles[0], handles[2]),
                        degrees(handles[0], handles[2]),
                        sectorDegrees);
    }

    static double sectorDegreesOf(@Nullable Geometry outline) {
        return Optional.ofNullable(outline)
                .flatMap(Keyhole::recognise)
                .map(Keyhole::sectorDegrees)
                .orElse(THREE_SECTORS_DEGREES);
    }

    /** The circle or keyhole whose {@link #outline} this is, if there is one. */
    public static Optional<Keyhole> recognise(Geometry geometry) {
        int count = geometry.getNumPoints() - 1;
        if (!(geometry instanceof Polygon) || (count != RING_POINTS && count != RING_POINTS + SECTOR_POINTS)) {
            return Optional.empty();
        }
        Coordinate[] points = geometry.getCoordinates();
        Coordinate centre = geometry.getEnvelopeInternal().centre();
        // The scale from east to west depends on the centre's latitude, so each round sharpens the next.
        for (int round = 0; round < 4; round++) {
            centre = circumcentre(centre, points[0], points[RING_POINTS / 3], points[2 * RING_POINTS / 3]);
        }
        double width = (degrees(centre, points[RING_POINTS]) - degrees(centre, points[count - 1]) + 360) % 360;
        Keyhole found = count == RING_POINTS
                ? through(new Coordinate[] {centre, points[0]}, 0)
                : through(new Coordinate[] {centre, points[0], points[RING_POINTS + SECTOR_POINTS / 2]}, width);
        return Optional.of(found)
                .filter(round ->
                        Double.isFinite(round.ringMetres) && round.polygon().equalsExact(geometry, SAME_DEGREES));
    }

    public boolean hasSector() {
        return sectorDegrees > 0;
    }

    public Polygon outline() {
        if (hasSector() && reachMetres <= ringMetres) {
            throw new BadInputException(
                    "The sector ends inside the ring. Let it reach further than the ring's radius.");
        }
        return polygon();
    }

    Coordinate[] handles() {
        return hasSector()
                ? new Coordinate[] {centre, at(ringMetres, downwindDegrees + 180), at(reachMetres, downwindDegrees)}
                : new Coordinate[] {centre, at(ringMetres, 90)};
    }

    /** Anticlockwise: the ring, then the far edge of the sector. */
    private Polygon polygon() {
        List<Coordinate> points = new ArrayList<>();
        double ringStep = hasSector() ? (360 - sectorDegrees) / (RING_POINTS - 1) : 360.0 / RING_POINTS;
        for (int i = 0; i < RING_POINTS; i++) {
            points.add(at(ringMetres, downwindDegrees - sectorDegrees / 2 - i * ringStep));
        }
        for (int i = 0; hasSector() && i < SECTOR_POINTS; i++) {
            points.add(at(reachMetres, downwindDegrees + sectorDegrees * (0.5 - i / (SECTOR_POINTS - 1.0))));
        }
        return Shapes.FACTORY.createPolygon(Shape.closed(points.toArray(Coordinate[]::new)));
    }

    private Coordinate at(double metres, double degrees) {
        double bearing = Math.toRadians(degrees);
        return new Coordinate(
                centre.x + new Plane(centre.y).degreesEast(metres * Math.sin(bearing)),
                centre.y + metres * Math.cos(bearing) / Plane.METRES_PER_DEGREE);
    }

    private static double degrees(Coordinate centre, Coordinate to) {
        return (Math.toDegrees(new Plane(centre.y).heading(centre, to)) + 360) % 360;
    }

    private static Coordinate circumcentre(Coordinate near, Coordinate a, Coordinate b, Coordinate c) {
        double stretch = new Plane(near.y).degreesEast(Plane.METRES_PER_DEGREE);
        Coordinate centre = Triangle.circumcentre(
                new Coordinate(a.x / stretch, a.y),
                new Coordinate(b.x / stretch, b.y),
                new Coordinate(c.x / stretch, c.y));
        return Double.isFinite(centre.x + centre.y) ? new Coordinate(centre.x * stretch, centre.y) : near;
    }
}
