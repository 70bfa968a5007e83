package io.clearway.web.map;

import io.clearway.input.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.GeometryFixer;

/** What the planner can draw on the map. A shape travels to the map and back as paths of handles. */
public enum Shape {
    POINT,
    LINE,
    POLYGON,
    CIRCLE,
    KEYHOLE;

    public static Shape of(Geometry geometry) {
        return switch (geometry.getDimension()) {
            case 0 -> POINT;
            case 1 -> LINE;
            default ->
                Keyhole.recognise(geometry)
                        .map(round -> round.hasSector() ? KEYHOLE : CIRCLE)
                        .orElse(POLYGON);
        };
    }

    /** A path for each line and ring, or the one path that spans a circle or keyhole. */
    static List<Coordinate[]> handles(Geometry geometry) {
        List<Coordinate[]> paths = new ArrayList<>();
        Keyhole.recognise(geometry)
                .ifPresentOrElse(
                        round -> paths.add(round.handles()),
                        () -> withPaths(geometry, path -> {
                            paths.add(path);
                            return path;
                        }));
        return paths;
    }

    /**
     * The shape with these handles. An outline that crosses itself becomes the areas that it encloses.
     *
     * @param original what {@link #handles} gave the handles of, if they were not drawn anew
     */
    Geometry through(List<Coordinate[]> paths, @Nullable Geometry original) {
        Coordinate[] first = paths.get(0);
        Iterator<Coordinate[]> moved = paths.iterator();
        Geometry drawn = switch (this) {
            case POINT -> Shapes.FACTORY.createPoint(first[0]);
            case CIRCLE, KEYHOLE ->
                Keyhole.through(first, Keyhole.sectorDegreesOf(original)).outline();
            case LINE ->
                original == null ? Shapes.FACTORY.createLineString(first) : withPaths(original, old -> moved.next());
            case POLYGON ->
                original == null
                        ? Shapes.FACTORY.createPolygon(closed(first))
                        : withPaths(original, old -> moved.next());
        };
        Geometry mended = drawn.isValid() ? drawn : GeometryFixer.fix(drawn);
        if (mended.isEmpty()) {
            throw new BadInputException("That shape has no size. Draw it again, with its points further apart.");
        }
        return mended;
    }

    /** Rings come and go without their closing point. */
    private static Geometry withPaths(Geometry geometry, UnaryOperator<Coordinate[]> change) {
        return new GeometryEditor().edit(geometry, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] path, Geometry part) {
                return part instanceof LinearRing
                        ? closed(change.apply(Arrays.copyOf(path, path.length - 1)))
                        : change.apply(path);
            }
        });
    }

    static Coordinate[] closed(Coordinate[] path) {
        var ring = new CoordinateList(path);
        ring.add(path[0].copy(), true);
        return ring.toCoordinateArray();
    }
}
