package io.clearway.files.columns;

import io.clearway.files.format.Layer;
import io.clearway.files.format.Row;
import io.clearway.input.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column's heading and a sample of its values.
 *
 * @param values the filled cells of the sampled rows
 * @param rows how many rows were sampled
 */
public record Column(int index, String heading, List<String> values, int rows) {
    private static final int SAMPLED_ROWS = 400;
    private static final int SAMPLED_CELLS = 40_000;
    private static final Pattern GIVEN_NAME = Pattern.compile("Column \\d+");

    /** The sample is spread over the layer, because files are often sorted. */
    public static List<Column> of(Layer layer) {
        int all = layer.rows().size();
        int size = Math.min(
                all,
                Math.min(
                        SAMPLED_ROWS,
                        SAMPLED_CELLS / Math.max(1, layer.columns().size())));
        List<Row> sample = IntStream.range(0, size)
                .mapToObj(i -> layer.rows().get((int) ((long) i * all / size)))
                .toList();
        return IntStream.range(0, layer.columns().size())
                .mapToObj(index -> {
                    List<String> values = filled(sample, index, size);
                    return new Column(
                            index,
                            layer.columns().get(index),
                            values.isEmpty() ? filled(layer.rows(), index, 1) : values,
                            size);
                })
                .toList();
    }

    private static List<String> filled(List<Row> rows, int index, int most) {
        return rows.stream()
                .map(row -> row.text(index))
                .filter(text -> !text.isEmpty())
                .limit(most)
                .toList();
    }

    public String example() {
        return values.isEmpty() ? "" : values.get(0);
    }

    /** More than half, which leaves room for totals, footnotes and slips. */
    public boolean mostly(Predicate<String> test) {
        return 2 * values.stream().filter(test).count() > values.size();
    }

    boolean hasNoHeading() {
        return GIVEN_NAME.matcher(heading).matches();
    }

    int distinct() {
        return (int) values.stream().distinct().count();
    }

    /** 1,200 is read as {@code markIsDecimal} says. */
    double[] numbers(boolean markIsDecimal) {
        return values.stream()
                .filter(NumberText::isNumber)
                .mapToDouble(text -> NumberText.parse(text, markIsDecimal))
                .toArray();
    }

    /** Whether it holds mostly numbers, of which all pass. */
    boolean holdsOnly(DoublePredicate test) {
        return mostly(NumberText::isNumber) && Arrays.stream(numbers(true)).allMatch(test);
    }
}
