package io.clearway.jobs.work;

import io.clearway.jobs.queue.Uploads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.apache.commons.io.FileUtils;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Removes old jobs, and what killed processes left behind. Any number of workers may do so at once. */
final class Tidying {
    private static final String PREFIX = "job-";

    private Tidying() {}

    /** The file or folder that an attempt may use, and that is removed if its worker is killed. */
    static Path placeOf(Claims.Claim claim, Path scratch) {
        return scratch.resolve(PREFIX + claim.job() + "-" + claim.fence());
    }

    static void run(DataSource database, Path scratch) {
        JdbcClient jdbc = JdbcClient.create(database);
        jdbc.sql("delete from job where batch_id is null and ended_at < now() - interval '7 days'")
                .update();
        jdbc.sql("delete from worker where alive_until < now() - interval '1 hour'")
                .update();
        new Uploads(database).discardAbandoned();
        // Another worker on this machine may share the folder.
        try (DirectoryStream<Path> files = Files.newDirectoryStream(scratch, PREFIX + "*")) {
            for (Path file : files) {
                boolean inUse = jdbc.sql(
                                "select exists (select from job where state = 'running' and ? || id || '-' || fence = ?)")
                        .params(PREFIX, file.getFileName().toString())
                        .query(Boolean.class)
                        .single();
                if (!inUse) {
                    FileUtils.deleteQuietly(file.toFile());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
