package io.clearway.jobs.work;

import io.clearway.access.Activity;
import io.clearway.input.BadInputException;
import io.clearway.input.FullDisk;
import io.clearway.jobs.queue.ImportRequest;
import io.clearway.jobs.queue.Json;
import io.clearway.jobs.queue.Uploads;
import io.clearway.jobs.work.Claims.Result;
import io.clearway.jobs.work.Claims.Taken;
import io.clearway.roads.Extract;
import io.clearway.roads.download.Overpass;
import io.clearway.roads.osm.OsmImport;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import io.clearway.scenario.store.Author;
import io.clearway.scenario.store.ScenarioStore;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;

/** Turns an upload or a download into an area and its first scenario. */
final class ImportWork {

    private static final double DOWNLOAD_SHARE = 0.4;
    private static final double READING_SHARE = 0.75;

    private final AreaStore areas;
    private final ScenarioStore scenarios;
    private final Uploads uploads;
    private final Activity activity;
    private final Path scratch;
    /** Kept, because each remembers how long its server wants to be left alone. */
    private final Map<Overpass.Server, Overpass> servers = new ConcurrentHashMap<>();

    ImportWork(DataSource database, Path scratch) {
        areas = new AreaStore(database);
        scenarios = new ScenarioStore(database);
        uploads = new Uploads(database);
        activity = new Activity(database);
        this.scratch = scratch;
    }

    void run(Taken taken, Attempt attempt) {
        ImportRequest request = Json.read(taken.request(), ImportRequest.class);
        Extract extract;
        try {
            extract = read(request, attempt);
        } catch (IOException e) {
            throw new BadInputException(
                    FullDisk.isCauseOf(e)
                            ? FullDisk.MESSAGE
                            : "The worker could not keep the file on its disk. Make room there, then try again.",
                    e);
        }
        attempt.stage("Saving the area", READING_SHARE);
        Author owner = taken.job().startedBy();
        attempt.finish(() -> {
            long area = areas.save(request.areaName(), extract.isFictional(), extract)
                    .id();
            long first = scenarios
                    .create(area, new Scenario("First scenario", List.of(), Settings.DEFAULTS), owner)
                    .id();
            activity.record(owner, first, "Imported the area and created the scenario");
            return new Result(null, area, first, null);
        });
    }

    private Extract read(ImportRequest request, Attempt attempt) throws IOException {
        Files.createDirectories(scratch);
        Path file = Files.createFile(Tidying.placeOf(attempt.claim(), scratch));
        try {
            double behind = fetch(request, file, attempt);
            return OsmImport.read(
                    file,
                    request.fileName(),
                    (doing, done) -> attempt.stage(doing, behind + done * (READING_SHARE - behind)));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /** Returns the share of the work that this was. */
    private double fetch(ImportRequest request, Path file, Attempt attempt) throws IOException {
        ImportRequest.Download download = request.download();
        if (download != null) {
            servers.computeIfAbsent(
                            download.server(),
                            server -> new Overpass(server.address(), server.contact(), server.limits()))
                    .download(download.box(), file, doing -> attempt.stage(doing, 0));
            return DOWNLOAD_SHARE;
        }
        attempt.stage("Fetching the file", 0);
        try (OutputStream out = Files.newOutputStream(file)) {
            // Half an extract could pass for a smaller one.
            if (uploads.read(attempt.claim().job(), out) != request.bytes()) {
                throw new BadInputException(request.fileName() + " did not arrive whole. Upload it again.");
            }
        }
        return 0;
    }
}
