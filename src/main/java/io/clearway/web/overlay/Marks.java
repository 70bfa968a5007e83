package io.clearway.web.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Simple and multi-part geometries with properties, as the GeoJSON of a map source. */
public final class Marks {
    private final List<Object> features = new ArrayList<>();

    public void add(Geometry geometry, Map<String, Object> properties) {
        if (!geometry.isEmpty()) {
            features.add(Map.of(
                    "type",
                    "Feature",
                    "properties",
                    properties,
                    "geometry",
                    Map.of("type", geometry.getGeometryType(), "coordinates", nested(geometry))));
        }
    }

    public Map<String, Object> geoJson() {
        return Map.of("type", "FeatureCollection", "features", features);
    }

    private static List<?> nested(Geometry geometry) {
        if (geometry instanceof Point point) {
            return List.of(point.getX(), point.getY());
        }
        return parts(geometry).map(Marks::nested).toList();
    }

    private static Stream<? extends Geometry> parts(Geometry geometry) {
        if (geometry instanceof LineString line) {
            return IntStream.range(0, line.getNumPoints()).mapToObj(line::getPointN);
        }
        if (geometry instanceof Polygon area) {
            return Stream.concat(
                    Stream.of(area.getExteriorRing()),
                    IntStream.range(0, area.getNumInteriorRing()).mapToObj(area::getInteriorRingN));
        }
        return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
    }
}
