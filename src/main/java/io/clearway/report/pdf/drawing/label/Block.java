package io.clearway.report.pdf.drawing.label;

import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.canvas.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A name in a few level rows, centred on each other. */
record Block(List<String> rows, double[] widths, Style style) {
    static final double USUAL_WIDTH = 105;
    static final double NARROW_WIDTH = 55;

    private static final double WIDEST_WORD = 160;
    private static final int MOST_ROWS = 3;

    /** No wider than asked, unless one word is. */
    static Block of(String text, Style style, double width, Fonts fonts) {
        double longestWord = Arrays.stream(text.split("\\s+", -1))
                .mapToDouble(word -> fonts.width(word, style))
                .max()
                .orElse(0);
        double room = Math.max(width, Math.min(WIDEST_WORD, longestWord + 0.1));
        List<String> rows = new ArrayList<>(fonts.wrap(text, style, room));
        if (rows.size() > MOST_ROWS) {
            if (width < USUAL_WIDTH) {
                return of(text, style, USUAL_WIDTH, fonts);
            }
            List<String> rest = rows.subList(MOST_ROWS - 1, rows.size());
            String last = fonts.shorten(String.join(" ", rest), style, room);
            rest.clear();
            rows.add(last);
        }
        return new Block(
                rows, rows.stream().mapToDouble(row -> fonts.width(row, style)).toArray(), style);
    }

    /** Of the room that it takes, as is the height. */
    double halfWidth() {
        return Inscription.halfSpine(Arrays.stream(widths).max().orElse(0), style) + Inscription.radius(style);
    }

    double halfHeight() {
        return rise(0) + Inscription.radius(style);
    }

    List<Inscription> at(Coordinate centre) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Inscription(
                        rows.get(i),
                        style,
                        widths[i],
                        new Coordinate(centre.x, centre.y + rise(i)),
                        Inscription.LEVEL,
                        false))
                .toList();
    }

    private double rise(int row) {
        return ((rows.size() - 1) / 2.0 - row) * 1.2 * style.size();
    }
}
