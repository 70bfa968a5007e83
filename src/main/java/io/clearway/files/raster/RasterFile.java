package io.clearway.files.raster;

import io.clearway.files.ask.Interview;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.NumberText;
import io.clearway.input.TextFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A raster that is not yet opened.
 *
 * @param companions the files of the same name beside it, by their {@link #COMPANIONS extension}
 */
public record RasterFile(String name, ByteBuffer content, Map<String, byte[]> companions, Allowance allowance) {
    private static final String AUX = "aux.xml";
    private static final List<String> WORLD_FILES = List.of("tfw", "tifw", "tiffw", "wld");

    private static final int SMALLEST_MAPPED_BYTES = 16 << 20;
    private static final List<String> COMPANIONS =
            Stream.concat(Stream.of("prj", AUX), WORLD_FILES.stream()).toList();

    public static boolean isRaster(byte[] content) {
        return GeoTiff.begins(ByteBuffer.wrap(content)) || AsciiGrid.begins(content);
    }

    /**
     * A GeoTIFF that is mapped and not loaded, because a country's may be far larger than the part that is read. Empty for
     * any other file, which is loaded and has its faults named then.
     */
    public static Optional<ByteBuffer> mapLargeTiff(Path file) {
        if (!Files.isRegularFile(file) || file.toFile().length() < SMALLEST_MAPPED_BYTES) {
            return Optional.empty();
        }
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer content =
                    channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE));
            if (!GeoTiff.begins(content)) {
                return Optional.empty();
            }
            if (channel.size() > Ceiling.EXTRACT_BYTES.most()) {
                throw new BadInputException(file + " is larger than the limit of " + Ceiling.EXTRACT_BYTES.figure()
                        + " for a GeoTIFF. Clip it to your area in a GIS.");
            }
            return Optional.of(content);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** With its companions, which {@code beside} gives by name. */
    public static RasterFile of(
            String name, ByteBuffer content, Function<String, byte @Nullable []> beside, Allowance allowance) {
        Map<String, byte[]> companions = new HashMap<>();
        COMPANIONS.forEach(
                extension -> companions.compute(extension, (key, none) -> beside.apply(companionName(name, key))));
        return new RasterFile(name, content, companions, allowance);
    }

    /** The name of the file that has this extension in place of the raster's, or for an .aux.xml, after it. */
    public static String companionName(String rasterName, String extension) {
        return (extension.equals(AUX) ? rasterName : rasterName.replaceFirst("\\.\\w+$", "")) + "." + extension;
    }

    @SuppressWarnings("ByteBufferBackingArray") // Only a GeoTIFF is mapped; any other content wraps a whole array.
    public Raster open(Interview interview) {
        var aux = new AuxFile(companion(AUX).orElse(""));
        String prj = companion("prj").or(aux::crs).orElse(null);
        return GeoTiff.begins(content)
                ? new GeoTiff(content, prj, aux, this::worldFile, interview, allowance)
                : new AsciiGrid(content.array(), prj, aux, allowance);
    }

    private Optional<String> companion(String extension) {
        return Optional.ofNullable(companions.get(extension))
                .map(bytes -> TextFile.withoutByteOrderMark(new String(bytes, TextFile.charsetOf(bytes)))
                        .strip())
                .filter(text -> !text.isEmpty());
    }

    /** Its six numbers place the middle of the first cell. */
    private AffineTransformation worldFile() {
        String text = WORLD_FILES.stream()
                .flatMap(extension -> companion(extension).stream())
                .findFirst()
                .orElseThrow(() -> new BadInputException("This TIFF does not say where it lies. Export it as a GeoTIFF,"
                        + " or put it into one zip file with its world file (.tfw)."));
        String[] words = text.replace(',', '.').split("\\s+", 7);
        if (words.length != 6 || !Stream.of(words).allMatch(NumberText::isNumber)) {
            throw new BadInputException("Its world file is not six numbers. Export it again.");
        }
        double[] terms = Stream.of(words)
                .mapToDouble(word -> NumberText.parse(word, true))
                .toArray();
        return AffineTransformation.translationInstance(-0.5, -0.5)
                .compose(new AffineTransformation(terms[0], terms[2], terms[4], terms[1], terms[3], terms[5]));
    }
}
