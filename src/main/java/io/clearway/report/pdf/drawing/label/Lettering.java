package io.clearway.report.pdf.drawing.label;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import io.clearway.report.pdf.drawing.label.Room.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * Places a map's markers and names so that none covers another. What is asked for first gets the best place. A name
 * without room is left out; a marker moves aside, with a leader line to its place.
 */
public final class Lettering {
    private static final double WIDEST_NAME = 105;
    private static final int MOST_LINES = 3;
    private static final double STEP = 5;
    /** Further than this, a marker rather covers a line. */
    private static final double LONGEST_TIDY_LEADER = 70;
    /** One name is not repeated closer than this. */
    private static final double REPEAT = 230;

    record Pin(Marker marker, Coordinate centre, Patch patch) {}

    private final Fonts fonts;
    private final Envelope frame;
    /** What nothing may cover. */
    private final Room solid;
    /** The lines that matter, which are covered only for want of room. */
    private final Room lines;

    private final List<Pin> pins = new ArrayList<>();
    private final List<Words> words = new ArrayList<>();
    private final List<Course> leaders = new ArrayList<>();
    private int omittedMarkers;

    public Lettering(Fonts fonts, Box box) {
        this.fonts = fonts;
        frame = new Envelope(box.x(), box.right(), box.y(), box.top());
        solid = new Room(frame);
        lines = new Room(frame);
    }

    public void keepClear(Coordinate centre, double radius) {
        solid.take(new Patch(new LineSegment(centre, centre), radius));
    }

    public void avoid(Course line, double halfWidth) {
        Coordinate[] points = line.points();
        for (int i = 1; i < points.length; i++) {
            lines.take(new Patch(new LineSegment(points[i - 1], points[i]), halfWidth));
        }
    }

    /** Those that can stand on their places do; then the others find room around them. */
    public void mark(List<Marker> markers) {
        List<Marker> displaced = new ArrayList<>();
        for (Marker marker : markers) {
            Pin pin = pin(marker, marker.place());
            boolean hidesAPlace = markers.stream()
                    .anyMatch(other -> !other.equals(marker)
                            && pin.patch.spine().distance(other.place()) < pin.patch.radius() + 1);
            if (marker.aside() || hidesAPlace || !fits(pin.patch, false)) {
                displaced.add(marker);
            } else {
                add(pin);
                caption(pin);
            }
        }
        Room places = new Room(frame);
        displaced.forEach(marker -> places.take(new Patch(new LineSegment(marker.place(), marker.place()), 2.5)));
        displaced.forEach(marker -> displace(marker, places));
        displaced.forEach(marker -> keepClear(marker.place(), 2));
    }

    private void displace(Marker marker, Room places) {
        for (boolean tidy : new boolean[] {true, false}) {
            double farthest = tidy ? LONGEST_TIDY_LEADER : frame.getDiameter();
            for (Coordinate centre : around(marker.place(), marker.symbol().reach() + 6, farthest)) {
                Pin pin = pin(marker, centre);
                Course leader = new Course(marker.place(), centre);
                Patch way = new Patch(new LineSegment(leader.at(3), centre), 0.5);
                if (fits(pin.patch, tidy)
                        && places.isFree(pin.patch)
                        && (!tidy || (solid.isFree(way) && !crossesALeader(way)))) {
                    add(pin);
                    lead(leader);
                    caption(pin);
                    return;
                }
            }
        }
        omittedMarkers++;
    }

    private boolean crossesALeader(Patch way) {
        return leaders.stream()
                .anyMatch(other -> way.spine().distance(new LineSegment(other.start(), other.end())) == 0);
    }

    private Pin pin(Marker marker, Coordinate centre) {
        double half = marker.symbol().halfWidth(marker.text(), fonts)
                - marker.symbol().radius();
        LineSegment spine = new LineSegment(centre.x - half, centre.y, centre.x + half, centre.y);
        return new Pin(marker, centre, new Patch(spine, marker.symbol().reach()));
    }

    private void add(Pin pin) {
        pins.add(pin);
        solid.take(pin.patch);
    }

    private void lead(Course leader) {
        leaders.add(leader);
        avoid(leader, 0.7);
    }

    private void caption(Pin pin) {
        if (pin.marker.caption().isEmpty()) {
            return;
        }
        Style style = Style.bold(7.5).in(pin.marker.symbol().colour());
        List<String> rows = rows(pin.marker.caption(), style);
        double across =
                width(rows, style) / 2 + Words.radius(style) + pin.patch.box().getWidth() / 2 + 0.1;
        double up = (rows.size() - 1) * leading(style) / 2 + Words.radius(style) + pin.patch.radius() + 0.1;
        Coordinate[] beside = Pen.shape(
                pin.centre,
                Words.LEVEL,
                across,
                0,
                -across,
                0,
                0,
                up,
                0,
                -up,
                across - 8,
                up,
                8 - across,
                up,
                across - 8,
                -up,
                8 - across,
                -up);
        if (!write(rows, style, List.of(beside), true) && !write(rows, style, List.of(beside), false)) {
            callOut(rows, style, pin.centre);
        }
    }

