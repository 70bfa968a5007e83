package io.clearway.jobs;

import io.clearway.roads.Bounds;
import io.clearway.roads.Extract;
import io.clearway.roads.download.Overpass;
import io.clearway.roads.osm.OsmImport;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.Settings;
import io.clearway.scenario.store.ScenarioStore;
import io.clearway.scenario.store.StoredScenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import javax.sql.DataSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.FileSystemUtils;

/** Turns OpenStreetMap files and downloads into areas. An area and its first scenario are saved together or not at all. */
public final class Imports implements AutoCloseable {
    private static final long ONLY_SLOT = 0;
    private static final double DOWNLOAD_SHARE = 0.4;
    private static final double READING_SHARE = 0.75;

    private final JobBoard<StoredScenario> board = new JobBoard<>();
    private final AreaStore areas;
    private final ScenarioStore scenarios;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Path uploads;

    /** Empties the folder {@code uploads} of what a killed process left there. */
    public Imports(DataSource database, Path uploads) throws IOException {
        areas = new AreaStore(database);
        scenarios = new ScenarioStore(database);
        jdbc = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        FileSystemUtils.deleteRecursively(uploads);
        this.uploads = Files.createDirectories(uploads);
    }

    /** Copies the content to a file of our own naming, for {@link #start}. */
    public Path receive(InputStream content) throws IOException {
        Path file = Files.createTempFile(uploads, "upload", "");
        try {
            Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
            return file;
        } catch (IOException broken) {
            delete(file);
            throw broken;
        }
    }

    /**
     * Imports a received file in the background, then deletes it. Returns false if another import is running.
     *
     * @param areaName if blank, a name is made of the file's
     */
    public boolean start(Path received, String fileName, String areaName) {
        String name = areaName.isBlank() ? nameFrom(fileName) : areaName;
        return run(received, job -> read(job, received, fileName, name, 0));
    }

    /**
     * Downloads and imports a box in the background. Returns false if another import is running.
     *
     * @throws io.clearway.input.BadInputException at once, if the box cannot be downloaded
     */
    public boolean download(Overpass source, Bounds box, String areaName) {
        source.check(box);
        try {
            Path file = Files.createTempFile(uploads, "download", "");
            return run(file, job -> {
                source.download(box, file, doing -> job.stage(doing, 0));
                return read(job, file, "The download", areaName, DOWNLOAD_SHARE);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean run(Path file, Function<Job<StoredScenario>, StoredScenario> work) {
        boolean started = board.start(ONLY_SLOT, work, () -> delete(file));
        if (!started) {
            delete(file);
        }
        return started;
    }

    private StoredScenario read(Job<StoredScenario> job, Path file, String fileName, String name, double shareBehind) {
        Extract extract = OsmImport.read(
                file, fileName, (doing, done) -> job.stage(doing, shareBehind + done * (READING_SHARE - shareBehind)));
        job.stage("Saving the area", READING_SHARE);
        return save(name, false, extract, new Scenario("New scenario", List.of(), Settings.DEFAULTS));
    }

    /** The latest import. Its result is the new area's empty scenario. */
    public JobSlot<StoredScenario> job() {
        return board.slot(ONLY_SLOT);
    }

    /** Imports the fictional town, unless this database has had it before. */
    public void installDemo() {
        transaction.executeWithoutResult(status -> {
            if (jdbc.sql("insert into first_start values ('demo') on conflict do nothing")
                            .update()
                    == 0) {
                return;
            }
            try (InputStream town = new ClassPathResource("data/demo.osm.gz").getInputStream()) {
                String text = new ClassPathResource("data/demo.geojson").getContentAsString(StandardCharsets.UTF_8);
                Path file = receive(town);
                Extract extract = OsmImport.read(file);
                delete(file);
                save("Demo", true, extract, ScenarioGeoJson.parse(text, "demo.geojson"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** "yuba-county-latest.osm.pbf" gives "Yuba county". */
    static String nameFrom(String fileName) {
        String name = fileName.replaceAll("(?i)(-latest)?(\\.(osm|pbf|xml|gz|bz2))+$", "")
                .replaceAll("[-_\\s\\p{Cc}]+", " ")
                .strip();
        return name.isEmpty() ? "Imported area" : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    private StoredScenario save(String name, boolean fictional, Extract extract, Scenario first) {
        return Objects.requireNonNull(transaction.execute(
                status -> scenarios.create(areas.save(name, fictional, extract).id(), first)));
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        board.close();
    }
}
