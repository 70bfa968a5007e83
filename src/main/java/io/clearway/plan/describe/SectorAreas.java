package io.clearway.plan.describe;

import static io.clearway.plan.streets.Arcs.isForward;
import static io.clearway.plan.streets.Arcs.linkOf;

import io.clearway.plan.Plan;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.HomePlacement;
import io.clearway.plan.orders.SectorHomes;
import io.clearway.plan.streets.Plane;
import io.clearway.plan.streets.Streets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/**
 * Draws the sectors. The people of a home live on both sides of the nearer half of each of its streets, so an outline
 * follows a road that nobody lives on, and passes behind the houses of one that people do.
 */
public final class SectorAreas {
    private static final double DOOR_SPACING_METRES = 30;
    private static final int MOST_DOORS_IN_A_ROW = 20;

    /** Doors lie between one and two times this far from their street's line. Voronoi diagrams fail on exact rows. */
    private static final double DOOR_OFFSET_METRES = 1;

    /** A plan gives positions to six decimals. */
    private static final PrecisionModel PRINTED = new PrecisionModel(1e6);

    private final Streets streets;
    private final BitSet links;
    private final BitSet lived;
    private final Geometry shape;
    private final ZoneGround ground;
    private final Random random = new Random(1);

    private SectorAreas(Evacuation evacuation, HomePlacement homes, int zone) {
        streets = evacuation.network().streets();
        links = evacuation.network().overlay().linksOfZone(zone);
        shape = evacuation.zones().get(zone).geometry();
        lived = homes.livedLinks(zone);
        ground = ZoneGround.of(shape, streets.plane());
    }

    /** In the sectors' order. */
    public static List<Geometry> of(Evacuation evacuation, List<SectorHomes> sectors) {
        Geometry[] areas = new Geometry[sectors.size()];
        HomePlacement homes = new HomePlacement(evacuation.network(), List.of());
        IntStream.range(0, sectors.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> sectors.get(i).zone()))
                .forEach((zone, own) -> {
                    Geometry shape = evacuation.zones().get(zone).geometry();
                    Map<Integer, Integer> sectorAt = new TreeMap<>();
                    own.forEach(i -> sectors.get(i).homes().forEach(home -> sectorAt.put(home.node(), i)));
                    Map<Integer, Geometry> drawn = own.size() == 1
                            ? Map.of(own.get(0), shape)
                            : new SectorAreas(evacuation, homes, zone).draw(sectorAt);
                    own.forEach(i ->
                            areas[i] = drawn.getOrDefault(i, shape.getFactory().createPolygon()));
                });
        return List.of(areas);
    }

    private Map<Integer, Geometry> draw(Map<Integer, Integer> sectorAt) {
        List<Blocks.Door> doors = new ArrayList<>();
        sectorAt.forEach((node, sector) -> {
            int[] own = Arrays.stream(streets.around(node))
                    .filter(arc -> lived.get(linkOf(arc)))
                    .toArray();
            for (int arc : own.length > 0 ? own : streets.around(node)) {
                addDoors(arc, sectorAt.containsKey(streets.graph().head(arc)) ? 0.5 : 1, sector, doors);
            }
        });
        List<Geometry> lines = links.stream()
                .mapToObj(link ->
                        ground.toMetres().transform(streets.links().get(link).line()))
                .toList();
        Map<Integer, Geometry> areas = new HashMap<>();
        // Without norm(), JTS starts a ring at another corner in each run.
        new Blocks(ground.toMetres().transform(shape), doors)
                .share(lines)
                .forEach((sector, area) -> areas.put(
                        sector,
                        GeometryPrecisionReducer.reduce(
                                        GeometryFixer.fix(ground.toDegrees().transform(area)), PRINTED)
                                .norm()));
        return areas;
    }

    /** On both sides of the arc, for a share of its length. */
    private void addDoors(int arc, double share, int sector, List<Blocks.Door> doors) {
        LineString line = streets.roadOf(arc).line();
        double length = streets.plane().length(line);
        int count = (int) Math.min(MOST_DOORS_IN_A_ROW, 1 + share * length / DOOR_SPACING_METRES);
        for (int i = 0; i < count; i++) {
            double along = (i + 0.5) / count * share * length;
            Plane.Foot foot = streets.plane().along(line, isForward(arc) ? along : length - along);
            for (int side = -1; side <= 1; side += 2) {
                doors.add(new Blocks.Door(
                        ground.beside(foot, side * DOOR_OFFSET_METRES * (1 + random.nextDouble())), sector));
            }
        }
    }

    static List<List<List<Plan.Position>>> rings(Geometry area) {
        List<List<List<Plan.Position>>> polygons = new ArrayList<>();
        for (int i = 0; i < area.getNumGeometries(); i++) {
            if (area.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                        .mapToObj(ring -> ring == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring - 1))
                        .map(ring -> Arrays.stream(ring.getCoordinates())
                                .map(Words::position)
                                .toList())
                        .toList());
            }
        }
        return polygons;
    }
}
