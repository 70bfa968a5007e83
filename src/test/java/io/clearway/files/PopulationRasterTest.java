package io.clearway.files;

import static io.clearway.files.Role.POPULATION;
import static io.clearway.files.Samples.asked;
import static io.clearway.files.Samples.features;
import static io.clearway.files.Samples.read;
import static io.clearway.files.Samples.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.clearway.files.ask.Topic;
import io.clearway.scenario.Feature;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class PopulationRasterTest {
    private static final Map<Topic, String> DEGREES = Map.of(Topic.CRS, "4326");

    private static byte[] grid(int side, double cellDegrees, String cells) {
        return ("ncols " + side + " nrows " + side + " xllcorner 16 yllcorner 0 cellsize " + cellDegrees
                        + " NODATA_value -9999 " + cells)
                .getBytes(UTF_8);
    }

    private static double people(Reading reading) {
        return features(reading).stream()
                .mapToDouble(cell -> ((Feature.Population) cell).people())
                .sum();
    }

    @Test
    void eachInhabitedCellBecomesItsOutline() {
        Reading reading = read(grid(2, 0.001, "0 -200 -9999 30.5"), POPULATION, DEGREES);

        assertThat(people(reading)).isEqualTo(30.5);
        assertThat(features(reading))
                .singleElement()
                .satisfies(cell -> assertThat(
                                cell.geometry().getCentroid().getCoordinate().distance(new Coordinate(16.0015, 0.0005)))
                        .isLessThan(1e-9));
        assertThat(reading.notes()).contains("Nobody is counted in 1 cell with a negative value.");
    }

    @Test
    void asksAboutAnUndeclaredMarkAndADensity() {
        byte[] marked = grid(2, 0.01, "65535 10 20 0");
        asked(read(marked, POPULATION, DEGREES), Topic.NO_DATA);
        assertThat(people(read(marked, POPULATION, Map.of(Topic.CRS, "4326", Topic.NO_DATA, "65535"))))
                .isEqualTo(30);

        var density = new PlannerFile("gab_pd_2020_1km.asc", grid(1, 0.01, "1000"));
        asked(density.read(POPULATION, DEGREES, null), Topic.CELL_UNIT);
        assertThat(people(density.read(POPULATION, Map.of(Topic.CRS, "4326", Topic.CELL_UNIT, "per-km2"), null)))
                .isCloseTo(1000 * 1.112 * 1.112, within(1.0));
    }

    @Test
    void tooManyCellsAreMergedWithoutLossOrRefused() {
        String cells = "1.5 ".repeat(321 * 321);
        Reading merged = read(grid(321, 0.001, cells), POPULATION, DEGREES);

        assertThat(features(merged)).hasSize(161 * 161);
        assertThat(people(merged)).isEqualTo(1.5 * 321 * 321);
        assertThat(read(grid(321, 0.01, cells), POPULATION, DEGREES).problems())
                .singleElement()
                .asString()
                .contains("--area");
    }

    /** The last two lie at the edge of the map. A cell of 100 km is found by a point in it. */
    @ParameterizedTest
    @CsvSource({"14.78,35.65", "174.8,-41.3", "-165.4,64.5"})
    void findsAnAreaInAWorldMapInMollweide(double longitude, double latitude) {
        String world =
                "ncols 360 nrows 180 xllcorner -18000000 yllcorner -9000000 cellsize 100000 " + "7 ".repeat(360 * 180);
        var area = new Envelope(new Coordinate(longitude, latitude));

        Reading reading =
                new PlannerFile("world", world.getBytes(UTF_8)).read(POPULATION, Map.of(Topic.CRS, "ESRI:54009"), area);

        assertThat(features(reading))
                .hasSizeLessThan(7)
                .anyMatch(cell ->
                        cell.geometry().covers(cell.geometry().getFactory().toGeometry(area)));
    }

    @Test
    void followsTheAuxFile() throws IOException {
        String aux = "<PAMDataset><PAMRasterBand band=\"1\"><Scale>0.1</Scale></PAMRasterBand></PAMDataset>";
        byte[] both = zip(Map.of("a.asc", grid(1, 0.01, "500"), "a.asc.aux.xml", aux.getBytes(UTF_8)));

        assertThat(people(read(both, POPULATION, DEGREES))).isEqualTo(50);
    }
}
