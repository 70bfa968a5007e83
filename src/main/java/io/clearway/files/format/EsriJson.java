package io.clearway.files.format;

import static io.clearway.files.format.GeoJson.each;
import static io.clearway.files.format.Outlines.SHAPES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Topic;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The feature sets of ArcGIS's REST API, which its tool Features To JSON also writes. */
final class EsriJson {
    /** What ArcGIS calls a column whose heading it could not use. */
    private static final Pattern MADE_UP_NAME = Pattern.compile("(?i)(f|field|col|column)?[_\\d]+");

    /** Missing unless the coordinates are quantised. */
    private final JsonNode transform;

    private EsriJson(JsonNode transform) {
        this.transform = transform;
    }

    static boolean isFeature(JsonNode row) {
        JsonNode geometry = row.path("geometry");
        return row.has("rings")
                || geometry.has("rings")
                || (row.path("attributes").isObject() && !row.has("type") && !geometry.has("type"));
    }

    static Layer read(JsonFile.Listing listing, Interview interview, Allowance allowance) {
        var reader = new EsriJson(listing.members("transform").findFirst().orElse(MissingNode.getInstance()));
        Map<String, String> aliases = new LinkedHashMap<>();
        Map<String, Map<String, String>> codes = new HashMap<>();
        listing.members("fieldAliases")
                .flatMap(JsonNode::propertyStream)
                .forEach(alias -> aliases.put(alias.getKey(), alias.getValue().asText()));
        Stream.concat(
                        listing.members("fields"),
                        listing.members("layerDefinition").map(layer -> layer.path("fields")))
                .flatMap(JsonNode::valueStream)
                .forEach(field -> {
                    String name = field.path("name").asText();
                    aliases.putIfAbsent(name, field.path("alias").asText(""));
                    field.at("/domain/codedValues")
                            .forEach(code -> codes.computeIfAbsent(name, first -> new HashMap<>())
                                    .put(
                                            code.path("code").asText(),
                                            code.path("name").asText()));
                });
        List<Layer.Item> items = new ArrayList<>();
        for (JsonNode feature : listing.rows()) {
            Map<String, Object> values = GeoJson.values(feature.path("attributes"));
            values.replaceAll((name, value) -> {
                String meaning = codes.getOrDefault(name, Map.of()).get(value.toString());
                return meaning == null ? value : meaning;
            });
            items.add(Layer.Item.paidFor(
                    "feature " + (items.size() + 1), values, () -> reader.shape(geometry(feature)), allowance));
        }
        Layer layer = Layer.of(listing.name(), items, crs(listing), allowance);
        List<String> headings = layer.columns().stream()
                .map(name -> heading(name, aliases.getOrDefault(name, ""), interview))
                .toList();
        return new Layer(layer.name(), headings, layer.rows(), layer.crs());
    }

    private static JsonNode geometry(JsonNode feature) {
        return feature.has("rings") ? feature : feature.path("geometry");
    }

    /** The alias stands in where it says more than the name, unless the planner has chosen the column by name. */
    private static String heading(String name, String alias, Interview interview) {
        boolean saysMore =
                MADE_UP_NAME.matcher(name).matches() || (Headings.isKnownWord(alias) && !Headings.isKnownWord(name));
        boolean chosen = Stream.of(Topic.values())
                .flatMap(topic -> interview.answer(topic).stream())
                .anyMatch(name::equalsIgnoreCase);
        return saysMore && !chosen && !alias.isBlank() ? alias : name;
    }

    /** A shape's own system goes before its set's, and that before the web map's. Pages must agree. */
    private static @Nullable String crs(JsonFile.Listing listing) {
        String ofPages = GeoJson.oneSystem(listing.wrappers().stream()
                .filter(wrapper -> wrapper.has("features"))
                .flatMap(page -> system(page.path("spatialReference"))));
        List<String> inherited = Stream.concat(
                        Stream.ofNullable(ofPages),
                        listing.members("spatialReference").flatMap(EsriJson::system))
                .limit(1)
                .toList();
        return GeoJson.oneSystem(listing.rows().stream()
                .map(EsriJson::geometry)
                .filter(JsonNode::isObject)
                .flatMap(shape -> Stream.concat(system(shape.path("spatialReference")), inherited.stream())
                        .limit(1)));
    }

    private static Stream<String> system(JsonNode reference) {
        return Stream.of("latestWkid", "wkid", "wkt", "wkt2")
                .map(name -> reference.path(name).asText(""))
                .filter(text -> !text.matches("|0|-1"))
                .limit(1);
    }

    private @Nullable Geometry shape(JsonNode json) {
        if (!json.isObject()) {
            return null;
        }
        if (json.has("curveRings") || json.has("curvePaths")) {
            throw new BadInputException("It has curves. Export it without true curves, or as GeoJSON.");
        }
        if (json.has("rings")) {
            return Outlines.nested(each(json.get("rings"), ring -> Outlines.ring(corners(ring))));
        }
        if (json.has("paths")) {
            return SHAPES.buildGeometry(each(json.get("paths"), path -> Outlines.line(corners(path))));
        }
        if (json.has("points")) {
            return SHAPES.createMultiPointFromCoords(corners(json.get("points")).toArray(Coordinate[]::new));
        }
        if (json.path("xmin").isNumber()) {
            return SHAPES.toGeometry(new Envelope(point(json, "min"), point(json, "max")));
        }
        return json.path("x").asText("").matches("|NaN") ? SHAPES.createPoint() : SHAPES.createPoint(point(json, ""));
    }

    private Coordinate point(JsonNode json, String suffix) {
        return placed(GeoJson.position(
                JsonNodeFactory.instance.arrayNode().add(json.get("x" + suffix)).add(json.get("y" + suffix))));
    }

    private List<Coordinate> corners(JsonNode list) {
        List<Coordinate> corners = each(list, GeoJson::position);
        return transform.isObject()
                ? TopoJson.summed(corners).stream().map(this::placed).toList()
                : corners;
    }

    private Coordinate placed(Coordinate written) {
        if (!transform.isObject()) {
            return written;
        }
        boolean fromTop = !transform.path("originPosition").asText().matches("(lower|bottom)Left");
        return TopoJson.scaled(new Coordinate(written.x, fromTop ? -written.y : written.y), transform);
    }
}
