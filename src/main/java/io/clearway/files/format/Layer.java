package io.clearway.files.format;

import static io.clearway.files.format.Outlines.SHAPES;

import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * What every format is read into: a table, whose rows may have shapes.
 *
 * @param crs the coordinate system as the file names it: a code or WKT
 */
public record Layer(
        String name,
        List<String> columns,
        List<Row> rows,
        @Nullable String crs) {
    public static final String ALL_FOLDERS = "All folders";

    /** A feature of a format in which each names its own columns. */
    record Item(
            String place,
            Map<String, Object> values,
            @Nullable Geometry shape,
            @Nullable String fault) {
        /** A shape that cannot be built becomes the item's fault. */
        static Item of(String place, Map<String, Object> values, Supplier<@Nullable Geometry> shape) {
            try {
                return new Item(place, values, shape.get(), null);
            } catch (BadInputException fault) {
                return new Item(place, values, SHAPES.createPoint(), fault.getMessage());
            }
        }

        /** For a shape whose corners are each written out in the file. */
        static Item paidFor(
                String place, Map<String, Object> values, Supplier<@Nullable Geometry> shape, Allowance allowance) {
            allowance.spend(Ceiling.FEATURES, 1);
            Item item = of(place, values, shape);
            allowance.spend(Ceiling.VERTICES, item.shape == null ? 0 : item.shape.getNumPoints());
            return item;
        }
    }

    public Layer {
        Ceiling.COLUMNS.check(columns.size());
        columns = distinct(columns);
    }

    static Layer of(String name, List<Item> items, @Nullable String crs, Allowance allowance) {
        Map<String, String> spellings = new HashMap<>();
        Map<String, Integer> columns = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        for (Item item : items) {
            List<Object> cells = new ArrayList<>();
            item.values().forEach((key, value) -> {
                // "Capacity" in one feature and "capacity" in the next are one column, unless a feature has both.
                String usual = spellings.computeIfAbsent(key.strip().toLowerCase(Locale.ROOT), first -> key);
                int column = columns.computeIfAbsent(
                        item.values().containsKey(usual) ? key : usual, first -> columns.size());
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, value);
            });
            Ceiling.COLUMNS.check(columns.size());
            allowance.spend(Ceiling.CELLS, cells.size());
            rows.add(new Row(item.place(), cells, item.shape(), item.fault()));
        }
        return new Layer(name, List.copyOf(columns.keySet()), rows, crs);
    }

    public boolean hasShapes() {
        return rows.stream().anyMatch(row -> row.shape() != null);
    }

    /** Columns and layers are chosen by name, so each needs one of its own. */
    static List<String> distinct(List<String> names) {
        List<String> distinct = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Map<String, Integer> lastNumbers = new HashMap<>();
        for (String given : names) {
            String wanted = given.isBlank()
                    ? "Column " + (distinct.size() + 1)
                    : given.strip().replaceAll("\\s+", " ");
            String name = wanted;
            while (!taken.add(name)) {
                name = wanted + " (" + (1 + lastNumbers.merge(wanted, 1, Integer::sum)) + ")";
            }
            distinct.add(name);
        }
        return List.copyOf(distinct);
    }
}
