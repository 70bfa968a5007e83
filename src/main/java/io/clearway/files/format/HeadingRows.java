package io.clearway.files.format;

import io.clearway.files.ask.Topic;
import io.clearway.input.NumberText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table's headings stand, below any title, and what they say. Headings in several rows are joined.
 *
 * @param first the index of the first row of headings
 * @param end the index of the first row of values, which is {@code first} in a table without headings
 */
record HeadingRows(int first, int end, List<String> headings) {
    static final int SEARCHED = 30;

    private static final int MOST_ROWS = 4;
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern POSITION = Pattern.compile("(?is)[NSEWO(\\[]? ?-?\\d{1,3}([.,]\\d\\d|\\s?[°ºª度]).*");
    private static final Pattern SHAPE = Pattern.compile("(?i)(POINT|POLYGON) ?[ZM]{0,2} ?\\(\\s*[-(\\d]");

    static HeadingRows of(List<Row> rows) {
        List<Row> head = rows.subList(0, Math.min(rows.size(), SEARCHED));
        int main = mainRow(head);
        List<String> headings = head.get(main).texts();
        if (!Headings.givePositions(headings) && hasValues(head.get(main))) {
            return new HeadingRows(main, main, Collections.nCopies(headings.size(), ""));
        }
        int first = main;
        int end = main + 1;
        while (first > 0 && end - first < MOST_ROWS && standsAbove(head.get(first - 1), headings, head, end)) {
            headings = joined(head.get(--first).texts(), headings);
        }
        while (end < head.size() && end - first < MOST_ROWS && standsBelow(head, end)) {
            headings = joined(headings, head.get(end++).texts());
        }
        return new HeadingRows(first, end < head.size() && numbersTheColumns(head.get(end)) ? end + 1 : end, headings);
    }

    /** Whether the row is the headings of a table with positions. */
    static boolean beginsTable(Row row) {
        return !hasValues(row) && Headings.giveBothAxes(row.texts());
    }

    /** The first wide row that names positions, unless rows with positions come before it; else the first wide one. */
    private static int mainRow(List<Row> head) {
        int widest = head.stream().mapToInt(row -> row.filled().size()).max().orElse(0);
        List<Integer> wide = IntStream.range(0, head.size())
                .filter(i -> 2 * head.get(i).filled().size() > widest
                        || beginsTable(head.get(i))
                        || hasPosition(head.get(i)))
                .boxed()
                .toList();
        return wide.stream()
                .takeWhile(i -> !hasPosition(head.get(i)))
                .filter(i -> Headings.givePositions(head.get(i).texts()))
                .findFirst()
                .orElseGet(() -> {
                    int first = wide.get(0);
                    boolean belowNarrowHeadings = first > 0
                            && hasValues(head.get(first))
                            && !hasValues(head.get(first - 1))
                            && head.get(first - 1).filled().size() > 1;
                    return belowNarrowHeadings ? first - 1 : first;
                });
    }

    /** Forms often have a row of 1, 2, 3, 4 and so on below their headings. */
    private static boolean numbersTheColumns(Row row) {
        List<String> filled = row.filled();
        return filled.size() > 3
                && IntStream.range(0, filled.size()).allMatch(i -> filled.get(i).equals(Integer.toString(i + 1)));
    }

    /**
     * It heads a column that has no heading yet, tells equal headings apart or is the heading of some counts; or it has
     * a code for every column, as a census table has.
     */
    private static boolean standsAbove(Row row, List<String> headings, List<Row> head, int body) {
        if (hasValues(row) || (row.filled().size() == 1 && !row.text(0).isEmpty())) {
            return false;
        }
        boolean codes =
                row.filled().size() == headings.size() && row.filled().stream().noneMatch(text -> text.contains(" "));
        return codes
                || IntStream.range(0, row.cells().size())
                        .filter(column -> !row.text(column).isEmpty())
                        .anyMatch(column -> at(headings, column).isEmpty()
                                ? head.stream()
                                        .skip(body)
                                        .anyMatch(below -> !below.text(column).isEmpty())
                                : Collections.frequency(headings, headings.get(column)) > 1
                                        || Headings.means(row.text(column), Topic.CAPACITY)
                                        || Headings.means(row.text(column), Topic.PEOPLE));
    }

    /** It has words above numbers. A row of values that says "unknown" there also has a name, and is not taken. */
    private static boolean standsBelow(List<Row> head, int index) {
        Row row = head.get(index);
        if (hasValues(row) || row.texts().equals(head.get(index - 1).texts())) {
            return false;
        }
        List<Row> body =
                head.stream().skip(index + 1L).filter(HeadingRows::hasValues).toList();
        List<Integer> filled = IntStream.range(0, row.cells().size())
                .filter(column -> !row.text(column).isEmpty())
                .boxed()
                .toList();
        List<Integer> aboveNumbers = filled.stream()
                .filter(column -> 2
                                * body.stream()
                                        .filter(below -> isValue(below.text(column)))
                                        .count()
                        > body.size())
                .toList();
        boolean underMergedCell = filled.stream()
                .anyMatch(column -> head.get(index - 1).text(column).isEmpty());
        boolean repeatsAHeading = filled.stream()
                .anyMatch(column -> row.text(column).equals(head.get(index - 1).text(column)));
        return !aboveNumbers.isEmpty()
                && (Headings.giveBothAxes(row.texts())
                        || repeatsAHeading
                        || (row.text(0).isEmpty() && (underMergedCell || aboveNumbers.size() == filled.size())));
    }

    /** A merged cell has its text in its first column only, so an upper heading reaches over the blanks to its right. */
    private static List<String> joined(List<String> upper, List<String> lower) {
        List<String> joined = new ArrayList<>();
        String above = "";
        for (int column = 0; column < Math.max(upper.size(), lower.size()); column++) {
            String below = at(lower, column);
            if (!at(upper, column).isEmpty()
                    || below.isEmpty()
                    || at(lower, column - 1).isEmpty()) {
                above = at(upper, column);
            }
            boolean enough = (Headings.meansDegrees(below, Topic.X) || Headings.meansDegrees(below, Topic.Y))
                    && Collections.frequency(lower, below) == 1
                    && !Headings.meansDegrees(above, Topic.X)
                    && !Headings.meansDegrees(above, Topic.Y);
            joined.add(enough || above.equalsIgnoreCase(below) ? below : (above + " " + below).strip());
        }
        return joined;
    }

    private static String at(List<String> texts, int column) {
        return column >= 0 && column < texts.size() ? texts.get(column) : "";
    }

    private static boolean hasValues(Row row) {
        return IntStream.range(0, row.cells().size()).mapToObj(row::text).anyMatch(HeadingRows::isValue);
    }

    private static boolean hasPosition(Row row) {
        return row.filled().stream().filter(POSITION.asMatchPredicate()).count() > 1
                && !Headings.giveBothAxes(row.texts());
    }

    private static boolean isValue(String text) {
        return NumberText.isNumber(text)
                ? !YEAR.matcher(text).matches()
                : POSITION.matcher(text).matches() || SHAPE.matcher(text).find();
    }
}
