package io.clearway.report.pdf.drawing.map;

import io.clearway.report.Dossier;
import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Legend;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.label.Lettering;
import java.io.IOException;
import java.util.Collection;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** What every map has around it: a border, a north arrow, and below them the legend, the scale and the credit. */
public final class MapFrame {
    private static final double FOOT = 15;
    private static final double TWO_ROWS = 25;
    private static final double NARROW = 330;
    private static final double GUTTER = 8;
    /** In square points. */
    private static final double SMALLEST_HALF = 55_000;

    private static final double LOWEST_HALF = 200;
    /** A close-up's magnification, divided by how much it shrinks the whole map. */
    private static final double WORTHWHILE = 1.3;
    /** At this scale a map shows every street well enough. */
    private static final double STREETS_METRES_PER_POINT = 10;

    private static final double NORTH_RADIUS = 11;
    private static final Style SMALL = Style.regular(6.5).in(Colours.MUTED);

    /** A map that is fitted to its frame. */
    public interface Picture {
        View view();

        /** What is in the frame and needs explaining. */
        Collection<Keyed> keys();

        void draw(Pen pen, Lettering lettering) throws IOException;
    }

    private MapFrame() {}

    /** Draws a map, and beside or below it a close-up if that shows much more than it costs the map. */
    public static void draw(
            Canvas canvas, Box box, Dossier dossier, Function<Box, Picture> whole, Function<Box, Picture> closeUp)
            throws IOException {
        double width = (box.width() - GUTTER) / 2;
        double height = (box.height() - GUTTER) / 2;
        Box[][] halves = {
            {new Box(box.x(), box.top() - height, box.width(), height), new Box(box.x(), box.y(), box.width(), height)},
            {new Box(box.x(), box.y(), width, box.height()), new Box(box.right() - width, box.y(), width, box.height())}
        };
        double alone = scale(whole, box);
        double best = WORTHWHILE;
        Box[] chosen = {box};
        for (Box[] pair : halves) {
            double gain = alone / scale(closeUp, pair[1]) * alone / scale(whole, pair[0]);
            if (gain > best
                    && alone > STREETS_METRES_PER_POINT
                    && pair[0].width() * pair[0].height() > SMALLEST_HALF
                    && pair[0].height() > LOWEST_HALF) {
                best = gain;
                chosen = pair;
            }
        }
        double room = legendRoom(canvas, chosen[0], whole, 0);
        draw(canvas, chosen[0], dossier, whole, room);
        if (chosen.length > 1) {
            boolean beside = chosen[1].x() > box.x();
            draw(canvas, chosen[1], dossier, closeUp, legendRoom(canvas, chosen[1], closeUp, beside ? room : 0));
        }
    }

    private static double scale(Function<Box, Picture> fitted, Box box) {
        return fitted.apply(frame(box, TWO_ROWS)).view().metresPerPoint();
    }

    public static void draw(Canvas canvas, Box box, Dossier dossier, Function<Box, Picture> fitted) throws IOException {
        draw(canvas, box, dossier, fitted, legendRoom(canvas, box, fitted, 0));
    }

    /** The legend takes room from the map, and the map decides what the legend holds. */
    private static double legendRoom(Canvas canvas, Box box, Function<Box, Picture> fitted, double least) {
        // Narrow maps stand side by side, and look best with frames of one height.
        double room = Math.max(least, box.width() < NARROW ? TWO_ROWS : 0);
        double needed = new Legend(fitted.apply(frame(box, room)).keys(), canvas.fonts(), box.width()).height();
        return needed > room ? legendRoom(canvas, box, fitted, needed) : room;
    }

    private static Box frame(Box box, double legendRoom) {
        double below = Math.min(FOOT + legendRoom + 2, 0.7 * box.height());
        return new Box(box.x(), box.y() + below, box.width(), box.height() - below).inset(0.3);
    }

    private static void draw(Canvas canvas, Box box, Dossier dossier, Function<Box, Picture> fitted, double legendRoom)
            throws IOException {
        Picture picture = fitted.apply(frame(box, legendRoom));
        Legend legend = new Legend(picture.keys(), canvas.fonts(), box.width());

        Box frame = picture.view().frame();
        Coordinate north = new Coordinate(frame.right() - NORTH_RADIUS - 3, frame.top() - NORTH_RADIUS - 3);
        Lettering lettering = new Lettering(canvas.fonts(), frame);
        lettering.keepClear(north, NORTH_RADIUS + 1);
        try (Pen pen = new Pen(canvas, frame)) {
            picture.draw(pen, lettering);
            lettering.draw(pen);
            northArrow(pen, north);
        }
        canvas.outline(frame, 0.6, Colours.MUTED);
        try (Pen pen = new Pen(canvas, box)) {
            legend.draw(pen, box.x(), frame.y() - FOOT - 1);
            ScaleBar.of(
                            picture.view().metresPerPoint(),
                            Math.min(110, box.width() / 4),
                            dossier.scenario().settings().units())
                    .draw(canvas, frame.x() + 1, frame.y() - 10);
            String credit = dossier.provenance().fictional() ? "A fictional town" : "© OpenStreetMap contributors";
            int omitted = lettering.omittedMarkers();
            String note = omitted == 0 ? "" : "No room for " + omitted + " of the markers · ";
            canvas.rightAligned(note + credit, frame.right(), frame.y() - 10, SMALL);
        }
    }

    private static void northArrow(Pen pen, Coordinate centre) throws IOException {
        pen.disc(centre, NORTH_RADIUS, Colours.RULE);
        pen.disc(centre, NORTH_RADIUS - 0.4, Colours.WHITE);
        pen.polygon(Colours.INK, Pen.shape(centre, new Vector2D(0, 1), 9, 0, -1, 3.8, 1.2, 0, -1, -3.8));
        pen.canvas().centred("N", centre.x, centre.y - 7.8, Style.bold(7));
    }
}
