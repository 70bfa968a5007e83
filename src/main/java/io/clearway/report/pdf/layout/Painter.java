package io.clearway.report.pdf.layout;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import java.io.IOException;

/** Draws something into the box that the layout has found for it. */
@FunctionalInterface
public interface Painter {
    Painter NOTHING = (canvas, box) -> {};

    void paint(Canvas canvas, Box box) throws IOException;
}
