package io.clearway.report.pdf.drawing.label;

import io.clearway.report.pdf.drawing.ink.Course;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.math.Vector2D;

/** Joins the pieces of one street into lines that are long enough to carry its name, going straight on at forks. */
public final class Strands {
    private final Map<Coordinate, List<Course>> byEnd = new HashMap<>();
    private final Set<Course> used = Collections.newSetFromMap(new IdentityHashMap<>());

    private Strands() {}

    /** The longest first. */
    public static List<Course> of(List<Course> pieces) {
        Strands strands = new Strands();
        for (Course piece : pieces) {
            for (Coordinate end : List.of(piece.start(), piece.end())) {
                strands.byEnd.computeIfAbsent(end, unused -> new ArrayList<>()).add(piece);
            }
        }
        List<Course> joined = new ArrayList<>();
        for (Course piece : pieces) {
            if (strands.used.add(piece)) {
                joined.add(strands.extended(strands.extended(piece).reversed()));
            }
        }
        joined.sort(Comparator.comparingDouble(line -> -line.length()));
        return joined;
    }

    private Course extended(Course start) {
        CoordinateList points = new CoordinateList(start.points());
        for (Course last = start; ; ) {
            Vector2D ahead = last.direction(last.length() - 5, last.length());
            Course best = null;
            Course onward = last;
            double straightest = 0;
            for (Course next : byEnd.getOrDefault(last.end(), List.of())) {
                Course away = next.start().equals2D(last.end()) ? next : next.reversed();
                double straightness = ahead.dot(away.direction(0, 5));
                if (!used.contains(next) && straightness > straightest) {
                    best = next;
                    onward = away;
                    straightest = straightness;
                }
            }
            if (best == null) {
                return new Course(points.toCoordinateArray());
            }
            used.add(best);
            points.add(onward.points(), false);
            last = onward;
        }
    }
}
