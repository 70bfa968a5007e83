package io.clearway.report.pdf.canvas;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** One font of one document, which embeds the glyphs that it uses. */
final class Face {
    private final TrueTypeFont file;
    private final CmapLookup glyphs;
    private final PDType0Font font;

    /** @throws IOException if the font is broken, or its licence forbids embedding */
    Face(PDDocument document, TrueTypeFont file) throws IOException {
        // Ligatures would make the drawn text narrower than the measured one.
        file.setEnableGsub(false);
        this.file = file;
        glyphs = file.getUnicodeCmapLookup();
        font = PDType0Font.load(document, file, true);
    }

    PDType0Font font() {
        return font;
    }

    boolean has(int codePoint) {
        return glyphs.getGlyphId(codePoint) > 0;
    }

    /** In units of the font's size. */
    double advance(int codePoint) {
        try {
            return Math.round(1000.0 * file.getAdvanceWidth(glyphs.getGlyphId(codePoint)) / file.getUnitsPerEm())
                    / 1000.0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
