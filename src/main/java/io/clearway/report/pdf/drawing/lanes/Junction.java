package io.clearway.report.pdf.drawing.lanes;

import io.clearway.plan.Lane.Heading;
import io.clearway.report.crews.Arm;
import io.clearway.report.pdf.drawing.ink.Course;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** The roads that meet at one point of a sketch, and what a crew sets up between them. */
record Junction(List<Roadway> roads) {
    private static final double LONGEST_MOUTH = 40;
    /** A road that leaves within this angle of straight on would send its traffic head-on into the other. */
    private static final double AHEAD = Math.toRadians(50);

    private static final int CURVE_PIECES = 12;

    /** How far from the junction a road is clear of the others. Reversed lanes that run on are drawn unbroken. */
    double mouth(Roadway road) {
        if (road.has(Paint.REVERSED) && !isTerminus()) {
            return 0;
        }
        double mouth = isTerminus() ? road.laneWidth() : 0;
        for (Roadway other : roads) {
            double angle = road.middle().direction(0, 25).angle(other.middle().direction(0, 25));
            if (!other.equals(road) && roads.size() > 2 && angle < Math.toRadians(140) && !Medians.parts(road, other)) {
                double clear = other.halfWidth() + road.halfWidth() * Math.max(0, Math.cos(angle));
                mouth = Math.max(mouth, clear / (angle < Math.PI / 2 ? Math.max(0.1, Math.sin(angle)) : 1));
            }
        }
        return Math.min(mouth, Math.min(LONGEST_MOUTH, 0.4 * road.middle().length()));
    }

    /** The ring of paving that joins the roads: it cuts the corners, and tapers from a wide road to a narrow one. */
    Course paving() {
        double widest = roads.stream().mapToDouble(Roadway::halfWidth).max().orElse(0);
        List<Coordinate> corners = new ArrayList<>();
        for (Roadway road : roads) {
            double taper = roads.size() == 2 ? 3 * (widest - road.halfWidth()) : Math.min(mouth(road), widest + 3);
            corners.addAll(road.kerbs(0));
            corners.addAll(road.kerbs(Math.min(taper + 0.5, road.middle().length() / 2)));
        }
        return new Course(new ConvexHull(corners.toArray(Coordinate[]::new), new GeometryFactory())
                .getConvexHull()
                .getCoordinates());
    }

    private boolean isTerminus() {
        return roads.stream().anyMatch(road -> road.arm().reversedIn() > 0)
                != roads.stream().anyMatch(road -> road.arm().reversedOut() > 0);
    }

    /** Across closed lanes, and across lanes that lead head-on into the contraflow. Never across the plan's own. */
    List<Course> barricades() {
        List<Course> barricades = new ArrayList<>();
        for (Roadway road : roads) {
            boolean headOn = road.arm().reversedIn() == 0
                    && road.arm().peakIn() == 0
                    && roads.stream().anyMatch(other -> meetsHeadOn(road, other));
            int[] lanes = road.lanes(strip -> strip.paint() == Paint.CLOSED
                    || (headOn && strip.paint() == Paint.OPEN && strip.heading() != Heading.FORWARD));
            double along = Math.min(mouth(road) + 4, road.middle().length() / 2);
            for (int first = 0, i = 0; i < lanes.length; i++) {
                if (i + 1 == lanes.length || lanes[i + 1] != lanes[i] + 1) {
                    barricades.add(new Course(
                            road.at(along, lanes[first] - (lanes[first] == 0 ? 0.8 : 0.5)),
                            road.at(along, lanes[i] + (lanes[i] == road.strips().size() - 1 ? 0.8 : 0.5))));
                    first = i + 1;
                }
            }
        }
        return barricades;
    }

    private static boolean meetsHeadOn(Roadway approach, Roadway contraflow) {
        return contraflow.arm().reversedIn() > 0
                && contraflow.arm().lanesOut() == 0
                && Math.cos(contraflow.arm().bearing() - approach.arm().bearing()) < -Math.cos(AHEAD);
    }

