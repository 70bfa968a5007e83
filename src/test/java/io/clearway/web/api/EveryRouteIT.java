package io.clearway.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.report.PlanFile;
import io.clearway.web.api.Cast.Subject;
import io.clearway.web.api.Client.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every route as everyone, by token and by session, against the expectations in routes.txt. */
class EveryRouteIT {
    private static Cast team;
    private static Subject toRead;
    private static Client anonymous;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        team = new Cast(folder);
        anonymous = Client.script(team.root, "");
        toRead = team.new Subject();
        toRead.fill("{plan}", Who.OWNER);
        // So that the list of the bin has something to hide.
        team.new Subject().fill("{binned}", Who.OWNER);
        Stream.of(Who.values()).filter(Who::hasAccount).forEach(team::browser);
    }

    @AfterAll
    static void stop() {
        team.close();
    }

    @Test
    void everyRouteHasAnExpectation() throws IOException {
        assertThat(Route.mapped(team.application))
                .hasSameElementsAs(Route.expected().stream().map(Route::mapping).toList());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("io.clearway.web.api.Route#expected")
    void onlyThoseWhoMayGetThrough(Route route) throws IOException {
        boolean reads = route.method().equals("GET");
        Subject subject = reads ? toRead : team.new Subject();
        subject.fill(route.address(), Who.OWNER);

        Object before = team.contents();
        for (Who who : Who.values()) {
            if (!route.rule().allows(who)) {
                for (Client client : clients(route, who, subject)) {
                    assertRefused(route, who, subject, client);
                }
            }
        }
        if (!reads && route.isForScripts()) {
            // Another site can make a browser send its cookie, but nothing more.
            ask(route, Who.OWNER, subject, team.browser(Who.OWNER)).isProblem(403);
        }
        assertThat(team.contents()).as("the database after the refusals").isEqualTo(before);

        for (Who who : Who.values()) {
            if (route.rule().allows(who)) {
                for (Client client : clients(route, who, subject)) {
                    assertServed(route, who, reads ? subject : team.new Subject(), client);
                }
            }
        }
    }

    @Test
    void aLinkOpensNoOtherScenariosPlanAndNoExport() {
        Subject other = team.new Subject();
        String link = "/s/" + other.token(Who.LINK_HOLDER);
        other.fill("{plan}", Who.OWNER);

        anonymous
                .get(link + toRead.fill("/plans/{plan}/tiles/{z}/{x}/{y}", Who.OWNER))
                .is(404);
        anonymous
                .get(link + toRead.fill("/areas/{newerArea}/tiles/{z}/{x}/{y}", Who.OWNER))
                .is(404);
        for (PlanFile file : PlanFile.values()) {
            anonymous.get(link + "/" + file.fileName()).is(file == PlanFile.PDF ? 200 : 404);
        }
    }

    /** A link's token is tried in the one place where a token could count. */
    private static List<Client> clients(Route route, Who who, Subject subject) {
        if (!who.hasAccount()) {
            return List.of(who == Who.NOBODY ? anonymous : Client.script(team.root, subject.token(who)));
        }
        if (!route.isForScripts()) {
            return List.of(team.browser(who));
        }
        return route.method().equals("GET") ? List.of(team.script(who), team.browser(who)) : List.of(team.script(who));
    }

    private static void assertRefused(Route route, Who who, Subject subject, Client client) throws IOException {
        if (route.isPage()) {
            Answer page = client.components(subject.fill(route.address(), who));
            assertThat(page.status()).as("%s", who).isEqualTo(who.hasAccount() ? 200 : 401);
            assertThat(page.text()).as("%s", who).doesNotContain(route.body(), Cast.SECRET);
            if (who.hasAccount()) {
                return;
            }
        }
        Answer answer = ask(route, who, subject, client);
        if (route.rule() == Route.Rule.LINK && who == Who.REVOKED_LINK_HOLDER) {
            assertThat(answer.status()).as("%s", who).isIn(404, 410);
        } else {
            assertThat(answer.status()).as("%s: %s", who, answer.text()).isEqualTo(route.refusal(who));
        }
        if (route.isForScripts()) {
            answer.isProblem(answer.status());
        }
        assertThat(answer.response().headers() + answer.text()).as("%s", who).doesNotContain(Cast.SECRET, Cast.AREA);
    }

    private static void assertServed(Route route, Who who, Subject subject, Client client) throws IOException {
        Answer answer = ask(route, who, subject, client);
        assertThat(answer.status()).as("%s: %s", who, answer.text()).isIn(route.statuses());
        String seen = answer.text();
        if (route.isPage()) {
            seen = client.components(subject.fill(route.address(), who)).is(200).text();
            assertThat(seen).as("%s", who).contains(route.body());
        }
        if (!who.isSharedWith() && route.rule() != Route.Rule.LINK) {
            assertThat(seen).as("%s", who).doesNotContain(Cast.SECRET);
        }
        if (who != Who.OWNER && who != Who.LINK_HOLDER) {
            assertThat(seen).as("%s", who).doesNotContain(subject.token(Who.LINK_HOLDER));
        }
    }

    private static Answer ask(Route route, Who who, Subject subject, Client client) throws IOException {
        String address = subject.fill(route.address(), who);
        if (route.body().startsWith("@")) {
            return client.upload(
                    address, Files.readAllBytes(route.body().equals("@roads") ? Cast.ROADS : Cast.SCENARIO));
        }
        return route.method().equals("GET")
                ? client.get(address)
                : client.send(route.method(), address, route.body(), "If-Match", "\"1\"");
    }
}
