package io.clearway.report.pdf.canvas;

import java.io.Closeable;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Draws on one page, in points from its lower left corner, with colours as 0xRRGGBB. Text, rules and boxes leave the
 * graphics state as they found it; other shapes go straight to {@link #stream}.
 */
public final class Canvas implements Closeable {
    private final PDPageContentStream stream;
    private final Fonts fonts;

    /** Draws over what the page has already. */
    public Canvas(PDDocument document, PDPage page, Fonts fonts) throws IOException {
        stream = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
        this.fonts = fonts;
    }

    public PDPageContentStream stream() {
        return stream;
    }

    public Fonts fonts() {
        return fonts;
    }

    /** One line, whose baseline starts at (x, y). */
    public void text(String text, double x, double y, Style style) throws IOException {
        text(text, x, y, style, 0);
    }

    /** Turned anticlockwise about the start of its baseline. */
    public void text(String text, double x, double y, Style style, double radians) throws IOException {
        stream.saveGraphicsState();
        fillColour(style.colour());
        show(text, x, y, style, radians);
        stream.restoreGraphicsState();
    }

    public void centred(String text, double centreX, double y, Style style) throws IOException {
        text(text, centreX - fonts.width(text, style) / 2, y, style);
    }

    public void rightAligned(String text, double right, double y, Style style) throws IOException {
        text(text, right - fonts.width(text, style), y, style);
    }

    /** Text on a white outline so many points wide, to stay readable on a map. */
    public void haloed(String text, double x, double y, Style style, double radians, double halo) throws IOException {
        stream.saveGraphicsState();
        strokeColour(0xFFFFFF);
        stream.setLineWidth((float) (2 * halo));
        stream.setLineJoinStyle(1);
        stream.setLineDashPattern(new float[0], 0);
        stream.setRenderingMode(RenderingMode.STROKE);
        show(text, x, y, style, radians);
        stream.restoreGraphicsState();
        text(text, x, y, style, radians);
    }

    public void line(double x1, double y1, double x2, double y2, double width, int colour) throws IOException {
        pen(width, colour);
        stream.moveTo((float) x1, (float) y1);
        stream.lineTo((float) x2, (float) y2);
        stream.stroke();
        stream.restoreGraphicsState();
    }

    public void outline(Box box, double width, int colour) throws IOException {
        pen(width, colour);
        rectangle(box);
        stream.stroke();
        stream.restoreGraphicsState();
    }

    public void fill(Box box, int colour) throws IOException {
        stream.saveGraphicsState();
        fillColour(colour);
        rectangle(box);
        stream.fill();
        stream.restoreGraphicsState();
    }

    public void fillColour(int rgb) throws IOException {
        stream.setNonStrokingColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0));
    }

    public void strokeColour(int rgb) throws IOException {
        stream.setStrokingColor(channel(rgb, 16), channel(rgb, 8), channel(rgb, 0));
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private void pen(double width, int colour) throws IOException {
        stream.saveGraphicsState();
        strokeColour(colour);
        stream.setLineWidth((float) width);
    }

    private void rectangle(Box box) throws IOException {
        stream.addRect((float) box.x(), (float) box.y(), (float) box.width(), (float) box.height());
    }

    private void show(String text, double x, double y, Style style, double radians) throws IOException {
        stream.beginText();
        stream.setTextMatrix(Matrix.getRotateInstance(radians, (float) x, (float) y));
        for (Fonts.Run run : fonts.runs(text, style)) {
            stream.setFont(run.face().font(), (float) style.size());
            stream.showText(run.text());
        }
        stream.endText();
    }

    private static float channel(int rgb, int shift) {
        return ((rgb >> shift) & 0xFF) / 255f;
    }
}
