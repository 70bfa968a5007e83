package io.clearway.report.pdf.layout;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.canvas.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Paragraphs that have not yet been wrapped to a width. */
public record Text(List<Paragraph> paragraphs) {
    public static final Text NONE = new Text(List.of());

    /** {@code marker} hangs to the left of the first line; {@code above} is space in points. */
    public record Paragraph(String text, Style style, String marker, double above) {}

    /** One wrapped line. */
    public record Line(String text, Style style, String marker, double indent, double above) {
        double height() {
            return above + style.leading();
        }
    }

    public static Text of(String text, Style style) {
        return NONE.then(text, style);
    }

    public Text then(String text, Style style) {
        return then(text, style, 0);
    }

    public Text then(String text, Style style, double above) {
        return with(new Paragraph(text, style, "", above));
    }

    public Text thenList(List<String> items, Style style, String marker) {
        Text longer = this;
        for (String item : items) {
            longer = longer.with(new Paragraph(item, style, marker, 0.15 * style.size()));
        }
        return longer;
    }

    public List<Line> wrap(Fonts fonts, double width) {
        List<Line> lines = new ArrayList<>();
        for (Paragraph paragraph : paragraphs) {
            Style style = paragraph.style();
            double indent = paragraph.marker().isEmpty() ? 0 : fonts.width(paragraph.marker() + " ", style) + 1;
            boolean first = true;
            for (String line : fonts.wrap(paragraph.text(), style, width - indent)) {
                lines.add(
                        new Line(line, style, first ? paragraph.marker() : "", indent, first ? paragraph.above() : 0));
                first = false;
            }
        }
        return lines;
    }

    public static double height(List<Line> lines) {
        return lines.stream().mapToDouble(Line::height).sum();
    }

    /** From the top of the box down. */
    public static void draw(Canvas canvas, List<Line> lines, Box box, boolean right) throws IOException {
        double top = box.top();
        for (Line line : lines) {
            double baseline = top - line.above() - line.style().size();
            if (!line.marker().isEmpty()) {
                canvas.text(line.marker(), box.x(), baseline, line.style());
            }
            if (right) {
                canvas.rightAligned(line.text(), box.right(), baseline, line.style());
            } else {
                canvas.text(line.text(), box.x() + line.indent(), baseline, line.style());
            }
            top -= line.height();
        }
    }

    private Text with(Paragraph paragraph) {
        List<Paragraph> longer = new ArrayList<>(paragraphs);
        longer.add(paragraph);
        return new Text(longer);
    }
}
