package io.clearway.plan.streets;

import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;

/** Makes junctions in the middle of segments, so that a zone's edge or an exit lies exactly where it was drawn. */
final class Splitter {
    private static final double SHORTEST_PART_METRES = 5;

    private final List<Segment> segments;
    private final Plane plane;
    private final Map<Integer, NavigableMap<Double, Long>> cuts = new HashMap<>();
    private long lastId;

    Splitter(List<Segment> segments, Plane plane) {
        this.segments = segments;
        this.plane = plane;
        // Editors number unsaved nodes below zero too.
        segments.forEach(segment -> lastId = Math.min(lastId, Math.min(segment.from(), segment.to())));
    }

    /** The id of the junction so far along a segment; a new one, unless there is one close by. */
    long junctionAt(int index, double along) {
        Segment segment = segments.get(index);
        NavigableMap<Double, Long> junctions = cuts.computeIfAbsent(index, unused -> {
            NavigableMap<Double, Long> ends = new TreeMap<>();
            ends.put(0.0, segment.from());
            ends.put(Math.max(1e-6, plane.length(segment.line())), segment.to());
            return ends;
        });
        var close = junctions.subMap(along - SHORTEST_PART_METRES, along + SHORTEST_PART_METRES);
        if (!close.isEmpty()) {
            return close.values().iterator().next();
        }
        junctions.put(along, --lastId);
        return lastId;
    }

    List<Segment> parts() {
        List<Segment> parts = new ArrayList<>();
        for (int index = 0; index < segments.size(); index++) {
            Segment whole = segments.get(index);
            NavigableMap<Double, Long> junctions = cuts.get(index);
            if (junctions == null || junctions.size() == 2) {
                parts.add(whole);
                continue;
            }
            List<Map.Entry<Double, Long>> stops = List.copyOf(junctions.entrySet());
            for (int i = 1; i < stops.size(); i++) {
                parts.add(part(whole, stops.get(i - 1), stops.get(i), junctions.lastKey()));
            }
        }
        return parts;
    }

    private Segment part(Segment whole, Map.Entry<Double, Long> start, Map.Entry<Double, Long> end, double length) {
        LineString line = whole.line();
        CoordinateList points = new CoordinateList();
        points.add(plane.along(line, start.getKey()).at(), false);
        double along = 0;
        for (int i = 1; i < line.getNumPoints(); i++) {
            Coordinate point = line.getCoordinateN(i);
            along += plane.metres(line.getCoordinateN(i - 1), point);
            if (along > start.getKey() && along < end.getKey() - 1e-6) {
                points.add(point, false);
            }
        }
        points.add(plane.along(line, end.getKey()).at(), true);
        return whole.part(
                start.getValue(),
                end.getValue(),
                whole.metres() * (end.getKey() - start.getKey()) / length,
                line.getFactory().createLineString(points.toCoordinateArray()));
    }
}
