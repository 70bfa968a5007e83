package io.clearway.report.pdf;

import io.clearway.report.Dossier;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.canvas.FontShelf;
import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.canvas.Style;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Writes the printed plan. */
public final class PlanPdf {
    private PlanPdf() {}

    /** Leaves the stream open, and returns warnings about text that could not be printed rightly. */
    public static List<String> write(Dossier dossier, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            Fonts fonts = new Fonts(document, FontShelf.installed());
            PDPage page = new PDPage(PDRectangle.A4);
            document.addPage(page);
            try (Canvas canvas = new Canvas(document, page, fonts)) {
                canvas.text(fonts.shorten(dossier.scenario().name(), Style.bold(20), 500), 48, 780, Style.bold(20));
                double y = 750;
                for (String line : fonts.wrap(dossier.outcome().plan().method().verdict(), Style.regular(10), 500)) {
                    canvas.text(line, 48, y, Style.regular(10));
                    y -= 14;
                }
            }
            document.setDocumentId(dossier.provenance().madeAt().toEpochSecond());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
            return fonts.warnings();
        }
    }
}