    /** Names an area from within, as near to a point as there is room; failing that from outside, with a leader. */
    public void nameArea(String name, Style style, Coordinate middle, Predicate<Coordinate> inside) {
        List<String> rows = rows(name, style);
        List<Coordinate> within = around(middle, 0, 120).stream().filter(inside).toList();
        if (!write(rows, style, within, true)) {
            callOut(rows, style, middle);
        }
    }

    /** Names a point from the nearest room, with a leader line. */
    public void callOut(String name, Style style, Coordinate place) {
        callOut(rows(name, style), style, place);
    }

    private void callOut(List<String> rows, Style style, Coordinate place) {
        if (write(rows, style, around(place, 15, 110), true) || write(rows, style, around(place, 15, 200), false)) {
            Course leader = words.subList(words.size() - rows.size(), words.size()).stream()
                    .map(row -> new Course(place, row.patch().spine().closestPoint(place)))
                    .min(Comparator.comparingDouble(Course::length))
                    .orElseThrow();
            lead(leader.part(0, leader.length() - Words.radius(style)));
        }
    }

    /** Names a place on or close to it, if there is room. */
    public boolean namePlace(String name, Style style, Coordinate place) {
        return !isNear(name, place) && write(rows(name, style), style, around(place, 0, 11), true);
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
                    if (write(List.of(new Words(name, style, width, centre, upright, false)), true)) {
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
                        && write(List.of(new Words(number, style, width, centre, Words.LEVEL, true)), true));
    }

    /** Distances along a line that are in the frame and clear of the line's ends, from the middle outwards. */
    private List<Double> stations(Course line, double clear) {
        List<Double> stations = new ArrayList<>();
        for (double along = clear; along <= line.length() - clear; along += STEP) {
            if (frame.contains(line.at(along))) {
                stations.add(along);
            }
        }
        double middle = stations.isEmpty() ? 0 : stations.get(stations.size() / 2);
        stations.sort(Comparator.comparingDouble(along -> Math.abs(along - middle)));
        return stations;
    }

    private boolean isNear(String text, Coordinate place) {
        return words.stream()
                .anyMatch(other -> other.text().equals(text) && other.centre().distance(place) < REPEAT);
    }

    private List<String> rows(String text, Style style) {
        List<String> rows = new ArrayList<>(fonts.wrap(text, style, WIDEST_NAME));
        if (rows.size() > MOST_LINES) {
            List<String> rest = rows.subList(MOST_LINES - 1, rows.size());
            String last = fonts.shorten(String.join(" ", rest), style, WIDEST_NAME);
            rest.clear();
            rows.add(last);
        }
        return rows;
    }

    private double width(List<String> rows, Style style) {
        return rows.stream().mapToDouble(row -> fonts.width(row, style)).max().orElse(0);
    }

    private static double leading(Style style) {
        return 1.2 * style.size();
    }

    private boolean write(List<String> rows, Style style, List<Coordinate> centres, boolean tidy) {
        double[] widths =
                rows.stream().mapToDouble(row -> fonts.width(row, style)).toArray();
        for (Coordinate centre : centres) {
            List<Words> block = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                Coordinate at = new Coordinate(centre.x, centre.y + ((rows.size() - 1) / 2.0 - i) * leading(style));
                block.add(new Words(rows.get(i), style, widths[i], at, Words.LEVEL, false));
            }
            if (write(block, tidy)) {
                return true;
            }
        }
        return false;
    }

    private boolean write(List<Words> block, boolean tidy) {
        if (!block.stream().allMatch(row -> fits(row.patch(), tidy))) {
            return false;
        }
        block.forEach(row -> solid.take(row.patch()));
        words.addAll(block);
        return true;
    }

    private boolean fits(Patch patch, boolean tidy) {
        return frame.contains(patch.box()) && solid.isFree(patch) && (!tidy || lines.isFree(patch));
    }

    /** Points on ever wider circles. */
    private static List<Coordinate> around(Coordinate centre, double nearest, double farthest) {
        List<Coordinate> points = new ArrayList<>();
        for (double radius = nearest; radius <= farthest; radius += STEP) {
            int count = radius == 0 ? 1 : 8 * (int) Math.ceil(radius / 12);
            for (int i = 0; i < count; i++) {
                points.add(
                        new Vector2D(0, radius).rotate(-2 * Math.PI * i / count).translate(centre));
            }
        }
        return points;
    }

    /** How many markers found no room anywhere in the frame. */
    public int omittedMarkers() {
        return omittedMarkers;
    }

    List<Pin> pins() {
        return pins;
    }

    List<Words> words() {
        return words;
    }

    public void draw(Pen pen) throws IOException {
        pen.lines(Stroke.of(1.5, Colours.WHITE), leaders);
        pen.lines(Stroke.of(0.6, Colours.INK), leaders);
        for (Course leader : leaders) {
            pen.disc(leader.start(), 2, Colours.WHITE);
            pen.disc(leader.start(), 1.4, Colours.INK);
        }
        for (Words row : words) {
            row.draw(pen);
        }
        for (Pin pin : pins) {
            pin.marker.symbol().draw(pen, pin.centre, pin.marker.text());
        }
    }
}
