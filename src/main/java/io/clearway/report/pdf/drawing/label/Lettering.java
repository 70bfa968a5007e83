package io.clearway.report.pdf.drawing.label;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.label.Room.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * Places a map's markers and names so that none covers another. What is asked for first gets the best place. A name
 * without room is left out; a marker moves aside, with a leader line to its place.
 */
public final class Lettering {

    /** One name is not repeated closer than this. */
    private static final double REPEAT = 230;

    private final Fonts fonts;
    private final Sheet sheet;
    private final Pins pins;

    public Lettering(Fonts fonts, Box box) {
        this.fonts = fonts;
        sheet = new Sheet(fonts, box);
        pins = new Pins(sheet);
    }

    public void keepClear(Coordinate centre, double radius) {
        sheet.take(Patch.around(centre, radius));
    }

    /** Has a line covered only for want of room. */
    public void avoid(Course line, double halfWidth) {
        Coordinate[] points = line.points();
        for (int i = 1; i < points.length; i++) {
            sheet.avoid(new Patch(new LineSegment(points[i - 1], points[i]), halfWidth));
        }
    }

    /** In the upper left corner, over whatever is there. */
    public void title(String text) {
        Block block = Block.of(text, Style.bold(9), Block.USUAL_WIDTH, fonts);
        Coordinate centre = new Coordinate(
                sheet.frame().getMinX() + block.halfWidth() + 2, sheet.frame().getMaxY() - block.halfHeight() - 3);
        sheet.write(block.at(centre), false);
    }

    public void mark(List<Marker> markers) {
        pins.place(markers);
    }

    /** Names an area from within, as near to a point as there is room; failing that from outside, with a leader. */
    public void nameArea(String name, Style style, Coordinate middle, Predicate<Coordinate> inside) {
        for (double width : new double[] {Block.USUAL_WIDTH, Block.NARROW_WIDTH}) {
            Block block = Block.of(name, style, width, fonts);
            double half = 0.85 * block.halfWidth();
            Stream<Coordinate> within = Sheet.around(middle, 0, 120)
                    .filter(centre -> Stream.of(Pen.shape(centre, Inscription.LEVEL, -half, 0, 0, 0, half, 0))
                            .allMatch(inside));
            if (sheet.write(block, within, true)) {
                return;
            }
        }
        callOut(name, style, middle);
    }

    /** Names a point from the nearest room, with a leader line. */
    public void callOut(String name, Style style, Coordinate place) {
        sheet.callOut(Block.of(name, style, Block.USUAL_WIDTH, fonts), place, 0);
    }

    /** Names a place on or close to it, if there is room. */
    public boolean namePlace(String name, Style style, Coordinate place) {
        return !isNear(name, place)
                && sheet.write(Block.of(name, style, Block.USUAL_WIDTH, fonts), Sheet.around(place, 0, 11), true);
    }

    /**
     * Names a street along its straightest stretch with room.
     *
     * @param offsets how far from the line the name's middle may stand, to either side; the preferred first
     * @param bend how far the street may stray from the straight name, or fall short of it
     */
    public boolean nameLine(String name, Style style, Course line, double bend, double... offsets) {
        double width = fonts.width(name, style);
        double half = Math.min(width, line.length()) / 2;
        if (width - line.length() > 4 * bend) {
            return false;
        }
        List<Double> stations = stations(line, half);
        for (double offset : offsets) {
            for (double along : stations) {
                LineSegment chord = new LineSegment(line.at(along - half), line.at(along + half));
                if (chord.getLength() < 1.8 * half
                        || isNear(name, chord.midPoint())
                        || strays(line.part(along - half, along + half), chord, bend)) {
                    continue;
                }
                Vector2D ahead = line.direction(along - half, along + half);
                Vector2D upright =
                        ahead.getX() < -0.02 || (ahead.getX() < 0.02 && ahead.getY() < 0) ? ahead.negate() : ahead;
                Coordinate middle = new LineSegment(chord.midPoint(), line.at(along)).midPoint();
                for (Coordinate centre : Pen.shape(middle, upright, 0, offset, 0, -offset)) {
                    if (sheet.write(List.of(new Inscription(name, style, width, centre, upright, false)), true)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean strays(Course stretch, LineSegment chord, double bend) {
        return List.of(stretch.points()).stream().anyMatch(point -> chord.distance(point) > bend);
    }

    /** Puts a route number on its road. */
    public boolean numberLine(String number, Style style, Course line) {
        double width = fonts.width(number, style);
        return stations(line, 8).stream()
                .map(line::at)
                .anyMatch(centre -> !isNear(number, centre)
                        && sheet.write(
                                List.of(new Inscription(number, style, width, centre, Inscription.LEVEL, true)), true));
    }

    /** Distances along a line that are in the frame and clear of the line's ends, from the middle outwards. */
    private List<Double> stations(Course line, double clear) {
        List<Double> stations = new ArrayList<>();
        for (double along = clear; along <= line.length() - clear; along += Sheet.STEP) {
            if (sheet.frame().contains(line.at(along))) {
                stations.add(along);
            }
        }
        double middle = stations.isEmpty() ? 0 : stations.get(stations.size() / 2);
        stations.sort(Comparator.comparingDouble(along -> Math.abs(along - middle)));
        return stations;
    }

    private boolean isNear(String text, Coordinate place) {
        return sheet.words().stream()
                .anyMatch(other -> other.text().equals(text) && other.centre().distance(place) < REPEAT);
    }

    /** How many markers found no room anywhere in the frame. */
    public int omittedMarkers() {
        return pins.omitted();
    }

    List<Pins.Pin> pins() {
        return pins.placed();
    }

    List<Inscription> words() {
        return sheet.words();
    }

    public void draw(Pen pen) throws IOException {
        sheet.draw(pen);
        for (Pins.Pin pin : pins.placed()) {
            pin.marker().symbol().draw(pen, pin.centre(), pin.marker().text());
        }
    }
}
