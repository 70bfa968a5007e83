package io.clearway.web.map;

import io.clearway.input.BadInputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;

/** What the planner can draw on the map. */
public enum Shape {
    POINT,
    LINE,
    POLYGON;

    public static Shape of(Geometry geometry) {
        return switch (geometry.getDimension()) {
            case 0 -> POINT;
            case 1 -> LINE;
            default -> POLYGON;
        };
    }

    /** An outline that crosses itself becomes the areas that it encloses. */
    Geometry through(Coordinate[] positions) {
        Geometry drawn = switch (this) {
            case POINT -> Shapes.FACTORY.createPoint(positions[0]);
            case LINE -> Shapes.FACTORY.createLineString(positions);
            case POLYGON -> Shapes.FACTORY.createPolygon(positions);
        };
        Geometry mended = drawn.isValid() ? drawn : GeometryFixer.fix(drawn);
        if (mended.isEmpty()) {
            throw new BadInputException("That shape has no size. Draw it again, with its points further apart.");
        }
        return mended;
    }
}
