package io.clearway.jobs.queue;

import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.roads.osm.file.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Carries a file to a worker through the database, one chunk in memory at a time. The job's end deletes it. */
public final class Uploads {

    private static final int CHUNK_BYTES = 1 << 20;

    private final JdbcClient jdbc;

    public Uploads(DataSource database) {
        jdbc = JdbcClient.create(database);
    }

    /** Returns the size. It holds no connection while it waits for the sender. */
    public long write(UUID job, InputStream content) throws IOException {
        long size = 0;
        for (int number = 0; ; number++) {
            byte[] chunk = content.readNBytes(CHUNK_BYTES);
            if (chunk.length == 0) {
                return size;
            }
            size += chunk.length;
            if (size > Ceiling.EXTRACT_BYTES.most()) {
                throw new BadInputException("The file: " + Ceiling.EXTRACT_BYTES.refusal());
            }
            jdbc.sql("insert into upload_chunk (job_id, number, content) values (?, ?, ?)")
                    .params(job, number, chunk)
                    .update();
        }
    }

    /** Returns the size. */
    public long read(UUID job, OutputStream out) throws IOException {
        long size = 0;
        for (int number = 0; ; number++) {
            Cancellation.check();
            Optional<byte[]> chunk = jdbc.sql("select content from upload_chunk where job_id = ? and number = ?")
                    .params(job, number)
                    .query((row, n) -> row.getBytes(1))
                    .optional();
            if (chunk.isEmpty()) {
                return size;
            }
            out.write(chunk.get());
            size += chunk.get().length;
        }
    }

    /** Does nothing if a job has come of the upload. */
    public void discardUnused(UUID job) {
        jdbc.sql("delete from upload_chunk where job_id = ? and not exists (select from job where id = job_id)")
                .param(job)
                .update();
    }

    /** Deletes what a process left that was killed in mid-upload. */
    public void discardAbandoned() {
        jdbc.sql("""
                        delete from upload_chunk where job_id in (
                            select job_id from upload_chunk where not exists (select from job where id = job_id and active)
                            group by job_id having max(received_at) < now() - interval '1 hour')""").update();
    }
}
