package io.clearway.report.pdf.parts;

import io.clearway.plan.LaneUse;
import io.clearway.plan.Plan;
import io.clearway.plan.describe.Words;
import io.clearway.report.Dossier;
import io.clearway.roads.Segment;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/**
 * The busy roads out of a zone that its few lettered routes leave out. They are read off the plan's lanes, each in its
 * busier direction, and each line runs on until it meets another or the traffic ends.
 */
final class OtherWaysOut {
    /** A road that carries less of a zone's vehicles is a side street, and would only blacken the map. */
    private static final double LEAST_SHARE = 0.005;

    private record Road(Segment segment, boolean forward, double vehicles) {
        long tail() {
            return forward ? segment.from() : segment.to();
        }

        long head() {
            return forward ? segment.to() : segment.from();
        }

        Coordinate[] points() {
            return (forward ? segment.line() : segment.line().reverse()).getCoordinates();
        }
    }

    /** {@code width} is the fewest vehicles on any road from this one to the end. */
    private record Reach(Road road, double width) {}

    private final Dossier dossier;
    private final List<Road> roads = new ArrayList<>();
    /** Junctions that traffic reaches and does not leave. */
    private final Set<Long> ends = new HashSet<>();
    /** From each junction, the first road of the busiest way to an end. */
    private final Map<Long, Road> onward = new HashMap<>();

    OtherWaysOut(Dossier dossier) {
        this.dossier = dossier;
        Set<Long> left = new HashSet<>();
        for (LaneUse use : dossier.outcome().lanes()) {
            if (use.peakForward() > 0) {
                left.add(use.segment().from());
            }
            if (use.peakBackward() > 0) {
                left.add(use.segment().to());
            }
            if (use.peakForward() + use.peakBackward() > 0) {
                roads.add(new Road(use.segment(), use.peakForward() >= use.peakBackward(), use.vehicles()));
            }
        }
        roads.stream().map(Road::head).filter(head -> !left.contains(head)).forEach(ends::add);
        findBusiestWays();
    }

    private void findBusiestWays() {
        Map<Long, List<Road>> into = roads.stream().collect(Collectors.groupingBy(Road::head));
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(reach -> -reach.width));
        roads.stream()
                .filter(road -> ends.contains(road.head()))
                .forEach(road -> queue.add(new Reach(road, road.vehicles)));
        while (!queue.isEmpty()) {
            Reach reach = queue.remove();
            if (onward.putIfAbsent(reach.road.tail(), reach.road) == null) {
                into.getOrDefault(reach.road.tail(), List.of())
                        .forEach(road -> queue.add(new Reach(road, Math.min(reach.width, road.vehicles))));
            }
        }
    }

    /**
     * Lines in driving order. There are none where zones have destinations of their own, because lanes do not say
     * whose traffic they carry.
     *
     * @param lettered the segments of the routes that the map shows anyway
     */
    List<List<Plan.Position>> of(Plan.ZoneResult zone, Set<Segment> lettered) {
        List<Feature.Zone> zones = dossier.scenario().all(Feature.Zone.class);
        if (zones.size() > 1 && zones.stream().anyMatch(other -> other.destination() != null)) {
            return List.of();
        }
        List<IndexedPointInAreaLocator> area = zones.stream()
                .filter(known -> known.name().equals(zone.name()))
                .map(known -> new IndexedPointInAreaLocator(known.geometry()))
                .toList();
        double least = LEAST_SHARE
                * zone.people().evacuated()
                / dossier.scenario().settings().peoplePerVehicle();
        List<Road> busy = roads.stream()
                .filter(road -> road.vehicles >= least)
                .filter(road -> ends.contains(road.head()) || onward.containsKey(road.head()))
                .filter(road -> area.stream().anyMatch(part -> part.locate(road.points()[0]) == Location.INTERIOR))
                .toList();
        Set<Long> fed = busy.stream().map(Road::head).collect(Collectors.toSet());
        Set<Segment> drawn = new HashSet<>(lettered);
        return busy.stream()
                .sorted(Comparator.comparing(road -> fed.contains(road.tail())))
                .map(road -> lineFrom(road, drawn))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private List<Plan.Position> lineFrom(Road first, Set<Segment> drawn) {
        List<Plan.Position> line = new ArrayList<>();
        for (Road road = first; road != null && drawn.add(road.segment); road = onward.get(road.head())) {
            Coordinate[] points = road.points();
            for (int i = line.isEmpty() ? 0 : 1; i < points.length; i++) {
                line.add(Words.position(points[i]));
            }
        }
        return line;
    }
}
