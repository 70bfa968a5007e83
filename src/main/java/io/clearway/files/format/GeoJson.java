package io.clearway.files.format;

import static io.clearway.files.format.Outlines.SHAPES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** GeoJSON features in any coordinate system, and the parts of them that other dialects of JSON share. */
final class GeoJson {

    private static final Pattern GEOMETRY_TYPE =
            Pattern.compile("(multi)?(point|linestring|polygon)|geometrycollection");

    private GeoJson() {}

    static boolean isFeature(JsonNode json) {
        return Words.key(member(json, "type").asText()).equals("feature")
                || (member(json, "properties").isObject()
                        && !member(json, "geometry").isMissingNode());
    }

    static boolean isGeometry(JsonNode json) {
        return GEOMETRY_TYPE.matcher(Words.key(member(json, "type").asText())).matches()
                && !(member(json, "coordinates").isMissingNode()
                        && member(json, "geometries").isMissingNode());
    }

    static Layer read(JsonFile.Listing listing, Allowance allowance) {
        List<Layer.Item> items = new ArrayList<>();
        for (JsonNode feature : listing.rows()) {
            JsonNode geometry = isGeometry(feature) ? feature : member(feature, "geometry");
            items.add(Layer.Item.paidFor(
                    "feature " + (items.size() + 1),
                    values(member(feature, "properties")),
                    () -> shape(geometry),
                    allowance));
        }
        Stream<JsonNode> parts =
                listing.rows().stream().flatMap(feature -> Stream.of(feature, member(feature, "geometry")));
        return Layer.of(listing.name(), items, crs(Stream.concat(listing.wrappers().stream(), parts)), allowance);
    }

    /** The system that the {@code crs} members of these objects name. */
    static @Nullable String crs(Stream<JsonNode> objects) {
        return oneSystem(objects.flatMap(object -> Stream.ofNullable(system(member(object, "crs")))));
    }

    static @Nullable String oneSystem(Stream<String> names) {
        List<String> systems = names.distinct().limit(2).toList();
        if (systems.size() > 1) {
            throw new BadInputException("Its parts name different coordinate systems, " + Words.quote(systems.get(0))
                    + " and " + Words.quote(systems.get(1)) + ". Export it again in one.");
        }
        return systems.isEmpty() ? null : systems.get(0);
    }

    private static @Nullable String system(JsonNode crs) {
        JsonNode properties = member(crs, "properties");
        if (crs.isMissingNode() || crs.isNull()) {
            return null;
        }
        for (JsonNode name :
                List.of(crs, member(properties, "name"), member(properties, "code"), member(properties, "href"))) {
            if (name.isValueNode()) {
                return name.asText();
            }
        }
        return crs.toString();
    }

    static Map<String, Object> values(JsonNode properties) {
        Map<String, Object> values = new LinkedHashMap<>();
        properties.forEachEntry((name, value) -> values.put(name, cell(value)));
        return values;
    }

    static Object cell(JsonNode value) {
        return value.isNumber() ? value.numberValue() : value.isContainerNode() ? value.toString() : value.asText("");
    }

    static @Nullable Geometry shape(JsonNode json) {
        return json.isObject()
                ? shape(Words.key(member(json, "type").asText()), member(json, "coordinates"), json)
                : null;
    }

    private static Geometry shape(String type, JsonNode coordinates, JsonNode json) {
        return switch (type) {
            case "point" -> SHAPES.createPoint(position(coordinates));
            case "linestring" -> Outlines.line(each(coordinates, GeoJson::position));
            case "polygon" -> Outlines.polygon(each(coordinates, ring -> Outlines.ring(each(ring, GeoJson::position))));
            case "multipoint", "multilinestring", "multipolygon" ->
                SHAPES.buildGeometry(each(coordinates, part -> shape(type.substring("multi".length()), part, json)));
            case "geometrycollection" ->
                SHAPES.buildGeometry(each(
                        member(json, "geometries"),
                        part -> shape(Words.key(member(part, "type").asText()), member(part, "coordinates"), part)));
            default -> throw new BadInputException(Words.quote(type) + " is not a type of GeoJSON geometry.");
        };
    }

    static Coordinate position(JsonNode json) {
        try {
            return new Coordinate(ordinate(json.path(0)), ordinate(json.path(1)));
        } catch (NumberFormatException e) {
            throw new BadInputException(Words.quote(json.toString()) + " is not a pair of coordinates.", e);
        }
    }

    private static double ordinate(JsonNode json) {
        return json.isNumber()
                ? json.doubleValue()
                : Double.parseDouble(json.asText().replace(',', '.'));
    }

    static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        if (!array.isArray()) {
            throw new BadInputException("Its coordinates do not fit its type of geometry.");
        }
        return array.valueStream().map(reader).toList();
    }

    /** In any letter case. */
    static JsonNode member(JsonNode object, String name) {
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            if (member.getKey().strip().equalsIgnoreCase(name)) {
                return member.getValue();
            }
        }
        return MissingNode.getInstance();
    }
}
