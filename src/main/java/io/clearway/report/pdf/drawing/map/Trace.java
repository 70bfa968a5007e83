package io.clearway.report.pdf.drawing.map;

import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** The kinds of line that a plan draws over a map, from the lowest up. */
enum Trace implements Keyed {
    MAIN_ROUTE("Main way out", 1.1),
    OTHER_ROUTE("Other way out", 1.1),
    MOVING("Moving traffic", 0.9),
    QUEUE("Queue", 2.4),
    PROPOSED("Proposed road or lanes, not built", 3),
    CLOSED("Closed road", 3),
    OTHER_CORRIDOR("Reversed lanes nearby", 4.5),
    CORRIDOR("Reversed lanes", 6.5),
    WAY_IN("To a stop", 2.2),
    ROUTE("Your way out", 2.2),
    EMERGENCY("Emergency route", 2.4);

    private static final double SHORTEST_WITH_ARROW = 8;

    private final String meaning;
    private final double width;

    Trace(String meaning, double width) {
        this.meaning = meaning;
        this.width = width;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    double width() {
        return width;
    }

    @Override
    public void sample(Pen pen, Coordinate centre) throws IOException {
        double half = (SAMPLE_WIDTH - width) / 2 - 1;
        draw(pen, List.of(new Course(Pen.shape(centre, new Vector2D(1, 0), -half, 0, half, 0))));
    }

    void draw(Pen pen, List<Course> lines) throws IOException {
        pen.lines(Stroke.of(width + 1.2, Colours.WHITE), lines);
        switch (this) {
            case MAIN_ROUTE, ROUTE -> {
                pen.lines(Stroke.of(width, Colours.EVACUATION), lines);
                arrows(pen, lines, Colours.EVACUATION, 60);
            }
            case OTHER_ROUTE -> {
                pen.lines(Stroke.of(width, Colours.EVACUATION), lines);
                arrows(pen, longerThan(SHORTEST_WITH_ARROW, lines), Colours.EVACUATION, 40);
            }
            case WAY_IN -> {
                pen.lines(Stroke.of(width, Colours.BUS), lines);
                arrows(pen, lines, Colours.BUS, 70);
            }
            case PROPOSED -> pen.lines(Stroke.of(width, Colours.PROPOSED).dashed(2.5, 2), lines);
            case MOVING -> pen.lines(Stroke.of(width, Colours.SAFE), lines);
            case QUEUE -> pen.lines(Stroke.of(width, Colours.DANGER_DARK), lines);
            case CLOSED -> {
                pen.lines(Stroke.of(0.8, Colours.INK), lines);
                pen.lines(Stroke.of(width + 1, Colours.INK).dashed(0.9, 2), lines);
            }
            case EMERGENCY -> {
                for (Course line : lines) {
                    // Where routes share a road, one's dashes would fill the other's gaps.
                    pen.lines(Stroke.of(width, Colours.WHITE), List.of(line));
                    pen.lines(Stroke.of(width, Colours.EMERGENCY).dashed(4.5, 2.5), List.of(line));
                }
                // On a line as short as the legend's, an arrow would hide the dashes.
                arrows(pen, longerThan(SAMPLE_WIDTH, lines), Colours.EMERGENCY, 90);
            }
            case OTHER_CORRIDOR -> {
                pen.lines(Stroke.of(width, Colours.REVERSED), lines);
                pen.lines(Stroke.of(width - 1.2, 0xfddcc4), lines);
                chevrons(pen, lines, Colours.REVERSED_DARK);
            }
            case CORRIDOR -> {
                pen.lines(Stroke.of(width, Colours.REVERSED_DARK), lines);
                pen.lines(Stroke.of(width - 1.3, Colours.REVERSED), lines);
                chevrons(pen, lines, Colours.WHITE);
            }
        }
    }

    private static List<Course> longerThan(double points, List<Course> lines) {
        return lines.stream().filter(line -> line.length() > points).toList();
    }

    private void chevrons(Pen pen, List<Course> lines, int colour) throws IOException {
        List<Course> marks = new ArrayList<>();
        for (Course line : lines) {
            for (double along : spaced(line, 9)) {
                Vector2D ahead = line.direction(along - 3, along + 3).multiply(width / 6.5);
                marks.add(new Course(Pen.shape(line.at(along), ahead, -0.9, 1.6, 1, 0, -0.9, -1.6)));
            }
        }
        pen.lines(Stroke.of(width / 6, colour), marks);
    }

    /** Routes share roads, so an arrow is left out where there is one already. */
    private void arrows(Pen pen, List<Course> lines, int colour, double spacing) throws IOException {
        List<Course> heads = new ArrayList<>();
        for (Course line : lines) {
            for (double along : spaced(line, spacing)) {
                Coordinate at = line.at(along);
                if (heads.stream().noneMatch(head -> head.start().distance(at) < spacing / 2.5)) {
                    Vector2D ahead = line.direction(along - 3, along + 3).multiply(1.5 + 0.75 * width);
                    heads.add(new Course(Pen.shape(at, ahead, 1.3, 0, -1, 1, -0.6, 0, -1, -1, 1.3, 0)));
                }
            }
        }
        pen.lines(Stroke.of(1, Colours.WHITE), heads);
        pen.fill(colour, heads);
    }

    /** At least one place, evenly spread. */
    private static double[] spaced(Course line, double spacing) {
        double[] places = new double[(int) Math.max(1, Math.round(line.length() / spacing))];
        for (int i = 0; i < places.length; i++) {
            places[i] = (i + 0.5) * line.length() / places.length;
        }
        return places;
    }
}
