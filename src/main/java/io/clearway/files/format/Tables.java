package io.clearway.files.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** CSV, and what it shares with a sheet: a grid, in which the headings may stand below a title. */
final class Tables {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\R");

    private Tables() {}

    static Layer csv(String name, String text, Allowance allowance) {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String table = isDeclared ? "\n" + text.substring(declared.end()) : text;
        if (isDeclared && declared.group(1).equals("\"")) {
            throw strayQuote("line 1");
        }
        char separator = isDeclared
                ? declared.group(1).charAt(0)
                : Collections.max(List.of('\t', ';', ',', '|'), Comparator.comparingInt(each -> merit(table, each)));
        List<Row> rows = new ArrayList<>();
        try {
            records(table, separator).forEach(row -> rows.add(paidFor(row, allowance)));
        } catch (CsvParseException e) {
            if ((e + " " + e.getCause()).contains(" fields")) {
                throw new BadInputException(Ceiling.COLUMNS.refusal(), e);
            }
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

    /** A shape in WKT has a comma for each vertex. */
    static Row paidFor(Row row, Allowance allowance) {
        Ceiling.COLUMNS.check(row.cells().size());
        allowance.spend(Ceiling.FEATURES, 1);
        allowance.spend(Ceiling.CELLS, row.cells().size());
        for (Object cell : row.cells()) {
            if (cell instanceof String text) {
                allowance.hold(text.length());
                allowance.spend(
                        Ceiling.VERTICES,
                        text.endsWith(")") ? text.chars().filter(c -> c == ',').count() : 0);
            }
        }
        return row;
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
            records(text, separator)
                    .limit(HeadingRows.SEARCHED)
                    .filter(row -> row.cells().size() <= Ceiling.COLUMNS.most())
                    .forEach(rows::add);
        } catch (CsvParseException e) {
            // The rows before the fault still speak for the separator.
        }
        if (rows.isEmpty()) {
            return 0;
        }
        List<String> headings = HeadingRows.of(rows).headings();
        long alike = rows.stream()
                .filter(row -> headings.size() > 1 && row.cells().size() == headings.size())
                .count();
        return (int) alike + (headings.size() > 1 && Headings.givePositions(headings) ? HeadingRows.SEARCHED : 0);
    }

    static Layer table(String name, List<Row> rows, boolean separated) {
        if (rows.isEmpty()) {
            return new Layer(name, List.of(), rows, null);
        }
        HeadingRows head = HeadingRows.of(rows);
        List<List<String>> headingRows =
                rows.subList(head.first(), head.end()).stream().map(Row::texts).toList();
        var tables = new StackedTables(head.headings());
        List<Row> body = new ArrayList<>();
        boolean inLaterTable = false;
        for (Row row : rows.subList(head.end(), rows.size())) {
            if (headingRows.contains(row.texts())) {
                if (inLaterTable) {
                    tables.begin(head.headings());
                }
                continue;
            }
            if (StackedTables.isHeadings(row)) {
                tables.begin(row.texts());
                inLaterTable = true;
            }
            body.add(tables.aligned(separated && overflows(row, tables.width()) ? overflowing(row) : row));
        }
        return new Layer(name, tables.headings(), body, null);
    }

    private static Row overflowing(Row row) {
        return new Row(
                row.place(),
                row.cells(),
                null,
                "It has more cells than there are headings. Put quotes around text or numbers that contain the"
                        + " separator.");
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
