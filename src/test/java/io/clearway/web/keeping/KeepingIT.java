package io.clearway.web.keeping;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.clearway.access.Caller.LOCAL;
import static io.clearway.keeping.Saving.save;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import io.clearway.keeping.Scenarios;
import io.clearway.plan.Planner;
import io.clearway.plan.store.PlanStore;
import io.clearway.roads.Extract;
import io.clearway.roads.OsmSketch;
import io.clearway.roads.Segment;
import io.clearway.roads.osm.OsmImport;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.InBrowser;
import io.clearway.web.PlannerPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One scenario's life in the browser: a clash, its history, a move, a file and the bin. */
class KeepingIT extends InBrowser {
    private static final Path ROADS = Path.of("src/test/resources/scenarios/causeway.osm");

    private final Scenarios scenarios = application.bean(Scenarios.class);
    private final AreaStore areas = application.bean(AreaStore.class);
    private long id;

    @Test
    void nothingIsLost() throws IOException {
        Extract roads = OsmImport.read(ROADS);
        Scenario island = ScenarioGeoJson.read(Path.of("src/test/resources/scenarios/causeway.geojson"));
        Segment bridge = roads.network().segments().get(3);
        List<Feature> features = new ArrayList<>(island.features());
        features.add(new Feature.RoadEdit("Bridge", bridge.line(), bridge.osmWay(), null, null, 40.0, null, null));
        StoredScenario first = scenarios.create(
                LOCAL, areas.save("Spring", true, roads).id(), new Scenario("Flood", features, island.settings()));
        id = first.id();
        application
                .bean(PlanStore.class)
                .save(
                        first,
                        Planner.plan(roads.network(), first.scenario(), (doing, done) -> {}),
                        roads.network().drivingSide(),
                        false);
        String redrawn = Files.readString(ROADS).replace("<way id=\"" + bridge.osmWay() + "\"", "<way id=\"99\"");
        areas.save("Autumn", true, OsmSketch.read(redrawn.getBytes(UTF_8)));

        try (PlannerPage planner = open(first)) {
            clashAndUndo(planner);
            history(planner, first);
            move(planner);
            fileAndBin(planner);
        }
    }

    private void clashAndUndo(PlannerPage planner) {
        planner.press("Edit Island");
        planner.field("Head count").fill("777");
        saveElsewhere("\"people\":9600", "\"people\":1200");
        planner.sees("1,200 to evacuate");
        planner.press("Save");
        planner.sees("Meanwhile, in another window, you changed zone “Island” (people from 9600 to 1200)");
        assertThat(planner.field("Head count")).hasValue("777");
        look(planner, "clash");
        planner.page.getByLabel("Replace their change with mine").check();
        planner.save();

        planner.press("Settings");
        planner.field("Deadline").fill("90");
        saveElsewhere("\"peoplePerVehicle\":2,", "\"peoplePerVehicle\":3,");
        planner.sees("Changed people per vehicle from 2 to 3");
        planner.save();
        assertThat(stored(id).geoJson()).contains("\"deadlineMinutes\":90", "\"peoplePerVehicle\":3", "\"people\":777");
        planner.press("Undo");
        planner.sees("Undid changing the settings");
        assertThat(stored(id).geoJson()).contains("\"peoplePerVehicle\":3").doesNotContain("deadlineMinutes");
    }

    private void history(PlannerPage planner, StoredScenario first) {
        planner.chooseFromMenu("History");
        planner.press("Name revision 1");
        planner.field("Name").fill("Agreed <b>");
        planner.save();
        planner.sees("Revision 1, Agreed <b>");
        look(planner, "history");
        planner.click(".revision-plan .pick");
        planner.sees("9,600 to evacuate");
        assertThat(planner.find(".result-panel h2")).isVisible();
        for (String control : List.of("Edit Island", "Delete Island", "Place exit", "Undo", "Plan evacuation")) {
            assertThat(planner.button(control)).hasCount(0);
        }
        planner.assertFits("keeping-past");
        planner.press("Details of Island");
        assertThat(planner.field("Head count")).not().isEditable();
        look(planner, "details");
        planner.press("Close");
        planner.press("Restore this");
        planner.press("Restore");
        planner.button("Edit Island").waitFor();
        assertThat(stored(id).scenario()).isEqualTo(first.scenario());
    }

    private void move(PlannerPage planner) {
        planner.chooseFromMenu("Move to newer roads");
        planner.sees("Road edit “Bridge”: Its road is gone");
        look(planner, "move");
        planner.press("Move");
        planner.sees("Autumn / Flood");
        assertThat(planner.find(".result-panel h2")).isHidden();
    }

    private void fileAndBin(PlannerPage planner) throws IOException {
        planner.chooseFromMenu("Export to a file");
        planner.sees("Download with its roads");
        look(planner, "export");
        Download download = planner.page.waitForDownload(
                () -> planner.page.getByText("Download with its roads").click());
        assertThat(download.suggestedFilename()).isEqualTo("Flood.clearway");
        planner.press("Close");

        planner.click(".switcher");
        planner.press("Open a scenario file");
        planner.find("input[type=file]").setInputFiles(Files.writeString(folder.resolve("cut.clearway"), "PK"));
        planner.sees("cut.clearway is cut off");
        planner.find("input[type=file]").setInputFiles(download.path());
        planner.sees("Its roads are here already, as “Autumn”");
        look(planner, "open-file");
        planner.press("Open");
        assertThat(planner.page).not().hasURL(application.address("scenarios/" + id));
        planner.sees("Autumn / Flood (2)");

        planner.click(".switcher");
        planner.press("Delete scenario Flood");
        planner.press("Delete");
        planner.press("Bin (1)");
        planner.sees("Scenarios stay here");
        look(planner, "bin");
        planner.press("Restore Flood");
        planner.sees("The bin is empty");
        assertThat(scenarios.find(LOCAL, id)).isPresent();
    }

    private void saveElsewhere(String old, String replacement) {
        StoredScenario latest = stored(id);
        save(scenarios, LOCAL, latest, ScenarioGeoJson.parse(latest.geoJson().replace(old, replacement), "The edit"));
    }

    private static void look(PlannerPage planner, String name) {
        planner.screenshot("keeping-" + name);
        planner.assertAccessible();
    }
}
