package io.clearway.report.pdf.drawing.lanes;

import io.clearway.report.crews.Arm;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import io.clearway.report.pdf.drawing.map.View;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** A road on the page with its lanes, leading away from a junction. */
record Roadway(Arm arm, Course middle, List<LaneStrip> strips, double laneWidth) {
    private static final double ARROW_SPACING = 36;

    double halfWidth() {
        return strips.size() * laneWidth / 2;
    }

    /** How far the middle of a lane lies to the left of the road's. */
    double offset(double lane) {
        return halfWidth() - (lane + 0.5) * laneWidth;
    }

    int[] lanes(Predicate<LaneStrip> chosen) {
        return IntStream.range(0, strips.size())
                .filter(i -> chosen.test(strips.get(i)))
                .toArray();
    }

    boolean has(Paint paint) {
        return strips.stream().anyMatch(strip -> strip.paint() == paint);
    }

    /** Both kerbs, so far from the junction. */
    List<Coordinate> kerbs(double along) {
        return List.of(at(along, -0.5), at(along, strips.size() - 0.5));
    }

    Vector2D direction(double along) {
        return middle.direction(along - 3, along + 3);
    }

    Coordinate at(double along, double lane) {
        return Pen.shape(middle.at(along), direction(along), 0, offset(lane))[0];
    }

    /** Paints the lanes of a stretch of this road. */
    void paint(Pen pen, Course whole, View view) throws IOException {
        Course stretch = view.shown(whole, 2 * halfWidth() + laneWidth);
        for (int i = 0; i < strips.size(); i++) {
            strips.get(i).paint().surface(pen, stretch.shifted(offset(i)), laneWidth);
        }
        for (int i = 1; i < strips.size(); i++) {
            LaneStrip left = strips.get(i - 1);
            LaneStrip right = strips.get(i);
            boolean orange = left.paint() == Paint.REVERSED && right.paint() == Paint.REVERSED;
            pen.lines(
                    left.opposes(right)
                            ? Stroke.of(0.7, Colours.MUTED).cutSquare()
                            : Stroke.of(0.45, orange ? Colours.WHITE : Colours.RULE)
                                    .dashed(3, 3),
                    List.of(stretch.shifted(offset(i - 0.5))));
        }
        Course shown = view.shown(whole, 0);
        long arrows = shown.length() < 1.2 * laneWidth ? 0 : Math.max(1, Math.round(shown.length() / ARROW_SPACING));
        for (int n = 0; n < arrows; n++) {
            double along = (n + 0.5) * shown.length() / arrows;
            Vector2D ahead = shown.direction(along - 4, along + 4);
            for (int i = 0; i < strips.size(); i++) {
                Coordinate centre = Pen.shape(shown.at(along), ahead, 0, offset(i))[0];
                strips.get(i)
                        .paint()
                        .sign(
                                pen,
                                centre,
                                ahead.multiply(laneWidth),
                                strips.get(i).heading());
            }
        }
    }
}
