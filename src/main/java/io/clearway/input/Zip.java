package io.clearway.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** A user's zip file, read in memory and within an {@link Allowance}. An entry's name never becomes a path. */
public final class Zip implements Closeable {
    private static final int ENTRY_SIGNATURE = 0x504B0102;
    private static final int LONGEST_NAME = 1_000;

    private final ZipFile archive;
    private final Allowance allowance;

    /** Here and below, an {@link IOException} means that the file is damaged. */
    public Zip(byte[] content, Allowance allowance) throws IOException {
        this.allowance = allowance;
        // Opening it lists all the entries at once, so they are counted first.
        ByteBuffer bytes = ByteBuffer.wrap(content);
        allowance.spend(
                Ceiling.ARCHIVE_ENTRIES,
                IntStream.range(0, content.length - 3)
                        .filter(at -> bytes.getInt(at) == ENTRY_SIGNATURE)
                        .count());
        try {
            archive = ZipFile.builder().setByteArray(content).get();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException(e);
        }
    }

    /** The files, without the hidden twin that macOS adds to each. */
    public List<ZipArchiveEntry> files() {
        return Collections.list(archive.getEntries()).stream()
                .filter(entry -> !entry.isDirectory()
                        && entry.getName().length() <= LONGEST_NAME
                        && !entry.getName().matches("(.*/)?(__MACOSX/|\\._).*"))
                .toList();
    }

    /** No more is unpacked than the entry declares. */
    public byte[] unpack(ZipArchiveEntry entry) throws IOException {
        // The other methods need libraries that Clearway lacks, or memory of the file's choosing.
        boolean usual = Stream.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
                .anyMatch(method -> method.getCode() == entry.getMethod());
        if (!usual || !archive.canReadEntryData(entry)) {
            throw new BadInputException("This zip file has a password or a rare compression. Zip it again without.");
        }
        allowance.spend(Ceiling.UNPACKED_BYTES, entry.getSize());
        try (InputStream content = archive.getInputStream(entry)) {
            byte[] bytes = content.readNBytes((int) entry.getSize());
            var checksum = new CRC32();
            checksum.update(bytes);
            if (content.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new ZipException("An entry is not what its header says");
            }
            return bytes;
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
