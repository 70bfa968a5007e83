package io.clearway.files.format;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Unpacks the zip files of one upload into memory, within one allowance. An entry's name never becomes a path. */
final class Archives {
    private static final int MAX_UNPACKED_MB = 400;

    private int allowance = MAX_UNPACKED_MB << 20;

    /** The entries, found by name in any letter case. */
    Map<String, byte[]> unpack(byte[] content) {
        Map<String, byte[]> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // macOS adds a hidden twin of each file.
                if (!entry.isDirectory() && !entry.getName().matches("(.*/)?(__MACOSX/|\\._).*")) {
                    entries.put(entry.getName(), bytes(zip, entry));
                }
            }
        } catch (IOException e) {
            throw Formats.damaged("zip file", e);
        }
        return entries;
    }

    private byte[] bytes(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        if (!zip.canReadEntryData(entry)) {
            throw new BadInputException("This zip file has a password or a rare compression. Zip it again without.");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(entry.getSize() > allowance ? 0 : allowance);
            allowance -= bytes.length;
            if (in.read() >= 0) {
                throw new BadInputException(
                        "It unpacks to more than " + MAX_UNPACKED_MB + " MB. Export only the part that you need.");
            }
            var checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("Wrong checksum");
            }
            return bytes;
        }
    }
}
