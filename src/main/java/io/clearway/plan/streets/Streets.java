package io.clearway.plan.streets;

import static io.clearway.plan.streets.Arcs.backward;
import static io.clearway.plan.streets.Arcs.forward;
import static io.clearway.plan.streets.Arcs.isForward;
import static io.clearway.plan.streets.Arcs.linkOf;
import static io.clearway.plan.streets.Arcs.opposite;

import io.clearway.flow.graph.Digraph;
import io.clearway.roads.Lanes;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * The segments that a scenario works on, as a graph. Each is a link with two {@link Arcs arcs}, whether or not it has
 * lanes both ways.
 */
public final class Streets {
    private static final double HEADING_METRES = 20;

    private final List<Segment> links;
    private final Plane plane;
    private final Map<Long, Integer> nodeOf = new HashMap<>();
    private final List<Coordinate> positions = new ArrayList<>();
    private final Map<Integer, Geometry> areasWithoutRoads = new TreeMap<>();
    private final Digraph graph;
    private final SegmentIndex index;
    private final double[] headings;

    Streets(List<Segment> links, Plane plane) {
        this(links, plane, List.of());
    }

    /** Each of the areas gets a node with no arcs, in their order and after all the others, where its people can be counted. */
    Streets(List<Segment> links, Plane plane, List<Geometry> withoutRoads) {
        this.links = links;
        this.plane = plane;
        int[] tail = new int[2 * links.size()];
        int[] head = new int[tail.length];
        for (int i = 0; i < links.size(); i++) {
            LineString line = links.get(i).line();
            tail[forward(i)] = number(links.get(i).from(), line.getCoordinateN(0));
            head[forward(i)] = number(links.get(i).to(), line.getCoordinateN(line.getNumPoints() - 1));
            tail[backward(i)] = head[forward(i)];
            head[backward(i)] = tail[forward(i)];
        }
        for (Geometry area : withoutRoads) {
            areasWithoutRoads.put(positions.size(), area);
            positions.add(area.getInteriorPoint().getCoordinate());
        }
        graph = new Digraph(positions.size(), tail, head);
        index = new SegmentIndex(links, plane);
        headings = IntStream.range(0, tail.length).mapToDouble(this::heading).toArray();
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

    public Segment roadOf(int arc) {
        return links.get(linkOf(arc));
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

    public int node(long junction) {
        return Objects.requireNonNull(nodeOf.get(junction));
    }

    /** By the node that stands for each. Only these nodes have no arcs, and no junction. */
    Map<Integer, Geometry> areasWithoutRoads() {
        return areasWithoutRoads;
    }

    /** The id of a node's junction. */
    public long junction(int node) {
        int arc = graph.outArc(graph.firstOut(node));
        return isForward(arc) ? roadOf(arc).from() : roadOf(arc).to();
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
        Lanes lanes = roadOf(arc).lanes();
        return lanes.shared() + (isForward(arc) ? lanes.forward() : lanes.backward());
    }

    /** Whether the arc has a lane that ordinary traffic may use, closures aside. */
    public boolean isForEvacuees(int arc) {
        Segment.Access access = roadOf(arc).access();
        return lanes(arc) > 0 && access != Segment.Access.CROSSOVER && !access.isShut();
    }

    /** Whether the arc is on a tertiary road or a greater one. */
    public boolean isThroughRoad(int arc) {
        return roadOf(arc).roadClass().isAtLeast(RoadClass.TERTIARY);
    }

    /** Whether buildings can open onto the link: it is no motorway, bridge or tunnel. */
    public boolean hasFrontage(int link) {
        return links.get(link).roadClass() != RoadClass.MOTORWAY
                && !links.get(link).elevated();
    }

    /** The heading with which the arc leaves its tail. */
    public double headingOut(int arc) {
        return headings[arc];
    }

    private double heading(int arc) {
        LineString line = roadOf(arc).line();
        double along = isForward(arc) ? HEADING_METRES : plane.length(line) - HEADING_METRES;
        return plane.heading(position(graph.tail(arc)), plane.along(line, along).at());
    }

    /** The cosine of the turn from one arc into the next: 1 for straight on, -1 for a U-turn. */
    public double straightness(int into, int out) {
        return -Math.cos(headingOut(opposite(into)) - headingOut(out));
    }

    /** The points along a run of arcs. */
    public List<Coordinate> line(int... arcs) {
        List<Coordinate> points = new ArrayList<>();
        for (int arc : arcs) {
            LineString line = roadOf(arc).line();
            int last = line.getNumPoints() - 1;
            IntStream.rangeClosed(points.isEmpty() ? 0 : 1, last)
                    .forEach(i -> points.add(line.getCoordinateN(isForward(arc) ? i : last - i)));
        }
        return points;
    }
}
