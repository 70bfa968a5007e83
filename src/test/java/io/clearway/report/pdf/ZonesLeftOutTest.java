package io.clearway.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.plan.Plan;
import io.clearway.plan.Town;
import io.clearway.report.Dossier;
import io.clearway.report.crews.Planned;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.Transport;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Zones that are not ordered out, and zones with no roads. */
class ZonesLeftOutTest {
    private static final String LAKE = "0,1500 400,1900";

    @Test
    void aZoneThatIsNotOrderedOutCountsNowhere() throws IOException {
        Town town = Town.causeway(1000).shelter("Hall", 500, "3000,0");
        Plan without = town.plan();
        // Ordered out, it would be refused for the shelter inside it and for its destination.
        town.add(new Feature.Zone("Marsh", town.box("2000,-9000 4000,100"), 777)
                .withDestination("Atlantis")
                .orderedOut(false));
        Scenario reopened = ScenarioGeoJson.parse(ScenarioGeoJson.write(town.scenario()), "town.geojson");
        Dossier dossier = Planned.of(town);

        assertThat(reopened.all(Feature.InactiveZone.class))
                .singleElement()
                .satisfies(kept -> assertThat(kept.zone().people()).isEqualTo(777));
        assertThat(dossier.outcome().plan()).isEqualTo(without);
        assertThat(Printed.of(dossier).text()).contains("Island").doesNotContain("Marsh");
    }

    @Test
    void aScenarioWithNoZoneOrderedOutIsRefused() {
        Town town = new Town();
        town.road("Causeway", 2, 2, "0,0 3000,0");
        town.add(new Feature.Zone("Marsh", town.box("-100,-100 500,100"), 10).orderedOut(false));

        assertThat(town.problems()).singleElement().asString().startsWith("No zone is ordered out.");
    }

    @Test
    void theZoneWithNoRoadsIsStrandedAndTheTimesAreThoseOfTheOthers() throws IOException {
        Plan without = Town.causeway(1000).station("6000,0").plan();
        Dossier dossier = Planned.of(Town.causeway(1000).station("6000,0").zone("Lake", 400, LAKE));
        Plan plan = dossier.outcome().plan();

        assertThat(plan.people()).isEqualTo(new Plan.People(1400, 1000, 400, 0));
        assertThat(plan.forecast().withPlan().stranded()).isEqualTo(400);
        assertThat(plan.forecast().withPlan().times())
                .isEqualTo(without.forecast().withPlan().times());
        assertThat(plan.stranded())
                .singleElement()
                .satisfies(group -> assertThat(group.zone()).isEqualTo("Lake"));
        assertThat(plan.warnings())
                .filteredOn(warning -> warning.contains("Lake"))
                .singleElement()
                .asString()
                .contains("has no roads, which strands 400 people", "Enlarge the zone");
        assertThat(Printed.of(dossier).text())
                .contains("has no roads, which strands 400 people", "no way out by car from this zone");
    }

    @Test
    void itsRidersAreLeftBehindAndTheHazardCatchesAllItsPeople() throws IOException {
        Town town = Town.causeway(1000);
        town.add(new Feature.Zone("Lake", town.box(LAKE), 400).withWithoutCarPercent(25))
                .add(new Feature.Hazard("Fire", town.box("350,1800 900,2500"), 30, null));
        Scenario drawn = town.scenario();
        var fleet = new Transport(Map.of(Transport.Kind.BUS, new Transport.Fleet(2, 30, 1)), 20, 5);
        Dossier dossier = Planned.of(
                town.roads(),
                new Scenario("Fire", drawn.features(), drawn.settings().withTransport(fleet)));
        Plan plan = dossier.outcome().plan();

        assertThat(plan.people()).isEqualTo(new Plan.People(1400, 1000, 400, 0));
        assertThat(plan.buses().leftBehind()).isEqualTo(100);
        assertThat(List.of(
                        plan.hazard().withPlan().caught(),
                        plan.hazard().noPlan().caught()))
                .containsOnly(400);
        assertThat(plan.warnings()).noneMatch(warning -> warning.contains("catches nobody"));
        assertThat(Printed.of(dossier).text()).contains("Their zone has no roads");
    }

    @Test
    void aShelterThatIsPlacedOnlyByItsStreetIsWarnedOf() {
        Town town = Town.causeway(100);
        town.add(new Feature.Shelter("Hall", town.point("3000,0"), null, "4 Causeway"));

        assertThat(town.plan().warnings()).anyMatch(warning -> warning.contains("'Hall' is placed only by the street"));
    }

    @Test
    void withNoExitTheOthersStillGetClear() {
        Town town = new Town().island(100).zone("Lake", 40, LAKE);
        town.road("Causeway", 2, 2, "0,0 3000,0 6000,0");

        assertThat(town.plan().people()).isEqualTo(new Plan.People(140, 100, 40, 0));
    }

    @Test
    void aScenarioNoneOfWhoseZonesHasRoadsIsRefused() {
        Town town = new Town().zone("Lake", 40, LAKE).exit("Mainland", "3000,0");
        town.road("Causeway", 2, 2, "0,0 3000,0");

        assertThat(town.problems())
                .containsExactly("Zone 'Lake' has no roads. Enlarge it, or import an area that covers it.");
    }
}
