package io.clearway.keeping;

import static io.clearway.access.Caller.LOCAL;
import static io.clearway.keeping.Installation.CAUSEWAY;
import static io.clearway.keeping.Installation.ISLAND;
import static io.clearway.keeping.Installation.plus;
import static io.clearway.keeping.Installation.withPeople;
import static io.clearway.keeping.Saving.save;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.keeping.fit.Fit;
import io.clearway.keeping.fit.Misfit;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.Extract;
import io.clearway.roads.OsmSketch;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.Segment;
import io.clearway.roads.osm.OsmImport;
import io.clearway.roads.store.Area;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.store.StoredScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineString;

class MovesTest {
    private static LineString way(long osmWay) {
        return CAUSEWAY.network().segments().stream()
                .filter(segment -> segment.osmWay() == osmWay)
                .findFirst()
                .orElseThrow()
                .line();
    }

    private static Feature edit(String name, long osmWay) {
        return new Feature.RoadEdit(name, way(osmWay), osmWay, 1, 1, null, null, null);
    }

    /** Way 4 is drawn anew, way 5 has more lanes, way 6 another name, and the end of 7 and start of 8 lie elsewhere. */
    private static Extract newer() throws IOException {
        return OsmSketch.read(Files.readString(Installation.CAUSEWAY_FILE)
                .replace("<way id=\"4\">", "<way id=\"40\">")
                .replaceFirst("(<way id=\"5\">.*lanes\" v=\")4", "$16")
                .replaceFirst("(<way id=\"6\">.*)Causeway", "$1New Bridge")
                .replace("<node id=\"11\" lat=\"0.0000000\"", "<node id=\"11\" lat=\"0.0030000\"")
                .getBytes(UTF_8));
    }

    @Test
    void aMoveReportsWhatNoLongerFitsDropsNothingAndLeavesOldPlansTheirRoads() throws IOException {
        Scenario edited = plus(
                ISLAND,
                List.of(
                        edit("Kept", 3),
                        edit("Redrawn", 4),
                        edit("Widened", 5),
                        new Feature.Closure("Works", way(6).getCentroid().buffer(0.001), 6000),
                        new Feature.Reversal("Bend", way(7), Feature.Reversal.Rule.FORBID)));
        try (var here = new Installation()) {
            Scenarios scenarios = here.scenarios;
            StoredScenario old = scenarios.create(LOCAL, here.area("Spring", CAUSEWAY), edited);
            StoredPlan plan = here.plan(old);
            long autumn = here.area("Autumn", newer());
            long far = here.area(
                    "Far",
                    new OsmSketch().row(2).way(1, "1 2", "highway=primary").read());

            assertThat(scenarios.moves().targets(LOCAL, old.id()))
                    .extracting(Area::id)
                    .containsExactly(autumn);
            assertThatThrownBy(() -> scenarios.moves().preview(LOCAL, old.id(), far))
                    .hasMessageContaining("for another area");
            Moves.Report stale = scenarios.moves().preview(LOCAL, old.id(), autumn);
            assertThat(stale.misfits())
                    .extracting(Misfit::sentence)
                    .satisfiesExactly(
                            line -> assertThat(line).startsWith("Road edit “Redrawn”: Its road is gone"),
                            line -> assertThat(line).contains("“Widened”", "3+3 lanes instead of 2+2"),
                            line -> assertThat(line).contains("“Works”", "now also closes New Bridge"),
                            line -> assertThat(line).startsWith("Reversal rule “Bend”"));

            StoredScenario renamed =
                    save(scenarios, LOCAL, old, new Scenario("Flood", edited.features(), edited.settings()));
            assertThatThrownBy(() -> scenarios.moves().move(LOCAL, stale)).isInstanceOf(ClashException.class);
            StoredScenario moved = scenarios
                    .moves()
                    .move(LOCAL, scenarios.moves().preview(LOCAL, old.id(), autumn))
                    .scenario();

            assertThat(moved).isEqualTo(new StoredScenario(old.id(), autumn, 3, renamed.geoJson(), renamed.scenario()));
            assertThat(scenarios.revisions().describe(LOCAL, old.id(), 3).summary())
                    .contains("“Autumn”", "“Redrawn”");
            assertThat(here.plans.latest(old.id())).isEmpty();
            assertThat(plan.isOutOfDate(moved)).isTrue();
            assertThat(scenarios.revisions().planOf(LOCAL, renamed)).contains(plan);
            assertThatThrownBy(() -> scenarios.bin().deleteArea(LOCAL, old.area(), List.of(old.id())))
                    .hasMessageContaining("earlier revisions and plans of “Flood”");

            assertThatThrownBy(() -> save(scenarios, LOCAL, old, plus(edited, List.of(edit("Late", 8)))))
                    .hasMessageContaining("has moved");
            assertThat(save(scenarios, LOCAL, old, withPeople(edited, 5)).area())
                    .isEqualTo(autumn);
            assertThat(scenarios.revisions().restore(LOCAL, old.id(), 1, 4).area())
                    .isEqualTo(old.area());
            assertThat(here.plans.latest(old.id())).contains(plan);
        }
    }

    @Test
    void aCrossoverLosesItsPlaceWithTheOtherCarriageway() {
        RoadNetwork divided = OsmImport.read(Path.of("src/test/resources/scenarios/divided-motorway.osm"))
                .network();
        Segment longest = divided.segments().stream()
                .filter(segment -> segment.lanes().oneWay())
                .max((one, other) -> Double.compare(one.metres(), other.metres()))
                .orElseThrow();
        Scenario scenario = plus(
                ScenarioGeoJson.read(Path.of("src/test/resources/scenarios/divided-motorway.geojson")),
                List.of(new Feature.Crossover("Gap", longest.line().getCentroid())));
        var single = new RoadNetwork(
                divided.segments().stream()
                        .filter(segment -> !segment.lanes().oneWay() || segment.equals(longest))
                        .toList(),
                divided.drivingSide());

        assertThat(Fit.misfits(scenario, divided, divided)).isEmpty();
        assertThat(Fit.misfits(scenario, divided, single))
                .extracting(Misfit::sentence)
                .filteredOn(line -> line.contains("Gap"))
                .containsExactly("Crossover “Gap”: It is not in the median of a divided road. Move it, or delete it.");
    }
}
