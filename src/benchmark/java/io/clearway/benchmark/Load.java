package io.clearway.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Request;
import io.clearway.access.Caller.Person;
import io.clearway.access.Role;
import io.clearway.access.Shares;
import io.clearway.access.TestAccounts;
import io.clearway.cli.ClearwayProcess;
import io.clearway.database.PrivateCluster;
import io.clearway.web.Chromium;
import io.clearway.web.PlannerPage;
import io.clearway.web.api.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.springframework.util.FileSystemUtils;

/** A team at work: planners move about one plan's map in real browsers, and edits reach them, while solves queue. */
final class Load {
    private static final int PLANNERS = 20;
    private static final int SOLVES = 4;
    private static final Duration LONGEST = Duration.ofMinutes(10);
    private static final Exercise EXERCISE = Exercise.MARYSVILLE;

    private final String address;
    private final DataSource database;
    private final Person owner;
    private final Client api;
    private final Map<String, List<Double>> seconds = new TreeMap<>();
    private final List<String> errors = new ArrayList<>();
    private boolean measuring;

    private Load(String address, DataSource database) {
        this.address = address;
        this.database = database;
        owner = TestAccounts.administrator(database, "owner");
        api = Client.script(address, TestAccounts.token(database, owner));
    }

    static void run(Path shared) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("clearway-benchmark");
        String[] serve = {"--team", "--port", "0", "--data-dir", "data"};
        try (var server =
                ClearwayProcess.start(ClearwayProcess.fromLauncher(), folder, Map.of("JAVA_OPTS", Jvm.HEAP), serve)) {
            String address = server.address();
            var load = new Load(
                    address,
                    PrivateCluster.running(folder.resolve("data")).orElseThrow().connect());
            load.work(shared);
            server.log().lines().filter(line -> line.contains(" ERROR ")).forEach(load.errors::add);
            load.report();
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void work(Path shared) throws IOException, InterruptedException {
        JsonNode imported = finished(api.upload("/api/areas", Files.readAllBytes(EXERCISE.osmFile(shared))));
        String text = Files.readString(EXERCISE.scenarioFile(shared));
        List<Long> scenarios = new ArrayList<>();
        for (int i = 0; i <= SOLVES; i++) {
            scenarios.add(api.send("POST", "/api/scenarios?area=" + imported.get("area"), text)
                    .is(201)
                    .json()
                    .get("id")
                    .asLong());
        }
        long watched = scenarios.remove(0);
        String plan = finished(startPlan(watched)).get("plan").asText();
        List<JsonNode> places =
                api.get("/api/plans/" + plan).json().at("/plan/zones").findParents("lon");
        try (var chromium = new Chromium()) {
            List<PlannerPage> pages = new ArrayList<>();
            for (int i = 1; i <= PLANNERS; i++) {
                pages.add(signIn(chromium, "planner" + i, watched));
            }
            measuring = true;
            List<Client.Answer> jobs = scenarios.stream().map(this::startPlan).toList();
            Instant limit = Instant.now().plus(LONGEST);
            Random random = new Random(1);
            for (int round = 1; round <= 3 || !jobs.stream().allMatch(this::hasEnded); round++) {
                if (Instant.now().isAfter(limit)) {
                    throw new IllegalStateException("The solves did not end in " + LONGEST.toMinutes() + " minutes.");
                }
                String name = rename(watched, "Round " + round);
                for (PlannerPage page : pages) {
                    JsonNode place = places.get(random.nextInt(places.size()));
                    page.lookAt(place.get("lon").asDouble(), place.get("lat").asDouble(), 11 + random.nextInt(6));
                    page.sees(name);
                }
            }
            for (Client.Answer job : jobs) {
                JsonNode done = finished(job);
                note(
                        "A solve, from queued to stored",
                        Duration.between(time(done, "queuedAt"), time(done, "endedAt"))
                                        .toMillis()
                                / 1000.0);
            }
            measuring = false;
            pages.forEach(this::close);
        }
    }

    private PlannerPage signIn(Chromium chromium, String username, long scenario) {
        new Shares(database)
                .share(owner, scenario, TestAccounts.person(database, username).account(), Role.EDITOR);
        PlannerPage page = chromium.openPainted(address + "scenarios/" + scenario);
        page.page.onRequestFinished(this::time);
        page.page.getByLabel("Username").fill(username);
        page.page.getByLabel("Password").fill(TestAccounts.PASSWORD);
        page.press("Sign in");
        page.headline();
        page.awaitMap();
        return page;
    }

    private void time(Request request) {
        if (measuring && request.url().contains("/tiles/") && request.timing().requestStart >= 0) {
            note(
                    request.url().contains("/api/areas/") ? "A tile of the base map" : "A tile of the plan",
                    (request.timing().responseStart - request.timing().requestStart) / 1000);
        }
    }

    private String rename(long scenario, String name) {
        Client.Answer before = api.get("/api/scenarios/" + scenario);
        String edited = ((ObjectNode) before.json()).put("name", name).toString();
        Stopwatch watch = new Stopwatch();
        api.send("PUT", "/api/scenarios/" + scenario, edited, "If-Match", before.header("ETag"))
                .is(200);
        note("Saving an edit", watch.seconds());
        return name;
    }

    private Client.Answer startPlan(long scenario) {
        return api.send("POST", "/api/scenarios/" + scenario + "/plans", "");
    }

    private boolean hasEnded(Client.Answer started) {
        return api.get(started.is(202).header("Location")).json().hasNonNull("endedAt");
    }

    private JsonNode finished(Client.Answer started) throws InterruptedException {
        while (!hasEnded(started)) {
            Thread.sleep(200);
        }
        JsonNode job = api.get(started.header("Location")).json();
        if (!job.get("status").asText().equals("DONE")) {
            throw new IllegalStateException("A job failed: " + job);
        }
        return job;
    }

    private static Instant time(JsonNode job, String name) {
        return Instant.parse(job.get(name).asText());
    }

    private void note(String what, double taken) {
        seconds.computeIfAbsent(what, first -> new ArrayList<>()).add(taken);
    }

    private void close(PlannerPage page) {
        try {
            page.close();
        } catch (AssertionError inTheBrowser) {
            errors.add(inTheBrowser.getMessage());
        }
    }

    private void report() {
        Table.start(
                "A team at work",
                PLANNERS + " planners in Chromium on the map of " + EXERCISE.title + ", while " + SOLVES
                        + " solves of it are queued. Errors in the browsers and the server's log: " + errors.size()
                        + ".",
                "What",
                "Count",
                "Median",
                "95th percentile",
                "Longest");
        seconds.forEach((what, times) -> {
            List<Double> sorted = times.stream().sorted().toList();
            Table.row(what, sorted.size(), share(sorted, 0.5), share(sorted, 0.95), share(sorted, 1));
        });
        if (!errors.isEmpty()) {
            throw new IllegalStateException(String.join("\n", errors));
        }
    }

    private static String share(List<Double> sorted, double share) {
        return Table.time(sorted.get((int) Math.ceil(share * sorted.size()) - 1));
    }
}
