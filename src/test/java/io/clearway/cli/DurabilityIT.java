package io.clearway.cli;

import static io.clearway.jobs.Office.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.database.Login;
import io.clearway.database.PrivateCluster;
import io.clearway.database.TableLock;
import io.clearway.jobs.Office;
import io.clearway.plan.Outcome;
import io.clearway.plan.Planner;
import io.clearway.plan.store.PlanStore;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.web.api.Client;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * One installation lives through a kill of each of its processes, in turn. A lock on a table holds the victim in the
 * middle of its work, with rows written and not yet committed.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DurabilityIT {
    private static final Map<String, String> QUICK_HEARTBEAT = Map.of("CLEARWAY_JOBS_HEARTBEAT", "1s");

    @TempDir
    static Path folder;

    private static final List<ClearwayProcess> PROCESSES = new ArrayList<>();
    private static final Map<String, ClearwayProcess> WORKERS = new HashMap<>();
    private static ClearwayProcess application;
    private static Client api;
    private static Login database;
    private static JdbcClient sql;
    private static String scenario;

    @BeforeAll
    static void install() throws IOException {
        serve();
        database = PrivateCluster.running(folder.resolve("data")).orElseThrow();
        sql = JdbcClient.create(database.connect());
        assertThat(sql.sql("select installed_by from flyway_schema_history")
                        .query(String.class)
                        .set())
                .as("Spring's settings reach Flyway")
                .containsExactly("installer");
        long area = new AreaStore(database.connect())
                .save("Causeway", true, Office.ROADS)
                .id();
        String text = ScenarioGeoJson.write(Office.CAUSEWAY);
        scenario = "/api/scenarios/"
                + api.send("POST", "/api/scenarios?area=" + area, text)
                        .is(201)
                        .json()
                        .get("id");
        List<ClearwayProcess> workers = List.of(start("worker"), start("worker"), start("worker"));
        for (ClearwayProcess worker : workers) {
            WORKERS.put(worker.workerName(), worker);
        }
    }

    @AfterAll
    static void stop() {
        WORKERS.values().forEach(ClearwayProcess::close);
        PROCESSES.forEach(ClearwayProcess::close);
        PrivateCluster.start(folder.resolve("data")).close();
    }

    @Test
    @Order(1)
    void anApplicationKilledInMidEditKeepsWhatItConfirmedAndNothingOfTheRest() throws Exception {
        rename("Confirmed", 1).is(200);
        try (Connection held = TableLock.againstWriters(database.connect(), "revision")) {
            CompletableFuture<?> cutShort = CompletableFuture.runAsync(() -> rename("Cut short", 2));
            awaitWriterBehind(held);
            application.kill();
            assertThat(cutShort).failsWithin(Duration.ofMinutes(1));
        }
        serve();

        assertThat(api.get(scenario).json().get("name").asText()).isEqualTo("Confirmed");
        assertThat(api.get(scenario + "/revisions").json()).hasSize(2);
        rename("Cut short", 2).is(200);
        rename("Cut short", 2).is(412);
        assertThat(api.get(scenario + "/revisions").json()).hasSize(3);
    }

    @Test
    @Order(2)
    void aWorkerKilledInMidSolveLeavesItsJobToAnotherWhichMakesOnePlan() throws Exception {
        String job;
        try (Connection held = TableLock.againstWriters(database.connect(), "plan_lane")) {
            job = api.send("POST", scenario + "/plans", "")
                    .is(202)
                    .json()
                    .get("id")
                    .asText();
            awaitWriterBehind(held);
            WORKERS.remove(busyWorkers().get(0)).kill();
        }
        JsonNode done = awaitDone(job);

        assertThat(done.get("attempts").asInt()).isEqualTo(2);
        assertThat(sql.sql("select id::text from plan").query(String.class).list())
                .containsExactly(done.get("plan").asText());
        assertThat(plans(database).values()).containsExactly(plannedAlone());
    }

    @Test
    @Order(3)
    void twoWorkersShareABatch() throws Exception {
        String matrix = """
                {"weather": ["CLEAR", "HEAVY_RAIN"], "departures": ["WORKERS", "IMMEDIATE"]}""";
        String batch;
        try (Connection held = TableLock.againstWriters(database.connect(), "plan_lane")) {
            batch = "/api/batches/"
                    + api.send("POST", scenario + "/batches", matrix)
                            .is(202)
                            .json()
                            .get("id")
                            .asText();
            awaitWriterBehind(held);
            await(() -> busyWorkers().size() == 2);
            assertThat(busyWorkers()).containsExactlyInAnyOrderElementsOf(WORKERS.keySet());
        }
        await(() -> count("job where active") == 0);

        JsonNode cells = api.get(batch).json().get("cells");
        assertThat(cells)
                .hasSize(4)
                .allMatch(cell -> cell.at("/job/status").asText().equals("DONE"));
        assertThat(count("plan where in_batch")).isEqualTo(4);
    }

    @Test
    @Order(4)
    void aDatabaseKilledInMidImportComesBackAndImportsOnce() throws Exception {
        int areas = count("area");
        int scenarios = count("scenario");
        Connection held = TableLock.againstWriters(database.connect(), "scenario_piece");
        String job = api.upload("/api/areas?name=Second", Files.readAllBytes(Office.OSM))
                .is(202)
                .json()
                .get("id")
                .asText();
        awaitWriterBehind(held);
        String pid = Files.readAllLines(folder.resolve("data/postgres/postmaster.pid"))
                .get(0);
        ProcessHandle server = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        List<ProcessHandle> children = server.descendants().toList();
        server.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        JsonNode done = awaitDone(job);

        assertThat(done.get("attempts").asInt()).isGreaterThan(1);
        assertThat(count("area")).isEqualTo(areas + 1);
        assertThat(count("scenario")).isEqualTo(scenarios + 1);
        assertThat(count("upload_chunk")).isZero();
        assertThat(new AreaStore(database.connect()).network(done.get("area").asLong()))
                .isEqualTo(Office.ROADS.network());
        await(() -> api.get("/actuator/health").status() == 200);
    }

    @Test
    @Order(5)
    void aBackupOfTheRunningDatabaseGivesBackTheSamePlans() {
        String file = folder.resolve("clearway.backup").toString();
        Path elsewhere = folder.resolve("else where");
        run("backup", file, "--data-dir", folder.resolve("data").toString());
        run("restore", file, "--data-dir", elsewhere.toString());

        assertThat(PrivateCluster.visit(elsewhere, DurabilityIT::plans))
                .hasSize(5)
                .isEqualTo(plans(database));
    }

    private static void serve() throws IOException {
        application = start("serve", "--port", "0", "--no-worker", "--spring.flyway.installed-by=installer");
        api = Client.script(application.address(), "");
    }

    private static ClearwayProcess start(String... command) throws IOException {
        List<String> words = new ArrayList<>(List.of(command));
        words.addAll(List.of("--data-dir", "data"));
        var process = ClearwayProcess.start(
                ClearwayProcess.fromClasses(), folder, QUICK_HEARTBEAT, words.toArray(String[]::new));
        PROCESSES.add(process);
        return process;
    }

    private static void run(String... command) {
        var said = new StringWriter();
        assertThat(Clearway.run(new PrintWriter(said), new PrintWriter(said), command))
                .as("%s", said)
                .isZero();
    }

    private static Client.Answer rename(String name, int seen) {
        ObjectNode edited = ((ObjectNode) api.get(scenario).json()).put("name", name);
        return api.send("PUT", scenario, edited.toString(), "If-Match", "\"" + seen + "\"");
    }

    private static Outcome plannedAlone() {
        var renamed = ScenarioGeoJson.parse(api.get(scenario).text(), "The scenario");
        return Planner.plan(Office.ROADS.network(), renamed, (doing, done) -> {});
    }

    private static Map<UUID, Outcome> plans(Login login) {
        var store = new PlanStore(login.connect());
        return JdbcClient.create(login.connect()).sql("select id from plan").query(UUID.class).list().stream()
                .collect(Collectors.toMap(id -> id, id -> store.outcome(id).orElseThrow()));
    }

    private static void awaitWriterBehind(Connection held) throws SQLException {
        try (var holder = held.createStatement().executeQuery("select pg_backend_pid()")) {
            holder.next();
            String waiting = "pg_stat_activity where " + holder.getInt(1) + " = any (pg_blocking_pids(pid))"
                    + " and backend_xid is not null";
            await(() -> count(waiting) > 0);
        }
    }

    private static List<String> busyWorkers() {
        return sql.sql("select worker from job where state = 'running'")
                .query(String.class)
                .list();
    }

    private static JsonNode awaitDone(String job) {
        await(() -> api.get("/api/jobs/" + job).json().hasNonNull("endedAt"));
        JsonNode ended = api.get("/api/jobs/" + job).json();
        assertThat(ended.get("status").asText()).as("%s", ended).isEqualTo("DONE");
        return ended;
    }

    private static int count(String rows) {
        return sql.sql("select count(*) from " + rows).query(Integer.class).single();
    }
}
