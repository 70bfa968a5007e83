package io.clearway.report.pdf.layout;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.report.pdf.canvas.FontShelf;
import io.clearway.report.pdf.canvas.Fonts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class StoryTest {
    @Test
    void tablesKeepTheirHeadersAndHeadingsTheirTables() throws IOException {
        SplittableRandom random = new SplittableRandom(8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int rows = 0;
        try (PDDocument document = new PDDocument()) {
            Book book = new Book(document, PDRectangle.A5, new Fonts(document, new FontShelf(List.of())));
            book.body().startPart("Part");
            for (int i = 0; i < 60; i++) {
                book.body().heading("Heading");
                Table table = new Table(book.body(), Table.Column.text("Header", 1));
                for (int row = random.nextInt(12); row >= 0; row--, rows++) {
                    table.row("first " + "word ".repeat(random.nextInt(40) == 0 ? 900 : 1));
                }
                table.end();
            }
            book.bind("top", "bottom", "");
            document.save(out);
        }
        PDFTextStripper reader = new PDFTextStripper();
        reader.setPageEnd("\f");
        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            String text = reader.getText(document).replaceAll("[ \\n\\r]+", " ");

            assertThat(text.split("first", -1)).hasSize(rows + 1);
            assertThat(text.split("\f", 0))
                    .hasSizeGreaterThan(15)
                    .allMatch(
                            page -> page.startsWith("top Part Header ") || page.startsWith("top Part Heading Header "))
                    .allMatch(page -> page.contains("word bottom Page"));
        }
    }
}
