package io.clearway.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import io.clearway.scenario.shape.Mending;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** GeoJSON geometries. JTS's own reader refuses unclosed rings, and its writer rounds. */
final class GeometryJson {
    private static final GeometryFactory WGS84 = new GeometryFactory(new PrecisionModel(), 4326);

    private GeometryJson() {}

    /** Throws a {@link BadInputException} whose message lacks only the place. */
    static Geometry read(Members json) {
        Geometry geometry = narrow(Mending.valid(narrow(shape(json))));
        if (geometry.isEmpty()) {
            throw new BadInputException("Its shape has no area or length. Draw it again.");
        }
        return geometry;
    }

    /** Parts may lie on both sides of longitude 180, but one shape may not, even where parts have just made it. */
    static Geometry narrow(Geometry geometry) {
        if (geometry.getEnvelopeInternal().getWidth() > 180 && geometry.getNumGeometries() == 1) {
            throw new BadInputException("It spans more than half the globe. Split it at longitude 180.");
        }
        return geometry;
    }

    static void write(Geometry geometry, ObjectNode json) {
        json.put("type", geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            ArrayNode parts = json.putArray("geometries");
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                write(geometry.getGeometryN(i), parts.addObject());
            }
        } else {
            writeCoordinates(geometry, json.putArray("coordinates"));
        }
    }

    private static void writeCoordinates(Geometry geometry, ArrayNode json) {
        if (geometry instanceof Point point) {
            json.add(point.getX()).add(point.getY());
        } else if (geometry instanceof LineString line) {
            for (Coordinate position : line.getCoordinates()) {
                json.addArray().add(position.x).add(position.y);
            }
        } else if (geometry instanceof Polygon polygon) {
            writeCoordinates(polygon.getExteriorRing(), json.addArray());
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                writeCoordinates(polygon.getInteriorRingN(i), json.addArray());
            }
        } else {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                writeCoordinates(geometry.getGeometryN(i), json.addArray());
            }
        }
    }

    private static Geometry shape(Members json) {
        String type = json.get("type").asText();
        JsonNode coordinates = json.get("coordinates");
        return switch (Words.key(type)) {
            case "point" -> point(coordinates);
            case "linestring" -> line(coordinates);
            case "polygon" -> polygon(coordinates);
            case "multipoint" ->
                WGS84.createMultiPoint(each(coordinates, GeometryJson::point).toArray(Point[]::new));
            case "multilinestring" ->
                WGS84.createMultiLineString(
                        each(coordinates, GeometryJson::line).toArray(LineString[]::new));
            case "multipolygon" ->
                WGS84.createMultiPolygon(
                        each(coordinates, GeometryJson::polygon).toArray(Polygon[]::new));
            case "geometrycollection" -> collection(json);
            case "" -> throw new BadInputException("It has no geometry. Draw it, or delete the feature.");
            default ->
                throw new BadInputException(
                        Words.quote(type) + " is not a GeoJSON geometry. Use a Point, a LineString or a Polygon.");
        };
    }

    private static Geometry collection(Members json) {
        List<Geometry> parts =
                each(json.get("geometries"), part -> read(new Members(part, json.place(), json.problems())));
        Geometry all = WGS84.buildGeometry(parts);
        return parts.stream().allMatch(Polygonal.class::isInstance) && !(all instanceof Polygonal)
                ? OverlayNGRobust.union(all)
                : all;
    }

    private static Point point(JsonNode position) {
        return WGS84.createPoint(position(position));
    }

    private static LineString line(JsonNode positions) {
        List<Coordinate> points = each(positions, GeometryJson::position);
        if (points.size() < 2) {
            throw new BadInputException("A line needs at least 2 points. Draw it again.");
        }
        return WGS84.createLineString(points.toArray(Coordinate[]::new));
    }

    private static Polygon polygon(JsonNode json) {
        List<LinearRing> rings = each(json, GeometryJson::ring);
        return WGS84.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(JsonNode positions) {
        var points = new CoordinateList(each(positions, GeometryJson::position).toArray(Coordinate[]::new));
        points.closeRing();
        if (points.size() < 4) {
            throw new BadInputException("A polygon needs at least 3 corners. Draw it again.");
        }
        return WGS84.createLinearRing(points.toCoordinateArray());
    }

    private static Coordinate position(JsonNode json) {
        if (!json.isArray() || json.size() < 2 || json.get(0).isArray()) {
            throw malformed();
        }
        double longitude = degrees(json.get(0));
        double latitude = degrees(json.get(1));
        if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
            boolean swapped = Math.abs(longitude) <= 90 && Math.abs(latitude) <= 180;
            throw new BadInputException("[" + Limit.plain(longitude) + ", " + Limit.plain(latitude)
                    + "] is not a longitude and a latitude. "
                    + (swapped ? "Put the longitude first." : "Export the layer in WGS 84 (EPSG:4326)."));
        }
        return new Coordinate(longitude, latitude);
    }

    /** Degrees have no thousands, so a comma or a point can only be the decimal mark. */
    private static double degrees(JsonNode json) {
        if (json.isNumber()) {
            return json.doubleValue();
        }
        String text = json.asText().strip().replace(',', '.');
        if (!text.matches("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?")) {
            throw new BadInputException(Words.quote(json.asText()) + " is not a coordinate. Use decimal degrees.");
        }
        return Double.parseDouble(text);
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        if (!array.isArray() || array.isEmpty()) {
            throw malformed();
        }
        List<T> items = new ArrayList<>();
        array.forEach(item -> items.add(reader.apply(item)));
        return items;
    }

    private static BadInputException malformed() {
        return new BadInputException("Its coordinates are empty or do not fit its type of geometry. Draw it again.");
    }
}
