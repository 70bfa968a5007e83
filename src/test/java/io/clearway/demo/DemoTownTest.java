package io.clearway.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.roads.osm.OsmImport;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

class DemoTownTest {
    private static final Path ROADS = Path.of("data/demo.osm.gz");
    private static final List<Segment> SEGMENTS = segments(ROADS);
    private static final Scenario SCENARIO = ScenarioGeoJson.read(Path.of("data/demo.geojson"));

    @Test
    void theGeneratorReproducesTheCommittedFiles() throws IOException {
        var town = new DemoTown(DemoTown.SEED, 1);
        try (var in = new GZIPInputStream(Files.newInputStream(ROADS))) {
            assertThat(town.osmXml().equals(new String(in.readAllBytes(), UTF_8)))
                    .as("data/demo.osm.gz is what DemoTown writes")
                    .isTrue();
        }
        assertThat(town.scenario()).isEqualTo(SCENARIO);
    }

    @Test
    void hasEveryKindOfRoadThatAPlanTreatsSpecially() {
        assertThat(SEGMENTS)
                .hasSizeBetween(2_000, 6_000)
                .anyMatch(segment -> segment.roadClass() == RoadClass.MOTORWAY)
                .anyMatch(segment -> segment.form() == Segment.Form.RAMP)
                .anyMatch(segment -> segment.form() == Segment.Form.ROUNDABOUT)
                .anyMatch(segment -> segment.access() == Segment.Access.CROSSOVER);
        assertOneCanDriveEverywhere(SEGMENTS);
    }

    @Test
    void theCausewaysAreTheOnlyWaysOffTheIsland() {
        List<Feature.Zone> zones = SCENARIO.all(Feature.Zone.class);
        Geometry island = zones.get(0).geometry().union(zones.get(1).geometry());
        assertThat(SEGMENTS.stream().filter(segment -> segment.line().crosses(island)))
                .extracting(segment -> segment.name() + " " + segment.lanes().forward() + "+"
                        + segment.lanes().backward())
                .containsExactlyInAnyOrder("Pelican Causeway 2+2", "Old Ferry Causeway 1+1");
    }

    @Test
    void anotherSeedAndSizeGiveALargerConnectedTown(@TempDir Path folder) throws IOException {
        List<Segment> larger = segments(Files.writeString(folder.resolve("town.osm"), new DemoTown(1, 2).osmXml()));
        assertThat((double) larger.size() / SEGMENTS.size()).isBetween(1.6, 2.4);
        assertOneCanDriveEverywhere(larger);
    }

    private static List<Segment> segments(Path file) {
        return OsmImport.read(file).network().segments();
    }

    private static void assertOneCanDriveEverywhere(List<Segment> segments) {
        for (boolean outward : new boolean[] {true, false}) {
            Map<Long, List<Long>> next = new HashMap<>();
            for (Segment segment : segments) {
                long from = outward ? segment.from() : segment.to();
                long to = outward ? segment.to() : segment.from();
                next.computeIfAbsent(from, junction -> new ArrayList<>()).add(to);
                List<Long> back = next.computeIfAbsent(to, junction -> new ArrayList<>());
                if (segment.lanes().backward() + segment.lanes().shared() > 0) {
                    back.add(from);
                }
            }
            Set<Long> unreached = new HashSet<>(next.keySet());
            var queue = new ArrayDeque<>(List.of(segments.get(0).from()));
            while (!queue.isEmpty()) {
                next.get(queue.pop()).stream().filter(unreached::remove).forEach(queue::add);
            }
            assertThat(unreached).isEmpty();
        }
    }
}
