package io.clearway.roads.osm.streets;

import io.clearway.roads.Segment;
import io.clearway.roads.Segment.Access;
import io.clearway.roads.osm.file.OsmData;
import io.clearway.roads.osm.streets.StreetGraph.Edge;
import io.clearway.roads.osm.streets.StreetGraph.Node;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Joins the kept edges of each way into segments that run from junction to junction. */
final class SegmentCutter {
    /** Two nodes may lie on one spot; a segment's length and travel time still are above zero. */
    private static final double SHORTEST_METRES = 0.01;

    private SegmentCutter() {}

    static List<Segment> cut(StreetGraph graph) {
        List<Edge> kept = graph.edges.stream().filter(edge -> edge.use.isKept()).toList();
        List<Segment> segments = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= kept.size(); end++) {
            if (end == kept.size() || !continues(kept.get(end - 1), kept.get(end))) {
                add(kept.subList(start, end), segments);
                start = end;
            }
        }
        return segments;
    }

    private static boolean continues(Edge edge, Edge next) {
        return edge.road.id() == next.road.id() && edge.to == next.from && !isJunction(edge.to);
    }

    private static boolean isJunction(Node node) {
        return node.edges.size() > 2
                && node.edges.stream().filter(edge -> edge.use.isKept()).count() > 2;
    }

    private static void add(List<Edge> chain, List<Segment> segments) {
        Node from = chain.get(0).from;
        Node to = chain.get(chain.size() - 1).to;
        if (from == to) {
            add(chain.subList(0, chain.size() / 2), segments);
            add(chain.subList(chain.size() / 2, chain.size()), segments);
            return;
        }
        Coordinate[] points = new Coordinate[chain.size() + 1];
        points[0] = from.place.copy();
        double metres = 0;
        Access access = Access.PUBLIC;
        for (int i = 0; i < chain.size(); i++) {
            Edge edge = chain.get(i);
            points[i + 1] = edge.to.place.copy();
            metres += edge.metres;
            if (edge.use != Use.PUBLIC) {
                access = edge.use == Use.CROSSOVER ? Access.CROSSOVER : Access.RESIDENTS;
            }
        }
        Road road = chain.get(0).road;
        segments.add(new Segment(
                segments.size(),
                road.id(),
                from.osmId,
                to.osmId,
                road.tags().text("name"),
                road.tags().text("ref"),
                road.highway().roadClass(),
                road.highway().form(),
                access,
                road.highway().elevated(),
                road.lanes(),
                road.speed().kilometresPerHour(),
                road.speed().basis(),
                Math.max(SHORTEST_METRES, metres),
                OsmData.WGS84.createLineString(points)));
    }
}
