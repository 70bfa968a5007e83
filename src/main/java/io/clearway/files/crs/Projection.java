package io.clearway.files.crs;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/**
 * Between a file's coordinates and degrees east of Greenwich and north, on the file's own datum. Each direction
 * returns a new coordinate, which is NaN where the system has no such position.
 *
 * @param planar false where the file's coordinates are angles
 */
record Projection(boolean planar, UnaryOperator<Coordinate> inverse, UnaryOperator<Coordinate> forward) {
    static final Projection DEGREES = new Projection(false, Coordinate::copy, Coordinate::copy);

    static Coordinate nowhere() {
        return new Coordinate(Double.NaN, Double.NaN);
    }

    /** The same meridian, between -180 and 180. */
    static double wrapped(double longitude) {
        return Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
    }
}
