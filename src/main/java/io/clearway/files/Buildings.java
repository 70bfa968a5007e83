package io.clearway.files;

import io.clearway.files.format.Row;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;

/** Which outlines among a layer's shelters are shelters too, rather than zones or the grounds of a point. */
final class Buildings {
    private static final double WIDEST_METRES = 1000;
    private static final double METRES_PER_DEGREE = 111_320;

    private final Map<Row, Geometry> shapes;
    private final STRtree points = new STRtree();
    private final int name;
    private final int capacity;

    /** The shapes are in degrees. */
    Buildings(Map<Row, Geometry> shapes, int name, int capacity) {
        this.shapes = shapes;
        this.name = name;
        this.capacity = capacity;
        shapes.forEach((row, shape) -> {
            if (shape instanceof Point) {
                points.insert(shape.getEnvelopeInternal(), row);
            }
        });
    }

    /** Without a capacity, an outline beside points must be as small as a building and its grounds. */
    boolean isTooLarge(Row row, Geometry outline) {
        Envelope box = outline.getEnvelopeInternal();
        double across = Math.max(box.getHeight(), box.getWidth() * Math.cos(Math.toRadians(box.getMinY())));
        return !points.isEmpty() && row.text(capacity).isEmpty() && across * METRES_PER_DEGREE > WIDEST_METRES;
    }

    /** Taking both would count one shelter twice. */
    boolean repeatsAPoint(Row row, Geometry outline) {
        List<?> near = points.query(outline.getEnvelopeInternal());
        return near.stream()
                .map(Row.class::cast)
                .anyMatch(point -> (row.text(capacity).isEmpty()
                                || (row.text(name).equalsIgnoreCase(point.text(name))
                                        && !point.text(capacity).isEmpty()))
                        && outline.intersects(shapes.get(point)));
    }
}
