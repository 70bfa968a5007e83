package io.clearway.files.format;

import static io.clearway.files.format.GeoJson.each;
import static io.clearway.files.format.GeoJson.member;
import static io.clearway.files.format.Outlines.SHAPES;

import com.fasterxml.jackson.databind.JsonNode;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** TopoJSON, with a layer for each object. Its shapes are made of shared arcs. */
final class TopoJson {
    private final JsonNode arcs;
    /** Missing unless the coordinates are quantised. */
    private final JsonNode transform;

    private TopoJson(JsonNode topology) {
        arcs = member(topology, "arcs");
        transform = member(topology, "transform");
    }

    static boolean is(JsonNode root) {
        return Words.key(member(root, "type").asText()).equals("topology");
    }

    static List<Layer> read(JsonNode topology, Allowance allowance) {
        var reader = new TopoJson(topology);
        List<Layer> layers = new ArrayList<>();
        for (Map.Entry<String, JsonNode> object : member(topology, "objects").properties()) {
            allowance.spend(Ceiling.ARCHIVE_ENTRIES, 1);
            JsonNode parts = member(object.getValue(), "geometries");
            List<Layer.Item> items = new ArrayList<>();
            for (JsonNode feature : parts.isArray() ? parts : List.of(object.getValue())) {
                // A small file can use one long arc any number of times, so its shapes are paid for beforehand.
                allowance.spend(Ceiling.VERTICES, reader.vertices(feature));
                allowance.spend(Ceiling.FEATURES, 1);
                Map<String, Object> values = GeoJson.values(member(feature, "properties"));
                if (feature.hasNonNull("id")) {
                    values.putIfAbsent("id", GeoJson.cell(feature.get("id")));
                }
                items.add(Layer.Item.of("feature " + (items.size() + 1), values, () -> reader.shape(feature)));
            }
            layers.add(Layer.of(object.getKey(), items, GeoJson.crs(Stream.of(topology)), allowance));
        }
        return layers;
    }

    private long vertices(JsonNode json) {
        if (json.isObject()) {
            return member(json, "coordinates").size()
                    + vertices(member(json, "arcs"))
                    + vertices(member(json, "geometries"));
        }
        return json.isInt()
                ? arcAt(json).size()
                : json.valueStream().mapToLong(this::vertices).sum();
    }

    private Geometry shape(JsonNode json) {
        String type = Words.key(member(json, "type").asText(""));
        JsonNode indexes = member(json, "arcs");
        JsonNode coordinates = member(json, "coordinates");
        return switch (type) {
            case "" -> SHAPES.createPoint();
            case "point" -> point(coordinates);
            case "multipoint" -> SHAPES.buildGeometry(each(coordinates, this::point));
            case "linestring" -> Outlines.line(corners(indexes));
            case "multilinestring" -> SHAPES.buildGeometry(each(indexes, line -> Outlines.line(corners(line))));
            case "polygon" -> polygon(indexes);
            case "multipolygon" -> SHAPES.buildGeometry(each(indexes, this::polygon));
            case "geometrycollection" -> SHAPES.buildGeometry(each(member(json, "geometries"), this::shape));
            default -> throw new BadInputException(Words.quote(type) + " is not a type of TopoJSON geometry.");
        };
    }

    private Geometry point(JsonNode json) {
        Coordinate written = GeoJson.position(json);
        return SHAPES.createPoint(transform.isObject() ? scaled(written, transform) : written);
    }

    private Geometry polygon(JsonNode rings) {
        return Outlines.polygon(each(rings, ring -> Outlines.ring(corners(ring))));
    }

    /** Each arc starts where the one before it ends. */
    private List<Coordinate> corners(JsonNode indexes) {
        List<Coordinate> corners = new ArrayList<>();
        for (List<Coordinate> arc : each(indexes, this::arc)) {
            corners.addAll(arc.subList(corners.isEmpty() ? 0 : 1, arc.size()));
        }
        return corners;
    }

    private List<Coordinate> arc(JsonNode index) {
        if (!index.isInt() || arcAt(index).isEmpty()) {
            throw new BadInputException("It uses the arc " + Words.quote(index.toString()) + ", which the file lacks.");
        }
        List<Coordinate> written = each(arcAt(index), GeoJson::position);
        List<Coordinate> arc = new ArrayList<>(
                transform.isObject()
                        ? summed(written).stream()
                                .map(corner -> scaled(corner, transform))
                                .toList()
                        : written);
        if (index.intValue() < 0) {
            Collections.reverse(arc);
        }
        return arc;
    }

    /** A negative index is the ones' complement of an arc that is followed backwards. */
    private JsonNode arcAt(JsonNode index) {
        return arcs.path(index.intValue() < 0 ? ~index.intValue() : index.intValue());
    }

    /** Quantised corners are each written as the step from the one before. */
    static List<Coordinate> summed(List<Coordinate> steps) {
        List<Coordinate> corners = new ArrayList<>();
        var corner = new Coordinate(0, 0);
        for (Coordinate step : steps) {
            corner = new Coordinate(corner.x + step.x, corner.y + step.y);
            corners.add(corner);
        }
        return corners;
    }

    static Coordinate scaled(Coordinate quantised, JsonNode transform) {
        Coordinate scale = GeoJson.position(member(transform, "scale"));
        Coordinate origin = GeoJson.position(member(transform, "translate"));
        return new Coordinate(origin.x + quantised.x * scale.x, origin.y + quantised.y * scale.y);
    }
}
