package io.clearway.report.pdf.drawing.lanes;

import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** What crews put on a road, and how they lead traffic over it. Each is drawn along a line. */
enum Gear implements Keyed {
    CONES("Cones"),
    LEAD("Lead over"),
    BARRICADE("Barricade");

    private final String meaning;

    Gear(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public void sample(Pen pen, Coordinate centre) throws IOException {
        draw(pen, new Course(Pen.shape(centre, new Vector2D(1, 0), -7.5, 0, 7.5, 0)));
    }

    void draw(Pen pen, Course line) throws IOException {
        switch (this) {
            case CONES -> {
                for (double along = 1.5; along < line.length(); along += 6) {
                    pen.disc(line.at(along), 1.7, Colours.WHITE);
                    pen.disc(line.at(along), 1.25, Colours.INK);
                }
            }
            case LEAD -> {
                double length = line.length();
                Coordinate[] head =
                        Pen.shape(line.end(), line.direction(length - 4, length), 0, 0, -6, 2.8, -6, -2.8, 0, 0);
                List<Course> shaft = List.of(line.part(0, length - 4));
                pen.lines(Stroke.of(2.8, Colours.WHITE), shaft);
                pen.line(Stroke.of(1.2, Colours.WHITE), head);
                pen.lines(Stroke.of(1.5, Colours.INK), shaft);
                pen.polygon(Colours.INK, head);
            }
            case BARRICADE -> {
                List<Course> board = List.of(line.part(0.7, line.length() - 0.7));
                pen.lines(Stroke.of(5, Colours.INK).cutSquare(), List.of(line));
                pen.lines(Stroke.of(3.6, Colours.WHITE).cutSquare(), board);
                pen.lines(Stroke.of(3.6, Colours.DANGER_DARK).dashed(2, 1.7), board);
            }
        }
    }
}
