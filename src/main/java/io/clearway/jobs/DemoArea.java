package io.clearway.jobs;

import io.clearway.roads.osm.OsmImport;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.store.Author;
import io.clearway.scenario.store.ScenarioStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.sql.DataSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The fictional town that a new installation starts with. */
public final class DemoArea {
    private DemoArea() {}

    /** Imports it on the calling thread, unless this database has had it before. */
    public static void install(DataSource database, Path scratch) {
        new TransactionTemplate(new JdbcTransactionManager(database)).executeWithoutResult(status -> {
            int first = JdbcClient.create(database)
                    .sql("insert into first_start values ('demo') on conflict do nothing")
                    .update();
            try {
                if (first > 0) {
                    save(database, Files.createDirectories(scratch).resolve("demo.osm.gz"));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static void save(DataSource database, Path file) throws IOException {
        try (InputStream town = new ClassPathResource("data/demo.osm.gz").getInputStream()) {
            Files.copy(town, file, StandardCopyOption.REPLACE_EXISTING);
            long area = new AreaStore(database)
                    .save("Demo", true, OsmImport.read(file))
                    .id();
            String text = new ClassPathResource("data/demo.geojson").getContentAsString(StandardCharsets.UTF_8);
            new ScenarioStore(database).create(area, ScenarioGeoJson.parse(text, "demo.geojson"), Author.THIS_MACHINE);
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
