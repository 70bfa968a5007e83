package io.clearway.report.pdf.drawing.lanes;

import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.map.View;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Segment;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;

/**
 * Keeps the carriageways of a divided road apart. OpenStreetMap draws their middles, which run together into one point
 * where the median ends; at their full width, one's lanes would hide the other's.
 */
final class Medians {
    private static final double LEAST_MEDIAN = 2.4;
    private static final double STEP = 5;
    /** The cosine of the widest angle at which two roads count as side by side. */
    private static final double ALONGSIDE = 0.5;

    private final List<Roadway> carriageways;
    private final View view;
    private final double kerbSide;

    /** Each road leads the way that its segment points. */
    Medians(List<Roadway> roads, View view, DrivingSide side) {
        carriageways = roads.stream().filter(Medians::isCarriageway).toList();
        this.view = view;
        kerbSide = side == DrivingSide.LEFT ? 1 : -1;
    }

    /** Whether two roads at a junction are a pair that is kept apart. */
    static boolean parts(Roadway one, Roadway other) {
        return isCarriageway(one)
                && isCarriageway(other)
                && one.arm().forward() != other.arm().forward()
                && one.direction(STEP).dot(other.direction(STEP)) > ALONGSIDE;
    }

    private static boolean isCarriageway(Roadway road) {
        Segment segment = road.arm().segment();
        return segment.lanes().oneWay() && segment.form() != Segment.Form.ROUNDABOUT;
    }

    /** The road's middle, moved aside where it needs to be. */
    Course apart(Roadway road) {
        if (!isCarriageway(road)) {
            return road.middle();
        }
        double length = road.middle().length();
        Coordinate[] points = new Coordinate[(int) Math.ceil(length / STEP) + 1];
        for (int i = 0; i < points.length; i++) {
            double along = Math.min(length, i * STEP);
            Coordinate at = road.middle().at(along);
            points[i] = view.isNear(at) ? Pen.shape(at, road.direction(along), 0, shift(road, along))[0] : at;
        }
        return new Course(points).simplified(0.4);
    }

    /** To the left: half of what this road lacks of room beside the closest oncoming one. */
    private double shift(Roadway road, double along) {
        Coordinate at = road.middle().at(along);
        Vector2D ahead = road.direction(along);
        double shift = 0;
        for (Roadway other : carriageways) {
            double beside = new LengthIndexedLine(other.middle().line()).project(at);
            if (ahead.dot(other.direction(beside)) < -ALONGSIDE && !other.equals(road)) {
                Vector2D away = new Vector2D(other.middle().at(beside), at);
                double lack = road.halfWidth() + other.halfWidth() + LEAST_MEDIAN - away.length();
                double left = away.dot(ahead.rotateByQuarterCircle(1));
                if (lack / 2 > Math.abs(shift)) {
                    shift = lack / 2 * (Math.abs(left) < 1.5 ? kerbSide : Math.signum(left));
                }
            }
        }
        return shift;
    }
}
