package io.clearway.files.format;

import static io.clearway.files.format.Outlines.SHAPES;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.JsonText;
import io.clearway.input.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** GeoJSON in any coordinate system: a collection, a list of features, one on each line, or a bare geometry. */
final class GeoJson {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private GeoJson() {}

    static Layer read(String name, String text, Allowance allowance) {
        List<Layer.Item> items = new ArrayList<>();
        String crs = null;
        for (JsonNode root : roots(text, allowance)) {
            JsonNode features = member(root, "features");
            if (root.has("spatialReference")
                    || !(features.isArray() || member(root, "type").isTextual())
                    || root.has("arcs")) {
                throw new BadInputException("This JSON is not GeoJSON. Export the layer as GeoJSON.");
            }
            for (JsonNode feature : features.isArray() ? features : List.of(root)) {
                allowance.spend(Ceiling.FEATURES, 1);
                Layer.Item item = item(feature, "feature " + (items.size() + 1));
                allowance.spend(
                        Ceiling.VERTICES,
                        item.shape() == null ? 0 : item.shape().getNumPoints());
                items.add(item);
            }
            crs = crs == null ? crs(member(root, "crs")) : crs;
        }
        return Layer.of(name, items, crs, allowance);
    }

    private static List<JsonNode> roots(String text, Allowance allowance) {
        try (JsonParser parser = JsonText.within(allowance, JSON.createParser(text))) {
            List<JsonNode> roots = new ArrayList<>();
            while (parser.nextToken() != null) {
                JsonNode root = JSON.readTree(parser);
                (root.isArray() ? root : List.of(root)).forEach(roots::add);
            }
            return roots;
        } catch (IOException e) {
            JsonLocation at = e instanceof JsonProcessingException json ? json.getLocation() : null;
            throw new BadInputException(
                    "It is not valid JSON"
                            + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
                            + ". Correct it there, or export it again.",
                    e);
        }
    }

    private static @Nullable String crs(JsonNode crs) {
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

    private static Layer.Item item(JsonNode feature, String place) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> property :
                member(feature, "properties").properties()) {
            JsonNode value = property.getValue();
            values.put(
                    property.getKey(),
                    value.isNumber()
                            ? value.numberValue()
                            : value.isContainerNode() ? value.toString() : value.isNull() ? "" : value.asText());
        }
        try {
            boolean bare = feature.has("coordinates") || feature.has("geometries");
            return new Layer.Item(place, values, shape(bare ? feature : member(feature, "geometry")), null);
        } catch (BadInputException fault) {
            return new Layer.Item(place, values, SHAPES.createPoint(), fault.getMessage());
        }
    }

    private static @Nullable Geometry shape(JsonNode json) {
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

    private static Coordinate position(JsonNode json) {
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

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        if (!array.isArray()) {
            throw new BadInputException("Its coordinates do not fit its type of geometry.");
        }
        return array.valueStream().map(reader).toList();
    }

    private static JsonNode member(JsonNode object, String name) {
        return object.propertyStream()
                .filter(member -> member.getKey().strip().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
