package io.clearway.roads;

import java.util.List;

/** An area's roads. The same extract gives the same segments in the same order, from the file or the database. */
public record RoadNetwork(List<Segment> segments, DrivingSide drivingSide) {
    public RoadNetwork {
        segments = List.copyOf(segments);
    }
}
