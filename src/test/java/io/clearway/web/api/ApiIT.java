package io.clearway.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import io.clearway.access.TestAccounts;
import io.clearway.jobs.Worker;
import io.clearway.web.api.Client.Answer;
import io.clearway.web.api.Team.Subject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class ApiIT {
    private static Team team;
    private static Worker worker;
    private static Client owner;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        team = new Team(folder);
        worker = new Worker(team.database, folder.resolve("worker"));
        owner = team.script(Who.OWNER);
    }

    @AfterAll
    static void stop() {
        worker.close();
        team.close();
    }

    @Test
    void aScriptGoesFromAnExtractToAPlanAndABatch() throws IOException {
        String form = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"north-coast.osm\"\r\n\r\n"
                + Files.readString(Team.ROADS) + "\r\n--b--\r\n";
        JsonNode area = finished(
                        owner.send("POST", "/api/areas", form, "Content-Type", "multipart/form-data; boundary=b"))
                .get("area");
        assertThat(owner.get("/api/areas/" + area).json().get("name").asText()).isEqualTo("North coast");
        String scenario = owner.send("POST", "/api/scenarios?area=" + area, Files.readString(Team.SCENARIO))
                .is(201)
                .header("Location");

        String plan = "/api/plans/"
                + finished(owner.send("POST", scenario + "/plans", ""))
                        .get("plan")
                        .asText();
        JsonNode made = owner.get(plan).json();
        assertThat(made.at("/plan/minutes/plan/p100").asDouble()).isCloseTo(77, within(1.0));
        assertThat(owner.get(plan + "/files/plan.json").json()).isEqualTo(made.get("plan"));
        made.get("files")
                .forEach(file -> assertThat(owner.get(file.asText()).is(200).header("Content-Disposition"))
                        .startsWith("attachment; filename=\"causeway-"));

        JsonNode batch =
                finished(owner.send("POST", scenario + "/batches", "{\"weather\": [\"clear\", \"heavy_snow\"]}"));
        assertThat(batch.at("/cells/0/figures/withContraflow")).isEqualTo(made.at("/plan/minutes/plan"));
        assertThat(batch.at("/cells/1/figures/withContraflow/p100").asDouble()).isGreaterThan(90);
        assertThat(owner.get("/api/batches/" + batch.get("id").asText() + "/table?format=csv")
                        .text()
                        .lines())
                .hasSize(3);

        byte[] file =
                owner.get(scenario + "/export?roads=true").is(200).response().body();
        Answer arrived =
                team.script(Who.STRANGER).upload("/api/scenarios/import", file).is(201);
        assertThat(arrived.json().get("sameRoads").asBoolean()).isTrue();
        assertThat(team.script(Who.STRANGER)
                        .get(arrived.header("Location"))
                        .json()
                        .get("features"))
                .isEqualTo(owner.get(scenario).json().get("features"));
    }

    @Test
    void ofTwoChangesToOneRevisionOnlyOneIsSaved() {
        String scenario = team.new Subject().fill("/api/scenarios/{scenario}", Who.OWNER);
        Answer first = owner.get(scenario);
        String tag = first.header("ETag");
        ObjectNode renamed = ((ObjectNode) first.json()).put("name", "Renamed");
        ObjectNode fuller = (ObjectNode) first.json();
        fuller.withObject("settings").put("peoplePerVehicle", 3);

        owner.send("PUT", scenario, renamed.toString()).isProblem(428, "If-Match");
        var other = CompletableFuture.supplyAsync(
                () -> team.script(Who.EDITOR).send("PUT", scenario, fuller.toString(), "If-Match", tag));
        Answer own = owner.send("PUT", scenario, renamed.toString(), "If-Match", tag);

        Answer saved = (own.status() == 200 ? own : other.join()).is(200);
        (own.status() == 200 ? other.join() : own).isProblem(412, "revision 2", "Get the scenario again");
        assertThat(owner.get(scenario).json()).isEqualTo(saved.json());
        owner.send("POST", scenario + "/revisions/1/restore", "", "If-Match", tag)
                .isProblem(412);
        Answer restored = owner.send("POST", scenario + "/revisions/1/restore", "", "If-Match", saved.header("ETag"));
        assertThat(restored.json()).isEqualTo(((ObjectNode) first.json()).put("revision", 3));
    }

    @Test
    void anAreaTakesOnlyTheScenariosThatAreListedWithIt() {
        Client administrator = team.script(Who.ADMINISTRATOR);
        String area = team.new Subject().fill("{unusedArea}", Who.OWNER);
        String empty = "{\"type\": \"FeatureCollection\", \"features\": []}";
        JsonNode scenario = administrator
                .send("POST", "/api/scenarios?area=" + area, empty)
                .json()
                .get("id");

        administrator.send("DELETE", "/api/areas/" + area, "").isProblem(400, "?scenarios=" + scenario);
        administrator
                .send("DELETE", "/api/areas/" + area + "?scenarios=" + scenario, "")
                .is(204);
        administrator.get("/api/scenarios/" + scenario).isProblem(404);
    }

    @Test
    void theQrCodeCarriesOnlyALinkThatTheCallerMayKnow() throws IOException {
        Subject subject = team.new Subject();
        String pdf = subject.fill("/api/plans/{plan}/files/plan.pdf", Who.OWNER);
        String holders = team.root + subject.fill("s/{token}?plan={plan}", Who.LINK_HOLDER);
        String newer = owner.send("POST", subject.fill("/api/scenarios/{scenario}/links", Who.OWNER), "{}")
                .json()
                .get("url")
                .asText();

        assertThat(codesIn(owner.get(pdf))).containsExactly(newer + subject.fill("?plan={plan}", Who.OWNER));
        assertThat(codesIn(team.script(Who.EDITOR).get(pdf))).isEmpty();
        assertThat(codesIn(Client.script(team.root, "").get(subject.fill("/s/{token}/plan.pdf", Who.LINK_HOLDER))))
                .containsExactly(holders);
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
        owner.upload(opening, Files.readAllBytes(Team.ROADS)).isProblem(400, "not a scenario file");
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
        String plan = finished(owner.send("POST", scenario + "/plans", ""))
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

    @Test
    void theDocumentationDescribesEveryOperationAndNeedsNoInternet() {
        JsonNode api = owner.get("/api/openapi.json").is(200).json();

        assertThat(api.at("/components/securitySchemes/token/scheme").asText()).isEqualTo("bearer");
        assertThat(api.get("paths").valueStream().flatMap(JsonNode::valueStream))
                .hasSizeGreaterThan(30)
                .allSatisfy(operation -> {
                    assertThat(operation.path("summary").asText()).isNotBlank();
                    assertThat(operation.at("/responses/default/content").has("application/problem+json"))
                            .isTrue();
                });
        assertThat(api.findValuesAsText("$ref"))
                .contains("#/components/schemas/Plan", "#/components/schemas/Job")
                .allSatisfy(reference -> assertThat(api.at(reference.substring(1) + "/properties"))
                        .as(reference)
                        .isNotEmpty());
        assertThat(api.at("/paths/~1api~1scenarios/post/requestBody").findValuesAsText("$ref"))
                .containsOnly("#/components/schemas/Scenario");

        String page = owner.get("/api/docs").is(302).header("Location");
        assertThat(owner.get(page).is(200).text())
                .contains("swagger-ui-bundle.js")
                .doesNotContain("//cdn", "https://");
        assertThat(owner.get(page.replace("index.html", "swagger-initializer.js"))
                        .is(200)
                        .text())
                .contains("/api/openapi.json/swagger-config")
                .doesNotContain("https://");
    }

    private static JsonNode finished(Answer started) {
        String address = started.is(202).header("Location");
        JsonNode ended = await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> owner.get(address).json(),
                        work -> !Set.of("QUEUED", "RUNNING")
                                .contains(work.get("status").asText()));
        assertThat(ended.get("status").asText()).as("%s", ended).isEqualTo("DONE");
        return ended;
    }

    private static List<String> codesIn(Answer pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.is(200).response().body())) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 200);
            int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
            var source = new RGBLuminanceSource(page.getWidth(), page.getHeight(), pixels);
            return Stream.of(new QRCodeMultiReader()
                            .decodeMultiple(
                                    new BinaryBitmap(new HybridBinarizer(source)),
                                    Map.of(DecodeHintType.TRY_HARDER, true)))
                    .map(Result::getText)
                    .toList();
        } catch (NotFoundException none) {
            return List.of();
        }
    }
}
