package io.clearway.keeping.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.clearway.input.BadInputException;
import io.clearway.input.TextFile;
import io.clearway.roads.Extract;
import io.clearway.roads.store.Fingerprint;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file or plain scenario GeoJSON, by its content and not its name. It unpacks only into memory. */
public final class ScenarioFileReader {
    private static final String WANTED =
            " Choose a file that Clearway exported (" + ScenarioFile.EXTENSION + "), or a scenario's GeoJSON.";

    private final ZipFile archive;
    private final String name;

    private ScenarioFileReader(ZipFile archive, String name) {
        this.archive = archive;
        this.name = name;
    }

    private interface Parser<T> {
        T parse(InputStream content) throws IOException;
    }

    /** Reads the stream to its end, or throws a {@link BadInputException} that names the file and the remedy. */
    public static ScenarioFile read(InputStream content, String fileName) throws IOException {
        String name = fileName.replaceAll("\\p{Cc}+", " ").replaceAll(".*[/\\\\]", "");
        name = name.isBlank() ? "The file" : name;
        byte[] bytes = content.readNBytes(ScenarioFile.MAX_BYTES + 1);
        if (bytes.length > ScenarioFile.MAX_BYTES) {
            throw new BadInputException(name + " is larger than " + (ScenarioFile.MAX_BYTES >> 20) + " MB." + WANTED);
        }
        if (bytes.length < 2 || bytes[0] != 'P' || bytes[1] != 'K') {
            return new ScenarioFile(plain(bytes, name), null, null);
        }
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            return new ScenarioFileReader(archive, name).read();
        } catch (IOException | IllegalArgumentException broken) {
            throw new BadInputException(name + " is cut off or damaged. Export or copy it again.", broken);
        }
    }

    private static Scenario plain(byte[] bytes, String name) {
        String start = new String(bytes, 0, Math.min(bytes.length, 256), TextFile.charsetOf(bytes));
        if (!TextFile.withoutByteOrderMark(start).matches("(?s)\\s*([{/].*)?")) {
            throw new BadInputException(name + " is not a scenario file." + WANTED
                    + " Roads come in with “Import your area”, and zones or shelters with “Import a file”.");
        }
        return ScenarioGeoJson.parse(TextFile.decode(bytes, name), name);
    }

    private ScenarioFile read() throws IOException {
        Manifest manifest = part(Part.MANIFEST, this::manifest)
                .orElseThrow(() -> new BadInputException(name + " is a ZIP archive of something else." + WANTED));
        String place = name + ", " + Part.SCENARIO.fileName;
        byte[] text = part(Part.SCENARIO, InputStream::readAllBytes).orElseThrow(() -> damaged(Part.SCENARIO, null));
        Scenario scenario = ScenarioGeoJson.parse(TextFile.decode(text, place), place);
        if (!manifest.withRoads()) {
            return new ScenarioFile(scenario, manifest.origin(), null);
        }
        Extract roads = part(Part.ROADS, content -> FileJson.MAPPER.readValue(content, Roads.class))
                .map(Roads::extract)
                .filter(extract ->
                        extract.network().segments().size() == manifest.origin().segments()
                                && Fingerprint.of(extract.network())
                                        .equals(manifest.origin().fingerprint()))
                .orElseThrow(() -> damaged(Part.ROADS, null));
        return new ScenarioFile(scenario, manifest.origin(), roads);
    }

    /** The version is read alone first, because all else may have changed with it. */
    private Manifest manifest(InputStream content) throws IOException {
        JsonNode json =
                FileJson.MAPPER.readTree(TextFile.decode(content.readAllBytes(), name + ", " + Part.MANIFEST.fileName));
        double version = json.path("version").asDouble();
        if (version > Manifest.VERSION) {
            throw new BadInputException("A newer Clearway wrote " + name + " (format "
                    + json.path("version").asText() + "; this one reads up to " + Manifest.VERSION
                    + "). Update Clearway to open it.");
        }
        if (version < 1) {
            throw damaged(Part.MANIFEST, null);
        }
        return FileJson.MAPPER.treeToValue(json, Manifest.class);
    }

    /** An entry is found in any folder, as it lies when someone has unpacked the file and packed it again. */
    private <T> Optional<T> part(Part part, Parser<T> parser) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(archive.getEntries()).stream()
                .filter(entry -> entry.getName().replaceAll(".*[/\\\\]", "").equalsIgnoreCase(part.fileName))
                .toList();
        if (entries.isEmpty()) {
            return Optional.empty();
        }
        if (entries.size() > 1) {
            throw new BadInputException(name + " holds more than one scenario. Open them one at a time.");
        }
        ZipArchiveEntry entry = entries.get(0);
        if (entry.getSize() > part.mostBytes()) {
            throw new BadInputException(name + " is too large: its " + part.fileName + " unpacks to more than "
                    + part.mostMegabytes + " MB. Export a smaller scenario, or leave its roads out.");
        }
        if (!archive.canReadEntryData(entry)) {
            throw new BadInputException(name + " is locked or packed in an unusual way. Use the file as exported.");
        }
        try (var content = new CheckedInputStream(new Declared(archive.getInputStream(entry), entry), new CRC32())) {
            T parsed = parser.parse(content);
            content.transferTo(OutputStream.nullOutputStream());
            if (parsed == null || content.getChecksum().getValue() != entry.getCrc()) {
                throw damaged(part, null);
            }
            return Optional.of(parsed);
        } catch (JsonProcessingException unreadable) {
            throw damaged(part, unreadable);
        }
    }

    private BadInputException damaged(Part part, @Nullable Throwable cause) {
        var damaged = new BadInputException(
                name + " is damaged: its " + part.fileName + " is missing or was changed. Export the scenario again.");
        damaged.initCause(cause);
        return damaged;
    }

    /** Stops an entry that unpacks to more than the archive says. */
    private static final class Declared extends FilterInputStream {
        private long left;

        Declared(InputStream content, ZipArchiveEntry entry) {
            super(content);
            left = entry.getSize();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            left -= Math.max(0, count);
            if (left < 0) {
                throw new IOException("An entry is longer than its header says");
            }
            return count;
        }
    }
}
