package io.clearway.report.pdf.layout;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.canvas.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;

/** Binds the front pages and the body into a document, with running headers, page numbers, links and bookmarks. */
public final class Book {
    /** Nothing is drawn nearer to the paper's left or right edge, in points. */
    public static final double MARGIN = 48;

    private static final double HEAD = 62;
    private static final double FOOT = 56;

    private final PDDocument document;
    private final PDRectangle paper;
    private final Fonts fonts;
    private final Box frame;
    private final Story front;
    private final Story body;
    private final List<PDPage> sheets = new ArrayList<>();
    private final Map<String, Integer> pageOfKey = new HashMap<>();
    private final List<PDAnnotationLink> links = new ArrayList<>();

    public Book(PDDocument document, PDRectangle paper, Fonts fonts) {
        this.document = document;
        this.paper = paper;
        this.fonts = fonts;
        frame = new Box(MARGIN, FOOT, paper.getWidth() - 2 * MARGIN, paper.getHeight() - HEAD - FOOT);
        front = new Story(fonts, frame);
        body = new Story(fonts, frame);
    }

    /** Apart from the body, so that it can be written last and list what the body holds. */
    public Story front() {
        return front;
    }

    public Story body() {
        return body;
    }

    /** Draws every page. {@code stamp} stands before the page number, and is never shortened. */
    public void bind(String header, String footer, String stamp) throws IOException {
        List<Story.Page> pages = new ArrayList<>(front.pages());
        pages.addAll(body.pages());
        for (Story.Page page : pages) {
            sheets.add(new PDPage(paper));
            document.addPage(sheets.get(sheets.size() - 1));
            page.marks().forEach(mark -> pageOfKey.put(mark.key(), sheets.size()));
        }
        for (int i = 0; i < pages.size(); i++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            try (Canvas canvas = new Canvas(document, sheets.get(i), fonts)) {
                running(canvas, header, pages.get(i).part(), frame.top() + 22, frame.top() + 16);
                paint(canvas, pages.get(i));
                running(
                        canvas,
                        footer,
                        stamp + "Page " + (i + 1) + " of " + pages.size(),
                        frame.y() - 24,
                        frame.y() - 13);
            }
            if (!links.isEmpty()) {
                sheets.get(i).setAnnotations(List.copyOf(links));
                links.clear();
            }
        }
        bookmark(pages);
    }

    /** While a page is drawn: makes the box a link to a mark, and gives the number of the mark's page. */
    int link(String key, Box box) {
        PDBorderStyleDictionary none = new PDBorderStyleDictionary();
        none.setWidth(0);
        PDAnnotationLink link = new PDAnnotationLink();
        link.setBorderStyle(none);
        link.setRectangle(new PDRectangle((float) box.x(), (float) box.y(), (float) box.width(), (float) box.height()));
        link.setDestination(destination(key));
        links.add(link);
        return pageOf(key);
    }

    private int pageOf(String key) {
        return Objects.requireNonNull(pageOfKey.get(key), key);
    }

    private PDPageFitDestination destination(String key) {
        PDPageFitDestination destination = new PDPageFitDestination();
        destination.setPage(sheets.get(pageOf(key) - 1));
        return destination;
    }

    private void paint(Canvas canvas, Story.Page page) throws IOException {
        double spare = Math.max(0, frame.height() - page.used());
        double top = frame.top();
        for (Strip strip : page.strips()) {
            double grown = Math.min(spare, strip.stretch());
            spare -= grown;
            top -= strip.height() + grown;
            strip.painter().paint(canvas, new Box(frame.x(), top, frame.width(), strip.height() + grown));
        }
    }

    private void running(Canvas canvas, String left, String right, double baseline, double rule) throws IOException {
        Style style = Theme.NOTE;
        canvas.text(
                fonts.shorten(left, style, frame.width() - fonts.width(right, style) - 20), frame.x(), baseline, style);
        canvas.rightAligned(right, frame.right(), baseline, style);
        canvas.line(frame.x(), rule, frame.right(), rule, 0.4, Theme.RULE);
    }

    private void bookmark(List<Story.Page> pages) {
        PDDocumentOutline outline = new PDDocumentOutline();
        PDOutlineNode part = outline;
        for (Story.Page page : pages) {
            for (Story.Mark mark :
                    page.marks().stream().filter(Story.Mark::isListed).toList()) {
                PDOutlineItem item = new PDOutlineItem();
                item.setTitle(mark.title().replaceAll("\\p{Cntrl}", " "));
                item.setDestination(destination(mark.key()));
                (mark.part() ? outline : part).addLast(item);
                part = mark.part() ? item : part;
            }
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
    }
}
