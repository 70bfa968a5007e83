package io.clearway.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.clearway.roads.SmallTown;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** An agency's 500 zones, of which three are ordered out, and its list of shelters by address. */
class ManyZonesIT extends InBrowser {
    private static final double SIDE = 0.003;

    /** 25 columns and 20 rows, with about 100 corners each. Z-0-0 is the south-west one. */
    private static List<Feature> zonesAndExits() {
        List<Feature> features = new ArrayList<>(SmallTown.SCENARIO.all(Feature.Exit.class));
        for (int column = 0; column < 25; column++) {
            for (int row = 0; row < 20; row++) {
                double west = -0.0405 + column * SIDE;
                double south = -0.0315 + row * SIDE;
                var square = new GeometryFactory().toGeometry(new Envelope(west, west + SIDE, south, south + SIDE));
                features.add(new Feature.Zone("Z-" + column + "-" + row, Densifier.densify(square, SIDE / 25), 100));
            }
        }
        return features;
    }

    private static Scenario now(StoredScenario town) {
        return stored(town.id()).scenario();
    }

    @Test
    void picksAndEditsManyZonesAndPlansAroundOneWithNoRoads() {
        StoredScenario town = smallTown(zonesAndExits());
        try (PlannerPage planner = open(town)) {
            planner.sees("500 of 500 ordered out");
            planner.press("Pick zones");
            planner.lookAt(-0.012, 0, 13.5);
            planner.clickMap(-0.018, 0);
            planner.clickMap(-0.015, 0);
            planner.clickMap(-0.012, 0);
            planner.sees("3 zones picked");
            planner.clickMap(-0.015, 0);
            planner.sees("2 zones picked");
            planner.field("Filter by name").fill("z 8 14");
            planner.sees("Pick the 1 listed");
            planner.key(planner.find(".zone-picker input[type=checkbox]"), "Space");
            planner.sees("3 zones picked, with 300 people");
            planner.field("Filter by name").fill("z-8-1");
            planner.sees("Pick the 11 listed");
            planner.press("Order out only these");
            assertThat(now(town).all(Feature.Zone.class))
                    .extracting(Feature::name)
                    .containsExactly("Z-7-10", "Z-8-14", "Z-9-10");
            assertThat(planner.drawn("inactive-zone-edges")).isPositive();
            planner.screenshot("zones-picked");
            planner.assertAccessible();

            planner.press("Edit");
            planner.field("Ordered to leave at").fill("15");
            planner.choose("Destination", "East");
            planner.screenshot("zones-edit");
            planner.save();
            Scenario edited = now(town);
            assertThat(edited.zonesOrderedOutOrNot())
                    .filteredOn(zone -> zone.startMinute() == 15 && "East".equals(zone.destination()))
                    .hasSize(3)
                    .isEqualTo(edited.all(Feature.Zone.class));

            planner.press("Delete");
            planner.click("vaadin-confirm-dialog-overlay vaadin-button:has-text('Delete')");
            planner.sees("No zone is ordered out");
            assertThat(now(town).zonesOrderedOutOrNot()).hasSize(497);
            planner.press("Undo");
            assertThat(now(town)).isEqualTo(edited);

            planner.press("Done");
            planner.sees("3 of 500 ordered out");
            assertThat(planner.plan()).contains("200 of 300 people get out");
            assertThat(planner.find(".result-panel")).containsText("Zone 'Z-8-14' has no roads");
            planner.awaitMap();
            planner.screenshot("zones-plan");
            planner.press("Edit Z-0-0");
            planner.screenshot("zones-one");
            planner.click(".form vaadin-checkbox:has-text('Ordered out') input");
            planner.save();
            planner.sees("4 of 500 ordered out");
        }
        assertThat(latestPlan(town.id()).people().total()).isEqualTo(300);
    }

    @Test
    void placesOnlyTheAddressesThatAreConfirmed() throws IOException {
        StoredScenario town = smallTown(SmallTown.SCENARIO.features().subList(0, 1));
        Path list = Files.writeString(folder.resolve("shelters.csv"), """
                Name,Address,Capacity
                Scout hut,1 Far Away Blvd,40
                Hill School,2 School Ln,300
                Town hall,"14 SHORE RD., Saltmarsh",200
                Chapel,Inlnd Road 3,60
                Depot,PO Box 7,90
                """);
        try (PlannerPage planner = open(town)) {
            planner.press("Import a file");
            planner.click(".file-import vaadin-radio-button:has-text('Shelters')");
            planner.find(".file-import input[type=file]").setInputFiles(list);
            planner.sees("Found 5 shelters with only an address.");
            planner.screenshot("addresses-found");
            planner.press("Match the addresses");
            assertThat(planner.find(".file-import")).hasCount(0);
            planner.press("Add");
            planner.sees("Tick at least one shelter");
            planner.press("Confirm all exact matches");
            planner.sees("2 confirmed. 3 left out: Chapel, Scout hut, Depot.");
            planner.find(".address:has-text('Scout hut') vaadin-combo-box input")
                    .fill("hill rd");
            planner.click("vaadin-combo-box-item:has-text('Hill Road')");
            planner.click(".address vaadin-checkbox:has-text('Scout hut') input");
            planner.sees("3 confirmed. 2 left out: Chapel, Depot.");
            planner.awaitMap();
            planner.screenshot("addresses");
            planner.assertAccessible();
            planner.press("Add");
            planner.sees("placed only by its street: drag it to 14 SHORE RD., Saltmarsh");
            planner.awaitMap();
            planner.screenshot("addresses-added");
        }
        assertThat(now(town).all(Feature.Shelter.class))
                .extracting(Feature::name, Feature.Shelter::capacity, shelter -> shelter.streetOnlyAddress() != null)
                .containsExactly(
                        tuple("Hill School", 300, false), tuple("Town hall", 200, true), tuple("Scout hut", 40, true));
    }
}
