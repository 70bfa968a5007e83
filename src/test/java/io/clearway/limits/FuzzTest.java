package io.clearway.limits;

import static io.clearway.limits.Containers.exported;
import static io.clearway.limits.Containers.geoPackage;
import static io.clearway.limits.Containers.packed;
import static io.clearway.limits.Containers.pbf;
import static io.clearway.limits.Containers.sample;
import static io.clearway.limits.Containers.street;
import static io.clearway.limits.Containers.utf8;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.clearway.cli.solve.InstanceJson;
import io.clearway.files.PlannerFile;
import io.clearway.files.Reading;
import io.clearway.files.Role;
import io.clearway.files.ask.Topic;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import io.clearway.input.TextFile;
import io.clearway.keeping.file.ScenarioFileReader;
import io.clearway.roads.Lanes;
import io.clearway.roads.OsmSketch;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Each reader either refuses a mutated file in words, or gives something valid. docs/limits.md has the long run. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 30);
    private static final int FIRST_SEED = Integer.getInteger("fuzz.seed", 0);

    private static final String SHAPES = """
            {"type": "FeatureCollection", "name": "All", "settings": {"departures": {"intervalMinutes": 10, "percents": [40, 60]},
             "laneCapacity": {"primary": 900}, "crews": {"junction": {"staff": 2}}, "weather": "rain"}, "features": [
            {"properties": {"role": "zone", "name": "A", "destination": "b", "departures": "[50, 50]", "startMinute": 5},
             "geometry": {"type": "GeometryCollection", "geometries": [
              {"type": "Polygon", "coordinates": [[[1, 1], [4, 1], [4, 4], [1, 4]], [[2, 2], [3, 2], [3, 3]]]},
              {"type": "MultiPolygon", "coordinates": [[[[3, 3], [5, 3], [5, 5]]]]}]}},
            {"properties": {"role": "shelter", "name": "B", "capacity": "1 200"}, "geometry": {"type": "Point", "coordinates": [6, 6]}},
            {"properties": {"role": "population", "people": 7.5}, "geometry": {"type": "Polygon", "coordinates": [[[0, 1], [3, 1], [3, 3]]]}},
            {"properties": {"role": "closure", "fromMinute": 3}, "geometry": {"type": "GeometryCollection", "geometries": [
              {"type": "LineString", "coordinates": [[1, 1], [2, 2]]}, {"type": "Polygon", "coordinates": [[[1, 1], [2, 1], [2, 2]]]}]}},
            {"properties": {"role": "road", "osmWay": 7, "lanesForward": 2},
             "geometry": {"type": "MultiLineString", "coordinates": [[[1, 1], [2, 2]], [[2, 2], [3, 2]]]}}]}""";

    private static final String POINTS = """
            sep=;
            Name;Länge;Breite;Kapazität
            Süd;11,5;48,1;1.200,0
            "Hall; gym";11°30'10" E;48 06 00 N;300 people
            Barn;11.6;48.2;40 indoors / 10 outdoors (400 m2)
            Total;;;1550
            """;

    private static final String OUTLINES = """
            name,people,wkt
            A,10,"SRID=4326;POLYGON ((11 48, 12 48, 12 49, 11 48), (11.7 48.1, 11.9 48.1, 11.9 48.3, 11.7 48.1))"
            B,20,"GEOMETRYCOLLECTION (POINT (11 48), MULTIPOLYGON (((11 47, 12 47, 12 48, 11 47))), LINESTRING (11 47, 12 48))"
            """;

    private static final String PERIMETERS = """
            time,wkt
            8/14/2026 4:30 PM,"POLYGON ((491000 4362000, 492000 4362000, 492000 4363000, 491000 4362000))"
            1786746600000,"POLYGON ((491000 4362000, 493000 4362000, 493000 4364000, 491000 4362000))"
            """;

    private static final String TAGS = new OsmSketch(11, 48)
            .row(4)
            .node(5, 2, 2, "barrier=gate", "place=town", "name=A")
            .node(6, 3, 3, "amenity=school")
            .way(
                    1,
                    "1 2 3",
                    "highway=primary",
                    "lanes=5",
                    "lanes:forward=3",
                    "lanes:both_ways=1",
                    "lanes:psv=1",
                    "maxspeed=30 mph")
            .way(2, "3 4", "highway=motorway", "oneway=-1", "lanes=3", "bus:lanes=designated||", "maxspeed=DE:zone30")
            .way(3, "2 5 6", "highway=residential", "access=private;yes", "lanes:backward=1", "busway:left=lane")
            .way(4, "1 5 6 1", "natural=water")
            .way(5, "1 5 4", "natural=coastline")
            .multipolygon(1, "4", "landuse=forest")
            .xml();

    private interface Reader {
        void read(Mutation mutation) throws IOException;
    }

    @TestFactory
    Stream<DynamicTest> refusesInWordsOrGivesWhatIsValid(@TempDir Path folder) throws IOException, ParseException {
        Map<String, Reader> readers = new LinkedHashMap<>();
        byte[] exported = exported();
        byte[] instance = Files.readAllBytes(Path.of("src/test/resources/cases/skutella.json"));

        byte[] shapefile = sample("zones-cp1252.shp.zip");
        byte[] outline = new WKBWriter()
                .write(new WKTReader()
                        .read("GEOMETRYCOLLECTION (MULTIPOLYGON (((11 48, 12 48, 12 49, 11 48))), POINT (11 48))"));
        byte[] small = geoPackage("name", outline);
        List<String> projections = Files.readAllLines(Containers.SAMPLES.resolve("projections.tsv"));
        readers.put("tags and OSM XML", change -> roads(change.of(utf8(TAGS))));
        byte[] overpass = Files.readAllBytes(Path.of("src/test/resources/osm/town.overpass.json"));
        byte[] history = Files.readAllBytes(Path.of("src/test/resources/osm/town.osh"));
        byte[] located = Files.readAllBytes(Path.of("src/test/resources/osm/town-locations-on-ways.osm.pbf"));
        readers.put("Overpass's JSON", change -> roads(change.of(overpass)));
        readers.put("OSM history", change -> roads(change.of(history)));
        readers.put("PBF with locations on ways", change -> roads(change.of(located)));
        readers.put("gzip", change -> roads(change.of(packed("gz", utf8(TAGS)))));
        readers.put("bzip2", change -> roads(change.of(packed("bzip2", utf8(TAGS)))));
        readers.put("PBF framing", change -> roads(change.of(pbf(street(), 1))));
        readers.put("PBF blocks", change -> roads(pbf(change.of(street()), 1)));
        readers.put(
                "scenario", change -> valid(ScenarioGeoJson.parse(TextFile.decode(change.of(utf8(SHAPES)), "f"), "f")));
        readers.put("archive", change -> archive(change.of(exported)));
        readers.put("archive's entries", change -> archive(change.ofEntry(exported)));
        readers.put("instance", change -> instance(Files.write(folder.resolve("instance"), change.of(instance))));
        readers.put("numbers", change -> number(new String(change.of(utf8("-1 234,56")), UTF_8)));
        readers.put("GeoJSON", change -> features(change.of(utf8(SHAPES)), Role.ZONE));
        readers.put("KML", change -> features(change.of(sample("zones.kml")), Role.ZONE));
        readers.put("zip", change -> features(change.of(shapefile), Role.ZONE));
        readers.put("Shapefile", change -> features(change.ofEntry(shapefile), Role.ZONE));
        readers.put("XLSX", change -> features(change.ofEntry(sample("zones.xlsx")), Role.ZONE));
        for (String name : List.of("zones.xls", "zones.esri.json", "zones.topojson", "zones.records.json")) {
            readers.put(name, change -> features(change.of(sample(name)), Role.ZONE));
        }
        for (String name : List.of("zones.ods", "zones-strict.xlsx")) {
            readers.put(name, change -> features(change.ofEntry(sample(name)), Role.ZONE));
        }
        for (String name : List.of("arrival.tif", "arrival.asc")) {
            readers.put(
                    name + " as population",
                    change -> features(
                            change.of(sample(name)),
                            Role.POPULATION,
                            Map.of(Topic.CRS, "32613", Topic.NO_DATA, "none", Topic.CELL_UNIT, "per-hectare")));
        }
        readers.put("GeoPackage", change -> features(change.of(small), Role.ZONE));
        readers.put("GeoPackage's shapes", change -> features(geoPackage("name", change.of(outline)), Role.SHELTER));
        readers.put("GeoTIFF", change -> hazard(change.of(sample("arrival.tif"))));
        readers.put("ASCII grid", change -> hazard(change.of(sample("arrival.asc"))));
        readers.put("perimeters", change -> hazard(change.of(utf8(PERIMETERS))));
        readers.put("WKT", change -> features(change.of(utf8(OUTLINES)), Role.ZONE));
        for (String encoding : List.of("UTF-8", "windows-1252", "UTF-16")) {
            readers.put("CSV in " + encoding, change -> features(change.of(POINTS.getBytes(encoding)), Role.SHELTER));
        }
        readers.put(
                "projections", change -> projected(change.pick(projections.subList(1, projections.size())), change));
        return readers.entrySet().stream().map(each -> dynamicTest(each.getKey(), () -> fuzz(each.getValue())));
    }

    private static void fuzz(Reader reader) throws IOException {
        Map<String, String> findings = new TreeMap<>();
        assertThatCode(() -> reader.read(Mutation.none()))
                .as("The sample itself")
                .doesNotThrowAnyException();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
            try {
                reader.read(Mutation.seeded(seed));

            } catch (BadInputException refused) {
                assertThat(refused.problems()).isNotEmpty();
            } catch (RuntimeException | AssertionError | LinkageError finding) {
                List<StackTraceElement> trace = Stream.of(finding.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("io.clearway"))
                        .limit(2)
                        .toList();
                findings.putIfAbsent(
                        finding.getClass().getName() + trace, "seed " + seed + ": " + finding.getMessage());
            }
        }
        assertThat(findings).isEmpty();
    }

    private static void roads(byte[] file) {
        assertThat(OsmSketch.read(file).network().segments()).allSatisfy(segment -> {
            Lanes lanes = segment.lanes();
            assertThat(List.of(lanes.forward(), lanes.backward(), lanes.shared()))
                    .allMatch(count -> count >= 0)
                    .anyMatch(count -> count > 0);
            assertThat(segment.travelSeconds()).isFinite().isNotNegative();
        });
    }

    private static void archive(byte[] file) throws IOException {
        valid(ScenarioFileReader.read(new ByteArrayInputStream(file), "f").scenario());
    }

    private static void instance(Path file) {
        assertThat(InstanceJson.read(file).roads()).allMatch(road -> road.transit() >= 0 && road.laneCapacity() > 0);
    }

    private static void number(String text) {
        assertThat(NumberText.parse(text, true)).isNotNaN();
        assertThat(NumberText.isNumber(text)).as(text).isTrue();
    }

    private static void projected(String line, Mutation change) {
        String[] cells = line.split("\t", -1);
        String point = "{\"type\":\"Point\",\"coordinates\":[" + cells[3] + "," + cells[4] + "]}";
        features(utf8(point), Role.SHELTER, Map.of(Topic.CRS, new String(change.of(utf8(cells[6])), UTF_8)));
    }

    private static void hazard(byte[] file) {
        features(
                file,
                Role.HAZARD,
                Map.of(
                        Topic.CRS,
                        "32613",
                        Topic.TIME_UNIT,
                        "minutes",
                        Topic.START_MINUTE,
                        "0",
                        Topic.NO_DATA,
                        "none",
                        Topic.MINUTE_ZERO,
                        "2026-08-14T15:00",
                        Topic.TIME_ZONE,
                        "America/Denver",
                        Topic.BAD_ROWS,
                        "skip"));
    }

    private static void features(byte[] file, Role role) {
        features(file, role, Map.of(Topic.BAD_ROWS, "skip", Topic.FIGURE, "sum", Topic.AXES, "lon-lat"));
    }

    private static void features(byte[] file, Role role, Map<Topic, String> answers) {
        Reading reading = new PlannerFile("f", file).read(role, answers, null);
        if (reading.features().isEmpty()) {
            throw new BadInputException(
                    reading.question() == null
                            ? reading.problems()
                            : List.of(reading.question().text()));
        }
        valid(new Scenario("f", reading.features(), Settings.DEFAULTS));
    }

    /** What is accepted can be stored and opened again. */
    private static void valid(Scenario scenario) {
        assertThat(scenario.features())
                .allMatch(feature ->
                        feature.geometry().isValid() && !feature.geometry().isEmpty());
        String stored = new String(utf8(ScenarioGeoJson.write(scenario)), UTF_8);
        assertThatCode(() -> ScenarioGeoJson.parse(stored, "Stored")).doesNotThrowAnyException();
    }
}
