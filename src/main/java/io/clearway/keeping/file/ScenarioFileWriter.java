package io.clearway.keeping.file;

import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.roads.Extract;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a scenario file, and none that is too large to be opened again. The same content gives the same bytes. */
public final class ScenarioFileWriter {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ScenarioFileWriter() {}

    private interface Content {
        void write() throws IOException;
    }

    public static byte[] write(Scenario scenario, ScenarioFile.Origin origin, @Nullable Extract roads) {
        var bytes = new ByteArrayOutputStream();
        long unpacked = 0;
        try (var zip = new ZipOutputStream(bytes)) {
            var manifest = new Manifest(Manifest.VERSION, origin, roads != null);
            unpacked += add(
                    zip,
                    Part.MANIFEST,
                    () -> FileJson.MAPPER.writerWithDefaultPrettyPrinter().writeValue(zip, manifest));
            unpacked += add(
                    zip,
                    Part.SCENARIO,
                    () -> zip.write(ScenarioGeoJson.write(scenario).getBytes(StandardCharsets.UTF_8)));
            if (roads != null) {
                unpacked += add(zip, Part.ROADS, () -> FileJson.MAPPER.writeValue(zip, Roads.of(roads)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (bytes.size() > Ceiling.FILE_BYTES.most() || unpacked > Ceiling.UNPACKED_BYTES.most()) {
            throw new BadInputException("The file would be too large for Clearway to open. Export the scenario without"
                    + " its roads, and send the OpenStreetMap file beside it.");
        }
        return bytes.toByteArray();
    }

    /** Returns the unpacked size. */
    private static long add(ZipOutputStream zip, Part part, Content content) throws IOException {
        var entry = new ZipEntry(part.fileName);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        content.write();
        zip.closeEntry();
        return entry.getSize();
    }
}
