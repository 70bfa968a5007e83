package io.clearway.plan.describe;

import io.clearway.plan.streets.Plane;
import io.clearway.roads.Segment;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** The directions of roads, as a crew at a junction sees them. Bearings are radians clockwise from north. */
public final class Compass {
    private static final List<String> POINTS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");
    private static final double SIGHT_METRES = 30;

    private Compass() {}

    public static String point(double bearing) {
        return POINTS.get(Math.floorMod(Math.round(bearing / (Math.PI / 4)), POINTS.size()));
    }

    /** In which a road leaves its first junction, or else its last. */
    public static double bearing(Segment road, boolean forward) {
        LineString line = road.line();
        Coordinate here = line.getCoordinateN(forward ? 0 : line.getNumPoints() - 1);
        Plane plane = new Plane(here.y);
        double along = forward ? SIGHT_METRES : plane.length(line) - SIGHT_METRES;
        return plane.heading(here, plane.along(line, along).at());
    }
}
