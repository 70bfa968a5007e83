package io.clearway.report.pdf.drawing.map;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** The kinds of area on a map. */
enum Wash implements Keyed {
    BUILT_UP("Built-up area"),
    WATER("Water"),
    OTHER_ZONE("Edge of a zone"),
    ZONE("Zone to evacuate"),
    SECTOR_EDGE("Edge of a sector"),
    SECTOR("Your sector"),
    ONE_WAY_OUT("Neighbourhood with one way out"),
    PROPOSED("Proposed homes, not built"),
    CLOSED("Closed area");

    private static final int WATER_FILL = 0xb9d8eb;
    private static final int SHORE = 0x7fabc7;

    private final String meaning;

    Wash(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public void sample(Pen pen, Coordinate centre) throws IOException {
        Box box = new Box(centre.x - 7.5, centre.y - 4, 15, 8);
        under(pen, List.of(Pen.around(box)), box);
        over(pen, List.of(Pen.around(box)));
    }

    /** What lies under the roads. */
    void under(Pen pen, List<Course> rings, Box frame) throws IOException {
        switch (this) {
            case BUILT_UP -> pen.fill(0xf0ede7, rings);
            case WATER -> {
                // The fill covers the inner half of the shore, and the seams between pieces of one water.
                pen.lines(Stroke.of(0.8, SHORE), rings);
                pen.fill(WATER_FILL, rings);
                pen.lines(Stroke.of(0.15, WATER_FILL), rings);
            }
            case ZONE -> pen.hatch(Stroke.of(0.45, 0xe9a3ab), 7, true, rings, frame);
            case CLOSED -> {
                pen.hatch(Stroke.of(0.4, Colours.MUTED), 4.5, true, rings, frame);
                pen.hatch(Stroke.of(0.4, Colours.MUTED), 4.5, false, rings, frame);
            }
            case ONE_WAY_OUT -> pen.fill(0xfddcc4, rings);
            case SECTOR -> pen.fill(0xfbdde1, rings);
            case OTHER_ZONE, SECTOR_EDGE, PROPOSED -> {}
        }
    }

    void over(Pen pen, List<Course> rings) throws IOException {
        switch (this) {
            case ZONE -> pen.lines(Stroke.of(1.2, Colours.DANGER), rings);
            case SECTOR -> pen.lines(Stroke.of(1.4, Colours.DANGER), rings);
            case ONE_WAY_OUT -> pen.lines(Stroke.of(0.7, Colours.REVERSED_DARK), rings);
            case SECTOR_EDGE -> pen.lines(Stroke.of(0.6, Colours.DANGER_DARK), rings);
            case OTHER_ZONE -> pen.lines(Stroke.of(0.7, Colours.DANGER).dashed(1.5, 1.5), rings);
            case CLOSED -> pen.lines(Stroke.of(0.8, Colours.INK), rings);
            case PROPOSED -> pen.lines(Stroke.of(1.4, Colours.PROPOSED).dashed(2.5, 2), rings);
            case BUILT_UP, WATER -> {}
        }
    }
}
