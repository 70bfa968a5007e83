package io.clearway.files;

import static io.clearway.files.Role.POPULATION;
import static io.clearway.files.Role.SHELTER;
import static io.clearway.files.Role.ZONE;
import static io.clearway.files.Samples.asked;
import static io.clearway.files.Samples.capacities;
import static io.clearway.files.Samples.features;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.clearway.files.ask.Question;
import io.clearway.files.ask.Topic;
import io.clearway.plan.Plan;
import io.clearway.plan.Planner;
import io.clearway.roads.osm.OsmImport;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Files as authorities publish them. */
class RealFilesTest {
    private static final Path DATA = Path.of("../shared/data");
    private static final Path FILES = DATA.resolve("planner-files");

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(FILES), "The third-party files are not in " + FILES);
    }

    @Test
    void flaglerHasTheSameZonesInStatePlaneFeetAndInKmz() {
        List<Feature> shapefile = features(read("fl-flagler-zones.shp.zip", ZONE, Map.of()));
        List<Feature> kmz = features(read("fl-flagler-zones.kmz", ZONE, Map.of()));

        assertThat(List.of(shapefile, kmz))
                .allSatisfy(zones ->
                        assertThat(zones).extracting(Feature::name).containsExactly("A", "B", "D", "C", "F", "E"));
        for (int i = 0; i < kmz.size(); i++) {
            Geometry zone = shapefile.get(i).geometry();
            assertThat(zone.symDifference(kmz.get(i).geometry()).getArea() / zone.getArea())
                    .isLessThan(0.005);
        }
    }

    @Test
    void surfCoastAndHelsinkiLoadUnasked() {
        assertThat(features(read("au-surf-coast-zones.geojson", ZONE, Map.of())))
                .hasSize(186)
                .allMatch(zone -> zone.geometry().isValid())
                .extracting(Feature::name)
                .doesNotHaveDuplicates();
        assertThat(features(read("fi-helsinki-population-grid.gpkg", POPULATION, Map.of())))
                .hasSize(92)
                .extracting("people")
                .startsWith(389.0, 296.0);
    }

    @Test
    void newYorkIsAskedForItsProjectionWhichTheAreaSuggests() {
        var city = new Envelope(-74.26, -73.7, 40.49, 40.92);
        PlannerFile file = PlannerFile.at(FILES.resolve("nyc-evacuation-centers.csv"));

        Question question = asked(file.read(SHELTER, Map.of(), city), Topic.CRS);

        assertThat(question.choices().get(0).answer()).isEqualTo("EPSG:2263");
        assertThat(features(file.read(SHELTER, Map.of(Topic.CRS, "EPSG:2263"), city)))
                .hasSize(60)
                .extracting(Feature::name)
                .startsWith("IS 2");
    }

    @Test
    void nanaoIsAskedWhichCapacityCountsAlsoInShiftJis() throws IOException {
        Map<Topic, String> indoors = Map.of(Topic.FIGURE, "first");
        asked(read("jp-nanao-shelters.csv", SHELTER, Map.of()), Topic.FIGURE);
        Reading reading = read("jp-nanao-shelters.csv", SHELTER, indoors);
        byte[] shiftJis =
                Files.readString(FILES.resolve("jp-nanao-shelters.csv")).getBytes(Charset.forName("windows-31j"));

        assertThat(capacities(reading)).hasSize(112).startsWith(191, 1371, 2736, 240, 0);
        assertThat(features(Samples.read(shiftJis, SHELTER, indoors))).isEqualTo(reading.features());
    }

    @Test
    void portoAlegreIsPlannedFromItsPopulationFile() throws IOException {
        String name = "br-porto-alegre-population-hex.csv";
        var centre = new Envelope(-51.241, -51.228, -30.04, -30.026);
        int counted = Files.readAllLines(FILES.resolve(name)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> centre.contains(Double.parseDouble(cells[1]), Double.parseDouble(cells[2])))
                .mapToInt(cells -> Integer.parseInt(cells[3]))
                .sum();
        List<Feature> cells = features(read(name, POPULATION, Map.of()));
        var drawn = new Scenario(
                "Centre",
                List.of(
                        new Feature.Zone("Centre", new GeometryFactory().toGeometry(centre), 0),
                        features(Samples.read("name,lat,lon\nPark,-30.0365,-51.2125", SHELTER))
                                .get(0)),
                Settings.DEFAULTS);

        Scenario scenario = new Addition(POPULATION, cells, true).applyTo(drawn);
        Plan plan = Planner.plan(
                        OsmImport.read(DATA.resolve("osm/porto-alegre.osm.pbf")).network(),
                        scenario,
                        (doing, done) -> {})
                .plan();

        assertThat(cells).hasSize(1227);
        assertThat(cells.stream()
                        .mapToDouble(cell -> ((Feature.Population) cell).people())
                        .sum())
                .isEqualTo(812_935);
        assertThat(plan.people().total()).isEqualTo(counted).isGreaterThan(10_000);
        assertThat(plan.people().evacuated()).isGreaterThan((int) (0.99 * counted));
    }

    private static Reading read(String file, Role role, Map<Topic, String> answers) {
        return PlannerFile.at(FILES.resolve(file)).read(role, answers, null);
    }
}