    /** Where reversed lanes come out, and drivers from other roads could enter them. */
    List<Coordinate> noEntries() {
        boolean reachable = roads.stream()
                .anyMatch(road -> road.arm().reversedIn() == 0 && road.arm().lanesIn() > 0);
        return roads.stream()
                .filter(road -> road.arm().reversedIn() > 0 && (reachable || isTerminus()))
                .map(road -> road.at(
                        Math.min(
                                Math.max(mouth(road), road.laneWidth()),
                                road.middle().length() / 2),
                        middleOf(road, strip -> strip.paint() == Paint.REVERSED)))
                .toList();
    }

    /** At a terminus: from the busy roads into the reversed lanes, or out of those into the busy roads. */
    List<Course> leads() {
        List<Course> leads = new ArrayList<>();
        Predicate<LaneStrip> reversed = strip -> strip.paint() == Paint.REVERSED;
        for (Roadway road : isTerminus() ? roads : List.<Roadway>of()) {
            if (road.arm().reversedOut() > 0) {
                busy(road, Arm::peakIn)
                        .forEach(from -> leads.add(curve(from, running(Heading.BACKWARD), road, reversed)));
            } else if (road.arm().reversedIn() > 0) {
                List<Roadway> onward = busy(road, Arm::peakOut);
                (onward.isEmpty() ? ahead(road) : onward)
                        .forEach(onto -> leads.add(curve(road, reversed, onto, running(Heading.FORWARD))));
            }
        }
        return leads;
    }

    /** A plan knows each road's flow and not each turn's, so every road with a fair share of it is taken. */
    private List<Roadway> busy(Roadway except, ToDoubleFunction<Arm> flow) {
        List<Roadway> used = roads.stream()
                .filter(road -> !road.equals(except) && flow.applyAsDouble(road.arm()) > 0)
                .toList();
        double most = used.stream().map(Roadway::arm).mapToDouble(flow).max().orElse(0);
        return used.stream()
                .filter(road -> flow.applyAsDouble(road.arm()) >= most / 2)
                .toList();
    }

    /** Where the plan counts evacuees as safe it sends them no further, but they must still leave the reversed lanes. */
    private List<Roadway> ahead(Roadway contraflow) {
        return roads.stream()
                .filter(road -> !road.equals(contraflow) && road.arm().lanesOut() > 0)
                .min(Comparator.comparingDouble(
                        road -> Math.cos(road.arm().bearing() - contraflow.arm().bearing())))
                .stream()
                .toList();
    }

    private static Predicate<LaneStrip> running(Heading heading) {
        return strip ->
                strip.heading() == heading && (strip.paint() == Paint.EVACUATION || strip.paint() == Paint.OPEN);
    }

    private static double middleOf(Roadway road, Predicate<LaneStrip> lanes) {
        return Arrays.stream(road.lanes(lanes)).average().orElse((road.strips().size() - 1) / 2.0);
    }

    private Course curve(Roadway from, Predicate<LaneStrip> leaving, Roadway onto, Predicate<LaneStrip> entering) {
        double back = Math.min(mouth(from) + 3, from.middle().length());
        double on = Math.min(mouth(onto) + 5, onto.middle().length());
        Coordinate start = from.at(back, middleOf(from, leaving));
        Coordinate end = onto.at(on, middleOf(onto, entering));
        double handle = -0.45 * start.distance(end);
        Coordinate[] handles = {
            start,
            from.direction(back).multiply(handle).translate(start),
            onto.direction(on).multiply(handle).translate(end),
            end
        };
        Coordinate[] points = new Coordinate[CURVE_PIECES + 1];
        Arrays.setAll(points, i -> bezier(handles.clone(), (double) i / CURVE_PIECES));
        return new Course(points);
    }

    private static Coordinate bezier(Coordinate[] points, double share) {
        for (int left = points.length - 1; left > 0; left--) {
            for (int i = 0; i < left; i++) {
                points[i] = new LineSegment(points[i], points[i + 1]).pointAlong(share);
            }
        }
        return points[0];
    }
}
