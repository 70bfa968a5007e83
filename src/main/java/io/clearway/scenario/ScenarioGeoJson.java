package io.clearway.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.JsonText;
import io.clearway.input.TextFile;
import io.clearway.input.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The scenario file: a GeoJSON FeatureCollection, described in docs/scenario-format.md. A draft is a valid file;
 * whether it can be planned is the planner's question.
 */
public final class ScenarioGeoJson {
    private static final JsonMapper JSON = new JsonMapper();

    private static final String VERSION_MEMBER = "clearwayVersion";
    private static final int VERSION = 1;
    private static final String STORED = "The scenario";
    private static final int MAX_PROBLEMS = 50;

    /** WGS 84, and NAD 83 and ETRS 89, which lie within about two metres of it. */
    private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?84h?|CRS:?83|\\b(4326|4979|4269|4258))");

    private ScenarioGeoJson() {}

    public static Scenario read(Path file) {
        return parse(TextFile.read(file), file.toString());
    }

    /** Throws a {@link BadInputException} that lists the faults, each under {@code sourceName}. */
    public static Scenario parse(String json, String sourceName) {
        var allowance = new Allowance();
        JsonNode tree = tree(json, sourceName, allowance);
        try {
            allowance.hold(2L * json.length());
            allowance.spend(
                    Ceiling.FEATURES,
                    new Members(tree, sourceName, new ArrayList<>())
                            .get("features")
                            .size());
        } catch (BadInputException tooLarge) {
            throw tooLarge.at(sourceName);
        }
        Scenario scenario = scenario(tree, sourceName);
        scenario.checkSize(sourceName);
        return scenario;
    }

    /** Text that {@link #write} gave. What has been stored opens whatever its size. */
    public static Scenario parseStored(String json) {
        return scenario(tree(json, STORED, new Allowance(Long.MAX_VALUE)), STORED);
    }

    private static Scenario scenario(JsonNode tree, String sourceName) {
        var file = new Members(tree, sourceName, new LinkedHashSet<>());
        refuseOtherFormats(file);
        file.refuseSlipsOf(List.of("settings"));
        SettingsJson.NAMES.stream()
                .filter(file::has)
                .forEach(name -> file.fault(name, "This is a setting. Move it into \"settings\"."));
        Settings settings = SettingsJson.read(file.child("settings"));
        List<Feature> features = new ArrayList<>();
        int number = 0;
        List<JsonNode> nodes = isLoneFeature(file)
                ? List.of(file.object())
                : file.get("features").valueStream().toList();
        boolean hasPopulation = nodes.stream().anyMatch(node -> FeatureJson.isPopulation(node, file));
        for (JsonNode node : nodes) {
            Feature feature = FeatureJson.read(node, ++number, file, hasPopulation);
            if (feature != null) {
                features.add(feature);
            }
        }
        String name = Objects.requireNonNullElse(file.text("name"), sourceName.replaceAll(".*[/\\\\]|\\.\\w+$", ""));
        if (!file.problems().isEmpty()) {
            throw new BadInputException(shortened(file));
        }
        Scenario asRead = new Scenario(name, features, settings);
        Map<String, List<String>> places = features.stream()
                .filter(place -> place instanceof Feature.Shelter || place instanceof Feature.Exit)
                .map(Feature::name)
                .collect(Collectors.groupingBy(ScenarioGeoJson::spelling));
        return new Scenario(
                name,
                features.stream()
                        .map(feature -> Feature.Zone.changed(
                                feature,
                                zone -> zone.people() == ZoneJson.FROM_LAYER
                                        ? zone.withPeople(
                                                asRead.peopleIn(zone.geometry()).orElse(0), Feature.Zone.Source.LAYER)
                                        : zone))
                        .map(feature -> withDestinationSpelt(feature, places))
                        .toList(),
                settings);
    }

    /** One feature on each line, so that two versions compare well. */
    public static String write(Scenario scenario) {
        ObjectNode settings = JSON.createObjectNode();
        SettingsJson.write(scenario.settings(), settings);
        var features = new StringJoiner(",\n", "[\n", "\n]").setEmptyValue("[]");
        for (Feature feature : scenario.features()) {
            ObjectNode json = JSON.createObjectNode();
            FeatureJson.write(feature, json);
            features.add(json.toString());
        }
        return "{\"type\":\"FeatureCollection\",\"" + VERSION_MEMBER + "\":" + VERSION + ",\n\"name\":"
                + settings.textNode(scenario.name()) + ",\n\"settings\":" + settings + ",\n\"features\":" + features
                + "}\n";
    }

    private static JsonNode tree(String json, String sourceName, Allowance allowance) {
        JsonNode tree = JsonText.read(json, sourceName, allowance);
        if (tree.isMissingNode()) {
            throw new BadInputException(sourceName + " is empty. Save the scenario again.");
        }
        return tree;
    }

    /** After any of these faults, the others would be noise. */
    private static void refuseOtherFormats(Members file) {
        String version = Objects.requireNonNullElse(file.text(VERSION_MEMBER), "1");
        String crs =
                file.get("crs").path("properties").path("name").asText("CRS84").strip();
        if (!version.matches("[1-9]\\d{0,5}(\\.0+)?")) {
            file.fault(VERSION_MEMBER, Words.quote(version) + " is not a version. Use " + VERSION + ".");
        } else if (Double.parseDouble(version) > VERSION) {
            file.fault("A newer Clearway wrote this file (format " + version + "; this one reads up to " + VERSION
                    + "). Update Clearway to open it.");
        } else if (!file.get("features").isArray() && !isLoneFeature(file)) {
            file.fault(
                    "This is not a GeoJSON FeatureCollection: it has no list of \"features\". Export it as GeoJSON.");
        } else if (!DEGREES.matcher(crs).matches()) {
            file.fault("Its coordinates are in " + Words.quote(crs) + ". Export the layer in WGS 84 (EPSG:4326).");
        }
        if (!file.problems().isEmpty()) {
            throw new BadInputException(shortened(file));
        }
    }

    private static boolean isLoneFeature(Members file) {
        return file.get("type").asText().equalsIgnoreCase("Feature");
    }

    /** A destination that differs from one place's name only in case or spacing means that place. */
    private static Feature withDestinationSpelt(Feature feature, Map<String, List<String>> places) {
        if (!(feature instanceof Feature.HasDestination origin) || origin.destination() == null) {
            return feature;
        }
        List<String> names = places.getOrDefault(spelling(origin.destination()), List.of());
        return names.size() != 1 ? origin : origin.withDestination(names.get(0));
    }

    private static String spelling(String name) {
        String key = Words.key(name);
        return key.isEmpty() ? name : key;
    }

    private static List<String> shortened(Members file) {
        List<String> shown =
                new ArrayList<>(file.problems().stream().limit(MAX_PROBLEMS).toList());
        if (file.problems().size() > MAX_PROBLEMS) {
            shown.add(file.place() + ": " + (file.problems().size() - MAX_PROBLEMS) + " more faults are not listed.");
        }
        return shown;
    }
}
