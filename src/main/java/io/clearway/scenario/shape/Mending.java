package io.clearway.scenario.shape;

import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Makes a user's shape valid. That can take the square of its edges, so one that is too tangled is refused first. */
public final class Mending {
    /** Up to here, every edge may be held against every other. */
    private static final int FEW_VERTICES = 1_000;

    private static final int MOST_CLOSE_PAIRS = 10_000_000;

    private Mending() {}

    /** The shape itself if it is valid. Throws a {@link BadInputException} whose message lacks only the place. */
    public static Geometry valid(Geometry shape) {
        if (shape.getNumPoints() <= FEW_VERTICES && shape.isValid()) {
            return shape;
        }
        refuseTangles(shape);
        try {
            return shape.isValid() ? shape : GeometryFixer.fix(shape);
        } catch (TopologyException e) {
            throw new BadInputException("Its outline cannot be mended. Repair it in a GIS, or draw it again.", e);
        }
    }

    private static void refuseTangles(Geometry shape) {
        List<SegmentString> rings = new ArrayList<>();
        shape.apply((GeometryComponentFilter) part -> {
            if (part instanceof LinearRing ring && !ring.isEmpty()) {
                rings.add(new BasicSegmentString(ring.getCoordinates(), null));
            }
        });
        Ceiling.RINGS.check(rings.size());
        new MCIndexNoder(new Crossings()).computeNodes(rings);
    }

    private static final class Crossings implements SegmentIntersector {
        private final LineIntersector meeting = new RobustLineIntersector();
        private int closePairs;
        private int crossings;

        @Override
        public void processIntersections(SegmentString one, int edge, SegmentString other, int otherEdge) {
            meeting.computeIntersection(
                    one.getCoordinate(edge), one.getCoordinate(edge + 1),
                    other.getCoordinate(otherEdge), other.getCoordinate(otherEdge + 1));
            if (meeting.isProper() && ++crossings > Ceiling.CROSSINGS.most()) {
                throw new BadInputException(Ceiling.CROSSINGS.refusal());
            }
            if (++closePairs > MOST_CLOSE_PAIRS) {
                throw new BadInputException("Its outline is too intricate to check. Simplify it in a GIS.");
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
