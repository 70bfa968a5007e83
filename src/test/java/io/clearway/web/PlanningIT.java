package io.clearway.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Locator;
import io.clearway.plan.Plan;
import io.clearway.plan.Sector;
import io.clearway.plan.Staffing;
import io.clearway.plan.describe.Words;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.report.forecast.Expected;
import io.clearway.report.forecast.ForecastWords;
import io.clearway.report.forecast.Queues;
import io.clearway.roads.SmallTown;
import io.clearway.scenario.Feature;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.map.Shapes;
import io.clearway.web.parts.Wording;
import io.clearway.web.printing.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** From the button to a plan on the map, and what can come between. */
class PlanningIT extends InBrowser {
    private static final int REVERSED_ORANGE = 0xf0680f;

    @Test
    void plansAndPrintsTheDemoAndKeepsThePlanThroughReloadAndRestart() throws IOException {
        String headline;
        try (PlannerPage planner = chromium.openPainted(application.address("scenarios/" + demo.id()))) {
            planner.sees("Fictional");
            assertThat(planner.drawn("roads")).isPositive();
            assertThat(planner.painted(REVERSED_ORANGE)).isLessThan(20);
            planner.screenshot("demo-unplanned");

            headline = planner.plan();
            Plan plan = latestPlan(demo.id());
            assertThat(plan.hazard().withPlan().caught()).isZero();
            assertThat(plan.hazard().noPlan().caught()).isPositive();
            assertThat(plan.hazard().futures().get(0).withPlan().caught()).isPositive();
            assertThat(headline)
                    .contains("With no plan: "
                            + Wording.count(plan.hazard().noPlan().caught()));
            assertThat(planner.drawn("hazard")).isPositive();
            planner.sees("90% are out in about "
                    + Wording.duration(plan.forecast().withPlan().p90()) + "; allow ");
            planner.sees("90% of them in "
                    + Wording.duration(plan.forecast().noPlan().p90()));
            assertThat(planner.find("table.times")).isHidden();
            planner.sees("It needs " + plan.staff() + " staff and reverses "
                    + Wording.count(plan.corridors().size(), "corridor"));
            assertThat(planner.find("clearway-staff circle"))
                    .hasCount(plan.staffing().options().size());
            assertThat(planner.find("table.contributions"))
                    .containsText(Wording.count(plan.staffing().routesAlone().caught()));
            assertThat(planner.find(".card.corridor")).hasCount(plan.corridors().size());
            for (String layer : List.of(
                    "reversed",
                    "corridor-arrows",
                    "corridor-numbers",
                    "emergency",
                    "free",
                    "sectors",
                    "sector-routes",
                    "sector-numbers")) {
                assertThat(planner.drawn(layer)).as(layer).isPositive();
            }
            assertThat(planner.painted(REVERSED_ORANGE)).isGreaterThan(200);
            planner.screenshot("demo");
            planner.assertAccessible();
            openPart(planner, "The forecast in full");
            assertThat(planner.find("clearway-curves polyline")).hasCount(3);
            openPart(planner, ForecastWords.BEST_CASES);
            assertThat(planner.find("table.times"))
                    .containsText(Wording.duration(plan.minutes().plan().p100()));
            showsTheOrders(planner, plan);
            openPart(planner, Queues.WITH_PLAN);
            planner.screenshotWholePlan("demo-whole");
            planner.click(planner.find(".queue").first());
            planner.page.waitForCondition(() -> planner.drawn("queue-line") > 0);
            planner.screenshot("queue");

            planner.click(planner.find(".card.corridor > .pick").first());
            planner.find(".card.corridor").first().evaluate("card => card.scrollIntoView()");
            planner.page.waitForCondition(() -> planner.drawn("highlight") > 0);
            planner.screenshot("corridor");

            List<Plan.Position> line = plan.corridors().get(0).line();
            Plan.Position a = line.get(line.size() / 4);
            Plan.Position b = line.get(line.size() / 4 + 1);
            double lon = 0.7 * a.lon() + 0.3 * b.lon();
            double lat = 0.7 * a.lat() + 0.3 * b.lat();
            planner.lookAt(lon, lat, 16.5);
            assertThat(planner.drawn("lane-traffic")).isPositive();
            planner.clickMap(lon, lat);
            assertThat(planner.find(".road-card .lane.reversed").first()).isVisible();
            assertThat(planner.find(".road-card .lane.today").first()).isVisible();
            planner.awaitMap();
            planner.screenshot("lanes");

            List<Plan.Junction> junctions = plan.junctions();
            Locator picks = planner.find(".pick.junction");
            planner.find("vaadin-details.part:has(.junction)").evaluate("part => part.opened = true");
            picks.first().click();
            planner.await(Words.format(
                    "document.querySelector('clearway-map').map.getCenter().distanceTo({lng: %f, lat: %f}) < 100",
                    junctions.get(0).position().lon(),
                    junctions.get(0).position().lat()));
            assertThat(planner.drawn("junction-crews") + planner.drawn("splits"))
                    .isPositive();
            planner.screenshot("junction");
            printsTheDemo(planner);

            planner.page.reload();
            assertThat(planner.headline()).isEqualTo(headline);
        }
        int areas = application.services().areas().all().size();
        application.restart();
        assertThat(application.services().areas().all()).hasSize(areas);
        try (PlannerPage planner = open(demo)) {
            assertThat(planner.headline()).isEqualTo(headline);
            assertThat(planner.drawn("reversed")).isPositive();
        }
    }

