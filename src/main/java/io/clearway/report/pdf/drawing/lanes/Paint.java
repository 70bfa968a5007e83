package io.clearway.report.pdf.drawing.lanes;

import io.clearway.plan.Lane.Heading;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** How a lane looks from above, by what it does. */
enum Paint implements Keyed {
    REVERSED("Reversed", Colours.REVERSED),
    EVACUATION("Evacuees", 0xd3d9e4),
    EMERGENCY("Emergency", 0xe3eefc),
    OPEN("As usual", Colours.WHITE),
    CLOSED("Closed", 0xf1f1ef);

    private final String meaning;
    private final int surface;

    Paint(String meaning, int surface) {
        this.meaning = meaning;
        this.surface = surface;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public void sample(Pen pen, Coordinate centre) throws IOException {
        Course lane = new Course(Pen.shape(centre, new Vector2D(1, 0), -8.5, 0, 8.5, 0));
        pen.lines(Stroke.of(8.6, Colours.RULE).cutSquare(), List.of(lane));
        surface(pen, lane, 8);
        sign(pen, centre, new Vector2D(8, 0), Heading.FORWARD);
    }

    void surface(Pen pen, Course middle, double width) throws IOException {
        pen.lines(Stroke.of(width, surface).cutSquare(), List.of(middle));
        if (this == EMERGENCY) {
            double edge = Math.min(1.6, width / 7);
            pen.lines(
                    Stroke.of(edge, Colours.EMERGENCY).dashed(2.6 * edge, 1.5 * edge),
                    List.of(middle.shifted(0.37 * width), middle.shifted(-0.37 * width)));
        }
    }

    /** The lane's arrow, or a cross if it is closed; {@code forward} is as long as a lane that suits it is wide. */
    void sign(Pen pen, Coordinate centre, Vector2D forward, Heading heading) throws IOException {
        Vector2D unit = forward.multiply(heading == Heading.BACKWARD ? -0.1 : 0.1);
        Stroke thin = Stroke.of(Math.min(1.3, 0.8 * unit.length()), Colours.MUTED);
        switch (this) {
            case CLOSED -> {
                pen.line(thin, Pen.shape(centre, unit, -2.6, -2.6, 2.6, 2.6));
                pen.line(thin, Pen.shape(centre, unit, -2.6, 2.6, 2.6, -2.6));
            }
            case OPEN -> {
                pen.line(thin, Pen.shape(centre, unit, -6, 0, 6, 0));
                pen.line(thin, Pen.shape(centre, unit, 3, 2.2, 6, 0, 3, -2.2));
                if (heading == Heading.EITHER) {
                    pen.line(thin, Pen.shape(centre, unit, -3, 2.2, -6, 0, -3, -2.2));
                }
            }
            case REVERSED -> pen.polygon(Colours.WHITE, arrow(centre, unit, 3.8));
            case EVACUATION -> pen.polygon(Colours.INK, arrow(centre, unit, 3.4));
            case EMERGENCY -> pen.polygon(Colours.EMERGENCY, arrow(centre, unit, 2.6));
        }
    }

    private static Coordinate[] arrow(Coordinate centre, Vector2D unit, double barb) {
        double shaft = barb / 3;
        return Pen.shape(centre, unit, 7.5, 0, 1.5, barb, 1.5, shaft, -7, shaft, -7, -shaft, 1.5, -shaft, 1.5, -barb);
    }
}
