package io.clearway.report.export.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of an Excel workbook. Text is stored as text, so none of it is ever a formula. */
public final class Xlsx {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int MOST_CHARACTERS_IN_A_CELL = 32_767;
    private static final int WIDEST_COLUMN = 70;

    /** Excel reads _x0041_ as the letter A. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private Xlsx() {}

    /** Equal arguments give equal bytes. The stream is left open. */
    public static void write(List<Table> tables, Instant madeAt, OutputStream out) throws IOException {
        var draft = new ByteArrayOutputStream();
        try (var workbook = new Workbook(draft, "Clearway", null)) {
            workbook.setCompressionLevel(Deflater.BEST_SPEED);
            for (Table table : tables) {
                fill(workbook.newWorksheet(table.name()), table);
            }
        }
        Zip.write(dated(draft.toByteArray(), madeAt), madeAt, out);
    }

    private static void fill(Worksheet sheet, Table table) {
        int lastRow = table.rows().size();
        for (int column = 0; column < table.columns().size(); column++) {
            Table.Column heading = table.columns().get(column);
            boolean words = heading.type() == Table.Type.TEXT;
            sheet.value(0, column, text(heading.name()));
            sheet.style(0, column)
                    .bold()
                    .fillColor("E8ECF1")
                    .horizontalAlignment(words ? "left" : "right")
                    .set();
            int width = heading.name().length();
            for (int row = 1; row <= lastRow; row++) {
                Object cell = table.rows().get(row - 1).get(column);
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (cell instanceof String string) {
                    sheet.value(row, column, text(string));
                }
                width = Math.max(width, Table.show(cell).length());
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, width + 3));
            if (words && lastRow > 0) {
                // The format "@" keeps a cell text even after somebody edits it.
                sheet.range(1, column, lastRow, column)
                        .style()
                        .format("@")
                        .wrapText(width > WIDEST_COLUMN)
                        .set();
            }
        }
        sheet.freezePane(0, 1);
    }

    private static String text(String text) {
        String fitting = text.substring(0, Math.min(text.length(), MOST_CHARACTERS_IN_A_CELL));
        return ESCAPE.matcher(fitting).replaceAll("_x005F_");
    }

    /** The workbook's parts, with the given time where fastexcel has put the clock's. */
    private static Map<String, byte[]> dated(byte[] workbook, Instant madeAt) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    parts.put(entry.getName(), part.readAllBytes());
                }
            }
        }
        parts.computeIfPresent(
                "docProps/core.xml",
                (name, xml) -> new String(xml, UTF_8)
                        .replaceFirst(
                                "[^>]*(?=</dcterms:created>)",
                                madeAt.truncatedTo(ChronoUnit.SECONDS).toString())
                        .getBytes(UTF_8));
        return parts;
    }
}
