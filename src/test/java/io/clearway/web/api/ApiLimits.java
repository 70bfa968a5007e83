package io.clearway.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.clearway.access.TestAccounts;
import io.clearway.web.api.Cast.Subject;
import io.clearway.web.api.Client.Answer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What the API refuses, and what it keeps as text. {@link ApiIT} runs these. */
abstract class ApiLimits {
    private final Cast team;
    private final Client owner;

    ApiLimits(Cast team) {
        this.team = team;
        owner = team.script(Who.OWNER);
    }

    @Test
    void everyMistakeGetsACauseAndARemedyAndChangesNothing() {
        Subject subject = team.new Subject();
        String scenario = subject.fill("/api/scenarios/{scenario}", Who.OWNER);
        String files = subject.fill("/api/plans/{plan}/files/", Who.OWNER);
        String create = subject.fill("/api/scenarios?area={area}", Who.OWNER);
        JsonNode before = owner.get(scenario + "/activity").json();

        for (String address : List.of("/api", "/api/", "/api/nothing", scenario + "/nothing")) {
            owner.get(address, "Accept", "text/html").isProblem(404, "/api/docs");
            owner.send("POST", address, "{}").isProblem(404);
        }
        owner.get("/api/scenarios;a=b").isProblem(400);
        assertThat(owner.send("PATCH", scenario, "{}")
                        .isProblem(405, "DELETE or GET or PUT")
                        .header("Allow"))
                .contains("PUT");
        owner.get(scenario, "Accept", "application/xml").isProblem(406, "Accept");
        owner.send("POST", create, "a=b", "Content-Type", "application/x-www-form-urlencoded")
                .isProblem(415, "application/json");
        owner.send("POST", create, "a", "Content-Type", "multipart/form-data; boundary=b")
                .isProblem(415);
        owner.send("POST", "/api/areas", "a", "Content-Type", "multipart/form-data")
                .isProblem(400, "upload");
        owner.get("/api/scenarios/99999999999999999999").isProblem(400, "scenario", "a whole number");
        owner.get("/api/plans/7").isProblem(400, "plan", "36 characters");
        owner.get(files + "plan.doc").isProblem(404, "plan.pdf");
        owner.get(files + "plan.pdf?paper=a3").isProblem(400, "a4 or auto or letter");
        owner.get(scenario + "/activity?limit=-1").isProblem(400, "from 1");
        owner.send("POST", "/api/scenarios", "{}").isProblem(400, "?area=");
        owner.send("POST", create, "{\"type\": \"FeatureCollection\", \"features\": [")
                .isProblem(400, "line 1");
        owner.send("POST", create, "", "Content-Type", "application/json").isProblem(400, "missing");
        owner.upload("/api/scenarios/import", new byte[] {'P', 'K', 3, 4}).isProblem(400, "The upload");

        String links = scenario + "/links";
        owner.send("POST", links, "{\"expires\": \"2040-01-01T00:00:00Z\"}").isProblem(400, "expiresAt");
        owner.send("POST", links, "{\"expiresAt\": \"soon\"}").isProblem(400, "expiresAt", "a time such as");
        owner.send("POST", links, "{\"label\": ").isProblem(400, "not valid JSON");
        owner.send("POST", links, "null").isProblem(400);
        owner.send("PUT", scenario + "/shares/1", "{\"role\": \"boss\"}").isProblem(400, "role", "viewer");
        owner.send("POST", scenario + "/duplicate", "{}").isProblem(400, "\"name\" is missing");
        owner.send("POST", scenario + "/batches", "{\"zones\": [[null]]}").isProblem(400, "zones[0]");
        owner.send("POST", scenario + "/batches", "{\"zones\": [[\"Atlantis\"]]}")
                .isProblem(400, "Atlantis");
        var ofUnstatedLength = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[(1 << 20) + 1]));
        owner.send("POST", links, ofUnstatedLength, "application/json").isProblem(413, "1 MB");

        assertThat(owner.get(scenario + "/activity").json()).isEqualTo(before);
    }

    @Test
    void oneAccountThatStartsJobsWithoutPauseIsToldToWait() {
        Client eager = Client.script(
                team.root, TestAccounts.token(team.database, TestAccounts.person(team.database, "eager")));

        Answer refusal = Stream.generate(() -> eager.send("POST", "/api/scenarios/0/plans", ""))
                .limit(2_000)
                .filter(answer -> answer.status() != 404)
                .findFirst()
                .orElseThrow();

        assertThat(refusal.isProblem(429, "120 jobs", "Try again").header("Retry-After"))
                .isEqualTo("1");
        eager.get("/api/scenarios").is(200);
        eager.get("/actuator/health").is(200);
        owner.send("POST", "/api/scenarios/0/plans", "").isProblem(404);
    }

    @Test
    void whatCannotBeUsedOrStoredLeavesTheDataAsItWas() throws IOException {
        Subject subject = team.new Subject();
        String scenario = subject.fill("/api/scenarios/{scenario}", Who.OWNER);
        String opening = subject.fill("/api/scenarios/import?area={area}", Who.OWNER);
        Answer before = owner.get(scenario);
        String tag = before.header("ETag");
        byte[] file = owner.get(scenario + "/export?roads=true").response().body();
        JsonNode list = owner.get("/api/scenarios").json();

        owner.upload(opening, Arrays.copyOf(file, file.length / 2)).isProblem(400, "cut off");
        owner.upload(opening, Files.readAllBytes(Cast.ROADS)).isProblem(400, "not a scenario file");
        owner.upload(opening, Files.readAllBytes(Path.of("data/demo.geojson"))).isProblem(400, "area");
        owner.send("PUT", scenario, before.text().substring(0, 200), "If-Match", tag)
                .isProblem(400, "not valid JSON");
        owner.send("PUT", scenario, "[".repeat(100_000), "If-Match", tag).isProblem(400, "nesting");
        // The scenario's row has been written by the time that its revision meets the error of a full disk.
        JdbcClient sql = JdbcClient.create(team.database);
        sql.sql("""
            create function no_room() returns trigger language plpgsql as 'begin raise disk_full; end';
            create trigger no_room before insert on revision execute function no_room()""").update();
        try {
            owner.send("PUT", scenario, before.text().replace("Secret", "Open"), "If-Match", tag)
                    .isProblem(507, "disk is full");
        } finally {
            sql.sql("drop function no_room cascade").update();
        }

        assertThat(owner.get(scenario).json()).isEqualTo(before.json());
        assertThat(owner.get("/api/scenarios").json()).isEqualTo(list);
    }

    @Test
    void aNameStaysTextInTheDatabaseInHeadersAndOnALinksPage() {
        String name = "=1+1 <script>alert(1)</script><img src=x onerror=alert(1)>'; -- ${7*7} %s";
        Subject subject = team.new Subject();
        String scenario = subject.fill("/api/scenarios/{scenario}", Who.OWNER);
        Answer first = owner.get(scenario);
        String renamed = first.text().replace("Secret island", name).replace("Secret flood", name);

        JsonNode saved = owner.send("PUT", scenario, renamed, "If-Match", first.header("ETag"))
                .is(200)
                .json();
        owner.send("PUT", scenario + "/revisions/2/name", "{\"name\": \"" + name + "\"}");
        String link = owner.send("POST", scenario + "/links", "{\"label\": \"" + name + "\"}")
                .is(201)
                .text();
        String plan = owner.finished(owner.send("POST", scenario + "/plans", ""))
                .get("plan")
                .asText();

        assertThat(saved.get("name").asText()).isEqualTo(name);
        assertThat(link).contains(name);
        assertThat(owner.get(scenario + "/revisions").json().findValuesAsText("name"))
                .contains(name);
        assertThat(owner.get("/api/plans/" + plan + "/files/plan.json").is(200).header("Content-Disposition"))
                .doesNotContain("<", ">", "; --", "=1");
        Document page = Jsoup.parse(
                owner.get(subject.fill("/s/{token}", Who.LINK_HOLDER)).is(200).text());
        assertThat(page.select("h1").text()).isEqualTo(name);
        assertThat(page.select("[onerror], script:containsData(alert):not([type=application/json])"))
                .isEmpty();
    }
}