    @Test
    void forbidsACorridorAndPlansWithTheFewestStaffAtAClick() {
        StoredScenario town = smallTown();
        try (PlannerPage planner = open(town)) {
            planner.plan();
            planner.click(planner.find(".card.corridor").getByText("Forbid").first());
            planner.sees("Out of date");
            planner.sees("Never reverse");
            planner.awaitMap();
            planner.screenshot("out-of-date");
            planner.press("Undo");

            Staffing.Option fewest = latestPlan(town.id()).staffing().options().get(0);
            planner.click(planner.find("clearway-staff circle").first());
            planner.sees("Limit: " + fewest.staff());
            planner.button("Plan evacuation").waitFor();
            Plan lean = latestPlan(town.id());
            assertThat(lean.staff()).isEqualTo(fewest.staff());
            assertThat(lean.forecast().withPlan().p90()).isEqualTo(fewest.p90());
            planner.awaitMap();
            planner.screenshot("fewest-staff");
        }
    }

    private static void printsTheDemo(PlannerPage planner) {
        PlanStore plans = application.services().plans();
        StoredPlan plan = plans.latest(demo.id()).orElseThrow();
        new SourceFiles(Path.of("data/demo.osm.gz"), Path.of("data/demo.geojson"))
                .assertPrints(planner, "Demo", plan, plans.outcome(plan.id()).orElseThrow());
    }

    private static void showsTheOrders(PlannerPage planner, Plan plan) {
        Sector sector = plan.sectors().get(0);
        Point number = Shapes.area(sector.area()).getInteriorPoint();
        planner.clickMap(number.getX(), number.getY());
        assertThat(planner.find(".card.sector")).hasCount(plan.sectors().size());
        Locator card = planner.find(".card.sector.picked");
        assertThat(card).containsText(sector.name());
        assertThat(card).containsText(sector.route().get(0).street());
        assertThat(card).containsText(sector.destination());
        assertThat(planner.find(".card.stream-split")).hasCount(plan.splits().size());
        assertThat(planner.drawn("splits") > 0).isEqualTo(!plan.splits().isEmpty());
        assertThat(planner.find(".pick.junction")).hasCount(plan.junctions().size());
        planner.click(card.getByText("Show"));
        planner.page.waitForCondition(() -> planner.drawn("highlight") > 0);
        planner.screenshot("sector");
    }

    private static void openPart(PlannerPage planner, String title) {
        planner.click("vaadin-details-summary:has-text('" + title + "')");
    }

    @Test
    void goesFromAnUploadToAPlanOfMarysville() {
        Path extract = Path.of("../shared/data/osm/yuba-county-ca.osm.pbf");
        assumeTrue(Files.exists(extract), "Needs the third-party extract " + extract);
        try (PlannerPage planner = chromium.open(application.address(""))) {
            planner.press("Import your area");
            planner.sees("Geofabrik");
            planner.screenshot("import");
            planner.find("input[type=file]").setInputFiles(extract);
            planner.sees("Yuba county ca is imported");
            planner.sees("km of road");
            planner.screenshot("import-report");
            planner.press("Start planning");
            planner.sees("Draw a zone first");
            planner.awaitMap();
            planner.screenshot("empty-scenario");

            planner.lookAt(-121.58, 39.17, 11.5);
            planner.draw(
                    "Draw zone area",
                    -121.604,
                    39.133,
                    -121.583,
                    39.134,
                    -121.556,
                    39.16,
                    -121.56,
                    39.172,
                    -121.6,
                    39.166);
            planner.screenshot("drawing");
            planner.clickMap(-121.604, 39.133);
            planner.field("Name").fill("Marysville");
            planner.press("Save");
            planner.sees("Use a whole number");
            planner.field("Head count").fill("12,327");
            planner.screenshot("zone-form");
            planner.save();
            planner.sees("12,327 people");

            planner.lookAt(-121.5395, 39.1265, 14);
            planner.draw("Place shelter", -121.5395, 39.1265);
            planner.field("Name").fill("Yuba College");
            planner.save();

            assertThat(planner.plan()).contains("out in");
            assertThat(planner.drawn("sector-routes")).isPositive();
            assertThat(planner.drawn("free")).isPositive();
            planner.screenshot("marysville");
        }
    }

