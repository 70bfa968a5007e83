package io.clearway.files.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** CSV and XLSX: grids, in which the headings may stand below a title. */
final class Tables {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
    private static final int HEAD_ROWS = 30;

    private Tables() {}

    static Layer csv(String name, String text) {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String table = isDeclared ? "\n" + text.substring(declared.end()) : text;
        char separator = isDeclared
                ? declared.group(1).charAt(0)
                : Collections.max(List.of('\t', ';', ',', '|'), Comparator.comparingInt(each -> merit(table, each)));
        List<Row> rows = new ArrayList<>();
        try {
            records(table, separator).forEach(rows::add);
        } catch (CsvParseException e) {
            throw strayQuote(
                    rows.isEmpty() ? "line 1" : "the row after " + last(rows).place());
        }
        if (!rows.isEmpty() && !table.strip().endsWith("\"")) {
            List<?> cells = last(rows).cells();
            if (cells.get(cells.size() - 1).toString().matches("(?s).*[\r\n].*")) {
                throw strayQuote(last(rows).place());
            }
        }
        return table(name, rows, true);
    }

    static List<Layer> xlsx(byte[] content) {
        List<Layer> layers = new ArrayList<>();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(content))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    List<Row> rows = sheet.read().stream()
                            .map(row -> new Row(
                                    "row " + row.getRowNum(),
                                    row.stream().map(Tables::value).toList(),
                                    null,
                                    null))
                            .filter(row -> !row.filled().isEmpty())
                            .toList();
                    layers.add(table(sheet.getName(), rows, false));
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("This is not an Excel workbook, or it is damaged. Save it again as .xlsx.", e);
        }
        return layers;
    }

    private static Object value(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getFormula() != null && cell.getText().isEmpty() && cell.getValue() == null) {
            return "a formula without its result";
        }
        return cell.getValue() instanceof Number number ? number : cell.getText();
    }

    private static Stream<Row> records(String text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text)
                .stream()
                .map(Tables::row)
                .filter(row -> !row.filled().isEmpty());
    }

    private static Row row(CsvRecord record) {
        return new Row("line " + record.getStartingLineNumber(), record.getFields(), null, null);
    }

    /** The right separator gives headings that we know, and rows as wide as the headings. */
    private static int merit(String text, char separator) {
        List<Row> rows = new ArrayList<>();
        try {
            records(text, separator).limit(HEAD_ROWS).forEach(rows::add);
        } catch (CsvParseException e) {
            // The rows before the fault still speak for the separator.
        }
        if (rows.isEmpty()) {
            return 0;
        }
        List<String> headings = rows.get(headingRow(rows)).texts();
        long alike = rows.stream()
                .filter(row -> headings.size() > 1 && row.cells().size() == headings.size())
                .count();
        return (int) alike + (headings.size() > 1 && Headings.givePositions(headings) ? HEAD_ROWS : 0);
    }

    private static int headingRow(List<Row> rows) {
        List<Row> head = rows.subList(0, Math.min(rows.size(), HEAD_ROWS));
        int widest = head.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
        List<Integer> wide = IntStream.range(0, head.size())
                .filter(i -> 2 * head.get(i).filled().size() > widest)
                .boxed()
                .toList();
        return wide.stream()
                .filter(i -> Headings.givePositions(head.get(i).texts()))
                .findFirst()
                .orElse(wide.get(0));
    }

    private static Layer table(String name, List<Row> rows, boolean separated) {
        if (rows.isEmpty()) {
            return new Layer(name, List.of(), rows, null);
        }
        int at = headingRow(rows);
        List<String> headings = rows.get(at).texts();
        boolean headless = !Headings.givePositions(headings)
                && headings.stream()
                        .anyMatch(text -> (NumberText.isNumber(text) && !text.matches("(19|20)\\d\\d"))
                                || text.matches("(?is).*(POINT|POLYGON) ?\\(.*"));
        List<Row> body = rows.stream()
                .skip(headless ? at : at + 1)
                .filter(row -> headless || !row.texts().equals(headings))
                .map(row -> separated && overflows(row, headings.size())
                        ? new Row(
                                row.place(),
                                row.cells(),
                                null,
                                "It has more cells than there are headings. Put quotes around text or numbers that"
                                        + " contain the separator.")
                        : row)
                .toList();
        return new Layer(name, headless ? Collections.nCopies(headings.size(), "") : headings, body, null);
    }

    private static boolean overflows(Row row, int width) {
        return IntStream.range(width, row.cells().size())
                .anyMatch(column -> !row.text(column).isEmpty());
    }

    private static Row last(List<Row> rows) {
        return rows.get(rows.size() - 1);
    }

    private static BadInputException strayQuote(String place) {
        return new BadInputException(
                "A quotation mark in " + place + " is not closed, or has text after it. Remove it, or double it.");
    }
}
