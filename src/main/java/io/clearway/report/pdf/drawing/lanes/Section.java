package io.clearway.report.pdf.drawing.lanes;

import io.clearway.plan.Lane.Heading;
import io.clearway.plan.Plan;
import io.clearway.plan.streets.Carriageways;
import io.clearway.report.crews.Arm;
import io.clearway.report.crews.Junctions;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.map.Atlas;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;

/** A whole road's carriageways and their lanes from left to right, looking the way that its contraflow runs. */
record Section(List<List<LaneStrip>> before, List<List<LaneStrip>> after) {
    private static final double WIDEST_MEDIAN_METRES = 200;

    /** The longest stretch with the lanes that the plan states for the corridor: those where it is narrowest. */
    static Section of(Plan.Corridor corridor, Atlas atlas, Junctions junctions) {
        List<Arm> path = new ArrayList<>(junctions.along(corridor.line()));
        path.sort(Comparator.comparing(
                        (Arm arm) -> arm.todayIn() != corridor.before().inbound())
                .thenComparingDouble(arm -> -arm.segment().metres()));
        return path.stream()
                .map(arm -> at(arm, corridor, atlas, junctions))
                .filter(section -> section.isAsStated(corridor))
                .findFirst()
                .orElseGet(() -> at(path.get(0), corridor, atlas, junctions));
    }

    private static Section at(Arm contraflow, Plan.Corridor corridor, Atlas atlas, Junctions junctions) {
        DrivingSide side = atlas.dossier().roads().drivingSide();
        List<Arm> carriageways = new ArrayList<>(List.of(contraflow));
        if (corridor.divided() && contraflow.segment().lanes().oneWay()) {
            Course line = atlas.projection().course(contraflow.segment().line());
            Envelope near = new Envelope(line.at(line.length() / 2));
            near.expandBy(WIDEST_MEDIAN_METRES);
            List<Arm> others = Surroundings.of(near, atlas, junctions).values().stream()
                    .flatMap(List::stream)
                    .filter(Arm::forward)
                    .toList();
            List<Segment> pair =
                    Carriageways.withMate(others.stream().map(Arm::segment).toList(), contraflow.segment());
            others.stream()
                    .filter(arm -> pair.size() == 2 && arm.segment().equals(pair.get(1)))
                    .findFirst()
                    .ifPresent(mate -> carriageways.add(side == DrivingSide.RIGHT ? 1 : 0, mate));
        }
        return new Section(
                carriageways.stream().map(arm -> LaneStrip.today(arm, side)).toList(),
                carriageways.stream().map(arm -> LaneStrip.planned(arm, side)).toList());
    }

    private boolean isAsStated(Plan.Corridor corridor) {
        return count(before, strip -> strip.heading() == Heading.FORWARD)
                        == corridor.before().outbound()
                && count(before, strip -> strip.heading() == Heading.BACKWARD)
                        == corridor.before().inbound()
                && count(after, strip -> strip.paint() == Paint.EMERGENCY)
                        == corridor.after().emergency()
                && count(after, strip -> strip.heading() == Heading.FORWARD && strip.paint() != Paint.EMERGENCY)
                        == corridor.after().outbound();
    }

    int lanes() {
        return before.stream().mapToInt(List::size).sum();
    }

    private static long count(List<List<LaneStrip>> road, Predicate<LaneStrip> chosen) {
        return road.stream().flatMap(List::stream).filter(chosen).count();
    }
}
