package io.clearway.report.pdf.drawing.label;

import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.label.Room.Patch;
import java.io.IOException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/** One line of text on a map, around its centre. A boxed one is level, as route numbers are on signs. */
record Inscription(String text, Style style, double width, Coordinate centre, Vector2D direction, boolean boxed) {
    static final Vector2D LEVEL = new Vector2D(1, 0);

    /** Half the height that text takes, with its descenders and some air. */
    static double radius(Style style) {
        return 0.62 * style.size() + 0.6;
    }

    /** The round ends of its patch reach beyond the first and last letters. */
    static double halfSpine(double width, Style style) {
        return Math.max(0, width / 2 - 0.3 * style.size());
    }

    Patch patch() {
        Vector2D half = direction.multiply(boxed ? width / 2 : halfSpine(width, style));
        return new Patch(
                new LineSegment(half.negate().translate(centre), half.translate(centre)),
                radius(style) + (boxed ? 1.5 : 0));
    }

    void draw(Pen pen) throws IOException {
        Coordinate start = Pen.shape(centre, direction, -width / 2, -0.44 * style.capHeight())[0];
        if (boxed) {
            pen.plate(centre, width / 2 + 2.4, 0.5 * style.size() + 1.4, 2, style.colour());
            pen.plate(centre, width / 2 + 1.9, 0.5 * style.size() + 0.9, 1.6, Colours.WHITE);
            pen.canvas().text(text, start.x, centre.y - style.capHeight() / 2, style);
        } else {
            pen.canvas().haloed(text, start.x, start.y, style, direction.angle(), 0.17 * style.size());
        }
    }
}
