package io.clearway.report.pdf.drawing.label;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import io.clearway.report.pdf.drawing.label.Room.Patch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/** The text and leader lines on one map so far, and the room that is left. To be tidy is to cover no line either. */
final class Sheet {
    static final double STEP = 5;

    private final Fonts fonts;
    private final Envelope frame;
    private final Room solid;
    private final Room leading;
    private final Room lines;
    private final List<Inscription> words = new ArrayList<>();
    private final List<Course> leaders = new ArrayList<>();
    private final List<Coordinate> dots = new ArrayList<>();

    Sheet(Fonts fonts, Box box) {
        this.fonts = fonts;
        frame = new Envelope(box.x(), box.right(), box.y(), box.top());
        solid = new Room(frame);
        leading = new Room(frame);
        lines = new Room(frame);
    }

    Fonts fonts() {
        return fonts;
    }

    Envelope frame() {
        return frame;
    }

    List<Inscription> words() {
        return words;
    }

    void take(Patch patch) {
        solid.take(patch);
    }

    void avoid(Patch patch) {
        lines.take(patch);
    }

    boolean fits(Patch patch, boolean tidy) {
        return frame.contains(patch.box())
                && solid.isFree(patch)
                && leading.isFree(patch)
                && (!tidy || lines.isFree(patch));
    }

    /** Whether a leader would cross no text, marker or other leader. Leaders may start at one place. */
    boolean isClear(Course leader) {
        Patch way = new Patch(new LineSegment(leader.at(4), leader.end()), 0.2);
        return solid.isFree(way) && leading.isFree(way);
    }

    void lead(Course leader, boolean dotted) {
        leaders.add(leader);
        leading.take(new Patch(new LineSegment(leader.start(), leader.end()), 0.5));
        if (dotted) {
            dots.add(leader.start());
            leading.take(Patch.around(leader.start(), 1.6));
        }
    }

    /** Writes all the rows, or none. */
    boolean write(List<Inscription> rows, boolean tidy) {
        if (!rows.stream().allMatch(row -> fits(row.patch(), tidy))) {
            return false;
        }
        rows.forEach(row -> solid.take(row.patch()));
        words.addAll(rows);
        return true;
    }

    /** Around the first of the centres that has room. */
    boolean write(Block block, Stream<Coordinate> centres, boolean tidy) {
        return centres.anyMatch(centre -> write(block.at(centre), tidy));
    }

    /** Writes in the nearest room, with a leader from the place; from {@code clear} points off it, if not zero. */
    void callOut(Block block, Coordinate place, double clear) {
        for (boolean tidy : new boolean[] {true, false}) {
            for (Coordinate centre : (Iterable<Coordinate>) around(place, 15, tidy ? 110 : 200)::iterator) {
                List<Inscription> rows = block.at(centre);
                Course reach = rows.stream()
                        .map(row -> new Course(place, row.patch().spine().closestPoint(place)))
                        .min(Comparator.comparingDouble(Course::length))
                        .orElseThrow();
                Course leader = reach.part(clear, reach.length() - Inscription.radius(block.style()));
                if (reach.length() > clear + Inscription.radius(block.style()) + STEP
                        && (!tidy || isClear(leader))
                        && write(rows, tidy)) {
                    lead(leader, clear == 0);
                    return;
                }
            }
        }
    }

    /** Points on ever wider circles. */
    static Stream<Coordinate> around(Coordinate centre, double nearest, double farthest) {
        return Stream.iterate(nearest, radius -> radius <= farthest, radius -> radius + STEP)
                .flatMap(radius -> {
                    int count = Math.max(1, 8 * (int) Math.ceil(radius / 12));
                    return IntStream.range(0, count)
                            .mapToObj(i -> new Vector2D(0, radius)
                                    .rotate(-2 * Math.PI * i / count)
                                    .translate(centre));
                });
    }

    void draw(Pen pen) throws IOException {
        pen.lines(Stroke.of(1.5, Colours.WHITE), leaders);
        pen.lines(Stroke.of(0.6, Colours.INK), leaders);
        for (Coordinate dot : dots) {
            pen.disc(dot, 2, Colours.WHITE);
            pen.disc(dot, 1.4, Colours.INK);
        }
        for (Inscription row : words) {
            row.draw(pen);
        }
    }
}
