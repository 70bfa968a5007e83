package io.clearway.plan.model;

import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.streets.RoadNames;
import io.clearway.plan.streets.Site;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Works out where people are safe. */
final class Safety {
    /** A shelter draws from the junctions this far along the streets, so that one driveway decides nothing. */
    private static final double SHELTER_REACH_METRES = 300;
    /** A road out of the zones counts if one can drive on this far without entering a zone again. */
    private static final double WAY_OUT_METRES = 1500;

    private final Site site;
    private final Streets streets;
    private final Digraph graph;

    Safety(Site site) {
        this.site = site;
        streets = site.streets();
        graph = streets.graph();
    }

    List<Destination> destinations(Scenario scenario, List<String> problems) {
        List<Destination> destinations = new ArrayList<>();
        for (Feature feature : scenario.features()) {
            if (feature instanceof Feature.Shelter shelter) {
                destinations.add(new Destination(
                        shelter.name(), Destination.Kind.SHELTER, around(site.nodesOf(shelter)), shelter.capacity()));
            } else if (feature instanceof Feature.Exit) {
                destinations.add(new Destination(
                        feature.name(), Destination.Kind.EXIT, beyond(site.nodesOf(feature), scenario), null));
            }
        }
        if (destinations.isEmpty()) {
            int[] waysOut = waysOut();
            if (waysOut.length == 0
                    && IntStream.range(0, streets.links().size()).anyMatch(site::isInAZone)) {
                problems.add("No open road leads out of the zones and onward. Place an exit or a shelter, lift a"
                        + " closure, or import a larger area.");
            }
            destinations.add(new Destination("Outside the zones", Destination.Kind.OUT_OF_THE_ZONES, waysOut, null));
        }
        return destinations;
    }

    /**
     * An exit's nodes, and those of its road on the far side from the zones. Whoever joins the road there is safe, and
     * must not drive back to the exit itself.
     */
    private int[] beyond(int[] exit, Scenario scenario) {
        int[] inZones = IntStream.range(0, graph.arcs())
                .filter(arc -> site.isInAZone(arc / 2))
                .map(graph::tail)
                .toArray();
        ShortestPaths fromZones = ShortestPaths.from(
                graph,
                inZones,
                arc -> site.isDrivable(arc) ? streets.linkOf(arc).metres() : ShortestPaths.NEVER);
        List<Geometry> zones =
                scenario.all(Feature.Zone.class).stream().map(Feature::geometry).toList();
        IntToDoubleFunction clearance = node -> zones.stream()
                .mapToDouble(zone -> zone.distance(zone.getFactory().createPoint(streets.position(node))))
                .min()
                .orElse(0);
        BitSet safe = new BitSet();
        for (int start : exit) {
            safe.set(start);
            double least = clearance.applyAsDouble(start);
            for (int arc = fromZones.arc(start); arc >= 0; ) {
                int into = arc;
                arc = Arrays.stream(streets.around(graph.head(into)))
                        .filter(out -> isOutside(out) && !safe.get(graph.head(out)))
                        .filter(out -> RoadNames.isNamed(streets.linkOf(out))
                                && RoadNames.sameRoad(streets.linkOf(into), streets.linkOf(out))
                                && streets.straightness(into, out) > 0.5
                                && clearance.applyAsDouble(graph.head(out)) > least)
                        .findFirst()
                        .orElse(-1);
                if (arc >= 0) {
                    safe.set(graph.head(arc));
                }
            }
        }
        return safe.stream().toArray();
    }

    private int[] around(int[] nodes) {
        ShortestPaths walk = ShortestPaths.to(graph, nodes, arc -> {
            Segment link = streets.linkOf(arc);
            boolean street = link.roadClass() != RoadClass.MOTORWAY && !link.elevated();
            return street && site.closesAtMinute(arc / 2) == ShortestPaths.NEVER && isOutside(arc)
                    ? link.metres()
                    : ShortestPaths.NEVER;
        });
        return Arrays.stream(walk.order())
                .filter(node -> walk.distance(node) <= SHELTER_REACH_METRES)
                .toArray();
    }

    private boolean isOutside(int arc) {
        return site.isDrivable(arc) && !site.isInAZone(arc / 2);
    }

    /** The nodes outside the zones, or on their edge, from which a road leads well away. */
    private int[] waysOut() {
        double[] length = new double[graph.arcs()];
        Arrays.setAll(length, arc -> isOutside(arc) ? streets.linkOf(arc).metres() : ShortestPaths.NEVER);
        int[] edge = IntStream.range(0, graph.nodes())
                .filter(node -> Arrays.stream(streets.around(node)).anyMatch(arc -> site.isInAZone(arc / 2)))
                .toArray();
        ShortestPaths away = ShortestPaths.from(graph, edge, arc -> length[arc]);
        double farthest =
                Arrays.stream(away.order()).mapToDouble(away::distance).max().orElse(0);
        double enough = Math.min(WAY_OUT_METRES, 0.9 * farthest);
        int[] far = Arrays.stream(away.order())
                .filter(node -> away.distance(node) > 0)
                .filter(node -> away.distance(node) >= enough || site.leavesTheExtract(node))
                .toArray();
        return ShortestPaths.to(graph, far, arc -> length[arc]).order();
    }
}
