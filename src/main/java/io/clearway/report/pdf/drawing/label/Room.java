package io.clearway.report.pdf.drawing.label;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** The parts of a page that are taken. */
final class Room {
    private static final double CELL = 24;

    /** All within a radius of a straight spine: a line of text, a marker or a piece of a line. */
    record Patch(LineSegment spine, double radius) {
        static Patch around(Coordinate centre, double radius) {
            return new Patch(new LineSegment(centre, centre), radius);
        }

        Envelope box() {
            Envelope box = new Envelope(spine.p0, spine.p1);
            box.expandBy(radius);
            return box;
        }

        boolean overlaps(Patch other) {
            return spine.distance(other.spine) < radius + other.radius;
        }
    }

    private final Envelope frame;
    private final Map<Integer, List<Patch>> cells = new HashMap<>();

    Room(Envelope frame) {
        this.frame = frame;
    }

    void take(Patch patch) {
        cellsOf(patch)
                .forEach(cell ->
                        cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(patch));
    }

    boolean isFree(Patch patch) {
        for (int cell : cellsOf(patch)) {
            for (Patch taken : cells.getOrDefault(cell, List.of())) {
                if (taken.overlaps(patch)) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Integer> cellsOf(Patch patch) {
        Envelope box = patch.box().intersection(frame);
        List<Integer> found = new ArrayList<>();
        if (!box.isNull()) {
            for (int x = (int) (box.getMinX() / CELL); x <= (int) (box.getMaxX() / CELL); x++) {
                for (int y = (int) (box.getMinY() / CELL); y <= (int) (box.getMaxY() / CELL); y++) {
                    found.add(1000 * x + y);
                }
            }
        }
        return found;
    }
}
