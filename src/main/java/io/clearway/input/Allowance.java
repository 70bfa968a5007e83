package io.clearway.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/**
 * What the reading of one file may still take: of each {@link Ceiling}, and of memory. A reader asks before it builds,
 * so that a file too large for this machine is refused while there is still memory to say so. The messages lack only
 * the place.
 */
public final class Allowance {
    /** What one of each takes on the heap at worst, with the copies that reading makes of it. */
    private static final Map<Ceiling, Integer> HEAP_BYTES = Map.of(
            Ceiling.UNPACKED_BYTES, 2,
            Ceiling.ARCHIVE_ENTRIES, 1_000,
            Ceiling.FEATURES, 900,
            Ceiling.CELLS, 70,
            Ceiling.VERTICES, 120);

    /** Decoding holds a text as bytes, as a buffer and as a string. */
    private static final int HEAP_BYTES_OF_TEXT = 5;

    private final Map<Ceiling, Long> spent = new EnumMap<>(Ceiling.class);
    private final long heapBytes;
    private long heldBytes;

    public Allowance() {
        this(heapForReading());
    }

    public Allowance(long heapBytes) {
        this.heapBytes = heapBytes;
    }

    public static long heapForReading() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    public void spend(Ceiling what, long amount) {
        what.check(amount);
        if (spent.merge(what, Math.max(0, amount), Long::sum) > what.most()) {
            throw new BadInputException(what.refusal());
        }
        hold(amount * HEAP_BYTES.getOrDefault(what, 0));
    }

    public void holdText(long bytes) {
        hold(bytes * HEAP_BYTES_OF_TEXT);
    }

    public void hold(long bytes) {
        heldBytes += Math.max(0, bytes);
        if (heldBytes > heapBytes) {
            throw tooLittleMemory();
        }
    }

    private BadInputException tooLittleMemory() {
        return new BadInputException(String.format(
                Locale.ROOT,
                "It is too large for the %,d MB of memory that Clearway has for reading. Use a smaller file, or give"
                        + " Java more memory, as in JAVA_OPTS=-Xmx8g.",
                heapBytes >> 20));
    }

    /** A whole file of up to {@link Ceiling#FILE_BYTES}, whose size is not known beforehand. */
    public byte[] read(InputStream content) throws IOException {
        // The bytes arrive in pieces, and joining them needs as much again in one stretch.
        long fitting = (heapBytes - heldBytes) / 3;
        byte[] bytes = content.readNBytes((int) Math.min(Ceiling.FILE_BYTES.most(), fitting) + 1);
        if (bytes.length > Ceiling.FILE_BYTES.most()) {
            throw new BadInputException(Ceiling.FILE_BYTES.refusal());
        }
        if (bytes.length > fitting) {
            throw tooLittleMemory();
        }
        hold(bytes.length);
        return bytes;
    }
}
