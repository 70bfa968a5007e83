package io.clearway.limits;

import static io.clearway.limits.Containers.changed;
import static io.clearway.limits.Containers.exported;
import static io.clearway.limits.Containers.geoPackage;
import static io.clearway.limits.Containers.joined;
import static io.clearway.limits.Containers.packed;
import static io.clearway.limits.Containers.pbf;
import static io.clearway.limits.Containers.pbfBlock;
import static io.clearway.limits.Containers.sample;
import static io.clearway.limits.Containers.street;
import static io.clearway.limits.Containers.utf8;
import static io.clearway.limits.Containers.workbook;
import static io.clearway.limits.Containers.zip;
import static io.clearway.limits.Containers.zipBomb;
import static io.clearway.limits.WayIn.ARCHIVE;
import static io.clearway.limits.WayIn.EAMCT;
import static io.clearway.limits.WayIn.MDMCF;
import static io.clearway.limits.WayIn.OSM;
import static io.clearway.limits.WayIn.POPULATION;
import static io.clearway.limits.WayIn.ZONES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.openstreetmap.osmosis.osmbinary.Osmformat.PrimitiveBlock;
import org.openstreetmap.osmosis.osmbinary.Osmformat.StringTable;

/** Files past each limit, all read by one process with a small heap. The time cap is against hanging only. */
class SmallHeapTest {
    private static final String MEMORY = "MB of memory";
    private static final String NESTING = "limit of 100 levels of nesting";
    private static final String RATIO = "100 times its size";
    private static final int DEEP = 100_000;

    @TempDir
    Path folder;

    private final Map<Path, String> expected = new LinkedHashMap<>();

