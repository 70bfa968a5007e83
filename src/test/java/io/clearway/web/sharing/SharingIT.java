package io.clearway.web.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.clearway.access.Caller.Person;
import io.clearway.access.Role;
import io.clearway.access.Shares;
import io.clearway.jobs.Planning;
import io.clearway.plan.Plan;
import io.clearway.plan.store.StoredPlan;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.PlannerPage;
import io.clearway.web.live.Gate;
import io.clearway.web.map.Shapes;
import io.clearway.web.parts.Wording;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Point;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Several people on one scenario, each in a browser of their own, and what a link opens. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SharingIT {
    private static final String MISSING = "There is no scenario at this address";
    private static final String MARKUP = "<script>alert(1)</script>\"'><img src=x>";
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private static Team team;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        team = new Team(folder);
    }

    @AfterAll
    static void stop() {
        team.close();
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
    private static void dragIsOvertaken(PlannerPage editor, StoredScenario scenario) {
        StoredScenario before = team.scenarios.get(team.owner, scenario.id());
        Point exit = before.scenario().all(Feature.Exit.class).get(0).geometry();
        List<Feature> features = new ArrayList<>(before.scenario().features());
        features.add(1, new Feature.Shelter("School", Shapes.point(new Plan.Position(10.05, 0)), null));
        editor.lookAt(exit.getX(), exit.getY(), 14);
        editor.pointAt(exit.getX(), exit.getY());
        editor.page.mouse().down();
        editor.pointAt(exit.getX() - 0.002, exit.getY());
        StoredScenario after = team.scenarios.save(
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
            sql("update account set status = 'DISABLED' where id = " + person.account());
            viewer.button("Sign in").waitFor();
            List.of("401", "403", "404", "Transport=close").forEach(viewer::excuse);
        }
    }

    @Test
    void opensALinkOnAPhoneUntilItIsRevoked() throws Exception {
        StoredScenario scenario = team.create("Harbour " + MARKUP, MARKUP);
        StoredPlan plan = team.plan(scenario);
        team.changeZone(scenario.id(), "Not planned yet", 2400);
        try (PlannerPage owner = team.open(team.owner, "scenarios/" + scenario.id())) {
            owner.press("Share");
            owner.field("Who the link is for").fill("County police");
            owner.choose("Expires", "In 7 days");
            owner.press("Create link");
            owner.press("Copy the link for County police");
            owner.sees("Copied");
            owner.assertAccessible();
            owner.screenshot("share-dialog");
            String link = owner.field("Address for County police").inputValue();

            try (PlannerPage phone = team.chromium.open(link + "?plan=" + plan.id(), 390, 844)) {
                phone.sees("Your printed plan is the latest");
                assertThat(phone.find("h1")).hasText("Harbour " + MARKUP);
                assertThat(phone.find("h2")).containsText(clearance(plan));
                assertThat(phone.find("section:has(h3:text('Zones')) .name")).hasText(MARKUP);
                assertThat(phone.page.content()).doesNotContain("Not planned yet");
                assertThat(phone.drawn("reversed")).isPositive();
                assertThat(phone.page.evaluate("document.documentElement.scrollWidth"))
                        .isEqualTo(390);
                phone.assertAccessible();
                phone.screenshot("link-phone");
                Locator corridor = phone.find("#corridor-1");
                corridor.locator("button").click();
                phone.await("document.querySelector('clearway-map').map.getZoom() > 11");
                Download pdf = phone.page.waitForDownload(
                        () -> phone.page.getByText("Get the PDF").click());
                assertThat(Files.readAllBytes(pdf.path())).startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
                assertThat(phone.page.context().cookies()).isEmpty();

                StoredPlan newer = team.plan(team.scenarios.get(team.owner, scenario.id()));
                wake(phone);
                phone.sees("A newer plan has replaced this one");
                phone.page.reload();
                phone.sees("Your printed plan is superseded");
                assertThat(phone.find("h2")).containsText(clearance(newer));
                phone.awaitMap();
                phone.screenshot("link-superseded");

                owner.press("Revoke County police");
                owner.press("Revoke");
                owner.sees("Revoked on");
                wake(phone);
                phone.sees("This link has been withdrawn");
                phone.screenshot("link-revoked");
                phone.excuse("410");
            }
        }
    }

    @Test
    void aLinkOpensItsOwnPlanAndNothingElse() throws Exception {
        StoredScenario scenario = team.create("Linked", "Island");
        StoredPlan foreign = team.plan(team.create("Foreign", "Island"));
        Shares.Link link = team.shares.createLink(
                team.owner, scenario.id(), "", Instant.now().plus(Duration.ofDays(1)));
        String root = "s/" + link.token();
        assertNotice(get(root), 404, "There is no plan yet");

        StoredPlan plan = team.plan(scenario);
        HttpResponse<String> page = get(root);
        assertThat(page.body()).contains("Linked", "Plan of revision 1").doesNotContain("Your printed plan");
        assertThat(page.headers().map())
                .containsEntry("cache-control", List.of("no-store"))
                .containsEntry("referrer-policy", List.of("no-referrer"))
                .containsEntry("x-robots-tag", List.of("noindex, nofollow"))
                .doesNotContainKey("set-cookie");
        List<String> own = List.of(
                "/latest",
                "/plan.pdf",
                "/app/link.js",
                "/areas/" + scenario.area() + "/tiles/0/0/0",
                "/plans/" + plan.id() + "/tiles/0/0/0");
        for (String path : own) {
            assertThat(get(root + path).statusCode()).as(path).isEqualTo(200);
        }
        for (String path : List.of(
                "/plans/" + foreign.id() + "/tiles/0/0/0",
                "/plans/" + plan.id() + "/tiles/1/2/0",
                "/plans/" + plan.id() + "/loads/0/0/0",
                "/areas/1/tiles/0/0/0",
                "/app/clearway.js",
                "/plan.json",
                "x")) {
            assertThat(get(root + path).statusCode()).as(path).isEqualTo(404);
        }

        sql("update share_link set expires_at = now() where id = " + link.id());
        assertNotice(get(root), 410, "This link has expired");
        for (String path : own) {
            assertThat(get(root + path).statusCode()).as(path).isIn(404, 410);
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

    private static void assertNotice(HttpResponse<String> page, int status, String words) {
        assertThat(page.statusCode()).isEqualTo(status);
        assertThat(page.body()).contains(words).doesNotContain("Linked", "Island");
    }

    private static void assertEmptied(PlannerPage window, String name) {
        window.sees(MISSING);
        assertThat(window.find("vaadin-dialog-overlay, clearway-map")).hasCount(0);
        assertThat(window.find(".planner")).not().containsText(name);
        assertThat(window.page.title()).doesNotContain(name);
    }

    private static void go(PlannerPage window, String address) {
        window.page.navigate(team.application.address(address));
    }

    /** As when a phone is unlocked. */
    private static void wake(PlannerPage phone) {
        phone.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
    }

    private static String clearance(StoredPlan plan) {
        return Wording.duration(plan.plan().minutes().plan().p100());
    }

    private static Feature.Zone zoneOf(StoredScenario scenario) {
        return team.scenarios
                .get(team.owner, scenario.id())
                .scenario()
                .all(Feature.Zone.class)
                .get(0);
    }

    private static void sql(String statement) {
        JdbcClient.create(team.database).sql(statement).update();
    }

    private static HttpResponse<String> get(String path) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(team.application.address(path)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
