package io.clearway.demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** The motorway, the causeways and the other roads that give the town its shape. Traffic drives on the right. */
record MainRoads(Sketch sketch, RoadMap map) {
    private static final String PRIMARY = "highway=primary;maxspeed=60;lanes=";
    private static final String SECONDARY = "highway=secondary;maxspeed=50;lanes=2;name=";
    private static final String TERTIARY = "highway=tertiary;name=";
    private static final double MOTORWAY_OFFSET = 17;
    private static final double RIGHT = -Math.PI / 2;

    void draw() {
        List<Coordinate> motorway =
                sketch.curve("-7.4 4.1, -5 4.75, -2.5 4.85, -0.9 4.65, 1.4 4.45, 3.3 4.6, 5.2 5.2, 7.2 6.2");
        divided("highway=motorway;name=Coastal Motorway;ref=M7;lanes=2;maxspeed=110", motorway, MOTORWAY_OFFSET);
        String beyond = "highway=trunk;name=Coastal Motorway;ref=M7;lanes=4;maxspeed=90";
        road(beyond, "-7.4 4.1, -8.2 3.8");
        road(beyond, "7.2 6.2, 7.9 6.6");
        drawIsland();
        drawMainland();
        for (Coordinate crossing : sketch.corners("-0.9 4.65, 3.3 4.6")) {
            interchange(motorway, crossing);
        }
        for (Coordinate gap : sketch.corners("-6 4.5, -2.1 4.8, 0.3 4.5, 4.5 4.95")) {
            int at = indexNear(motorway, gap);
            map.add(
                    "highway=service;service=emergency_access;access=no;emergency=yes",
                    List.of(
                            map.junctionNear(beside(motorway, at, MOTORWAY_OFFSET)),
                            map.junctionNear(beside(motorway, at, -MOTORWAY_OFFSET))));
        }
    }

    private void drawIsland() {
        road(PRIMARY + "4;name=Ocean Drive", "-3.2 -3.15, -2.1 -3.1, -0.95 -2.95, 0.5 -2.85, 1.7 -2.55, 2.7 -2.2");
        road(SECONDARY + "Lighthouse Road", "-3.2 -3.15, -3.7 -3.1, -4.1 -3.25");
        road(SECONDARY + "Tern Point Road", "2.7 -2.2, 3.5 -1.95, 4.3 -1.55");
        road(PRIMARY + "4;name=Pelican Causeway;ref=A12", "-0.95 -2.95, -1.05 -2, -1.1 -1.1, -1.1 0.35");
        branch(TERTIARY + "Soundside Road", "-3.2 -3.15, -3.05 -2.7, -2.1 -2.5, -1.05 -2.3, -0.2 -2.35, 0.5 -2.85");
        branch(TERTIARY + "Marina Road", "0.9 -2.75, 1.25 -2.2, 2 -1.9, 2.9 -1.75, 3.5 -1.95");
    }

    private void drawMainland() {
        Coordinate circle = sketch.at(2.75, 0.75);
        List<Coordinate> ring = new ArrayList<>();
        for (int i = 0; i <= 16; i++) {
            ring.add(Sketch.step(circle, i % 16 * Math.PI / 8, 36));
        }
        map.add("highway=primary;junction=roundabout;lanes=2;maxspeed=30;name=Compass Circle", ring);
        spoke(
                PRIMARY + "2;name=Old Ferry Causeway;ref=A14",
                ring.get(12),
                "2.75 0.75, 2.75 0.2, 2.6 -0.8, 2.6 -1.6, 2.7 -2.2");
        spoke(
                PRIMARY + "2;name=Mill Road;ref=A14",
                ring.get(4),
                "2.75 0.75, 2.8 1.5, 3.15 2.6, 3.35 3.7, 3.3 4.6, 3.3 5.2, 3.7 6.3");
        spoke(PRIMARY + "2;name=Harbour Road", ring.get(8), "2.75 0.75, 1.9 0.8, 0.95 0.9, 0 0.55, -1.1 0.35");
        spoke(SECONDARY + "East Shore Road", ring.get(0), "2.75 0.75, 3.4 0.85, 4.3 1.35, 5.5 1.4, 6.6 0.9, 7.8 1.3");
        road(PRIMARY + "2;name=West Shore Road", "-1.1 0.35, -2.3 0.45, -3.6 0.65, -5 0.3, -6.3 -0.8, -7.8 -1.3");
        divided(
                PRIMARY + "3;name=Admiral Boulevard;ref=A12",
                sketch.curve("-1.1 0.35, -1.15 1.4, -1 2.6, -0.85 3.5, -0.88 4.2"),
                10);
        road(PRIMARY + "4;name=Upland Road;ref=A12", "-0.88 4.2, -0.9 4.65, -0.95 5.3, -1.4 6.2, -1.5 7");
        branch(
                SECONDARY + "Ridgeway",
                "-3.6 0.65, -3.45 1.5, -2.6 2.05, -1.1 2, 0.2 2.2, 1.1 2.45, 2.1 2.3, 3 2.15, 4.1 2.2, 4.75 1.4");
        branch(
                SECONDARY + "College Road",
                "-2.6 2.05, -2.65 2.9, -2 3.5, -0.85 3.5, 0.5 3.65, 1.7 3.7, 2.5 3.5, 3.3 3.4");
        branch(TERTIARY + "Market Street", "0 0.55, -0.05 1.3, 0.2 2.2, 0.15 3, 0.4 3.63");
        branch(TERTIARY + "Chapel Road", "-2.3 0.45, -2.2 1.2, -2.35 2.07");
        branch(TERTIARY + "Tannery Road", "1.9 0.8, 1.95 1.5, 2.1 2.3, 2.45 2.9, 2.5 3.5");
        branch(TERTIARY + "Lake Road", "-5 0.3, -4.75 1.3, -4.5 2.3, -3.7 2.75, -2.65 2.9");
        branch(TERTIARY + "Quarry Lane", "-4.5 2.3, -4.9 3.4, -4.6 4.8, -3.6 5.7, -2.4 5.6, -1.15 5.75");
        branch(TERTIARY + "Orchard Lane", "4.1 2.2, 4.4 2.9, 4.1 3.5, 3.35 3.8");
        branch(TERTIARY + "Drovers Lane", "-1.02 5.5, 0.2 5.75, 1.5 5.5, 2.5 5.65, 3.42 5.6");
    }

