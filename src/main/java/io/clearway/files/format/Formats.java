package io.clearway.files.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.clearway.files.ask.Interview;
import io.clearway.files.raster.RasterFile;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.Zip;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its content, and reads its layers. */
public final class Formats {
    /** What a file holds: at least one layer with rows, or one raster. */
    public record Contents(List<Layer> layers, List<RasterFile> rasters) {}

    private static final String ZIP = "PK\u0003\u0004";
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([\\w-]+)");
    private static final Pattern READABLE_ENTRY =
            Pattern.compile("(?i).*\\.(kml|kmz|gpkg|geojson|json|csv|tsv|xlsx|zip)");
    /** Beside other data, these are mostly its documentation. */
    private static final Pattern LAST_RESORT_ENTRY =
            Pattern.compile("(?i).*\\.(xls|xlsm|f?ods|topojson|esrijson|ndjson|(geo)?json[ls])");

    private static final Pattern RASTER_ENTRY = Pattern.compile("(?i).*\\.(tiff?|asc|txt|grd|toa)");
    private static final Pattern JSON_START = Pattern.compile("[\\s\\x1E]*(\\{|//|/\\*|\\[\\s*[\\[\\]{])");
    private static final int HEAD_BYTES = 200;
    private static final int MANIFEST_BYTES = 10_000;

    private final Interview interview;
    private final Allowance allowance = new Allowance();
    private final List<RasterFile> rasters = new ArrayList<>();

    private Formats(Interview interview) {
        this.interview = interview;
    }

    /** Each layer has a name of its own. {@code beside} gives the files in the same folder by name, or null. */
    public static Contents read(
            String fileName, byte[] content, Function<String, byte @Nullable []> beside, Interview interview) {
        var formats = new Formats(interview);
        formats.allowance.hold(content.length);
        List<Layer> layers = formats.layers(fileName, content, beside, 0).stream()
                .filter(layer -> !layer.rows().isEmpty())
                .toList();
        if (layers.isEmpty() && formats.rasters.isEmpty()) {
            throw new BadInputException("It has no rows or features. Check that it is the right file.");
        }
        List<String> names = Layer.distinct(layers.stream().map(Layer::name).toList());
        return new Contents(
                IntStream.range(0, layers.size())
                        .mapToObj(i -> new Layer(
                                names.get(i),
                                layers.get(i).columns(),
                                layers.get(i).rows(),
                                layers.get(i).crs()))
                        .toList(),
                List.copyOf(formats.rasters));
    }

    public static List<String> encodings() {
        return Encodings.names().toList();
    }

    static BadInputException unknown() {
        return new BadInputException(
                "Clearway cannot read this kind of file. Use GeoJSON, KML, KMZ, a zipped"
                        + " Shapefile, GeoPackage, CSV or a spreadsheet; or for population or a hazard, GeoTIFF or an ASCII grid.");
    }

    static BadInputException damaged(String format, Exception cause) {
        return new BadInputException(
                "This " + format + " is damaged or cut short. Download or export it again.", cause);
    }

    static String stem(String fileName) {
        return fileName.replaceAll(".*[/\\\\]|\\.\\w+$", "");
    }

    private List<Layer> layers(String name, byte[] content, Function<String, byte @Nullable []> beside, int depth) {
        if (RasterFile.isRaster(content)) {
            rasters.add(RasterFile.of(name, ByteBuffer.wrap(content), beside, allowance));
            return List.of();
        }
        String head = new String(content, 0, Math.min(content.length, HEAD_BYTES), ISO_8859_1);
        if (head.startsWith(ZIP)) {
            if (depth >= Ceiling.ARCHIVE_DEPTH.most()) {
                throw new BadInputException(Ceiling.ARCHIVE_DEPTH.refusal());
            }
            return unzipped(content, depth);
        }
        if (head.startsWith("SQLite format 3")) {
            return GeoPackage.read(content, allowance);
        }
        if (head.startsWith(Xls.SIGNATURE)) {
            return Xls.read(content, allowance);
        }
        refuse(OtherFormats.ofContent(content));
        allowance.holdText(content.length);
        Matcher declared = XML_ENCODING.matcher(head);
        String text = Encodings.decode(
                content, declared.find() ? Optional.of(declared.group(1)) : Optional.empty(), interview);
        if (JSON_START.matcher(text).lookingAt()) {
            return JsonFile.read(stem(name), text, interview, allowance);
        }
        if (head.contains("<office:document") && text.contains(Ods.MEDIA_TYPE)) {
            return Ods.read(content, allowance);
        }
        return text.stripLeading().startsWith("<")
                ? Kml.read(stem(name), text, allowance)
                : List.of(Tables.csv(stem(name), text, allowance));
    }

    static void refuse(Optional<BadInputException> refusal) {
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    /** The start of an entry; empty without it. */
    private static String text(Map<String, byte[]> entries, String name) {
        byte[] bytes = entries.getOrDefault(name, new byte[0]);
        return new String(bytes, 0, Math.min(bytes.length, MANIFEST_BYTES), ISO_8859_1);
    }

    /** The entries, found by name in any letter case. */
    private static Map<String, byte[]> unpacked(byte[] content, Allowance allowance) {
        Map<String, byte[]> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (var zip = new Zip(content, allowance)) {
            for (ZipArchiveEntry entry : zip.files()) {
                entries.put(entry.getName(), zip.unpack(entry));
            }
        } catch (IOException e) {
            throw damaged("zip file", e);
        }
        return entries;
    }

    private List<Layer> unzipped(byte[] content, int depth) {
        Map<String, byte[]> entries = unpacked(content, allowance);
        if (entries.containsKey("encrypted-package")
                || text(entries, "META-INF/manifest.xml").contains(":encryption-data")) {
            throw OtherFormats.encrypted();
        }
        byte[] document = entries.get("content.xml");
        if (document != null && text(entries, "mimetype").startsWith(Ods.MEDIA_TYPE)) {
            return Ods.read(document, allowance);
        }
        refuse(OtherFormats.ofPackage(entries.keySet()));
        if (entries.containsKey("[Content_Types].xml")) {
            return Workbook.read(content, entries, allowance);
        }
        List<Layer> layers = new ArrayList<>();
        entries.forEach((name, bytes) -> {
            if (name.toLowerCase(Locale.ROOT).endsWith(".shp")) {
                layers.add(Shapefile.read(name, entries, interview, allowance));
            }
        });
        boolean shapefiles = !layers.isEmpty();
        entries.forEach((name, bytes) -> {
            // Beside a Shapefile, a .json is its metadata.
            if ((READABLE_ENTRY.matcher(name).matches() && !(shapefiles && name.endsWith(".json")))
                    || (RASTER_ENTRY.matcher(name).matches() && RasterFile.isRaster(bytes))) {
                layers.addAll(layers(name, bytes, entries::get, depth + 1));
            }
        });
        if (layers.isEmpty() && rasters.isEmpty()) {
            entries.forEach((name, bytes) -> {
                if (LAST_RESORT_ENTRY.matcher(name).matches()) {
                    layers.addAll(layers(name, bytes, entries::get, depth + 1));
                }
            });
        }
        if (layers.isEmpty() && rasters.isEmpty()) {
            refuse(OtherFormats.ofEntries(entries));
            throw new BadInputException("This zip file holds no Shapefile (.shp), KML, GeoPackage, GeoJSON, CSV,"
                    + " spreadsheet, GeoTIFF or ASCII grid. Export the layer in one of those formats.");
        }
        return layers;
    }
}
