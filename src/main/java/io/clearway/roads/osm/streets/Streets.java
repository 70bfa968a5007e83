package io.clearway.roads.osm.streets;

import io.clearway.roads.DrivingSide;
import io.clearway.roads.ImportReport.Kind;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.roads.osm.file.Cancellation;
import io.clearway.roads.osm.file.OsmData;
import io.clearway.roads.osm.file.OsmData.Way;
import io.clearway.roads.osm.file.Tags;
import io.clearway.roads.osm.streets.StreetGraph.Edge;
import io.clearway.roads.osm.streets.StreetGraph.Part;
import io.clearway.roads.osm.tags.HighwayTag;
import io.clearway.roads.osm.tags.HighwayTag.Ground;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** Decides which of a file's ways an evacuation can use, and cuts them into segments in order of way id. */
public final class Streets {
    private Streets() {}

    public static List<Segment> segments(OsmData data, DrivingSide side, ImportLog log) {
        List<Road> roads = new ArrayList<>();
        for (Way way : data.ways()) {
            Cancellation.check();
            Optional<HighwayTag> highway = HighwayTag.parse(way.tags());
            if (highway.isPresent()) {
                roads.add(Road.of(way, highway.get(), side));
            } else {
                whyNoRoad(way.tags()).ifPresent(log::leaveOut);
            }
        }
        StreetGraph graph = new StreetGraph(roads, data);
        Barriers.apply(graph, data, log);
        WaysOut.keep(graph, log);
        Crossovers.mark(graph, data, log);
        List<Segment> segments = SegmentCutter.cut(graph);
        reportRoads(roads, segments, data, log);
        reportDisconnected(graph, log);
        return segments;
    }

    private static Optional<String> whyNoRoad(Tags tags) {
        if (tags.is("route", "ferry")) {
            return Optional.of("Ferries");
        }
        return switch (tags.get("highway")) {
            case "" -> Optional.empty();
            case "construction", "proposed" -> Optional.of("Roads under construction or proposed");
            default -> Optional.of("Paths and other ways not for cars");
        };
    }

    private static String whyLeftOut(Road road) {
        if (road.isTrackOrSquare()) {
            return road.highway().ground() == Ground.TRACK ? "Tracks" : "Squares";
        }
        return switch (road.use()) {
            case CLOSED -> "Roads closed to cars";
            case SPARE -> {
                if (road.isDriveway()) {
                    yield "Driveways and parking aisles";
                }
                yield road.highway().roadClass() == RoadClass.SERVICE ? "Service roads" : "Private roads";
            }
            default -> "Roads that lie outside the file or are wholly blocked";
        };
    }

    private static void reportRoads(List<Road> roads, List<Segment> segments, OsmData data, ImportLog log) {
        Map<Long, Coordinate> places = new HashMap<>();
        for (Segment segment : segments) {
            places.putIfAbsent(
                    segment.osmWay(),
                    segment.line().getCoordinateN(segment.line().getNumPoints() / 2));
        }
        for (Road road : roads) {
            Coordinate place = places.get(road.id());
            if (place == null) {
                log.leaveOut(whyLeftOut(road));
                continue;
            }
            road.doubts()
                    .forEach(doubt -> log.add(doubt.kind(), road.id(), place, road.label() + ": " + doubt.detail()));
            long[] nodes = road.nodes();
            for (int i = 1; i < nodes.length; i++) {
                if (data.hasNode(nodes[i - 1]) != data.hasNode(nodes[i])) {
                    long lastKnown = data.hasNode(nodes[i]) ? nodes[i] : nodes[i - 1];
                    log.add(Kind.MISSING_NODES, road.id(), data.coordinate(lastKnown), road.label());
                    break;
                }
            }
        }
    }

    private static void reportDisconnected(StreetGraph graph, ImportLog log) {
        for (Part part : graph.parts(Use::isDriven).stream().skip(1).toList()) {
            Edge edge = part.edges().get(0);
            String detail =
                    String.format(Locale.ROOT, "%.2f km of road at %s", part.metres() / 1000, edge.road.label());
            log.add(Kind.DISCONNECTED, edge.road.id(), edge.from.place, detail);
        }
    }
}
