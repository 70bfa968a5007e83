package io.clearway.report.pdf.drawing.lanes;

import io.clearway.plan.Plan;
import io.clearway.report.crews.ControlPoint;
import io.clearway.report.crews.ControlPoints;
import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Canvas;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Legend;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import io.clearway.report.pdf.drawing.map.Atlas;
import io.clearway.roads.DrivingSide;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** A corridor's lanes on an ordinary day and under the plan, side by side. Evacuees drive up the page. */
public final class CrossSections {
    private static final Style TITLE = Style.bold(8.5);
    private static final Style NOTE = Style.regular(7).in(Colours.MUTED);
    private static final double WIDEST_LANE = 34;
    private static final double MEDIAN = 18;

    private final Section section;
    private final String note;

    public CrossSections(Atlas atlas, ControlPoints points, Plan.Corridor corridor) {
        section = Section.of(corridor, atlas, points.junctions());
        List<ControlPoint> own = points.ofCorridor(corridor.id());
        note = "From above, looking from control point " + own.get(0).number() + " towards "
                + own.get(own.size() - 1).number() + ": evacuees drive up the page. Traffic normally keeps "
                + (atlas.dossier().roads().drivingSide() == DrivingSide.RIGHT ? "right." : "left.")
                + (corridor.divided() && section.before().size() == 1
                        ? " Elsewhere on the corridor the road is divided."
                        : "");
    }

    public void draw(Canvas canvas, Box box) throws IOException {
        Set<Keyed> keys = new LinkedHashSet<>();
        section.after().stream()
                .flatMap(List::stream)
                .map(LaneStrip::paint)
                .sorted()
                .forEach(keys::add);
        keys.add(Paint.OPEN);
        for (List<LaneStrip> strips : section.after()) {
            for (int i = 1; i < strips.size(); i++) {
                if (strips.get(i).needsConesBeside(strips.get(i - 1))) {
                    keys.add(Gear.CONES);
                }
            }
        }
        Legend legend = new Legend(keys, canvas.fonts(), box.width());
        List<String> rows = canvas.fonts().wrap(note, NOTE, box.width());
        double below = legend.height() + rows.size() * NOTE.leading() + 5;
        try (Pen pen = new Pen(canvas, box)) {
            double half = box.width() / 2;
            road(
                    pen,
                    new Box(box.x(), box.y() + below, half, box.height() - below),
                    "Before: an ordinary day",
                    section.before());
            road(
                    pen,
                    new Box(box.centreX(), box.y() + below, half, box.height() - below),
                    "After: under the plan",
                    section.after());
            legend.draw(pen, box.x(), box.y() + below - 4);
            for (int i = 0; i < rows.size(); i++) {
                canvas.text(rows.get(i), box.x(), box.y() + 2 + (rows.size() - 1 - i) * NOTE.leading(), NOTE);
            }
        }
    }

    private void road(Pen pen, Box box, String title, List<List<LaneStrip>> carriageways) throws IOException {
        pen.canvas().centred(title, box.centreX(), box.top() - TITLE.size(), TITLE);
        double medians = (carriageways.size() - 1) * MEDIAN;
        double lane = Math.min(WIDEST_LANE, (box.width() - 16 - medians) / section.lanes());
        double height = box.height() - TITLE.leading() - 3;
        double x = box.centreX() - (section.lanes() * lane + medians) / 2;
        if (carriageways.size() > 1) {
            Box median = new Box(x + carriageways.get(0).size() * lane, box.y(), MEDIAN, height);
            pen.canvas().fill(median, 0xe4ecd9);
            pen.canvas()
                    .text(
                            "median",
                            median.centreX() + 2.5,
                            median.centreY() - pen.canvas().fonts().width("median", NOTE) / 2,
                            NOTE,
                            Math.PI / 2);
        }
        for (List<LaneStrip> strips : carriageways) {
            carriageway(pen, new Box(x, box.y(), strips.size() * lane, height), strips);
            x += strips.size() * lane + MEDIAN;
        }
    }

    private static void carriageway(Pen pen, Box box, List<LaneStrip> strips) throws IOException {
        double lane = box.width() / strips.size();
        Course kerb = new Course(new Coordinate(box.x(), box.y()), new Coordinate(box.x(), box.top()));
        for (int i = 0; i < strips.size(); i++) {
            Course middle = kerb.shifted(-(i + 0.5) * lane);
            LaneStrip strip = strips.get(i);
            strip.paint().surface(pen, middle, lane);
            strip.paint()
                    .sign(
                            pen,
                            middle.at(box.height() / 2),
                            new Vector2D(0, Math.min(0.8 * lane, 0.5 * box.height())),
                            strip.heading());
        }
        for (int i = 1; i < strips.size(); i++) {
            Course between = kerb.shifted(-i * lane);
            if (strips.get(i).needsConesBeside(strips.get(i - 1))) {
                Gear.CONES.draw(pen, between);
            } else {
                Stroke line = Stroke.of(0.9, Colours.MUTED).cutSquare();
                pen.lines(strips.get(i).opposes(strips.get(i - 1)) ? line : line.dashed(6, 5), List.of(between));
            }
        }
        pen.lines(Stroke.of(2, Colours.INK).cutSquare(), List.of(kerb, kerb.shifted(-box.width())));
    }
}
