package io.clearway.files.format;

import static io.clearway.files.format.GeoJson.member;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.files.ask.Interview;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A JSON list of records, as open-data portals give them. A nested member becomes a column such as {@code
 * address.city}, and a GeoJSON geometry in any member becomes the row's shape.
 */
final class JsonRecords {
    /** Members that only wrap a record's own. */
    private static final Pattern WRAPPER = Pattern.compile("fields|record|attributes|properties|_source");

    private static final Pattern NESTED_COORDINATE =
            Pattern.compile("(?is).*\\.(lat|latitude|lon|lng|long|longitude|x|y)");
    private static final int HEAP_BYTES_OF_MEMBER = 100;

    /** A record's members, by their paths. */
    private record Flat(Map<String, Object> values, Map<String, JsonNode> geometries) {}

    private JsonRecords() {}

    static List<Layer> read(JsonFile.Listing listing, Interview interview, Allowance allowance) {
        List<JsonNode> records = listing.rows();
        if (records.stream().allMatch(JsonNode::isArray)) {
            List<String> headings = headings(listing);
            if (headings.isEmpty()) {
                return grid(listing, allowance);
            }
            records = records.stream().map(cells -> named(cells, headings)).toList();
        }
        List<Flat> rows = new ArrayList<>();
        for (JsonNode record : records) {
            var row = new Flat(new LinkedHashMap<>(), new LinkedHashMap<>());
            flatten("", record, row, allowance);
            rows.add(row);
        }
        Optional<String> shapes = shapeMember(rows, interview);
        List<Layer.Item> items = new ArrayList<>();
        for (Flat row : rows) {
            JsonNode geometry = shapes.map(row.geometries()::get).orElse(MissingNode.getInstance());
            items.add(Layer.Item.paidFor(
                    "record " + (items.size() + 1), row.values(), () -> GeoJson.shape(geometry), allowance));
        }
        String crs = GeoJson.crs(Stream.concat(
                listing.wrappers().stream(), rows.stream().flatMap(row -> shapes.map(row.geometries()::get).stream())));
        Layer layer = Layer.of(listing.name(), items, crs, allowance);
        return List.of(new Layer(layer.name(), withPlainCoordinates(layer.columns()), layer.rows(), crs));
    }

    /** Where rows are lists, CKAN, pandas and Socrata name the columns beside them. Socrata's own columns get "". */
    private static List<String> headings(JsonFile.Listing listing) {
        return Stream.of(
                        listing.members("fields"),
                        listing.members("columns"),
                        listing.members("meta").map(meta -> meta.at("/view/columns")))
                .flatMap(Function.identity())
                .filter(JsonNode::isArray)
                .limit(1)
                .flatMap(JsonNode::valueStream)
                .map(column -> column.path("dataTypeName").asText().equals("meta_data")
                        ? ""
                        : column.path("name").asText(column.path("id").asText(column.asText())))
                .toList();
    }

    private static JsonNode named(JsonNode cells, List<String> headings) {
        if (cells.size() != headings.size()) {
            throw new BadInputException(
                    "A row has " + cells.size() + " cells for " + headings.size() + " columns. Export it again.");
        }
        ObjectNode record = JsonNodeFactory.instance.objectNode();
        List<String> names = Layer.distinct(headings);
        IntStream.range(0, names.size())
                .filter(i -> !headings.get(i).isEmpty())
                .forEach(i -> record.set(names.get(i), cells.get(i)));
        return record;
    }

    /** Lists whose first holds the headings, as from the US Census Bureau and Google Sheets. */
    private static List<Layer> grid(JsonFile.Listing listing, Allowance allowance) {
        List<Row> rows = IntStream.range(0, listing.rows().size())
                .mapToObj(i ->
                        new Row("row " + (i + 1), GeoJson.each(listing.rows().get(i), GeoJson::cell), null, null))
                .filter(row -> !row.filled().isEmpty())
                .map(row -> Tables.paidFor(row, allowance))
                .toList();
        return List.of(Tables.table(listing.name(), rows, false));
    }

    private static void flatten(String path, JsonNode object, Flat row, Allowance allowance) {
        boolean isGeometry = GeoJson.isGeometry(object);
        if (isGeometry || GeoJson.isFeature(object)) {
            row.geometries().put(path, isGeometry ? object : member(object, "geometry"));
            if (!path.isEmpty()) {
                return;
            }
        }
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            if (isGeometry && member.getKey().strip().matches("(?i)type|coordinates|geometries|bbox|crs")) {
                continue;
            }
            allowance.hold(
                    HEAP_BYTES_OF_MEMBER + 2L * (path.length() + member.getKey().length()));
            String name = path.isEmpty() ? member.getKey() : path + "." + member.getKey();
            JsonNode value = member.getValue();
            if (value.isObject()) {
                flatten(path.isEmpty() && WRAPPER.matcher(name).matches() ? "" : name, value, row, allowance);
            } else {
                boolean isPair = value.size() == 2
                        && value.get(0).isNumber()
                        && value.get(1).isNumber();
                Object cell = isPair ? value.get(0) + ", " + value.get(1) : GeoJson.cell(value);
                if (row.values().putIfAbsent(name, cell) != null) {
                    row.values().put(name + " (2)", cell);
                }
            }
        }
    }

    /** OpenDataSoft gives both an outline and its middle: the outline says more. Otherwise the fullest is taken. */
    private static Optional<String> shapeMember(List<Flat> rows, Interview interview) {
        Map<String, Long> merits = new LinkedHashMap<>();
        rows.forEach(row -> row.geometries()
                .forEach((path, geometry) -> merits.merge(
                        path,
                        member(geometry, "type").asText().endsWith("Polygon") ? rows.size() + 1L : 1,
                        Long::sum)));
        Optional<String> best =
                merits.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
        if (merits.size() > 1) {
            interview.note("Several members hold shapes. Those of " + Words.quote(best.orElseThrow()) + " were read.");
        }
        return best;
    }

    /** {@code location.lat} becomes {@code lat}, if the records have only that one position. */
    private static List<String> withPlainCoordinates(List<String> columns) {
        boolean one =
                columns.stream().filter(NESTED_COORDINATE.asMatchPredicate()).count() == 2
                        && columns.stream()
                                .noneMatch(column -> !column.contains(".")
                                        && NESTED_COORDINATE
                                                .matcher("." + column)
                                                .matches());
        return one
                ? columns.stream()
                        .map(column -> NESTED_COORDINATE.matcher(column).matches()
                                ? column.substring(column.lastIndexOf('.') + 1)
                                : column)
                        .toList()
                : columns;
    }
}
