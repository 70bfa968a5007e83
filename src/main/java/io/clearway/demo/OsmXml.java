package io.clearway.demo;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Collects shapes in metres as an OpenStreetMap file. Tags are the generator's own words, and need no escaping. */
final class OsmXml {
    private final Map<Coordinate, Integer> nodeIds = new HashMap<>();
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private int nodeCount;
    private int wayCount;
    private int relationCount;

    void node(Coordinate position, Map<String, String> tags) {
        openNode(Sketch.degrees(position));
        close(nodes.append('>'), tags, "node");
    }

    int way(List<Coordinate> points, Map<String, String> tags) {
        ways.append("<way id=\"").append(++wayCount).append("\" version=\"1\">");
        for (Coordinate point : points) {
            int id = nodeIds.computeIfAbsent(Sketch.degrees(point), degrees -> {
                openNode(degrees);
                nodes.append("/>\n");
                return nodeCount;
            });
            ways.append("<nd ref=\"").append(id).append("\"/>");
        }
        close(ways, tags, "way");
        return wayCount;
    }

    void area(Geometry shape, Map<String, String> tags) {
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            if (shape.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                polygon(polygon, tags);
            }
        }
    }

    String text() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\" generator=\"Clearway, a fictional town\">\n"
                + nodes + ways + relations + "</osm>\n";
    }

    private void polygon(Polygon polygon, Map<String, String> tags) {
        if (polygon.getNumInteriorRing() == 0) {
            way(List.of(polygon.getCoordinates()), tags);
            return;
        }
        relations.append("<relation id=\"").append(++relationCount).append("\" version=\"1\">");
        member(polygon.getExteriorRing(), "outer");
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            member(polygon.getInteriorRingN(i), "inner");
        }
        close(relations.append("<tag k=\"type\" v=\"multipolygon\"/>"), tags, "relation");
    }

    private void member(LineString ring, String role) {
        int id = way(List.of(ring.getCoordinates()), Map.of());
        relations.append("<member type=\"way\" ref=\"" + id + "\" role=\"" + role + "\"/>");
    }

    private void openNode(Coordinate degrees) {
        nodes.append("<node id=\"" + ++nodeCount + "\" version=\"1\" lat=\"" + decimal(degrees.y) + "\" lon=\""
                + decimal(degrees.x) + "\"");
    }

    private static String decimal(double degrees) {
        return BigDecimal.valueOf(Math.round(degrees * 1e7), 7).toPlainString();
    }

    private static void close(StringBuilder xml, Map<String, String> tags, String element) {
        tags.forEach((key, value) -> xml.append("<tag k=\"" + key + "\" v=\"" + value + "\"/>"));
        xml.append("</").append(element).append(">\n");
    }
}
