package io.clearway.roads.osm.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.input.BadInputException;
import io.clearway.roads.Extract;
import io.clearway.roads.OsmSketch;
import io.clearway.roads.Segment;
import io.clearway.roads.osm.OsmImport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsmFileTest {
    private final OsmSketch town = new OsmSketch().row(3).way(1, "1 2 3", "highway=primary", "name=Rue Émile");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2"})
    void readsCompressedFilesWholeOrNotAtAll(String method) throws IOException {
        ByteArrayOutputStream streams = new ByteArrayOutputStream();
        for (String half : List.of(town.xml().substring(0, 60), town.xml().substring(60))) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, streams)) {
                out.write(half.getBytes(UTF_8));
            }
        }
        byte[] packed = streams.toByteArray();
        assertThat(OsmSketch.read(packed)).isEqualTo(town.read());
        for (int length = 2; length < packed.length; length += 7) {
            assertRefused(Arrays.copyOf(packed, length), "town.osm");
        }
    }

    @Test
    void readsAnyDeclaredEncoding() {
        Extract clean = town.read();
        assertThat(OsmSketch.read(("\uFEFF" + town.xml()).getBytes(UTF_8))).isEqualTo(clean);
        assertThat(OsmSketch.read(town.xml().getBytes(UTF_16))).isEqualTo(clean);
        assertThat(OsmSketch.read(("<?xml version='1.0' encoding='ISO-8859-1'?>" + town.xml()).getBytes(ISO_8859_1)))
                .isEqualTo(clean);
        assertRefused(town.xml().getBytes(ISO_8859_1), "Save it as UTF-8");
    }

    @Test
    void readsWhatJosmSaves() {
        Extract edited = town.node(-5, 3, 1)
                .way(-7, "3 -5", "highway=residential")
                .raw("<way id='2' action='delete'><nd ref='1'/><nd ref='3'/><tag k='highway' v='primary'/></way>")
                .raw("<node id='9' visible='false'/>")
                .read();
        assertThat(edited.network().segments()).extracting(Segment::osmWay).containsExactly(-7L, 1L);
    }

    @Test
    void readsWhatOverpassWrites() {
        Extract extract = new OsmSketch()
                .raw("<note>Data from OpenStreetMap</note><meta osm_base='2024-05-01T10:00:00Z'/>")
                .way(1, "1 2", "highway=primary")
                .way(1, "1 2")
                .raw("<way id='2'><bounds/><nd ref='2' lat='0' lon='0.002'/><nd ref='3' lat='0' lon='0.003'/>"
                        + "<tag k='highway' v='primary'/></way>")
                .row(2)
                .read();
        assertThat(extract.network().segments()).extracting(Segment::to).containsExactly(2L, 3L);
        assertThat(extract.dataDate()).contains(Instant.parse("2024-05-01T10:00:00Z"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                  | is empty
            name,people                                         | is not OpenStreetMap data
            PK archive                                          | ZIP
            {"type": "FeatureCollection"}                       | GeoJSON
            <html><body>Too busy</body></html>                  | a <html> document
            <osmChange/>                                        | a <osmChange> document
            <osm/>                                              | has no roads
            <osm><node id='1' lat='0' lon='0'/>                 | cut off at line 1
            <osm/><osm/>                                        | damaged
            <osm><node id='1' lat='4,5' lon='0'/></osm>         | lat="4,5" in the <node> at line 1
            <osm><node id='1' lat='95' lon='0'/></osm>          | not on Earth
            <osm><node id='1' lat='NaN' lon='0'/></osm>         | not on Earth
            <osm><remark>runtime error: timeout</remark></osm>  | is incomplete
            """)
    void saysWhatIsWrong(String content, String message) {
        assertRefused(content.getBytes(UTF_8), message);
    }

    @Test
    void resolvesNoEntities() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "text of another file");
        String external = "<!DOCTYPE osm [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
        assertRefused((external + town.raw("<remark>&e;</remark>").xml()).getBytes(UTF_8), "entity");
        String internal = "<!DOCTYPE osm [<!ENTITY e 'x'>]>";
        assertRefused((internal + town.xml().replace("Rue", "&e;")).getBytes(UTF_8), "entity");
    }

    @Test
    void refusesADamagedPbf() throws IOException {
        byte[] whole = Files.readAllBytes(OsmSketch.shared("data/osm/monaco.osm.pbf"));
        assertThat(OsmSketch.read(whole).dataDate()).contains(Instant.parse("2020-07-19T20:58:03Z"));
        assertRefused(Arrays.copyOf(whole, whole.length - 1), "damaged or cut off");
        assertRefused(Arrays.copyOf(whole, whole.length + 2), "damaged or cut off");
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            int place = 100 + random.nextInt(whole.length - 100);
            assertRefused(Arrays.copyOf(whole, place), "damaged or cut off");
            byte[] flipped = whole.clone();
            flipped[place] ^= 0x55;
            assertRefused(flipped, "damaged or cut off");
        }
    }

    @Test
    void refusesAMissingFileAndOneTooLargeForMemory() throws IOException {
        assertThatThrownBy(() -> OsmImport.read(folder.resolve("absent.osm")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("absent.osm");
        Path file = Files.writeString(folder.resolve("town.osm"), town.xml());
        assertThatThrownBy(() -> OsmFile.read(file, "town.osm", share -> {}, 200))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("too large");
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() throws IOException {
        Path file = Files.writeString(folder.resolve("town.osm"), town.row(9000).xml());
        List<Double> heard = new ArrayList<>();
        OsmImport.read(file, "town.osm", (stage, fraction) -> heard.add(fraction));
        assertThat(heard).isSorted().hasSizeGreaterThan(5).endsWith(1.0);
        for (double stopAt : new double[] {0, 0.6, 0.8}) {
            try {
                assertThatThrownBy(() -> OsmImport.read(file, "town.osm", (stage, fraction) -> {
                            if (fraction >= stopAt) {
                                Thread.currentThread().interrupt();
                            }
                        }))
                        .isInstanceOf(CancellationException.class);
            } finally {
                Thread.interrupted();
            }
        }
    }

    private static void assertRefused(byte[] content, String message) {
        assertThatThrownBy(() -> OsmSketch.read(content))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("town.osm ")
                .hasMessageContaining(message);
    }
}
