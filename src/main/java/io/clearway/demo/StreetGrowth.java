package io.clearway.demo;

import io.clearway.demo.RoadMap.Hit;
import io.clearway.demo.RoadMap.Road;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Fills a neighbourhood: streets sprout from the roads that are there, so every one is connected. */
final class StreetGrowth {
    private static final double STEP_METRES = 25;
    private static final double SHORTEST_METRES = 70;
    private static final double SHORE_METRES = 45;

    /** A street's start. It has a name if it carries on a street from across a junction. */
    private record Sprout(
            Coordinate start, double heading, @Nullable String name) {}

    private final RoadMap map;
    private final Neighbourhood neighbourhood;
    private final Neighbourhood.Style style;
    private final PreparedGeometry land;
    private final StreetNames names;
    private final Random random;
    private final Deque<Sprout> sprouts = new ArrayDeque<>();

    StreetGrowth(RoadMap map, Neighbourhood neighbourhood, Landscape landscape, StreetNames names, Random random) {
        this.map = map;
        this.neighbourhood = neighbourhood;
        this.style = neighbourhood.style();
        this.names = names;
        this.random = random;
        var outline = neighbourhood.outline().buffer(STEP_METRES);
        var nearbyWater = landscape.water().getGeometry().intersection(outline.buffer(SHORE_METRES));
        this.land = PreparedGeometryFactory.prepare(
                outline.difference(nearbyWater.buffer(SHORE_METRES)).difference(landscape.parks()));
    }

    void grow() {
        for (Road road : map.roads()) {
            if (admitsStreets(road) && !road.is("residential")) {
                sproutAlong(road.points(), style.blockMetres * 1.25);
            }
        }
        while (!sprouts.isEmpty()) {
            grow(sprouts.removeFirst());
        }
    }

    private void sproutAlong(List<Coordinate> points, double spacing) {
        double travelled = 0;
        for (int i = 1; i < points.size(); i++) {
            travelled += Sketch.distance(points.get(i - 1), points.get(i));
            if (travelled >= spacing - STEP_METRES / 2 && land.intersects(Sketch.point(points.get(i)))) {
                travelled = 0;
                for (int side = -1; side <= 1; side += 2) {
                    sprouts.add(new Sprout(points.get(i), Sketch.headingAt(points, i) + side * Math.PI / 2, null));
                }
            }
        }
    }

    private void grow(Sprout sprout) {
        List<Coordinate> points = new ArrayList<>(List.of(sprout.start()));
        double longest = style.longestMetres * (0.4 + 0.6 * random.nextDouble());
        boolean joins = random.nextDouble() < style.joinShare;
        double heading = sprout.heading();
        Optional<Hit> ahead = Optional.empty();
        while (points.size() * STEP_METRES < longest) {
            Coordinate here = points.get(points.size() - 1);
            heading += Math.max(-0.2, Math.min(0.2, neighbourhood.align(here, heading) - heading));
            ahead = map.crossings(here, Sketch.step(here, heading, style.blockMetres * 0.62)).stream()
                    .findFirst();
            Coordinate next = Sketch.step(here, heading, STEP_METRES);
            if (ahead.isPresent() || !land.intersects(Sketch.point(next)) || isCrowded(next, heading)) {
                break;
            }
            points.add(next);
        }
        Coordinate last = points.get(points.size() - 1);
        double finalHeading = heading;
        Optional<Hit> met = ahead.filter(hit -> joins && canJoin(last, hit, finalHeading));
        double metres = Sketch.distance(sprout.start(), met.map(Hit::point).orElse(last));
        boolean crossesMedian = sprout.name() != null
                && met.filter(hit -> hit.piece().road().tags().containsKey("oneway"))
                        .isPresent();
        if (metres < (crossesMedian ? STEP_METRES * 0.7 : SHORTEST_METRES)) {
            return;
        }
        if (!crossesMedian
                && met.isPresent()
                && isCrowded(LineSegment.midPoint(last, met.get().point()), heading)) {
            return;
        }
        met.ifPresent(hit -> points.add(map.junction(hit)));
        String name = sprout.name() != null
                ? sprout.name()
                : names.next(met.isEmpty() && metres < 250 ? (random.nextBoolean() ? "Close" : "Court") : style.suffix);
        map.add("highway=residential;name=" + name, points);
        if (met.isPresent() && style.joinShare == 1) {
            sprouts.addFirst(new Sprout(points.get(points.size() - 1), heading, name));
        }
        sproutAlong(points.subList(0, points.size() - (met.isPresent() ? 1 : 0)), style.blockMetres * 0.9);
    }

    /** Leaves room for a row of houses on each side. */
    private boolean isCrowded(Coordinate point, double heading) {
        double room = style.blockMetres * 0.56;
        return map.nearest(point, STEP_METRES * 0.7).isPresent()
                || !map.crossings(
                                Sketch.step(point, heading + Math.PI / 2, room),
                                Sketch.step(point, heading - Math.PI / 2, room))
                        .isEmpty();
    }

    private boolean canJoin(Coordinate from, Hit hit, double heading) {
        double along = Sketch.heading(hit.piece().line().p0, hit.piece().line().p1);
        return admitsStreets(hit.piece().road())
                && Math.abs(StrictMath.sin(along - heading)) > 0.7
                && land.intersects(Sketch.point(from));
    }

    private static boolean admitsStreets(Road road) {
        return !road.isMotorway() && !road.tags().containsKey("junction");
    }
}
