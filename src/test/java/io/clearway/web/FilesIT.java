package io.clearway.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.scenario.Feature;
import io.clearway.scenario.store.StoredScenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** From a planner's own files to a plan. */
class FilesIT extends InBrowser {
    private static final String ZONES = """
            <kml><Placemark><name>Harbour &lt;b&gt;Front</name><Polygon><outerBoundaryIs><LinearRing><coordinates>
            -41.0106,36.495 -41.0022,36.4964 -40.9916,36.5014 -40.9911,36.5063 -41.0106,36.5023
            </coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>""";

    /** In UTM zone 24N. */
    private static final String SHELTERS = """
            Shelters of Port Halcyon

            Site code;Building;Easting;Northing;Capacity
            S1;École du Nord;319938,5;4046700,5;900 indoors / 200 outdoors
            S2;Beyond the map;319938,5;4086700,5;500
            """;

    private static final String POPULATION =
            "lat,lon,a,b,c,d,e,no\n-41.005,36.499,x,x,x,x,,400\n-40.996,36.502,x,x,x,x,,250\n-41.02,36.53,x,x,x,x,,70";

    @Test
    void plansFromUploadedFilesAfterTheirQuestions() throws IOException {
        StoredScenario empty = create("From files", List.of());
        try (PlannerPage planner = open(empty)) {
            start(planner, "Zones");
            planner.screenshot("file-empty");
            upload(planner, "notes.pdf", "%PDF-1.7");
            assertThat(planner.find(".file-import .problem")).containsText("notes.pdf");
            upload(planner, "zones.kml", ZONES);
            planner.sees("Harbour <b>Front");
            planner.press("Add 1 zone");

            start(planner, "Shelters");
            upload(planner, "shelters.csv", SHELTERS);
            planner.sees("names no coordinate system");
            assertThat(planner.button("Add")).isDisabled();
            planner.screenshot("file-question");
            planner.assertAccessible();
            planner.press("WGS 84 / UTM zone 24N (EPSG:32624)");
            planner.press("The first number: 900");
            assertThat(planner.button("Add 1 shelter")).isEnabled();
            planner.sees("École du Nord");
            planner.click(planner.find(".file-columns vaadin-select").first());
            planner.click("vaadin-select-overlay[opened] :text('Site code')");
            planner.sees("Used the column \"Site code\" for the names");
            planner.sees("Found 1 shelter with room for 900 people.");
            assertThat(planner.find(".file-warning")).containsText("1 of its 2 features lies outside this area");
            assertThat(planner.find(".file-rows th.used").first()).hasText("Site code");
            planner.screenshot("file-ready");
            planner.assertAccessible();
            planner.press("Add 1 shelter");

            start(planner, "Population");
            upload(planner, "people.csv", POPULATION);
            planner.sees("Which column holds the number of people?");
            planner.screenshot("file-columns");
            planner.click(".file-question vaadin-combo-box");
            planner.click("vaadin-combo-box-item:has-text('400')");
            planner.click(".file-question .pick:has-text('Latitude first')");
            planner.press("Add 3 population cells");
            planner.plan();
            planner.screenshot("file-plan");
        }
        assertThat(stored(empty.id()).scenario().all(Feature.Shelter.class))
                .extracting(Feature::name)
                .containsExactly("S1");
        assertThat(latestPlan(empty.id()).people().evacuated()).isEqualTo(650);
    }

    private static void start(PlannerPage planner, String role) {
        assertThat(planner.find(".file-import")).hasCount(0);
        planner.press("Import a file");
        planner.click(".file-import vaadin-radio-button:has-text('" + role + "')");
    }

    private static void upload(PlannerPage planner, String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text, Charset.forName("windows-1252"));
        planner.find(".file-import input[type=file]").setInputFiles(file);
    }
}
