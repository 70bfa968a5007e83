package io.clearway.files.crs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/**
 * The box, in degrees, around where EPSG says that a system or a datum shift applies.
 *
 * @param width eastwards from {@code west}, perhaps across longitude 180
 */
record AreaOfUse(double west, double width, double south, double north, boolean offshore) {
    static final AreaOfUse WORLD = new AreaOfUse(-180, 360, -90, 90, false);

    /** By the code of a row of one of EPSG's tables. */
    static Map<Integer, List<AreaOfUse>> of(String table) {
        Map<Integer, AreaOfUse> areas = EpsgDatabase.query(
                        "SELECT extent_code, bbox_west_bound_lon, bbox_east_bound_lon, bbox_south_bound_lat,"
                                + " bbox_north_bound_lat, extent_name FROM epsg.\"Extent\""
                                + " WHERE bbox_west_bound_lon IS NOT NULL",
                        row -> {
                            double width = row.getDouble(3) - row.getDouble(2);
                            String name = row.getString(6);
                            return Map.entry(
                                    row.getInt(1),
                                    new AreaOfUse(
                                            row.getDouble(2),
                                            width < 0 ? width + 360 : width,
                                            row.getDouble(4),
                                            row.getDouble(5),
                                            name.contains("offshore") && !name.contains("onshore")));
                        })
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
        return EpsgDatabase.query(
                        "SELECT object_code, extent_code FROM epsg.\"Usage\" WHERE object_table_name = '" + table + "'",
                        row -> Map.entry(row.getInt(1), row.getInt(2)))
                .stream()
                .filter(usage -> areas.containsKey(usage.getValue()))
                .collect(groupingBy(Map.Entry::getKey, mapping(usage -> areas.get(usage.getValue()), toList())));
    }

    /** 0 inside. */
    double degreesFrom(Coordinate place) {
        double east = place.x < west ? place.x - west + 360 : place.x - west;
        double sideways = east <= width ? 0 : Math.min(east - width, 360 - east);
        return Math.max(sideways, Math.max(south - place.y, place.y - north));
    }

    double squareDegrees() {
        return width * (north - south);
    }
}