    @Test
    void showsAProvisionalPlanUntilTheFinishedOneReplacesIt() throws SQLException {
        List<Feature> features = new ArrayList<>(SmallTown.SCENARIO.features());
        // Only an evacuation this long is slow enough to solve for a provisional plan to be made.
        features.set(0, ((Feature.Zone) features.get(0)).withPeople(60_000, Feature.Zone.Source.TYPED));
        Point gullWalk = Shapes.point(new Plan.Position(-0.011, -0.004));
        features.add(new Feature.Closure("Flooded streets", gullWalk.buffer(0.002), 0));
        StoredScenario flooded = smallTown(features);
        try (PlannerPage planner = open(flooded);
                Connection other = application.database().getConnection()) {
            planner.press("Settings");
            planner.field("Deadline").fill("120");
            planner.save();
            // Keeps a finished plan from being saved while this test holds lock 1, and a provisional one by lock 2.
            other.createStatement().execute("""
                    create function hold() returns trigger language plpgsql as
                        'begin perform pg_advisory_xact_lock(1 + new.provisional::int); return new; end';
                    create trigger hold before insert on plan for each row execute function hold();
                    select pg_advisory_lock(1), pg_advisory_lock(2)""");
            planner.press("Plan evacuation");
            planner.sees("First forecast: with no plan, ");
            planner.screenshot("first-forecast");
            other.createStatement().execute("select pg_advisory_unlock(2)");
            planner.sees("Saving the plan");
            planner.sees("Still working");
            assertThat(planner.drawn("evacuation")).isPositive();
            planner.screenshot("provisional");
            other.createStatement().execute("select pg_advisory_unlock(1)");

            assertThat(planner.find(".notice.working")).isHidden();
            Plan plan = latestPlan(flooded.id());
            assertThat(planner.headline())
                    .contains("With this plan, "
                            + Wording.count(plan.forecast().withPlan().safe()) + " of ");
            planner.sees("deadline of " + Wording.duration(plan.deadline().minutes()) + ": "
                    + Wording.people(Expected.of(plan).leftAtDeadline()));
            planner.sees(plan.stranded().get(0).reason());

            planner.click(planner.button("Force").first());
            planner.press("Plan again");
            planner.sees("What your reversal rules cost");
            planner.sees("Forced by your rule");
            planner.button("Plan evacuation").waitFor();
        }
    }

    @Test
    void aReloadedPageFindsTheRunningJobAndCancelsIt() throws SQLException {
        StoredScenario town = smallTown();
        try (PlannerPage planner = open(town);
                Connection other = application.database().getConnection()) {
            planner.awaitMap();
            // Holds the job at its first step, however quick the machine.
            other.setAutoCommit(false);
            other.createStatement().execute("lock table segment");
            planner.press("Plan evacuation");
            planner.sees("Loading the roads");
            planner.page.reload();
            planner.sees("Loading the roads");
            planner.screenshot("working");
            planner.press("Cancel");
            planner.sees("Stopping");
            other.rollback();

            planner.sees("Planning was cancelled");
            assertThat(planner.button("Plan evacuation")).isEnabled();
            assertThat(planner.find(".result-panel")).isHidden();
        }
        assertThat(application.services().plans().latest(town.id())).isEmpty();
    }

    @Test
    void listsEveryProblemAtOnceAndShowsNamesAsText() {
        Point far = demo.scenario().features().get(0).geometry().getFactory().createPoint(new Coordinate(-30, -40));
        String markup = "<b>Quay</b> & <img src=x>";
        var zones = List.<Feature>of(
                new Feature.Zone(markup, far.buffer(0.01), 100), new Feature.Zone("Reef", far.buffer(0.02), 50));
        try (PlannerPage planner = open(create("<i>At sea</i>", zones))) {
            planner.press("Plan evacuation");
            assertThat(planner.find(".notice.problem")).containsText(markup);
            assertThat(planner.find(".notice.problem")).containsText("Reef");
            assertThat(planner.find(".switcher")).containsText("<i>At sea</i>");
            assertThat(planner.find(".scenario-panel b, .scenario-panel img")).hasCount(0);
            planner.screenshot("problems");
        }
    }
}
