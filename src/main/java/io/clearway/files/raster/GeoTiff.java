package io.clearway.files.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A GeoTIFF in blocks, which are strips or tiles. Only the blocks in the window are unpacked, a row at a time.
 * TwelveMonkeys reads the tags. Its image reader is not used: it unpacks blocks outside a window too, and takes the
 * start of the file for the cells of a block that GDAL left out as empty.
 */
final class GeoTiff implements Raster {
    private static final int GDAL_METADATA_TAG = 42112;
    private static final int GDAL_NO_DATA_TAG = 42113;
    private static final int RGB = 2;
    private static final int SEPARATE_PLANES = 2;
    private static final int MOST_BANDS = 1_000;
    private static final int MOST_SKIPPED_ROWS = 1_024;

    /** Tiles reach beyond a window, and the other bands of a cell are unpacked with it. */
    private static final int MOST_SAMPLES_PER_CELL = 10;

    private final ByteBuffer content;
    private final Allowance allowance;
    private final Grid grid;
    private final TiffSamples samples;
    private final int blockColumns;
    private final int blockRows;
    private final double[] offsets;
    private final double[] lengths;
    private final int blocksAcross;
    private final int firstBlock;
    private final int stride;
    private final int sampleInCell;
    private final double noData;
    private final boolean emptyBlocksAreZero;
    private final double scale;
    private final double offset;

    GeoTiff(
            ByteBuffer content,
            @Nullable String prj,
            AuxFile aux,
            Supplier<AffineTransformation> worldFile,
            Interview interview,
            Allowance allowance) {
        this.content = content;
        this.allowance = allowance;
        var tags = new TiffTags(content, allowance);
        if (tags.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == RGB) {
            throw new BadInputException(
                    "This TIFF is a picture in colours. Export the raster's values, not its image.");
        }
        samples = new TiffSamples(tags, content.get(0) == 'M');
        int columns = tags.number(TIFF.TAG_IMAGE_WIDTH, 0);
        int rows = tags.number(TIFF.TAG_IMAGE_HEIGHT, 0);
        boolean tiled = tags.number(TIFF.TAG_TILE_WIDTH, 0) != 0;
        blockColumns = tiled ? tags.number(TIFF.TAG_TILE_WIDTH, 0) : columns;
        blockRows = tiled
                ? tags.number(TIFF.TAG_TILE_HEIGTH, 0)
                : Math.min(rows, tags.number(TIFF.TAG_ROWS_PER_STRIP, rows));
        offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        lengths = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        int bands = tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        if (IntStream.of(columns, rows, blockColumns, blockRows, bands).anyMatch(count -> count < 1)
                || bands > MOST_BANDS) {
            throw TiffTags.damaged("A size is impossible");
        }
        boolean planes = tags.number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == SEPARATE_PLANES;
        blocksAcross = (columns - 1) / blockColumns + 1;
        double blocks = (double) blocksAcross * ((rows - 1) / blockRows + 1);
        if (offsets.length != blocks * (planes ? bands : 1)
                || lengths.length != offsets.length
                || !IntStream.range(0, offsets.length).allMatch(this::isInFile)) {
            throw TiffTags.damaged("The blocks do not fit the image or the file");
        }
        int band = chooseBand(bands, interview);
        firstBlock = planes ? band * (int) blocks : 0;
        stride = planes ? 1 : bands;
        sampleInCell = planes ? 0 : band;
        String noDataText = aux.number(band, "NoDataValue")
                .map(String::valueOf)
                .orElse(tags.text(GDAL_NO_DATA_TAG).strip());
        noData = noDataText.matches("(?i)|[+-]?(nan|inf)") ? Double.NaN : samples.asStored(number(noDataText));
        scale = aux.number(band, "Scale").orElse(metadata(tags, band, "scale", 1));
        offset = aux.number(band, "Offset").orElse(metadata(tags, band, "offset", 0));
        emptyBlocksAreZero = noDataText.isEmpty();
        if (noDataText.isEmpty() && tags.hasMask()) {
            interview.note(
                    "It has a mask, which Clearway does not read, so the masked cells count too. If they should not, export it with a no-data value.");
        }
        var keys = new GeoKeys(tags);
        grid = new Grid(
                columns, rows, keys.toMap().orElseGet(worldFile), keys.crs().orElse(prj));
    }

