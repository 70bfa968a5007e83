package io.clearway.report.export.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV that a spreadsheet opens safely. */
public final class Csv {
    public static final String MEDIA_TYPE = "text/csv;charset=UTF-8";

    /** Without it, Excel reads the file in the computer's old code page. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** Where a formula could begin: at the start, or after a semicolon, which ends a cell in much of Europe. */
    private static final Pattern FORMULA = Pattern.compile("(^\\h*+|;)(?=\"*[=+\\-@＝＋－＠])");

    private Csv() {}

    /** Text that could be taken for a formula gets an apostrophe before it. The stream is left open. */
    public static void write(Table table, OutputStream out) throws IOException {
        StringWriter text = new StringWriter().append(BYTE_ORDER_MARK);
        QuoteStrategy words = new QuoteStrategy() {
            @Override
            public boolean quoteValue(int line, int column, String value) {
                return line == 1 || table.columns().get(column).type() == Table.Type.TEXT;
            }
        };
        try (CsvWriter csv = CsvWriter.builder().quoteStrategy(words).build(text)) {
            csv.writeRecord(
                    table.columns().stream().map(column -> field(column.name())).toList());
            for (List<@Nullable Object> row : table.rows()) {
                csv.writeRecord(row.stream().map(Csv::field).toList());
            }
        }
        out.write(text.toString().getBytes(UTF_8));
    }

    private static String field(@Nullable Object cell) {
        return cell instanceof String text
                ? FORMULA.matcher(text).replaceAll(start -> start.group().equals(";") ? ";'" : "'$0")
                : Table.show(cell);
    }
}
