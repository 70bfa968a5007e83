package io.clearway.report.pdf.drawing.ink;

import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.canvas.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Samples and their meanings, in as many rows as a width needs. */
public final class Legend {
    private static final Style TEXT = Style.regular(7);
    private static final double ROW = 12.5;
    private static final double BEFORE_TEXT = 3;
    private static final double BETWEEN = 9;

    private record Entry(Keyed key, double x, int row) {}

    private final List<Entry> entries = new ArrayList<>();

    public Legend(Collection<? extends Keyed> keys, Fonts fonts, double width) {
        double x = 0;
        int row = 0;
        for (Keyed key : keys) {
            double wide = Keyed.SAMPLE_WIDTH + BEFORE_TEXT + fonts.width(key.meaning(), TEXT);
            if (x > 0 && x + wide > width) {
                x = 0;
                row++;
            }
            entries.add(new Entry(key, x, row));
            x += wide + BETWEEN;
        }
    }

    public double height() {
        return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row + 1);
    }

    public void draw(Pen pen, double left, double top) throws IOException {
        for (Entry entry : entries) {
            double x = left + entry.x;
            double y = top - ROW * (entry.row + 0.5);
            entry.key.sample(pen, new Coordinate(x + Keyed.SAMPLE_WIDTH / 2, y));
            pen.canvas()
                    .text(entry.key.meaning(), x + Keyed.SAMPLE_WIDTH + BEFORE_TEXT, y - TEXT.capHeight() / 2, TEXT);
        }
    }
}
