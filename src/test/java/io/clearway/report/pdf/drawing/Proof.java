package io.clearway.report.pdf.drawing;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.canvas.FontShelf;
import io.clearway.report.pdf.canvas.Fonts;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.IntPredicate;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.locationtech.jts.geom.Envelope;

/** One figure, saved as a PDF, opened again and rendered. */
record Proof(BufferedImage image, String text) {
    static final Box BOX = new Box(10, 10, 340, 260);

    private static final int PIXELS_PER_POINT = 2;

    interface Figure {
        void draw(Canvas canvas, Box box) throws IOException;
    }

    static Proof of(Figure figure) throws IOException {
        var file = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(360, 280));
            document.addPage(page);
            try (Canvas canvas = new Canvas(document, page, new Fonts(document, FontShelf.installed()))) {
                figure.draw(canvas, BOX);
            }
            document.save(file);
        }
        try (PDDocument document = Loader.loadPDF(file.toByteArray())) {
            return new Proof(
                    new PDFRenderer(document).renderImage(0, PIXELS_PER_POINT),
                    new PDFTextStripper().getText(document).replaceAll("\\s+", " "));
        }
    }

    /** The rectangle, in points, around all of exactly this colour above the legend. */
    Envelope where(int colour) {
        return around(62, pixel -> pixel == colour);
    }

    Envelope inked() {
        return around(0, pixel -> pixel != 0xffffff);
    }

    /** The longest rule below a map that ends between two places across the page: its scale bar. In points. */
    double longestRule(int left, int right) {
        int longest = 0;
        for (int y = image.getHeight() - 60 * PIXELS_PER_POINT; y < image.getHeight(); y++) {
            int run = 0;
            for (int x = left * PIXELS_PER_POINT; x < right * PIXELS_PER_POINT; x++) {
                if ((image.getRGB(x, y) & 0xff) < 0xc0) {
                    run++;
                } else {
                    longest = Math.max(longest, run);
                    run = 0;
                }
            }
        }
        return (double) longest / PIXELS_PER_POINT;
    }

    private Envelope around(int above, IntPredicate chosen) {
        Envelope found = new Envelope();
        for (int y = above * PIXELS_PER_POINT; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth() - 1; x++) {
                int row = image.getHeight() - 1 - y;
                // Two in a row, for a blend at an edge may hit on any colour.
                if (chosen.test(image.getRGB(x, row) & 0xffffff) && chosen.test(image.getRGB(x + 1, row) & 0xffffff)) {
                    found.expandToInclude((x + 1.0) / PIXELS_PER_POINT, (y + 0.5) / PIXELS_PER_POINT);
                }
            }
        }
        return found;
    }
}
