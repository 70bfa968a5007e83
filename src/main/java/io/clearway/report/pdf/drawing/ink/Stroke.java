package io.clearway.report.pdf.drawing.ink;

/** How a line is drawn, in points. It is solid if {@code gap} is zero. */
public record Stroke(double width, int colour, double dash, double gap, boolean roundEnds) {
    public static Stroke of(double width, int colour) {
        return new Stroke(width, colour, 0, 0, true);
    }

    public Stroke dashed(double on, double off) {
        return new Stroke(width, colour, on, off, false);
    }

    public Stroke cutSquare() {
        return new Stroke(width, colour, dash, gap, false);
    }
}
