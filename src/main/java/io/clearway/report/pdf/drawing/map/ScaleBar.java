package io.clearway.report.pdf.drawing.map;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.scenario.Units;
import java.io.IOException;
import java.util.Locale;

/** A bar so many points long that stands for a round distance, in {@code parts} round parts. */
record ScaleBar(double points, int parts, String distance) {
    private static final double FEET_PER_MILE = 5280;
    private static final double HEIGHT = 3.5;

    static ScaleBar of(double metresPerPoint, double mostPoints, Units units) {
        double most = metresPerPoint * mostPoints;
        boolean metric = units == Units.METRIC;
        double large = metric ? 1000 : Units.METRES_PER_MILE;
        double unit = most >= large ? large : metric ? 1 : large / FEET_PER_MILE;
        String name = most >= large ? (metric ? "km" : "mi") : (metric ? "m" : "ft");
        double power = Math.pow(10, Math.max(0, Math.floor(Math.log10(most / unit))));
        int digit = most / unit >= 5 * power ? 5 : most / unit >= 2 * power ? 2 : 1;
        return new ScaleBar(
                digit * power * unit / metresPerPoint,
                digit == 5 ? 5 : 4,
                String.format(Locale.ROOT, "%,.0f %s", digit * power, name));
    }

    void draw(Canvas canvas, double left, double y) throws IOException {
        Style style = Style.regular(7);
        canvas.text("0", left, y, style);
        double x = left + 7;
        for (int part = 0; part < parts; part += 2) {
            canvas.fill(new Box(x + part * points / parts, y + 0.7, points / parts, HEIGHT), Colours.INK);
        }
        canvas.outline(new Box(x, y + 0.7, points, HEIGHT), 0.5, Colours.INK);
        canvas.text(distance, x + points + 3, y, style);
    }
}
