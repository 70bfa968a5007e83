package io.clearway.files.format;

import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Shapes from lists of corners. */
final class Outlines {
    static final GeometryFactory SHAPES = new GeometryFactory();

    private Outlines() {}

    static Geometry line(List<Coordinate> corners) {
        return SHAPES.createLineString(corners.size() < 2 ? new Coordinate[0] : corners.toArray(Coordinate[]::new));
    }

    static LinearRing ring(List<Coordinate> corners) {
        if (!corners.stream().allMatch(Coordinate::isValid)) {
            throw new BadInputException("One of its coordinates is not a number.");
        }
        var closed = new CoordinateList(corners.toArray(Coordinate[]::new));
        closed.closeRing();
        if (closed.size() < 4) {
            throw new BadInputException("A polygon needs at least 3 corners.");
        }
        return SHAPES.createLinearRing(closed.toCoordinateArray());
    }

    /** The first ring is the outline, and the others are its holes. */
    static Polygon polygon(List<LinearRing> rings) {
        return rings.isEmpty()
                ? SHAPES.createPolygon()
                : SHAPES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    /** A hole lies in an outline and runs the other way round. Not every program keeps to which way that is. */
    static Geometry nested(List<LinearRing> rings) {
        Ceiling.RINGS.check(rings.size());
        List<List<LinearRing>> polygons = new ArrayList<>();
        rings.stream()
                .sorted(Comparator.comparingDouble(ring -> -Area.ofRing(ring.getCoordinates())))
                .forEach(ring -> {
                    for (int i = polygons.size() - 1; i >= 0; i--) {
                        if (isHole(ring, polygons.get(i).get(0))) {
                            polygons.get(i).add(ring);
                            return;
                        }
                    }
                    polygons.add(new ArrayList<>(List.of(ring)));
                });
        return SHAPES.buildGeometry(polygons.stream().map(Outlines::polygon).toList());
    }

    private static boolean isHole(LinearRing ring, LinearRing outline) {
        Coordinate[] corners = ring.getCoordinates();
        return outline.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
                && Area.ofRingSigned(corners) * Area.ofRingSigned(outline.getCoordinates()) <= 0
                && PointLocation.isInRing(corners[0], outline.getCoordinates())
                && PointLocation.isInRing(corners[corners.length / 2], outline.getCoordinates());
    }
}
