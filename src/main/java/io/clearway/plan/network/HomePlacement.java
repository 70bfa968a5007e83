package io.clearway.plan.network;

import static io.clearway.plan.streets.Arcs.forward;
import static io.clearway.plan.streets.Arcs.linkOf;

import io.clearway.plan.streets.ScenarioOverlay;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Geometry;

/** Spreads a zone's people over its junctions, by the population layer or else by the length of its streets. */
public final class HomePlacement {
    /** With less residential street than this share, a zone's people live along its main roads too. */
    private static final double LEAST_RESIDENTIAL_SHARE = 0.2;

    private final ScenarioOverlay overlay;
    private final Streets streets;
    private final Stubs stubs;
    private final List<Feature.Population> layer;
    private final BitSet safe = new BitSet();

    public HomePlacement(Network network, List<Feature.Population> layer) {
        this.layer = layer;
        overlay = network.overlay();
        stubs = new Stubs(network);
        streets = overlay.streets();
        network.destinations()
                .forEach(destination -> Arrays.stream(destination.nodes()).forEach(safe::set));
    }

    /** {@code area} is the part of the zone where the people of its count live. */
    List<Home> spread(int zone, Feature.Zone feature, int people, Geometry area) {
        if (!overlay.hasRoads(zone)) {
            return people == 0 ? List.of() : List.of(new Home(zone, overlay.nodeOfZoneWithoutRoads(zone), people));
        }
        int[] habitable = habitable(zone);
        BitSet own = overlay.linksIn(area);
        int[] inArea = Arrays.stream(habitable).filter(own::get).toArray();
        int[] lived = lived(inArea.length > 0 ? inArea : habitable);
        SortedMap<Integer, Double> weightByNode = new TreeMap<>();

        double[] counted = Census.peopleOn(lived, streets, area, layer);
        boolean byLayer = Arrays.stream(counted).sum() > 0;
        for (int i = 0; i < lived.length; i++) {
            addToEnds(
                    lived[i],
                    byLayer ? counted[i] / 2 : Math.max(0.1, road(lived[i]).metres() / 2),
                    weightByNode);
        }
        addDevelopments(zone, feature.people(), weightByNode);
        return apportion(zone, people, weightByNode);
    }

    /** Turns the weights into people, of whom those of the zone's developments live along their own streets. */
    private void addDevelopments(int zone, int people, SortedMap<Integer, Double> weightByNode) {
        List<ScenarioOverlay.NewHomes> added = overlay.newHomes().stream()
                .filter(homes -> homes.zone() == zone && homes.people() > 0)
                .toList();
        if (added.isEmpty()) {
            return;
        }
        int own = Math.max(
                0,
                people
                        - added.stream()
                                .mapToInt(ScenarioOverlay.NewHomes::people)
                                .sum());
        double total =
                weightByNode.values().stream().mapToDouble(weight -> weight).sum();
        weightByNode.replaceAll((node, weight) -> own * weight / total);
        for (ScenarioOverlay.NewHomes homes : added) {
            double perMetre = homes.people() / metres(homes.links());
            Arrays.stream(homes.links())
                    .forEach(link -> addToEnds(link, perMetre * road(link).metres() / 2, weightByNode));
        }
    }

    private void addToEnds(int link, double half, SortedMap<Integer, Double> weightByNode) {
        int from = streets.graph().tail(forward(link));
        int to = streets.graph().head(forward(link));
        boolean fromFits = fits(from);
        boolean toFits = fits(to);
        weightByNode.merge(stubs.startOf(fromFits || !toFits ? from : to), half, Double::sum);
        weightByNode.merge(stubs.startOf(toFits || !fromFits ? to : from), half, Double::sum);
    }

    /** The links of a zone that its people live along. */
    public BitSet livedLinks(int zone) {
        BitSet links = new BitSet();
        Arrays.stream(lived(habitable(zone))).forEach(links::set);
        return links;
    }

    private int[] habitable(int zone) {
        int[] links = overlay.linksOfZone(zone).stream()
                .filter(link -> ScenarioOverlay.isHabitable(road(link)))
                .toArray();
        int[] today =
                Arrays.stream(links).filter(link -> !overlay.isAdded(link)).toArray();
        return today.length > 0 ? today : links;
    }

    private int[] lived(int[] habitable) {
        int[] frontage = prefer(
                habitable,
                link -> road(link).form() == Segment.Form.ROAD && !road(link).elevated());
        return prefer(
                prefer(frontage, link -> !overlay.carriageways().isCarriageway(link)),
                link -> !road(link).roadClass().isAtLeast(RoadClass.TERTIARY));
    }

    private int[] prefer(int[] links, IntPredicate better) {
        int[] chosen = Arrays.stream(links).filter(better).toArray();
        return chosen.length > 0 && metres(chosen) >= LEAST_RESIDENTIAL_SHARE * metres(links) ? chosen : links;
    }

    private double metres(int[] links) {
        return Arrays.stream(links).mapToDouble(link -> road(link).metres()).sum();
    }

    /** Nobody starts in safety, on a motorway or on a carriageway, if their street has another end. */
    private boolean fits(int node) {
        return !safe.get(node)
                && Arrays.stream(streets.around(node))
                        .noneMatch(arc -> overlay.carriageways().isCarriageway(linkOf(arc))
                                || streets.roadOf(arc).roadClass() == RoadClass.MOTORWAY);
    }

    /** Whole people, which add up exactly. */
    private static List<Home> apportion(int zone, int people, SortedMap<Integer, Double> weights) {
        double total = 0;
        for (double weight : weights.values()) {
            total += weight;
        }
        List<Home> homes = new ArrayList<>();
        double weightSoFar = 0;
        int placed = 0;
        for (Map.Entry<Integer, Double> entry : weights.entrySet()) {
            weightSoFar += entry.getValue();
            int upTo = (int) Math.round(people * (weightSoFar / total));
            if (upTo > placed) {
                homes.add(new Home(zone, entry.getKey(), upTo - placed));
                placed = upTo;
            }
        }
        return homes;
    }

    private Segment road(int link) {
        return streets.links().get(link);
    }
}
