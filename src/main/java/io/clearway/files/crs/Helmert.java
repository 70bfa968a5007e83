package io.clearway.files.crs;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;

/**
 * A datum shift of seven parameters, in the position vector convention (EPSG method 9606).
 *
 * @param values three translations in metres, three rotations in radians, and the difference in scale
 */
record Helmert(double[] values) {
    static final GeocentricConverter WGS84 = new GeocentricConverter(Ellipsoid.WGS84);

    /** The same rotation and scale about a point other than the Earth's centre (Molodensky-Badekas). */
    Helmert about(double x, double y, double z) {
        var moved = new ProjCoordinate(x, y, z);
        move(moved);
        double[] shifted = values.clone();
        shifted[0] += values[0] + x - moved.x;
        shifted[1] += values[1] + y - moved.y;
        shifted[2] += values[2] + z - moved.z;
        return new Helmert(shifted);
    }

    /** Right to centimetres, since the rotations are tiny. */
    Helmert reversed() {
        return new Helmert(Arrays.stream(values).map(value -> -value).toArray());
    }

    boolean isZero() {
        return Arrays.stream(values).allMatch(value -> value == 0);
    }

    Coordinate apply(Coordinate degrees, GeocentricConverter from, GeocentricConverter to) {
        var point = new ProjCoordinate(Math.toRadians(degrees.x), Math.toRadians(degrees.y), 0);
        from.convertGeodeticToGeocentric(point);
        move(point);
        to.convertGeocentricToGeodetic(point);
        return new Coordinate(Math.toDegrees(point.x), Math.toDegrees(point.y));
    }

    private void move(ProjCoordinate point) {
        double scale = 1 + values[6];
        point.setValue(
                values[0] + scale * (point.x - values[5] * point.y + values[4] * point.z),
                values[1] + scale * (values[5] * point.x + point.y - values[3] * point.z),
                values[2] + scale * (-values[4] * point.x + values[3] * point.y + point.z));
    }
}
