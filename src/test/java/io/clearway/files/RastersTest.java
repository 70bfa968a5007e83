package io.clearway.files;

import static io.clearway.files.Samples.asked;
import static io.clearway.files.Samples.features;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Topic;
import io.clearway.files.crs.Crs;
import io.clearway.files.raster.Raster;
import io.clearway.files.raster.RasterFile;
import io.clearway.files.raster.Window;
import io.clearway.input.Allowance;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Hazard;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** Arrival-time rasters, most of them as GDAL writes them. */
class RastersTest {
    private static final Map<Topic, String> IN_MINUTES =
            Map.of(Topic.TIME_UNIT, "minutes", Topic.START_MINUTE, "0", Topic.CRS, "EPSG:32613");
    private static final Map<Topic, String> OWN_CRS = Map.of(Topic.TIME_UNIT, "minutes", Topic.START_MINUTE, "0");
    private static final Crs UTM = Crs.named("EPSG:32613");

    @TempDir
    Path folder;

    /** Noise on a slope, so that LZW fills its table. The top left is never reached, so that a tile is empty. */
    private static double[][] times(int seed, int columns, int rows, double slope) {
        var random = new Random(seed);
        double[][] times = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                times[row][column] = (row < 17 && column < 17) || random.nextInt(9) == 0
                        ? -9999
                        : 1 + (row + column) * slope + random.nextInt(4_000) / 128.0;
            }
        }
        return times;
    }

    private static String ascii(double[][] times) {
        return "ncols " + times[0].length + "\nnrows " + times.length
                + "\nxllcorner 491000\nyllcorner 4362000\ncellsize 30\nNODATA_value -9999\n"
                + Stream.of(times)
                        .map(row ->
                                DoubleStream.of(row).mapToObj(Double::toString).collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("\n"));
    }

    private Path translated(Path source, String name, String options) throws IOException, InterruptedException {
        Path target = folder.resolve(name);
        List<String> command = new ArrayList<>(List.of("gdal_translate", "-q", source.toString(), target.toString()));
        command.addAll(List.of(options.split(" ", -1)));
        Process gdal = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(gdal.getInputStream().readAllBytes(), UTF_8);
        assertThat(gdal.waitFor()).as(output).isZero();
        return target;
    }

    private Path source() throws IOException {
        return Files.writeString(folder.resolve("source.asc"), ascii(times(1, 70, 45, 0.25)));
    }

    private static Map<List<Double>, Double> cells(Path file, Window window, String band) throws IOException {
        Path world = Path.of(RasterFile.companionName(file.toString(), "tfw"));
        Map<String, byte[]> companions = Files.exists(world) ? Map.of("tfw", Files.readAllBytes(world)) : Map.of();
        Raster raster = new RasterFile("f", ByteBuffer.wrap(Files.readAllBytes(file)), companions, new Allowance())
                .open(new Interview(Map.of(Topic.BAND, band)));
        Map<List<Double>, Double> cells = new HashMap<>();
        raster.read(window, (column, row, value) -> {
            Coordinate corner = raster.grid().at(column, row);
            cells.put(List.of(corner.x, corner.y), value);
        });
        return cells;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-ot Float32 -co COMPRESS=LZW -co BLOCKYSIZE=45",
                "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co SPARSE_OK=YES",
                "-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -co BIGTIFF=YES -mo AREA_OR_POINT=Point",
                "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2 -b 1 -b 1 -scale_1 0 1 0 2 -scale_2 0 1 0 1",
                "-ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG",
                "-ot Int32 -co INTERLEAVE=BAND -b 1 -b 1 -scale_1 0 1 0 2 -scale_2 0 1 0 1",
                "-ot Byte -a_nodata 0 -scale 0 1 0 3 -co COMPRESS=PACKBITS -co PROFILE=GeoTIFF -co TFW=YES",
                "-ot UInt16 -a_nodata 0 -scale 0 1 0 900 -of COG",
                "-ot Float32 -a_nodata nan -co PROFILE=BASELINE -co TFW=YES"
            })
    void readsTheCellsThatGdalDoes(String options) throws Exception {
        String band = options.contains("-b 1") ? "2" : "1";
        Path tiff = translated(source(), "made.tif", options);
        // These profiles keep the no-data value in a file of GDAL's own.
        Files.deleteIfExists(folder.resolve("made.tif.aux.xml"));
        Path expected = translated(tiff, "back.asc", "-b " + band);

        for (Window window : List.of(new Window(0, 0, 70, 45), new Window(19, 13, 31, 22))) {
            assertThat(cells(tiff, window, band)).hasSizeGreaterThan(500).isEqualTo(cells(expected, window, "1"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"+proj=aea +lat_0=0 +lon_0=-105 +lat_1=29.5 +lat_2=45.5 +datum=NAD83", "+init=epsg:32613"})
    void placesAGeoTiffAsItsPrjDoes(String system) throws Exception {
        Path wkt = Files.writeString(folder.resolve("system.txt"), system);
        Path tiff = translated(source(), "made.tif", "-a_srs " + wkt);
        Path withPrj = translated(tiff, "back.asc", "-b 1");

        Geometry fromKeys = features(PlannerFile.at(tiff).read(Role.HAZARD, OWN_CRS, null))
                .get(9)
                .geometry();
        Geometry fromPrj = features(PlannerFile.at(withPrj).read(Role.HAZARD, OWN_CRS, null))
                .get(9)
                .geometry();

        assertThat(fromKeys.equalsExact(fromPrj, 1e-7)).isTrue();
    }

    @Test
    void appliesAScaleAndRefusesWhatItCannotRead() throws Exception {
        Path scaled = translated(source(), "scaled.tif", "-a_scale 2 -a_offset 100 -co COMPRESS=DEFLATE");
        assertThat(cells(scaled, new Window(31, 30, 1, 1), "1").values())
                .containsExactly(100 + 2 * times(1, 70, 45, 0.25)[30][31]);

        byte[] whole = Files.readAllBytes(scaled);
        assertThat(refusal(Arrays.copyOf(whole, whole.length - 50))).contains("damaged or cut short");
        whole[whole.length - 200] ^= 1;
        assertThat(refusal(whole)).contains("damaged or cut short");

        String text = ascii(times(1, 20, 20, 1));
        assertThat(refusal(text.replace("s 20", "s 50000").getBytes(UTF_8))).contains("2,500,000,000 cells", "Clip it");
        assertThat(refusal((text + " 5").getBytes(UTF_8))).contains("20 by 20 cells, but it has more");
        assertThat(refusal(
                        text.substring(0, 900).strip().replaceAll("\\S+$", "").getBytes(UTF_8)))
                .contains("ends in row");
        assertThat(Samples.read(text, Role.ZONE).problems())
                .singleElement()
                .asString()
                .contains("Choose one of those roles");
    }

    private static String refusal(byte[] file) {
        return String.join(" ", Samples.read(file, Role.HAZARD, IN_MINUTES).problems());
    }

    @Test
    void asksForAllThatARasterLeavesOpen() {
        String grid = ascii(new double[][] {{-1, 0.5}, {2, 3}});
        Map<Topic, String> answers = new HashMap<>();
        for (var answer : List.of(
                Map.entry(Topic.CRS, "32613"),
                Map.entry(Topic.NO_DATA, "-1"),
                Map.entry(Topic.TIME_UNIT, "hours"),
                Map.entry(Topic.START_MINUTE, "60"))) {
            asked(Samples.read(grid, Role.HAZARD, answers), answer.getKey());
            answers.put(answer.getKey(), answer.getValue());
        }

        assertThat(features(Samples.read(grid, Role.HAZARD, answers)))
                .extracting(feature -> ((Hazard) feature).fromMinute())
                .containsExactly(0.0, 60.0, 120.0);
    }

    @Test
    void readsOnlyNearTheAreaWithThePrjInItsZip() throws IOException {
        double[][] times = {IntStream.range(1, 2_000).asDoubleStream().toArray()};
        byte[] zip = Samples.zip(
                Map.of("a/fire.asc", ascii(times).getBytes(UTF_8), "a/FIRE.PRJ", "EPSG:32613".getBytes(UTF_8)));
        var area = new Envelope(UTM.toDegrees(new Coordinate(491_000 + 30 * 1_000, 4_362_000)));

        List<Feature> near = features(new PlannerFile("f", zip).read(Role.HAZARD, OWN_CRS, area));

        assertThat(((Hazard) near.get(0)).fromMinute()).isBetween(750.0, 850.0);
        assertThat(((Hazard) near.get(near.size() - 1)).fromMinute()).isBetween(1_150.0, 1_250.0);
        asked(new PlannerFile("f", zip).read(Role.HAZARD, OWN_CRS, new Envelope(11, 12, 48, 49)), Topic.CRS);
    }

    /** The smaller rasters keep their cells. The largest has too many corners, and is drawn on coarser ones. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void reachesNoCellLaterThanTheRasterSays(int seed) {
        double[][] times = times(seed, 19 + 13 * seed, 21 + 11 * seed, seed * seed / 3.0);
        Reading reading = Samples.read(ascii(times), Role.HAZARD, IN_MINUTES);
        List<Feature> areas = features(reading);
        List<IndexedPointInAreaLocator> locators = areas.stream()
                .map(area -> new IndexedPointInAreaLocator(area.geometry()))
                .toList();
        boolean merged = reading.notes().toString().contains("merged");
        var random = new Random(seed);

        assertThat(merged).isEqualTo(seed == 8);
        assertThat(areas)
                .hasSizeLessThanOrEqualTo(120)
                .allMatch(area -> area.geometry().isValid());
        assertThat(areas.stream()
                        .mapToInt(area -> area.geometry().getNumPoints())
                        .sum())
                .isLessThan(130_000);
        for (int row = 0; row < times.length; row++) {
            for (int column = 0; column < times[0].length; column++) {
                // Within 15 cm of one of the cell's corners.
                Coordinate place = UTM.toDegrees(new Coordinate(
                        491_000 + 30 * (column + (random.nextBoolean() ? 0.005 : 0.995)),
                        4_362_000 + 30 * (times.length - row - (random.nextBoolean() ? 0.005 : 0.995))));
                double reached = IntStream.range(0, areas.size())
                        .filter(area -> locators.get(area).locate(place) != Location.EXTERIOR)
                        .mapToDouble(area -> ((Hazard) areas.get(area)).fromMinute())
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY);
                double time = times[row][column] < 0 ? Double.POSITIVE_INFINITY : times[row][column];
                assertThat(reached).isBetween(merged && (row > 8 || column > 8) ? 0 : time * 0.95 - 1, time);
            }
        }
    }

    @Test
    void readsRoxboroughsFire() {
        Path file = Path.of("../shared/data/studies/roxborough-fire-arrival.asc");
        assumeTrue(Files.exists(file), file + " is absent");

        List<Feature> areas = features(PlannerFile.at(file).read(Role.HAZARD, IN_MINUTES, null));

        assertThat(((Hazard) areas.get(0)).fromMinute()).isZero();
        double squareMetresPerSquareDegree = 111_030 * 86_060.0;
        assertThat(areas.get(areas.size() - 1).geometry().getArea() * squareMetresPerSquareDegree / (30 * 30))
                .as("19,844 cells burn")
                .isBetween(19_800.0, 21_500.0);
    }
}