    static boolean begins(ByteBuffer content) {
        return List.of("II*\0", "MM\0*", "II+\0", "MM\0+")
                .contains(ISO_8859_1
                        .decode(content.slice(0, Math.min(content.limit(), 4)))
                        .toString());
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public void read(Window window, Cells cells) {
        int firstAcross = window.left() / blockColumns;
        int lastAcross = (window.left() + window.columns() - 1) / blockColumns;
        int firstDown = window.top() / blockRows;
        int bottom = window.top() + window.rows();
        double unpacked = (lastAcross - firstAcross + 1.0) * blockColumns * stride * (bottom - firstDown * blockRows);
        if (unpacked > (double) MOST_SAMPLES_PER_CELL * Ceiling.RASTER_CELLS.most()) {
            throw new BadInputException(
                    "Its strips, tiles or bands are too large to unpack. Clip it in a GIS, and" + " export one band.");
        }
        allowance.hold((long) blockColumns * stride * (samples.bytes() + Long.BYTES));
        Ceiling.RASTER_CELLS.check((long) blockColumns * stride);
        byte[] packedRow = new byte[blockColumns * stride * samples.bytes()];
        long[] row = new long[blockColumns * stride];
        for (int down = firstDown; down <= (bottom - 1) / blockRows; down++) {
            for (int across = firstAcross; across <= lastAcross; across++) {
                try {
                    readBlock(across, down, window, packedRow, row, cells);
                } catch (IOException e) {
                    throw TiffTags.damaged(e);
                }
            }
        }
    }

    private void readBlock(int across, int down, Window window, byte[] packedRow, long[] row, Cells cells)
            throws IOException {
        int block = firstBlock + down * blocksAcross + across;
        boolean empty = lengths[block] == 0;
        if (empty && !emptyBlocksAreZero) {
            return;
        }
        int left = across * blockColumns;
        int top = down * blockRows;
        int rows = Math.min(blockRows, window.top() + window.rows() - top);
        int columns = Math.min(blockColumns, window.left() + window.columns() - left);
        try (InputStream unpacked = samples.unpacking(
                new ByteBufferBackedInputStream(content.slice((int) offsets[block], (int) lengths[block])))) {
            for (int y = 0; y < rows; y++) {
                if (!empty && unpacked.readNBytes(packedRow, 0, packedRow.length) < packedRow.length) {
                    throw new EOFException("Block " + block + " is too short");
                }
                if (top + y >= window.top()) {
                    samples.decode(packedRow, stride, row);
                    for (int x = Math.max(0, window.left() - left); x < columns; x++) {
                        double value = empty ? 0 : samples.value(row[x * stride + sampleInCell]);
                        if (value != noData && Double.isFinite(value * scale + offset)) {
                            cells.accept(left + x, top + y, value * scale + offset);
                        }
                    }
                }
            }
            // Deflate compares its checksum only at the end of the block.
            if (!empty) {
                unpacked.skip((long) Math.min(blockRows - rows, MOST_SKIPPED_ROWS) * packedRow.length + 1);
            }
        }
    }

    private boolean isInFile(int block) {
        return offsets[block] >= 0 && lengths[block] >= 0 && offsets[block] + lengths[block] <= content.limit();
    }

    /** Counted from 0. */
    private static int chooseBand(int bands, Interview interview) {
        List<Choice> choices = IntStream.rangeClosed(1, bands)
                .mapToObj(band -> new Choice(Integer.toString(band), "Band " + band))
                .toList();
        return bands == 1 && interview.answer(Topic.BAND).isEmpty()
                ? 0
                : Integer.parseInt(interview.choose(Topic.BAND, "Which of its bands is to be read?", choices)) - 1;
    }

    /** GDAL can store small integers, with a scale and an offset that turn them into the values. */
    private static double metadata(TiffTags tags, int band, String role, double otherwise) {
        Matcher item = Pattern.compile("sample=\"" + band + "\" role=\"" + role + "\">([^<]{1,60})<")
                .matcher(tags.text(GDAL_METADATA_TAG));
        return item.find() ? number(item.group(1)) : otherwise;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw TiffTags.damaged(e);
        }
    }
}