    private void road(String tags, String pairs) {
        map.addAcross(tags, sketch.curve(pairs));
    }

    /** A road whose ends are moved onto the nearest roads. */
    private void branch(String tags, String pairs) {
        List<Coordinate> points = sketch.curve(pairs);
        Coordinate start = map.junctionNear(points.get(0));
        Coordinate end = map.junctionNear(points.get(points.size() - 1));
        points.removeIf(point -> Sketch.distance(point, start) < 70 || Sketch.distance(point, end) < 70);
        points.add(0, start);
        points.add(end);
        map.addAcross(tags, points);
    }

    /** A road from the rim of the roundabout, drawn from its centre. */
    private void spoke(String tags, Coordinate rim, String pairs) {
        List<Coordinate> points = sketch.curve(pairs);
        Coordinate centre = points.get(0);
        points.removeIf(point -> Sketch.distance(point, centre) < 60);
        points.add(0, rim);
        map.addAcross(tags, points);
    }

    /** Two carriageways that meet at both ends. */
    private void divided(String tags, List<Coordinate> centre, double offset) {
        List<Coordinate> way = new ArrayList<>(centre);
        for (int side = 0; side < 2; side++) {
            List<Coordinate> carriageway = new ArrayList<>(way);
            for (int i = 1; i < way.size() - 1; i++) {
                carriageway.set(i, beside(way, i, offset));
            }
            map.addAcross(tags + ";oneway=yes", carriageway);
            Collections.reverse(way);
        }
    }

    /** A diamond: for each carriageway, a ramp off before the bridge and a ramp on after it. */
    private void interchange(List<Coordinate> motorway, Coordinate crossing) {
        List<Coordinate> way = new ArrayList<>(motorway);
        for (int side = 0; side < 2; side++) {
            int at = indexNear(way, crossing);
            Coordinate top = map.junctionNear(beside(way, at, 120));
            List<Coordinate> off = ramp(way, at, -1, top);
            Collections.reverse(off);
            map.add("highway=motorway_link;oneway=yes;lanes=1", off);
            map.add("highway=motorway_link;oneway=yes;lanes=2", ramp(way, at, 1, top));
            Collections.reverse(way);
        }
    }

    private List<Coordinate> ramp(List<Coordinate> way, int at, int direction, Coordinate top) {
        int steps = 12;
        List<Coordinate> points = new ArrayList<>(List.of(top));
        for (int i = 1; i < steps; i++) {
            double ease = (1 + StrictMath.cos(Math.PI * i / steps)) / 2;
            points.add(beside(way, at + direction * i, MOTORWAY_OFFSET + 4 + 99 * ease));
        }
        points.add(map.junctionNear(beside(way, at + direction * steps, MOTORWAY_OFFSET)));
        return points;
    }

    private static Coordinate beside(List<Coordinate> way, int index, double metresRight) {
        return Sketch.step(way.get(index), Sketch.headingAt(way, index) + RIGHT, metresRight);
    }

    private static int indexNear(List<Coordinate> way, Coordinate point) {
        return way.indexOf(Collections.min(way, Comparator.comparingDouble(other -> Sketch.distance(other, point))));
    }
}
