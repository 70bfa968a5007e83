package io.clearway.files.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStreamImpl;
import org.jspecify.annotations.Nullable;

/** The tags of the first image in a TIFF or BigTIFF. Later images are its overviews and masks. */
final class TiffTags {
    /** What the library's entries take for a byte of the file, at worst. */
    private static final int HEAP_BYTES_OF_BYTE = 8;

    private static final int SUBFILE_TYPE_TAG = 254;
    private static final int MASK_BIT = 4;

    private final CompoundDirectory images;
    private final Directory directory;

    TiffTags(ByteBuffer content, Allowance allowance) {
        try (var input = new MeteredInput(content, allowance)) {
            images = (CompoundDirectory) new TIFFReader().read(input);
            directory = images.getDirectory(0);
        } catch (BadInputException tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    static BadInputException damaged(Exception cause) {
        return new BadInputException("This TIFF is damaged or cut short. Download or export it again.", cause);
    }

    static BadInputException damaged(String finding) {
        return damaged(new IOException(finding));
    }

    boolean hasMask() {
        return IntStream.range(1, images.directoryCount())
                .mapToObj(image -> images.getDirectory(image).getEntryById(SUBFILE_TYPE_TAG))
                .anyMatch(type ->
                        type != null && type.getValue() instanceof Number bits && (bits.intValue() & MASK_BIT) != 0);
    }

    /** Empty without the tag. */
    double[] numbers(int tag) {
        Object value = value(tag);
        if (value == null) {
            return new double[0];
        }
        if (value instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        if (!value.getClass().isArray() || value instanceof Object[]) {
            throw damaged("Tag " + tag + " holds no numbers");
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToDouble(i -> Array.getDouble(value, i))
                .toArray();
    }

    int number(int tag, int otherwise) {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : (int) numbers[0];
    }

    String text(int tag) {
        Object value = value(tag);
        return value instanceof String[] parts ? String.join("|", parts) : value instanceof String text ? text : "";
    }

    private @Nullable Object value(int tag) {
        Entry entry = directory.getEntryById(tag);
        if (entry == null) {
            return null;
        }
        // The library keeps a tag whose value lies beyond the end of the file.
        if (entry.getValue() == null || entry.getValue() instanceof Exception) {
            throw damaged("Tag " + tag + " has no value");
        }
        return entry.getValue();
    }

    /** Any number of tags may point at the same bytes, so memory is counted as they are read. */
    private static final class MeteredInput extends ImageInputStreamImpl {
        private final ByteBuffer content;
        private final Allowance allowance;

        MeteredInput(ByteBuffer content, Allowance allowance) {
            this.content = content;
            this.allowance = allowance;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            if (streamPos >= content.limit()) {
                return -1;
            }
            int count = (int) Math.min(length, content.limit() - streamPos);
            allowance.hold((long) count * HEAP_BYTES_OF_BYTE);
            content.get((int) streamPos, into, offset, count);
            streamPos += count;
            return count;
        }

        @Override
        public long length() {
            return content.limit();
        }
    }
}
