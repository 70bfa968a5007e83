package io.clearway.files.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One row or feature of a file.
 *
 * @param place where the planner finds it, such as "line 7"
 * @param cells each a String, or a Number where the format itself says that it is one
 * @param fault why it cannot be used, if the format already shows that
 */
public record Row(
        String place,
        List<?> cells,
        @Nullable Geometry shape,
        @Nullable String fault) {

    /** Written out, 1E-999999999 would fill the memory. */
    private static final int MOST_DECIMALS = 100;

    public Object cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public String text(int column) {
        Object cell = cell(column);
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            BigDecimal exact = new BigDecimal(number.toString()).stripTrailingZeros();
            return exact.scale() > MOST_DECIMALS ? exact.toString() : exact.toPlainString();
        }
        return cell.toString()
                .replace('\u00A0', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "")
                .strip();
    }

    List<String> texts() {
        return IntStream.range(0, cells.size()).mapToObj(this::text).toList();
    }

    public List<String> filled() {
        return texts().stream().filter(text -> !text.isEmpty()).toList();
    }
}