    @TestFactory
    Stream<DynamicTest> isRefusedInWords() throws IOException, InterruptedException {
        extracts();
        archives();
        plannersFiles();
        spreadsheets();
        jsonDialects();
        shapes();
        scenarios();
        instances();
        Path log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                WayIn.class.getName()));
        expected.keySet().forEach(file -> command.add(file.toString()));
        Process child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        child.waitFor(4, TimeUnit.MINUTES);
        assertThat(child.destroyForcibly().waitFor()).as(Files.readString(log)).isZero();

        return expected.entrySet().stream()
                .map(each -> dynamicTest(
                        each.getKey().getFileName().toString(),
                        () -> assertThat(Files.readString(Path.of(each.getKey() + ".answer")))
                                .startsWith("2 ")
                                .contains(each.getKey().getFileName().toString(), each.getValue())
                                .doesNotContain("Exception")
                                .hasSizeLessThan(2_000)));
    }

    private void extracts() throws IOException {
        byte[] filler = utf8(("<note/>" + " ".repeat(1_017)).repeat(1_024));
        byte[] spaces = utf8(" ".repeat(1 << 20));
        for (String method : List.of("gz", "bzip2")) {
            add(
                    OSM,
                    method + " of spaces",
                    "2 MB in one XML tag",
                    joined(packed(method, utf8("<osm>")), packed(method, spaces), 5_000));
        }
        add(OSM, "gz of empty elements", RATIO, joined(packed("gz", utf8("<osm>")), packed("gz", filler), 100));
        add(OSM, "deep XML", NESTING, "<osm>" + "<a>".repeat(DEEP));
        add(OSM, "endless name", "2 MB in one XML tag", "<osm><" + "a".repeat(3 << 20));
        add(OSM, "endless way", MEMORY, "<osm><way id='1'>" + "<nd ref='1'/>".repeat(600_000));
        add(OSM, "deep Overpass JSON", NESTING, "{\"elements\":" + "[".repeat(DEEP));
        add(OSM, "endless JSON text", "2 MB in one text", "{\"remark\":\"" + "a".repeat(3 << 20));
        add(OSM, "endless JSON way", MEMORY, "{\"elements\":[{\"nodes\":[" + "1,".repeat(1_000_000));
        add(OSM, "PBF block of 30 MB", MEMORY, pbf(new byte[30 << 20], 1));
        add(
                OSM,
                "PBF block that declares 2 GB",
                "damaged",
                joined(pbf(street(), 1), pbfBlock("OSMData", street(), Integer.MAX_VALUE), 1));
        add(
                OSM,
                "PBF block longer than it declares",
                "damaged",
                joined(pbf(street(), 1), pbfBlock("OSMData", spaces, 10), 1));
        byte[] words = PrimitiveBlock.newBuilder()
                .setStringtable(StringTable.newBuilder().addS(ByteString.copyFrom(spaces)))
                .build()
                .toByteArray();
        add(OSM, "PBF of spaces", RATIO, pbf(words, 100));
    }

    private void archives() throws IOException {
        add(ZONES, "zip of 1 GB", "1,024 MB when unpacked, and the limit is 400 MB", zipBomb("a.csv", 1 << 30));
        add(ZONES, "zip within the limit", MEMORY, zipBomb("doc.kml", 300 << 20));
        add(ZONES, "zip that hides its size", "damaged", zipBomb("a.shp", 100));
        add(ZONES, "workbook of 1 GB", "400 MB", zipBomb("[Content_Types].xml", 1 << 30));
        add(ARCHIVE, "manifest of 1 GB", "400 MB", zipBomb("clearway.json", 1 << 30));
        add(ARCHIVE, "manifest that hides its size", "damaged", zipBomb("clearway.json", 100));
        add(ARCHIVE, "deep roads", "damaged", changed(exported(), "roads.json", old -> utf8("{\"a\":".repeat(DEEP))));
        add(ARCHIVE, "deep scenario", NESTING, changed(exported(), "scenario.geojson", old -> utf8("[".repeat(DEEP))));
        byte[] nested = utf8("a");
        for (int depth = 0; depth < 10; depth++) {
            nested = zip(Map.of("a.zip", nested));
        }
        add(ZONES, "zips in zips", "3 zip files inside each other", nested);
        add(
                ZONES,
                "many entries",
                "limit is 10,000",
                zip(IntStream.range(0, 10_001).boxed().collect(Collectors.toMap(i -> i + ".csv", i -> new byte[0]))));
        for (WayIn way : List.of(ZONES, WayIn.SCENARIO, MDMCF)) {
            sparse(way, "file of 3 GB", "3,072 MB, and the limit is 200 MB", 3L << 30);
        }
        sparse(ARCHIVE, "file of 150 MB", MEMORY, 150 << 20);
    }

    private void plannersFiles() throws IOException {
        add(ZONES, "deep GeoJSON", NESTING, "{\"a\":".repeat(DEEP));
        add(ZONES, "GeoJSON of empty objects", MEMORY, "{\"features\":[" + "{},".repeat(2_000_000));
        add(
                ZONES,
                "GeoJSON of many properties",
                "limit is 2,000",
                IntStream.range(0, 2_001)
                        .mapToObj(i -> "\"c" + i + "\":1")
                        .collect(Collectors.joining(",", "{\"type\":\"Feature\",\"properties\":{", "}}")));
        add(ZONES, "deep KML", NESTING, "<kml>" + "<Folder>".repeat(DEEP) + "</kml>");
        add(ZONES, "KML of empty tags", MEMORY, "<kml>" + "<a/>".repeat(2_000_000) + "</kml>");
        add(
                ZONES,
                "KML of one long line",
                MEMORY,
                "<kml><Placemark><LineString><coordinates>" + "1,1 ".repeat(1_000_000)
                        + "</coordinates></LineString></Placemark></kml>");
        add(POPULATION, "CSV of many rows", MEMORY, "x,y,people\n" + "1,1,1\n".repeat(1_000_000));
        add(POPULATION, "CSV of many columns", "2,000 columns", "sep=,\n" + "a,".repeat(1_000_000));
        add(
                POPULATION,
                "CSV with a long coordinate",
                "is not a coordinate",
                "x,y,people\n1" + " ".repeat(DEEP) + "x,1,1");
        add(POPULATION, "CSV with a long count", "not a number of people", "x,y,people\n11,48," + "1.".repeat(DEEP));
        add(ZONES, "sheet with a far cell", "damaged", workbook("", "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>"));
        add(
                ZONES,
                "sheet with a tiny number",
                "Which column",
                workbook("", "<row r='1'><c r='A1'><v>1E-999999999</v></c></row>"));
        add(ZONES, "deep sheet", NESTING, workbook("", "<a>".repeat(DEEP)));
    }

    private void spreadsheets() throws IOException {
        String cell = "<table-cell number-columns-repeated='%d'><p>a</p></table-cell>";
        String row = "<table-row number-rows-repeated='%d'>%s</table-row>";
        add(ZONES, "ODS of repeated rows", MEMORY, ods(row.formatted(2_000_000_000, cell.formatted(1_000))));
        add(ZONES, "ODS of repeated cells", "limit is 2,000", ods(row.formatted(1, cell.formatted(2_000_000_000))));
        add(
                ZONES,
                "ODS of repeated blanks",
                "no rows",
                ods(row.formatted(2_000_000_000, "<table-cell number-columns-repeated='2000000000'/>")));
        add(ZONES, "deep ODS", NESTING, ods("<table-row-group>".repeat(DEEP)));
        add(ZONES, "XLS that declares a vast table", "damaged", hugeCountAt(44).apply(sample("zones.xls")));
        add(
                ZONES,
                "XLS that declares vast streams",
                "damaged",
                hugeCountAt(4_728).apply(sample("zones.xls")));
    }

    private static byte[] ods(String rows) throws IOException {
        return changed(sample("zones.ods"), "content.xml", old -> utf8("<a><table>" + rows + "</table></a>"));
    }

    private void jsonDialects() throws IOException {
        add(
                ZONES,
                "TopoJSON that repeats an arc",
                "limit is 10,000,000",
                "{\"type\":\"Topology\",\"arcs\":[[" + "[1,1],".repeat(10_000)
                        + "]],\"objects\":{\"a\":{\"type\":\"Polygon\",\"arcs\":[[" + "0,".repeat(10_000) + "]]}}}");
        add(
                ZONES,
                "Esri JSON of many rings",
                "limit is 10,000",
                "{\"rings\":[" + "[[1,1],[1,2],[2,2]],".repeat(10_001) + "]}");
        add(
                ZONES,
                "records of long paths",
                MEMORY,
                IntStream.range(0, 2_000)
                        .mapToObj(i -> "\"c" + i + "\":1")
                        .collect(Collectors.joining(",", "[{\"" + "a".repeat(40_000) + "\":{", "}}]")));
    }

    private void shapes() throws IOException {
        byte[] shapefile = sample("zones-cp1252.shp.zip");
        add(ZONES, "table that declares two billion rows", "damaged", changed(shapefile, ".DBF", hugeCountAt(4)));
        add(ZONES, "shape that declares two billion parts", "damaged", changed(shapefile, ".SHP", hugeCountAt(144)));
        add(ZONES, "shape that declares two billion vertices", "damaged", changed(shapefile, ".SHP", hugeCountAt(148)));
        add(ZONES, "deep projection", "coordinate system", changed(shapefile, ".PRJ", old -> utf8("A[".repeat(DEEP))));
        add(
                ZONES,
                "deep WKB",
                "damaged",
                geoPackage("name", joined(new byte[0], new byte[] {0, 0, 0, 0, 7, 0, 0, 127, 0}, DEEP)));
        add(ZONES, "WKB that declares two billion vertices", "damaged", geoPackage("name", new byte[] {
            0, 0, 0, 0, 2, 127, 0, 0, 0
        }));
        add(ZONES, "deep WKT", "limit is 100", "wkt\n" + "GEOMETRYCOLLECTION(".repeat(DEEP));
        var random = new Random(1);
        String scribble = Stream.generate(
                        () -> "[" + (11 + random.nextDouble()) + "," + (48 + random.nextDouble()) + "]")
                .limit(20_000)
                .collect(Collectors.joining(",", "{\"type\":\"Polygon\",\"coordinates\":[[", "]]}"));
        add(ZONES, "scribble", "crosses itself", scribble);
        add(
                WayIn.SCENARIO,
                "scribble",
                "crosses itself",
                "{\"type\":\"Feature\",\"properties\":{\"role\":\"closure\"},\"geometry\":" + scribble + "}");
    }

    private void scenarios() throws IOException {
        add(WayIn.SCENARIO, "deep", NESTING, "[".repeat(DEEP));
        add(WayIn.SCENARIO, "empty objects", MEMORY, "{\"features\":[" + "{},".repeat(2_000_000));
        add(WayIn.SCENARIO, "faulty features", MEMORY, "{\"features\":[" + "0,".repeat(400_000) + "0]}");
        scenario("a billion people", "0 to 100000000", (zone, file) -> zone.put("people", 1_000_000_000));
        scenario("years on the road", "days", (zone, file) -> zone.put("people", 100_000_000));
        scenario("a late start", "0 to 10080", (zone, file) -> zone.put("startMinute", 1e9));
        scenario(
                "a late deadline",
                "1 to 10080",
                (zone, file) -> file.withObject("settings").put("deadlineMinutes", 1e9));
        scenario("a long name", "limit is 1,000", (zone, file) -> zone.put("name", "a".repeat(DEEP)));
        scenario("a curve of months", "144,000 minutes in a departure curve", (zone, file) -> {
            ArrayNode percents =
                    zone.putObject("departures").put("intervalMinutes", 1_440).putArray("percents");
            IntStream.range(0, 100).forEach(day -> percents.add(1));
        });
        scenario("more people than an int holds", "people in its zones, and the limit is 100,000,000", (zone, file) -> {
            zone.put("people", 100_000_000);
            IntStream.range(0, 30).forEach(i -> file.withArray("features").add(file.at("/features/0")));
        });
        add(WayIn.SCENARIO, "another area", "no roads", Files.readString(Path.of("data/demo.geojson")));
    }

    private void instances() throws IOException {
        String instance = """
                {"horizon": %d, "commodities": [{"source": "a", "sink": "b", "demand": %s}],
                 "roads": [{"from": "a", "to": "b", "transit": %d, "forward": 1, "backward": 1}]}""";
        add(
                MDMCF,
                "a far horizon",
                "1000000000 is past the limit of 100000",
                instance.formatted(1_000_000_000, "1", 1));
        add(EAMCT, "a long road", "limit", instance.formatted(1, "1", Integer.MAX_VALUE));
        add(EAMCT, "a vast demand", "limit", instance.formatted(1, "1e15", 1));
        add(MDMCF, "deep", NESTING, "[".repeat(DEEP));
    }

    private static UnaryOperator<byte[]> hugeCountAt(int at) {
        return bytes -> ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(at, Integer.MAX_VALUE)
                .array();
    }

    /** The causeway, after a change to its zone's properties or to the whole file. */
    private void scenario(String name, String words, BiConsumer<ObjectNode, ObjectNode> change) throws IOException {
        var file = (ObjectNode) new ObjectMapper().readTree(Containers.SCENARIO.toFile());
        change.accept(file.withObject("/features/0/properties"), file);
        add(WayIn.SCENARIO, name, words, file.toString());
    }

    private void sparse(WayIn way, String name, String words, long bytes) throws IOException {
        try (var file = new RandomAccessFile(add(way, name, words, "").toFile(), "rw")) {
            file.setLength(bytes);
        }
    }

    private Path add(WayIn way, String name, String words, String content) throws IOException {
        return add(way, name, words, utf8(content));
    }

    private Path add(WayIn way, String name, String words, byte[] content) throws IOException {
        Path file = Files.write(folder.resolve(name + "." + way), content);
        expected.put(file, words);
        return file;
    }
}
