package io.clearway.report.pdf.drawing.ink;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** Draws shapes within a box, and on closing leaves the canvas as it found it. */
public final class Pen implements AutoCloseable {
    /** How far a Bézier curve's handles reach, to round a corner of radius 1. */
    private static final double HANDLE = 0.5523;

    private final Canvas canvas;
    private final PDPageContentStream stream;

    public Pen(Canvas canvas, Box box) throws IOException {
        this.canvas = canvas;
        stream = canvas.stream();
        stream.saveGraphicsState();
        stream.addRect((float) box.x(), (float) box.y(), (float) box.width(), (float) box.height());
        stream.clip();
        stream.setLineJoinStyle(1);
    }

    public Canvas canvas() {
        return canvas;
    }

    public void line(Stroke stroke, Coordinate... points) throws IOException {
        lines(stroke, List.of(new Course(points)));
    }

    public void lines(Stroke stroke, List<Course> lines) throws IOException {
        if (!lines.isEmpty()) {
            stream.saveGraphicsState();
            take(stroke);
            trace(lines);
            stream.stroke();
            stream.restoreGraphicsState();
        }
    }

    public void polygon(int colour, Coordinate... corners) throws IOException {
        fill(colour, List.of(new Course(corners)));
    }

    /** Holes must run the other way round than their outlines. */
    public void fill(int colour, List<Course> rings) throws IOException {
        if (!rings.isEmpty()) {
            canvas.fillColour(colour);
            trace(rings);
            stream.fill();
        }
    }

    /** Rules the part of the rings that lies in a box with lines at 45 degrees. */
    public void hatch(Stroke stroke, double spacing, boolean rising, List<Course> rings, Box box) throws IOException {
        if (rings.isEmpty()) {
            return;
        }
        stream.saveGraphicsState();
        trace(rings);
        stream.clip();
        take(stroke);
        for (double x = box.x() - box.height(); x < box.right(); x += spacing) {
            stream.moveTo(round(x), round(rising ? box.y() : box.top()));
            stream.lineTo(round(x + box.height()), round(rising ? box.top() : box.y()));
        }
        stream.stroke();
        stream.restoreGraphicsState();
    }

    public void disc(Coordinate centre, double radius, int colour) throws IOException {
        plate(centre, radius, radius, radius, colour);
    }

    /** A rectangle with rounded corners. */
    public void plate(Coordinate centre, double halfWidth, double halfHeight, double corner, int colour)
            throws IOException {
        canvas.fillColour(colour);
        int[] across = {1, 0, -1, 0, 1};
        int[] up = {0, 1, 0, -1, 0};
        stream.moveTo((float) (centre.x + halfWidth), (float) centre.y);
        for (int i = 0; i < 4; i++) {
            double x = centre.x + (across[i] + across[i + 1]) * (halfWidth - corner);
            double y = centre.y + (up[i] + up[i + 1]) * (halfHeight - corner);
            stream.lineTo((float) (x + across[i] * corner), (float) (y + up[i] * corner));
            stream.curveTo(
                    (float) (x + (across[i] + HANDLE * across[i + 1]) * corner),
                    (float) (y + (up[i] + HANDLE * up[i + 1]) * corner),
                    (float) (x + (across[i + 1] + HANDLE * across[i]) * corner),
                    (float) (y + (up[i + 1] + HANDLE * up[i]) * corner),
                    (float) (x + across[i + 1] * corner),
                    (float) (y + up[i + 1] * corner));
        }
        stream.fill();
    }

    /** The corners of a shape given as pairs (ahead, left) in units of {@code ahead}. */
    public static Coordinate[] shape(Coordinate origin, Vector2D ahead, double... pairs) {
        Coordinate[] corners = new Coordinate[pairs.length / 2];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = ahead.multiply(pairs[2 * i])
                    .add(ahead.rotateByQuarterCircle(1).multiply(pairs[2 * i + 1]))
                    .translate(origin);
        }
        return corners;
    }

    /** The ring around a box. */
    public static Course around(Box box) {
        return new Course(
                new Coordinate(box.x(), box.y()),
                new Coordinate(box.right(), box.y()),
                new Coordinate(box.right(), box.top()),
                new Coordinate(box.x(), box.top()),
                new Coordinate(box.x(), box.y()));
    }

    @Override
    public void close() throws IOException {
        stream.restoreGraphicsState();
    }

    private void take(Stroke stroke) throws IOException {
        canvas.strokeColour(stroke.colour());
        stream.setLineWidth((float) stroke.width());
        stream.setLineCapStyle(stroke.roundEnds() ? 1 : 0);
        if (stroke.gap() > 0) {
            stream.setLineDashPattern(new float[] {(float) stroke.dash(), (float) stroke.gap()}, 0);
        }
    }

    private void trace(List<Course> lines) throws IOException {
        for (Course line : lines) {
            Coordinate[] points = line.points();
            stream.moveTo(round(points[0].x), round(points[0].y));
            for (int i = 1; i < points.length; i++) {
                stream.lineTo(round(points[i].x), round(points[i].y));
            }
        }
    }

    /** Eighths of a point are finer than print, and short to write. */
    private static float round(double points) {
        return Math.round(points * 8) / 8f;
    }
}
