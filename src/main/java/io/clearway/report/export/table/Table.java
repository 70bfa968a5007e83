package io.clearway.report.export.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows under typed columns, for any format. A cell is a String, a Long, a BigDecimal or null, as its column's type
 * says, so no writer has to guess whether "007" is a number. Text is on one line and has no control characters.
 */
public record Table(String name, List<Column> columns, List<List<@Nullable Object>> rows) {
    /** What XML cannot hold, and what would end a row. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+");

    public enum Type {
        TEXT,
        WHOLE,
        DECIMAL
    }

    public record Column(String name, Type type) {}

    /** Begins a table with a row for each item. */
    public static <T> Builder<T> of(String name, List<T> items) {
        return new Builder<>(name, items);
    }

    /** The text with a space for each run of control characters. */
    public static String plain(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** A cell as text, with no exponent; null is empty. */
    public static String show(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return cell == null ? "" : cell.toString();
    }

    /** Reads one cell from an item; null leaves it empty. */
    public interface Cell<T, V> {
        @Nullable
        V of(T item);
    }

    public static final class Builder<T> {
        private final String name;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<@Nullable Object>> rows = new ArrayList<>();

        private Builder(String name, List<T> items) {
            this.name = name;
            this.items = items;
            items.forEach(item -> rows.add(new ArrayList<>()));
        }

        public Builder<T> text(String heading, Cell<T, String> cell) {
            return add(heading, Type.TEXT, cell, Table::plain);
        }

        public Builder<T> whole(String heading, Cell<T, Number> cell) {
            return add(heading, Type.WHOLE, cell, Number::longValue);
        }

        /** Rounded to so many places. Infinity and NaN leave the cell empty. */
        public Builder<T> decimal(String heading, int places, Cell<T, Number> cell) {
            Cell<T, Number> finite = item -> {
                Number number = cell.of(item);
                return number != null && Double.isFinite(number.doubleValue()) ? number : null;
            };
            return add(
                    heading,
                    Type.DECIMAL,
                    finite,
                    number -> BigDecimal.valueOf(number.doubleValue()).setScale(places, RoundingMode.HALF_UP));
        }

        private <V> Builder<T> add(String heading, Type type, Cell<T, V> cell, Function<V, Object> stored) {
            columns.add(new Column(plain(heading), type));
            for (int row = 0; row < items.size(); row++) {
                V value = cell.of(items.get(row));
                rows.get(row).add(value == null ? null : stored.apply(value));
            }
            return this;
        }

        public Table build() {
            return new Table(plain(name), List.copyOf(columns), List.copyOf(rows));
        }
    }
}
