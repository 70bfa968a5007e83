package io.clearway.report.pdf;

import io.clearway.report.Dossier;
import io.clearway.report.pdf.canvas.FontShelf;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A printed plan, read back. Each page's text has single spaces between its words and lines. */
record Printed(byte[] bytes, List<String> warnings, List<String> pages, List<TextPosition> letters) {
    /** With no other fonts than the bundled ones and those named. */
    static Printed of(Dossier dossier, Path... fonts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> warnings = PlanPdf.write(dossier, new FontShelf(List.of(fonts)), out);
        List<TextPosition> letters = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> positions) throws IOException {
                letters.addAll(positions);
                super.writeString(text, positions);
            }
        };
        reader.setPageEnd("\f");
        reader.setSuppressDuplicateOverlappingText(false);
        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            List<String> pages = List.of(reader.getText(document)
                    .replaceAll("[ \\n\\r\\u00a0]+", " ")
                    .split("\f", 0));
            return new Printed(out.toByteArray(), warnings, pages, letters);
        }
    }

    PDDocument open() throws IOException {
        return Loader.loadPDF(bytes);
    }

    String text() {
        return String.join(" ", pages);
    }

    /** The letters in the order in which they were drawn, which is from left to right. */
    String drawn() {
        StringBuilder drawn = new StringBuilder();
        letters.forEach(letter -> drawn.append(letter.getUnicode()));
        return drawn.toString();
    }

    String pageWith(String text) {
        return pages.stream()
                .filter(page -> page.contains(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No page has: " + text));
    }
}
