package io.clearway.plan.streets;

import io.clearway.flow.graph.Digraph;
import io.clearway.roads.Lanes;
import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * The segments that a scenario works on, as a graph. Segment i is called link i here, and gives arc 2i in its own
 * direction and arc 2i + 1 against it, whether or not it has lanes that way.
 */
public final class Streets {
    private static final double HEADING_METRES = 20;

    private final List<Segment> links;
    private final Plane plane;
    private final Map<Long, Integer> nodeOf = new HashMap<>();
    private final List<Coordinate> positions = new ArrayList<>();
    private final Digraph graph;
    private final SegmentIndex index;

    Streets(List<Segment> links, Plane plane) {
        this.links = links;
        this.plane = plane;
        int[] tail = new int[2 * links.size()];
        int[] head = new int[tail.length];
        for (int i = 0; i < links.size(); i++) {
            LineString line = links.get(i).line();
            tail[2 * i] = number(links.get(i).from(), line.getCoordinateN(0));
            head[2 * i] = number(links.get(i).to(), line.getCoordinateN(line.getNumPoints() - 1));
            tail[2 * i + 1] = head[2 * i];
            head[2 * i + 1] = tail[2 * i];
        }
        graph = new Digraph(positions.size(), tail, head);
        index = new SegmentIndex(links, plane);
    }

    private int number(long junction, Coordinate position) {
        return nodeOf.computeIfAbsent(junction, unused -> {
            positions.add(position);
            return positions.size() - 1;
        });
    }

    public List<Segment> links() {
        return links;
    }

    public Segment linkOf(int arc) {
        return links.get(arc / 2);
    }

    public Digraph graph() {
        return graph;
    }

    public Plane plane() {
        return plane;
    }

    public SegmentIndex index() {
        return index;
    }

    int node(long junction) {
        return Objects.requireNonNull(nodeOf.get(junction));
    }

    /** The id of a node's junction. */
    public long junction(int node) {
        int arc = graph.outArc(graph.firstOut(node));
        return arc % 2 == 0 ? linkOf(arc).from() : linkOf(arc).to();
    }

    public Coordinate position(int node) {
        return positions.get(node);
    }

    /** The arcs out of a node: one for each link that touches it. */
    public int[] around(int node) {
        int[] arcs = new int[graph.firstOut(node + 1) - graph.firstOut(node)];
        Arrays.setAll(arcs, i -> graph.outArc(graph.firstOut(node) + i));
        return arcs;
    }

    /** Today's lanes in the arc's direction, shared ones included. */
    public int lanes(int arc) {
        Lanes lanes = linkOf(arc).lanes();
        return lanes.shared() + (arc % 2 == 0 ? lanes.forward() : lanes.backward());
    }

    /** The heading with which the arc leaves its tail. */
    public double headingOut(int arc) {
        LineString line = linkOf(arc).line();
        double along = arc % 2 == 0 ? HEADING_METRES : plane.length(line) - HEADING_METRES;
        return plane.heading(position(graph.tail(arc)), plane.along(line, along).at());
    }

    /** The cosine of the turn from one arc into the next: 1 for straight on, -1 for a U-turn. */
    public double straightness(int into, int out) {
        return -Math.cos(headingOut(into ^ 1) - headingOut(out));
    }

    /** The points along a run of arcs. */
    public List<Coordinate> line(int... arcs) {
        List<Coordinate> points = new ArrayList<>();
        for (int arc : arcs) {
            LineString line = linkOf(arc).line();
            int last = line.getNumPoints() - 1;
            IntStream.rangeClosed(points.isEmpty() ? 0 : 1, last)
                    .forEach(i -> points.add(line.getCoordinateN(arc % 2 == 0 ? i : last - i)));
        }
        return points;
    }
}
