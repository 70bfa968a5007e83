package io.clearway.files.format;

import static io.clearway.files.format.GeoJson.member;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.clearway.files.ask.Interview;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.JsonText;
import io.clearway.input.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the lists of rows in a JSON file, and gives each to the reader of its dialect. */
final class JsonFile {
    /**
     * A list of features or records.
     *
     * @param wrappers the objects that it stands in, innermost first
     */
    record Listing(String name, List<JsonNode> rows, List<JsonNode> wrappers) {
        /** The members of this name, in all the wrappers. */
        Stream<JsonNode> members(String name) {
            return wrappers.stream().map(wrapper -> member(wrapper, name)).filter(found -> !found.isMissingNode());
        }
    }

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    /** Members that describe the rows or the answer. */
    private static final Pattern METADATA = Pattern.compile(
            "fields|columns|schema|links|meta|metadata|facets|facetgroups|parameters|layerdefinition|popupinfo|basemap|errors");
    /** Members whose name says nothing about their rows. */
    private static final Pattern PLAIN_LIST =
            Pattern.compile("data|results?|records|rows|items|values?|hits|featureset");
    /** RFC 8142 puts it before each feature. */
    private static final char RECORD_SEPARATOR = '\u001E';

    private final Interview interview;
    private final Allowance allowance;
    private final List<Listing> listings = new ArrayList<>();

    private JsonFile(Interview interview, Allowance allowance) {
        this.interview = interview;
        this.allowance = allowance;
    }

    static List<Layer> read(String name, String text, Interview interview, Allowance allowance) {
        List<JsonNode> roots = roots(text.replace(RECORD_SEPARATOR, ' '), allowance);
        roots.forEach(ServerAnswer::refuseError);
        var file = new JsonFile(interview, allowance);
        if (roots.size() == 1 && roots.get(0).isObject()) {
            JsonNode root = roots.get(0);
            if (TopoJson.is(root)) {
                return TopoJson.read(root, allowance);
            }
            if (member(root, "features").isArray()
                    || !(GeoJson.isFeature(root)
                            || GeoJson.isGeometry(root)
                            || root.has("geometry")
                            || root.has("rings"))) {
                file.search(name, root, List.of());
            }
        }
        if (file.listings.isEmpty()) {
            file.listings.add(joined(name, roots));
        }
        return file.listings.stream()
                .flatMap(listing -> file.layers(listing).stream())
                .toList();
    }

    private static List<JsonNode> roots(String text, Allowance allowance) {
        try (JsonParser parser = JsonText.within(allowance, JSON.createParser(text))) {
            List<JsonNode> roots = new ArrayList<>();
            while (parser.nextToken() != null) {
                roots.add(JSON.readTree(parser));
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

    /** Rows, or pages of features, in a list or one on each line. */
    private static Listing joined(String name, List<JsonNode> roots) {
        List<JsonNode> rows = new ArrayList<>();
        List<JsonNode> pages = new ArrayList<>();
        for (JsonNode root : roots) {
            boolean isRow = !root.isArray() || (roots.size() > 1 && root.path(0).isValueNode());
            for (JsonNode item : isRow ? List.of(root) : root) {
                JsonNode features = member(item, "features");
                if (isCollection(item)) {
                    pages.add(item);
                    features.forEach(rows::add);
                } else {
                    rows.add(item);
                }
            }
        }
        return new Listing(name, rows, pages);
    }

    /** A shelter's "features" may also be words, such as "kitchen". */
    private static boolean isCollection(JsonNode object) {
        JsonNode features = member(object, "features");
        return features.isArray()
                && (Words.key(member(object, "type").asText()).equals("featurecollection")
                        || object.has("spatialReference")
                        || (features.isEmpty() && object.size() == 1)
                        || features.valueStream()
                                .anyMatch(each ->
                                        GeoJson.isFeature(each) || each.has("geometry") || each.has("attributes")));
    }

    private void search(String name, JsonNode object, List<JsonNode> outer) {
        List<JsonNode> wrappers =
                Stream.concat(Stream.of(object), outer.stream()).toList();
        if (isCollection(object)) {
            add(name, member(object, "features"), wrappers);
            return;
        }
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String key = Words.key(member.getKey());
            String inner = PLAIN_LIST.matcher(key).matches() ? name : member.getKey();
            JsonNode value = member.getValue();
            if (METADATA.matcher(key).matches()) {
                continue;
            }
            if (value.isObject()) {
                search(inner, value, wrappers);
            } else if (value.valueStream().anyMatch(JsonFile::isLayer)) {
                value.forEach(layer -> search(layerName(layer, name), layer, wrappers));
            } else if (value.valueStream().anyMatch(JsonNode::isContainerNode)) {
                add(inner, value, wrappers);
            }
        }
    }

    /** ArcGIS lists layers in the answer of a whole service, in a feature collection and in a web map. */
    private static boolean isLayer(JsonNode object) {
        return isCollection(object) || object.has("featureSet") || object.has("featureCollection");
    }

    private static String layerName(JsonNode layer, String otherwise) {
        return Stream.of("/layerDefinition/name", "/title", "/name", "/id")
                .map(layer::at)
                .filter(JsonNode::isValueNode)
                .map(JsonNode::asText)
                .findFirst()
                .orElse(otherwise);
    }

    private void add(String name, JsonNode rows, List<JsonNode> wrappers) {
        allowance.spend(Ceiling.ARCHIVE_ENTRIES, 1);
        listings.add(new Listing(name, rows.valueStream().toList(), wrappers));
    }

    private List<Layer> layers(Listing listing) {
        if (listing.rows().isEmpty()) {
            return List.of();
        }
        ServerAnswer.checkComplete(listing, interview);
        if (listing.rows().stream().anyMatch(EsriJson::isFeature)) {
            return List.of(EsriJson.read(listing, interview, allowance));
        }
        return listing.rows().stream().anyMatch(GeoJson::isFeature)
                ? List.of(GeoJson.read(listing, allowance))
                : JsonRecords.read(listing, interview, allowance);
    }
}
