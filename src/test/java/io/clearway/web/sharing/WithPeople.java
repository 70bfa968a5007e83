package io.clearway.web.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.clearway.keeping.Saving.save;
import static io.clearway.web.sharing.Colleagues.clearance;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import io.clearway.access.Caller.Person;
import io.clearway.access.Role;
import io.clearway.jobs.Planning;
import io.clearway.plan.Plan;
import io.clearway.plan.store.StoredPlan;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.PlannerPage;
import io.clearway.web.live.Gate;
import io.clearway.web.map.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.locationtech.jts.geom.Point;

/** Several people on one scenario, each in a browser of their own. {@link SharingIT} runs these. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class WithPeople {
    private static final String MISSING = "There is no scenario at this address";

    private final Colleagues team;

    WithPeople(Colleagues team) {
        this.team = team;
    }

    @Test
    void sharesWithAColleagueWhoViewsThenEditsAndIsRemoved() {
        StoredScenario scenario = team.create("Storm surge", "Island");
        StoredPlan first = team.plan(scenario);
        Person guest = team.person("colleague");
        String address = "scenarios/" + scenario.id();
        String tile = team.application.address("api/plans/" + first.id() + "/tiles/0/0/0");
        try (PlannerPage owner = team.open(team.owner, address);
                PlannerPage colleague = team.open(guest, address)) {
            colleague.sees(MISSING);
            assertThat(colleague.page).hasTitle("Clearway");
            assertThat(colleague.page.request().get(tile).status()).isEqualTo(404);

            owner.sees("Plan of revision 1");
            owner.assertFits("team");
            owner.press("Share");
            owner.page.getByLabel("Person").first().fill("colleague");
            assertThat(owner.find("vaadin-combo-box-item:visible")).hasCount(1);
            owner.click("vaadin-combo-box-item:has-text('colleague')");
            owner.press("Add");

            colleague.sees("View only");
            colleague.sees("Corridors to reverse");
            for (String control : List.of("Share", "Force", "Forbid", "Plan evacuation")) {
                assertThat(colleague.button(control)).hasCount(0);
            }
            colleague.lookAt(10.03, 0, 15);
            colleague.clickMap(10.03, 0);
            colleague.find(".road-card").waitFor();
            assertThat(colleague.button("Correct or close this road")).hasCount(0);
            colleague.screenshot("viewer");
            APIResponse seen = colleague.page.request().get(tile);
            assertThat(seen.status()).isEqualTo(200);
            assertThat(seen.headers().get("cache-control")).contains("private", "no-cache");

            owner.click(".members vaadin-select");
            owner.click("vaadin-select-overlay[opened] :text('Editor')");
            colleague.sees("is now: editor");
            owner.press("Close");

            editsClash(owner, colleague);
            assertThat(zoneOf(scenario).people()).isEqualTo(4800);
            colleague.press("Plan again");
            owner.sees("Plan of revision 2");

            dragIsOvertaken(colleague, scenario);

            colleague.press("Edit Island");
            owner.press("Share");
            owner.press("Remove colleague");
            assertEmptied(colleague, "Island");
            assertThat(colleague.page.request().get(tile).status()).isEqualTo(404);
            owner.click("vaadin-details-summary:has-text('Who changed')");
            assertThat(owner.find(".record li").first()).containsText("Stopped sharing with colleague");
            assertThat(owner.find(".record")).containsText("colleague · ");
            colleague.excuse("404");

            Page tab = owner.page.context().newPage();
            tab.navigate(team.application.address("account"));
            tab.locator(".account-menu").click();
            tab.getByText("Sign out").last().click();
            owner.button("Sign in").waitFor();
            List.of("401", "403", "Transport=close").forEach(owner::excuse);
        }
    }

    /** A feature is put before the exit in mid-drag, so that the exit's index comes to mean that one. */
    private void dragIsOvertaken(PlannerPage editor, StoredScenario scenario) {
        StoredScenario before = team.scenarios.get(team.owner, scenario.id());
        Point exit = before.scenario().all(Feature.Exit.class).get(0).geometry();
        List<Feature> features = new ArrayList<>(before.scenario().features());
        features.add(1, new Feature.Shelter("School", Shapes.point(new Plan.Position(10.05, 0)), null));
        editor.lookAt(exit.getX(), exit.getY(), 14);
        editor.pointAt(exit.getX(), exit.getY());
        editor.page.mouse().down();
        editor.pointAt(exit.getX() - 0.002, exit.getY());
        StoredScenario after = save(
                team.scenarios,
                team.owner,
                before,
                new Scenario(
                        before.scenario().name(), features, before.scenario().settings()));
        editor.button("Edit School").waitFor();
        editor.page.mouse().up();
        editor.sees("Not moved");
        assertThat(team.scenarios.get(team.owner, scenario.id()).version()).isEqualTo(after.version());
    }

    private static void editsClash(PlannerPage owner, PlannerPage colleague) {
        owner.press("Edit Island");
        owner.field("Head count").fill("777");
        colleague.press("Edit Island");
        colleague.field("Head count").fill("4800");
        colleague.save();
        assertThat(owner.find("vaadin-notification-card")).containsText("colleague: ");
        owner.sees("4,800 to evacuate");
        owner.press("Save");
        assertThat(owner.find("vaadin-dialog-overlay .notice.problem")).containsText("colleague");
        assertThat(owner.field("Head count")).hasValue("777");
        owner.screenshot("conflicting-edit");
        owner.press("Cancel");
    }

    @Test
    void followsAnotherMachineShowsThePastAndEmptiesWhenAccessEnds() {
        StoredScenario scenario = team.create("Spring tide", "Island");
        StoredScenario secret = team.create("Kept private", "Island");
        StoredScenario other = team.create("Also shared", "Island");
        Person person = team.person("viewer");
        team.shares.share(team.owner, scenario.id(), person.account(), Role.VIEWER);
        team.shares.share(team.owner, other.id(), person.account(), Role.VIEWER);
        StoredPlan first = team.plan(scenario);
        String address = "scenarios/" + scenario.id();
        try (PlannerPage viewer = team.open(person, address)) {
            viewer.sees("Plan of revision 1");
            StoredScenario second = team.changeZone(scenario.id(), "Island", 2400);
            viewer.sees("Out of date:");
            assertThat(viewer.button("Plan again")).hasCount(0);
            team.plan(second);
            viewer.sees("Plan of revision 2");

            go(viewer, address + "/revisions/1");
            viewer.sees("Plan of revision 1");
            assertThat(viewer.headline()).contains(clearance(first));
            viewer.screenshot("past-revision");

            go(viewer, address + "/compare/" + secret.id());
            viewer.sees("Choose one here");
            viewer.click("vaadin-select");
            assertThat(viewer.find("vaadin-select-overlay vaadin-select-item")).hasText(new String[] {"Also shared"});
            viewer.click("vaadin-select-overlay vaadin-select-item");
            viewer.sees("This scenario has no plan yet");
            assertThat(viewer.button("Plan B")).hasCount(0);
            team.scenarios.bin().put(team.owner, scenario.id());
            assertEmptied(viewer, "Spring tide");

            team.scenarios.bin().restore(team.owner, scenario.id());
            viewer.sees("This scenario has no plan yet");
            team.sql("update account set status = 'DISABLED' where id = " + person.account());
            viewer.button("Sign in").waitFor();
            List.of("401", "403", "404", "Transport=close").forEach(viewer::excuse);
        }
    }

    /** Last, because it stops the gate's clock, which would otherwise empty the page first. */
    @Test
    @Order(Integer.MAX_VALUE)
    void refusesAClickAndAPushInTheMomentAfterARevocation() {
        StoredScenario scenario = team.create("Last moment", "Island");
        team.plan(scenario);
        Person person = team.person("removed");
        team.application.bean(Gate.class).close();
        team.shares.share(team.owner, scenario.id(), person.account(), Role.VIEWER);
        try (PlannerPage window = team.open(person, "scenarios/" + scenario.id())) {
            window.awaitMap();
            window.settle();
            waitsWhileRightsCannotBeRead(window);
            team.shares.unshare(team.owner, scenario.id(), person.account());
            window.button("Tables").dispatchEvent("click");
            assertEmptied(window, "Island");

            team.shares.share(team.owner, scenario.id(), person.account(), Role.VIEWER);
            window.page.reload();
            window.awaitMap();
            window.settle();
            team.shares.unshare(team.owner, scenario.id(), person.account());
            team.application.bean(Planning.class).start(team.owner, scenario.id());
            assertEmptied(window, "Island");
        }
    }

    private void waitsWhileRightsCannotBeRead(PlannerPage window) {
        team.sql("alter table share rename to unreadable");
        try {
            window.button("Tables").dispatchEvent("click");
            window.sees("its database does not answer");
            assertThat(window.find("vaadin-dialog-overlay")).hasCount(0);
        } finally {
            team.sql("alter table unreadable rename to share");
        }
        window.press("Close");
        window.excuse("503");
        window.excuse("Reconnecting");
    }

    private static void assertEmptied(PlannerPage window, String name) {
        window.sees(MISSING);
        assertThat(window.find("vaadin-dialog-overlay, clearway-map")).hasCount(0);
        assertThat(window.find(".planner")).not().containsText(name);
        assertThat(window.page.title()).doesNotContain(name);
    }

    private void go(PlannerPage window, String address) {
        window.page.navigate(team.application.address(address));
    }

    private Feature.Zone zoneOf(StoredScenario scenario) {
        return team.scenarios
                .get(team.owner, scenario.id())
                .scenario()
                .all(Feature.Zone.class)
                .get(0);
    }
}
