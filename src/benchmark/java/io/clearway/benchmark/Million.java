package io.clearway.benchmark;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Times {@code clearway plan} for a million people in Rhein-Neckar. */
final class Million {
    private static final int PEOPLE = 1_000_000;
    private static final Envelope AREA = new Envelope(8.36, 8.6825, 49.40, 49.57);
    private static final String HEAP = "-Xmx3g";

    private Million() {}

    static void run(Path shared) throws IOException, InterruptedException {
        WholeProcess.start("A million people", "It has " + HEAP + ". The zones are equal in size and in people.");
        plan(shared, "Rhein-Neckar, 1 zone", zones(1, 1));
        plan(shared, "Rhein-Neckar, 150 zones", zones(15, 10));
    }

    private static void plan(Path shared, String title, List<Feature> zones) throws IOException, InterruptedException {
        Path file = Files.createTempFile("clearway-benchmark", ".geojson");
        try {
            Files.writeString(file, ScenarioGeoJson.write(new Scenario(title, zones, Settings.DEFAULTS)));
            WholeProcess.measure(title, Exercise.MANNHEIM.osmFile(shared), file, HEAP);
        } finally {
            Files.delete(file);
        }
    }

    private static List<Feature> zones(int columns, int rows) {
        List<Feature> zones = new ArrayList<>();
        int count = columns * rows;
        for (int i = 0; i < count; i++) {
            int column = i % columns;
            int row = i / columns;
            Envelope cell = new Envelope(
                    AREA.getMinX() + AREA.getWidth() * column / columns,
                    AREA.getMinX() + AREA.getWidth() * (column + 1) / columns,
                    AREA.getMinY() + AREA.getHeight() * row / rows,
                    AREA.getMinY() + AREA.getHeight() * (row + 1) / rows);
            int people = PEOPLE / count + (i < PEOPLE % count ? 1 : 0);
            zones.add(new Feature.Zone("Zone " + (i + 1), new GeometryFactory().toGeometry(cell), people));
        }
        return zones;
    }
}
