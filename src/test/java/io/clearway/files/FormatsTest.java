package io.clearway.files;

import static io.clearway.files.Role.SHELTER;
import static io.clearway.files.Role.ZONE;
import static io.clearway.files.Samples.asked;
import static io.clearway.files.Samples.capacities;
import static io.clearway.files.Samples.features;
import static io.clearway.files.Samples.read;
import static io.clearway.files.Samples.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.files.ask.Question;
import io.clearway.files.ask.Topic;
import io.clearway.scenario.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The positions in projections.tsv and most samples beside zones.geojson were written by GDAL 3.6, and the .xls and .ods by
 * LibreOffice. The Strict workbook and the other dialects of JSON follow their specifications.
 */
class FormatsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/files");
    private static final double METRE = 1 / 111_000.0;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zones.kml",
                "zones-utm.geojson",
                "zones-cp1252.shp.zip",
                "town.gpkg",
                "zones.xlsx",
                "zones-strict.xlsx",
                "zones.xls",
                "zones.ods",
                "zones.esri.json",
                "zones.topojson",
                "zones.records.json"
            })
    void everyFormatGivesTheSameZones(String file) throws IOException {
        List<Feature> expected = features(read(bytes("zones.geojson"), ZONE, Map.of()));

        List<Feature> zones = features(read(bytes(file), ZONE, Map.of()));

        assertThat(zones).extracting(Feature::name).containsExactly("Süd", "Inseln");
        assertThat(zones).extracting("people").containsExactly(1200, 85);
        for (int i = 0; i < zones.size(); i++) {
            Geometry zone = expected.get(i).geometry();
            assertThat(zone.symDifference(zones.get(i).geometry()).getArea() / zone.getLength())
                    .isLessThan(METRE / 10);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zones.kml",
                "zones.geojson",
                "zones-cp1252.shp.zip",
                "town.gpkg",
                "zones.xlsx",
                "zones.xls",
                "zones.ods"
            })
    void aDamagedFileNeverCrashesAndHalfAFileIsRefused(String file) throws IOException {
        byte[] whole = bytes(file);
        assertThat(read(Arrays.copyOf(whole, whole.length / 2), ZONE, Map.of()).problems())
                .isNotEmpty();
        var random = new Random(6);
        for (int i = 0; i < 40; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            assertThat(read(damaged, ZONE, Map.of()).features())
                    .allMatch(zone -> zone.geometry().isValid());
        }
    }

    @ParameterizedTest(name = "EPSG:{0}")
    @CsvFileSource(resources = "/files/projections.tsv", delimiter = '\t', quoteCharacter = '`', numLinesToSkip = 1)
    void projectionsAgreeWithGdal(String code, double lon, double lat, String x, String y, double metres, String prj) {
        for (String crs : List.of("EPSG:" + code, prj)) {
            String point = "{\"type\":\"Point\",\"coordinates\":[" + x + "," + y + "]}";

            Reading reading = read(point, SHELTER, Map.of(Topic.CRS, crs));

            Coordinate placed = features(reading).get(0).geometry().getCoordinate();
            double east = (placed.x - lon) * Math.cos(Math.toRadians(lat));
            assertThat(Math.hypot(east, placed.y - lat) / METRE).as(crs).isLessThan(metres);
        }
    }

    @Test
    void takesTheOneLayerThatFitsAndAsksAmongSeveral() throws IOException {
        assertThat(capacities(read(bytes("town.gpkg"), SHELTER, Map.of()))).containsExactly(300);
        byte[] two = zip(Map.of(
                "../old.geojson",
                bytes("zones.geojson"),
                "__MACOSX/._new.kml",
                new byte[9],
                "new.kmz",
                zip(Map.of("doc.kml", bytes("zones.kml")))));

        assertThat(asked(read(two, ZONE, Map.of()), Topic.LAYER).choices())
                .extracting(Question.Choice::answer)
                .containsExactlyInAnyOrder("old", "zones");
        assertThat(features(read(two, ZONE, Map.of(Topic.LAYER, "OLD")))).hasSize(2);
    }

    @Test
    void readsTheColumnsThatArcGisPutsInADescription() {
        String kml = """
                <k:kml><k:Placemark><k:name>Hall &amp; gym</k:name><k:description><![CDATA[<table>
                <tr><td>Capacity</td><td>250</td></tr></table>]]></k:description>
                <k:Point><k:coordinates> 11.5, 48.1, 0 </k:coordinates></k:Point></k:Placemark></k:kml>""";

        assertThat(features(read(kml, SHELTER)).get(0).name()).isEqualTo("Hall & gym");
        assertThat(capacities(read(kml, SHELTER))).containsExactly(250);
    }

    @Test
    void namesWhatIsWrongWithAFile() throws IOException {
        String entity = "<!DOCTYPE kml [<!ENTITY town 'Ayr'>]><kml><Placemark><name>&town;</name></Placemark></kml>";
        Map.of(
                        "entities", entity.getBytes(UTF_8),
                        "no rows", new byte[0],
                        "lacks a.dbf", zip(Map.of("a.shp", new byte[100])),
                        "Invalid token", "{\"error\":{\"code\":498,\"message\":\"Invalid token\"}}".getBytes(UTF_8),
                        "no polygons", "lat,lon\n48.1,11.5".getBytes(UTF_8))
                .forEach((cause, content) -> assertThat(
                                read(content, ZONE, Map.of()).problems())
                        .singleElement()
                        .asString()
                        .contains("sample: ", cause));
    }

    @Test
    void aCornerThatIsNoNumberMakesABadRow() throws IOException {
        String zones = new String(bytes("zones.geojson"), UTF_8).replace("[[8.4, 49.4]", "[[NaN, 49.4]");

        assertThat(asked(read(zones, ZONE), Topic.BAD_ROWS).text()).contains("feature 1", "not a number");
    }

    private static byte[] bytes(String file) throws IOException {
        return Files.readAllBytes(SAMPLES.resolve(file));
    }
}
