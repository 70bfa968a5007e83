package io.clearway.report.pdf.drawing.lanes;

import io.clearway.report.crews.Arm;
import io.clearway.report.crews.Junctions;
import io.clearway.report.pdf.drawing.map.Atlas;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/** Finds the roads of a place as the plan has them: edited, cut where it cuts them, and with its crossovers. */
final class Surroundings {
    private Surroundings() {}

    /** The arms at both ends of every road that reaches into a rectangle of metres, by junction. */
    static Map<Long, List<Arm>> of(Envelope ground, Atlas atlas, Junctions junctions) {
        Deque<Long> open = new ArrayDeque<>();
        atlas.roadsIn(ground).forEach(road -> open.add(road.segment().from()));
        Map<Long, List<Arm>> found = new LinkedHashMap<>();
        while (!open.isEmpty()) {
            long junction = open.remove();
            if (!found.containsKey(junction)) {
                List<Arm> arms = junctions.around(junction);
                found.put(junction, arms);
                for (Arm arm : arms) {
                    long far = arm.farEnd().junction();
                    boolean cutHere = junctions.around(far).stream()
                            .anyMatch(
                                    next -> next.segment().id() == arm.segment().id()
                                            && !next.segment().equals(arm.segment()));
                    if (cutHere
                            || atlas.projection()
                                    .course(arm.segment().line())
                                    .line()
                                    .getEnvelopeInternal()
                                    .intersects(ground)) {
                        open.add(far);
                    }
                }
            }
        }
        return found;
    }
}
