package io.clearway.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.clearway.input.Allowance;
import io.clearway.input.Zip;
import io.clearway.keeping.file.ScenarioFile;
import io.clearway.keeping.file.ScenarioFileWriter;
import io.clearway.roads.Extract;
import io.clearway.roads.osm.OsmImport;
import io.clearway.roads.store.Fingerprint;
import io.clearway.scenario.ScenarioGeoJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;
import org.openstreetmap.osmosis.osmbinary.Osmformat.DenseNodes;
import org.openstreetmap.osmosis.osmbinary.Osmformat.PrimitiveBlock;
import org.openstreetmap.osmosis.osmbinary.Osmformat.PrimitiveGroup;
import org.openstreetmap.osmosis.osmbinary.Osmformat.StringTable;
import org.openstreetmap.osmosis.osmbinary.Osmformat.Way;
import org.sqlite.SQLiteConfig;

/** Packs bytes into the containers that Clearway reads, truthfully or not. */
final class Containers {
    static final Path SAMPLES = Path.of("src/test/resources/files");
    static final Path CAUSEWAY = Path.of("src/test/resources/scenarios/causeway-with-station.osm");
    static final Path SCENARIO = Path.of("src/test/resources/scenarios/causeway-with-station.geojson");

    private Containers() {}

    static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }

    static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(SAMPLES.resolve(name));
    }

    static byte[] joined(byte[] head, byte[] repeated, int times) {
        var all = new ByteArrayOutputStream();
        all.writeBytes(head);
        IntStream.range(0, times).forEach(i -> all.writeBytes(repeated));
        return all.toByteArray();
    }

    static byte[] packed(String method, byte[] content) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                var header = new ZipEntry(entry.getKey());
                header.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static Map<String, byte[]> unzip(byte[] content) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (var zip = new Zip(content, new Allowance())) {
            for (ZipArchiveEntry entry : zip.files()) {
                entries.put(entry.getName(), zip.unpack(entry));
            }
        }
        return entries;
    }

    /** The archive, with a change to the entry whose name ends so. */
    static byte[] changed(byte[] archive, String ending, UnaryOperator<byte[]> change) throws IOException {
        Map<String, byte[]> entries = unzip(archive);
        assertThat(entries.keySet()).anyMatch(name -> name.endsWith(ending));
        entries.replaceAll((name, bytes) -> name.endsWith(ending) ? change.apply(bytes) : bytes);
        return zip(entries);
    }

    /** One entry of a gigabyte of spaces, whatever size it declares. */
    static byte[] zipBomb(String name, long declaredBytes) throws IOException {
        var deflater = new Deflater(Deflater.BEST_SPEED, true);
        deflater.setInput(utf8(" ".repeat(1 << 20)));
        byte[] buffer = new byte[1 << 16];
        byte[] megabyte = Arrays.copyOf(buffer, deflater.deflate(buffer, 0, buffer.length, Deflater.FULL_FLUSH));
        deflater.end();
        byte[] lastBlock = {3, 0};
        byte[] raw = joined(joined(new byte[0], megabyte, 1024), lastBlock, 1);
        var entry = new ZipArchiveEntry(name);
        entry.setMethod(ZipEntry.DEFLATED);
        entry.setSize(declaredBytes);
        entry.setCompressedSize(raw.length);
        entry.setCrc(0);
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipArchiveOutputStream(bytes)) {
            zip.addRawArchiveEntry(entry, new ByteArrayInputStream(raw));
        }
        return bytes.toByteArray();
    }

    /** The sample workbook, with these rows in its first sheet. */
    static byte[] workbook(String prologue, String rows) throws IOException {
        String sheet = prologue + "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
        return changed(sample("zones.xlsx"), "sheet1.xml", old -> utf8(sheet));
    }

    /** A GeoPackage whose one table has these columns, besides {@code geom}, and one row. */
    static byte[] geoPackage(String columns, byte[] wkb) throws IOException {
        Path file = Files.createTempFile("sample", ".gpkg");
        try {
            try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
                    Statement sql = database.createStatement()) {
                sql.executeUpdate("""
                        pragma page_size = 512;
                        pragma synchronous = off;
                        create table gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
                        create table gpkg_geometry_columns as select 'a' table_name, 'geom' column_name, 0 srs_id;
                        create table a (geom, %s);""".formatted(columns));
                try (PreparedStatement row = database.prepareStatement("insert into a (geom) values (?)")) {
                    row.setBytes(1, joined(new byte[] {'G', 'P', 0, 1, 0, 0, 0, 0}, wkb, 1));
                    row.executeUpdate();
                }
            }
            return Files.readAllBytes(file);
        } catch (SQLException e) {
            throw new IOException(e);
        } finally {
            Files.delete(file);
        }
    }

    static byte[] pbfBlock(String type, byte[] content, int declaredBytes) throws IOException {
        byte[] blob = Blob.newBuilder()
                .setRawSize(declaredBytes)
                .setZlibData(ByteString.copyFrom(packed("deflate", content)))
                .build()
                .toByteArray();
        byte[] header = BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        return ByteBuffer.allocate(Integer.BYTES + header.length + blob.length)
                .putInt(header.length)
                .put(header)
                .put(blob)
                .array();
    }

    /** A header, then the same block of data so many times. */
    static byte[] pbf(byte[] block, int times) throws IOException {
        return joined(pbfBlock("OSMHeader", new byte[0], 0), pbfBlock("OSMData", block, block.length), times);
    }

    /** A street of three nodes, as a PBF block. */
    static byte[] street() {
        var words = StringTable.newBuilder();
        Stream.of("", "highway", "primary", "lanes", "4")
                .map(ByteString::copyFromUtf8)
                .forEach(words::addS);
        var nodes = DenseNodes.newBuilder();
        IntStream.range(0, 3).forEach(i -> nodes.addId(1).addLat(10_000).addLon(20_000));
        var way = Way.newBuilder()
                .setId(7)
                .addAllKeys(List.of(1, 3))
                .addAllVals(List.of(2, 4))
                .addAllRefs(List.of(1L, 1L, 1L));
        return PrimitiveBlock.newBuilder()
                .setStringtable(words)
                .addPrimitivegroup(PrimitiveGroup.newBuilder().setDense(nodes))
                .addPrimitivegroup(PrimitiveGroup.newBuilder().addWays(way))
                .build()
                .toByteArray();
    }

    /** The causeway's scenario, exported with its roads. */
    static byte[] exported() {
        Extract roads = OsmImport.read(CAUSEWAY);
        var origin = new ScenarioFile.Origin(
                1, "Causeway", true, roads.network().segments().size(), Fingerprint.of(roads.network()));
        return ScenarioFileWriter.write(ScenarioGeoJson.read(SCENARIO), origin, roads);
    }
}
