package io.clearway.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.VariableBuffer;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Where no street goes: a sound behind a barrier island, the river that runs into it, a lake, and parks. */
record Landscape(Geometry sea, Geometry river, Geometry lake, Geometry parks, PreparedGeometry water) {

    static Landscape draw(Sketch sketch, Random random) {
        List<Coordinate> coast = ragged(sketch.curve("""
                -24 -3, -18 -1.2, -13 -2.6, -9 -1.9, -7 -2.1, -5.9 -1.3, -4.9 -0.3, -3.6 0.1, -2.5 -0.15,
                -1.3 -0.45, -0.3 -0.3, 0.45 0.15, 0.9 0.35, 1.4 0.05, 2.3 -0.2, 3.3 0.1, 4.3 0.75, 5.4 0.8,
                6.4 0.1, 7.4 0.2, 8.6 1.3, 12 2.2, 17 1.6, 24 4"""), random, 45);
        coast.addAll(sketch.corners("24 -16, -24 -16"));
        List<Coordinate> island = ragged(sketch.curve("""
                -4.3 -3.2, -3.9 -2.6, -3 -2.3, -2.1 -2.2, -1.2 -1.85, -0.3 -1.95, 0.4 -2.2, 1.1 -1.9,
                2 -1.55, 3 -1.45, 3.9 -1.2, 4.5 -1.35"""), random, 40);
        island.addAll(sketch.curve("""
                4.65 -1.5, 4.45 -1.95, 3.5 -2.6, 2 -3.15, 0.3 -3.5, -1.5 -3.7, -3.2 -3.7, -4.1 -3.55,
                -4.32 -3.3"""));
        Geometry sea = Sketch.polygon(coast)
                .buffer(0)
                .difference(Sketch.polygon(island).buffer(0));
        for (Coordinate islet : sketch.corners("-3.3 -1.3, 0.9 -1.05, 1.35 -0.85, 5.4 -0.7")) {
            sea = sea.difference(blob(islet, 150 * sketch.scale(), random));
        }
        List<Coordinate> course = sketch.curve("""
                0.9 0.1, 0.95 0.8, 1.25 1.4, 0.95 2.1, 1.2 2.8, 1.75 3.3, 1.55 4.1, 1.1 4.8, 1.4 5.7,
                2.2 6.4, 2.1 7.5, 3 8.8, 2.6 10.5, 3.6 13""");
        Geometry river = simplified(VariableBuffer.buffer(Sketch.line(course), 85, 14));
        Geometry lake = blob(sketch.at(-3.6, 3.45), 300 * sketch.scale(), random);
        List<Geometry> parks = new ArrayList<>();
        for (Coordinate park : sketch.corners("-1.7 2.75, 0.7 3, -3 1.2, 3.6 1.65, 1.55 1.7, -2.6 -2.75")) {
            parks.add(blob(park, 240 * sketch.scale(), random));
        }
        sea = simplified(sea);
        return new Landscape(
                sea,
                river,
                lake,
                UnaryUnionOp.union(parks),
                PreparedGeometryFactory.prepare(sea.union(river).union(lake)));
    }

    static Geometry simplified(Geometry shape) {
        return TopologyPreservingSimplifier.simplify(shape, 3);
    }

    private static List<Coordinate> ragged(List<Coordinate> shore, Random random, double metres) {
        double phase = random.nextDouble() * 100;
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i < shore.size(); i++) {
            double t = i + phase;
            double wave = StrictMath.sin(t / 4.3) * StrictMath.sin(t / 11)
                    + 0.4 * StrictMath.sin(t / 1.7) * StrictMath.sin(t / 7);
            points.add(Sketch.step(shore.get(i), Sketch.headingAt(shore, i) + Math.PI / 2, metres * wave));
        }
        return points;
    }

    private static Geometry blob(Coordinate centre, double radius, Random random) {
        double phase = random.nextDouble() * 6;
        List<Coordinate> outline = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            double angle = i * Math.PI / 20;
            double swell = 0.3 * StrictMath.cos(2 * angle - 0.5) + 0.13 * StrictMath.sin(3 * angle + phase);
            outline.add(Sketch.step(centre, angle, radius * (1 + swell)));
        }
        return Sketch.polygon(outline);
    }
}
