package io.clearway.plan.model;

import io.clearway.flow.graph.Digraph;
import io.clearway.plan.model.Flip.Standing;
import io.clearway.plan.streets.Plane;
import io.clearway.plan.streets.Site;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.Segment;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Reversal.Rule;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/** Lists the reversals that crews could make. Ramps, roundabouts and shared lanes are never among them. */
final class Flips {
    /** How closely a link must follow a line that the planner drew, for the line's rule to apply to it. */
    private static final double ALONG_METRES = 25;

    private final Site site;
    private final Streets streets;
    private final Digraph graph;
    private final Scenario scenario;
    private final List<Feature.Reversal> rules;
    private final List<BitSet> ruledArcs;
    private final BitSet matchedRules = new BitSet();

    Flips(Site site, Scenario scenario) {
        this.site = site;
        this.scenario = scenario;
        streets = site.streets();
        graph = streets.graph();
        rules = scenario.all(Feature.Reversal.class);
        ruledArcs = rules.stream()
                .map(rule -> rule.rule() == Rule.FORBID ? arcsBeside(rule.geometry()) : arcsAlong(rule.geometry()))
                .toList();
    }

    /** A carriageway's flips get the arcs that follow those of the streets, in order. */
    List<Flip> list(List<String> problems) {
        List<Flip> flips = new ArrayList<>();
        for (int[] stretch : site.carriageways().stretches()) {
            if (Arrays.stream(stretch).allMatch(link -> site.closesAtMinute(link) > 0)) {
                flips.add(onCarriageway(graph.arcs() + flips.size(), stretch));
            }
        }
        for (int arc = 0; arc < graph.arcs(); arc++) {
            Segment link = streets.linkOf(arc);
            if (link.form() == Segment.Form.ROAD
                    && link.access() == Segment.Access.PUBLIC
                    && link.lanes().shared() == 0
                    && site.isDrivable(arc ^ 1)
                    && !site.carriageways().isCarriageway(arc / 2)) {
                int[] path = {arc};
                flips.add(new Flip(arc, path, false, new int[0], new int[0], link.metres(), standing(path)));
            }
        }
        for (int i = 0; i < rules.size(); i++) {
            if (!matchedRules.get(i) && rules.get(i).rule() == Rule.FORCE) {
                problems.add("Reversal '" + rules.get(i).name() + "' follows no road that can be reversed. Ramps,"
                        + " roundabouts and single shared lanes never can, and a divided road only between crossovers."
                        + " Draw it along the road, or place crossovers at its ends.");
            }
        }
        flips.removeIf(flip -> flip.standing() == Standing.MINOR);
        return renumbered(flips);
    }

    private List<Flip> renumbered(List<Flip> flips) {
        List<Flip> numbered = new ArrayList<>();
        for (Flip flip : flips) {
            int arc = flip.divided() ? graph.arcs() + numbered.size() : flip.arc();
            numbered.add(new Flip(
                    arc, flip.path(), flip.divided(), flip.blocked(), flip.gates(), flip.metres(), flip.standing()));
        }
        return numbered;
    }

    private Flip onCarriageway(int arc, int[] stretch) {
        int[] path = IntStream.range(0, stretch.length)
                .map(i -> 2 * stretch[stretch.length - 1 - i] + 1)
                .toArray();
        IntStream own = Arrays.stream(path).map(against -> against ^ 1);
        IntStream sides = Arrays.stream(path)
                .skip(1)
                .flatMap(against -> Arrays.stream(streets.around(graph.tail(against))))
                .flatMap(out -> IntStream.of(out, out ^ 1));
        int[] gates = IntStream.of(graph.tail(path[0]), graph.head(path[path.length - 1]))
                .flatMap(this::crossoversFrom)
                .distinct()
                .toArray();
        double metres =
                Arrays.stream(path).mapToDouble(a -> streets.linkOf(a).metres()).sum();
        return new Flip(
                arc, path, true, IntStream.concat(own, sides).distinct().toArray(), gates, metres, standing(path));
    }

    /** The links of the crossovers that start at a node. One may be drawn in two or three pieces. */
    private IntStream crossoversFrom(int node) {
        int[] arcs = crossoverArcs(node).toArray();
        for (int pieces = 1; pieces < 3; pieces++) {
            arcs = Arrays.stream(arcs)
                    .flatMap(arc -> IntStream.concat(IntStream.of(arc), crossoverArcs(graph.head(arc))))
                    .distinct()
                    .toArray();
        }
        return Arrays.stream(arcs).map(arc -> arc / 2);
    }

    private IntStream crossoverArcs(int node) {
        return Arrays.stream(streets.around(node))
                .filter(arc -> streets.linkOf(arc).access() == Segment.Access.CROSSOVER)
                .filter(arc -> site.closesAtMinute(arc / 2) > 0);
    }

    /** A later rule overrides an earlier one. A forbidding line counts wherever it touches, and both ways. */
    private Standing standing(int[] path) {
        boolean major = Arrays.stream(path)
                .allMatch(arc -> streets.linkOf(arc)
                        .roadClass()
                        .isAtLeast(scenario.settings().reversibleFrom()));
        Standing standing = major ? Standing.OPEN : Standing.MINOR;
        for (int i = 0; i < rules.size(); i++) {
            BitSet ruled = ruledArcs.get(i);
            boolean divided = site.carriageways().isCarriageway(path[0] / 2);
            boolean along = Arrays.stream(path).anyMatch(ruled::get);
            boolean against = !divided && ruled.get(path[0] ^ 1);
            Rule rule = rules.get(i).rule();
            if (along || against) {
                matchedRules.set(i, matchedRules.get(i) || along);
                if (rule == Rule.FORCE && along) {
                    standing = major ? Standing.FORCED : Standing.FORCED_MINOR;
                } else if (rule == Rule.ALLOW) {
                    standing = major ? Standing.OPEN : Standing.ALLOWED;
                } else {
                    standing = major ? Standing.FORBIDDEN : Standing.MINOR;
                }
            }
        }
        return standing;
    }

    /** Both arcs of every link that a line follows for any part of its length, and those of its mate. */
    private BitSet arcsBeside(LineString drawn) {
        Plane plane = streets.plane();
        BitSet arcs = arcsAlong(drawn);
        for (double along = ALONG_METRES; along < plane.length(drawn) - ALONG_METRES; along += ALONG_METRES) {
            Plane.Foot at = plane.along(drawn, along);
            streets.index().near(at.at(), ALONG_METRES, link -> true).stream()
                    .filter(hit -> Math.abs(Math.cos(hit.foot().heading() - at.heading())) > 0.85)
                    .findFirst()
                    .ifPresent(hit -> arcs.set(2 * hit.index()));
        }
        BitSet both = new BitSet();
        arcs.stream()
                .flatMap(arc -> IntStream.of(arc / 2, site.carriageways().mate(arc / 2)))
                .filter(link -> link >= 0)
                .forEach(link -> both.set(2 * link, 2 * link + 2));
        return both;
    }

    /** The arcs whose middles lie beside a line and that point its way, or whose carriageway's mate does. */
    private BitSet arcsAlong(LineString drawn) {
        Plane plane = streets.plane();
        Envelope box = drawn.getEnvelopeInternal();
        box.expandBy(plane.degreesEast(ALONG_METRES), ALONG_METRES / Plane.METRES_PER_DEGREE);
        double drawnLength = plane.length(drawn);
        BitSet arcs = new BitSet();
        for (int link : streets.index().within(box)) {
            LineString line = streets.links().get(link).line();
            Plane.Foot middle = plane.along(line, plane.length(line) / 2);
            Plane.Foot beside = plane.foot(drawn, middle.at());
            if (beside.along() <= 0 || beside.along() >= drawnLength - 1e-6) {
                // A short line on a long link does not reach the link's middle.
                beside = plane.along(drawn, drawnLength / 2);
                middle = plane.foot(line, beside.at());
                if (middle.along() <= 0 || middle.along() >= plane.length(line) - 1e-6) {
                    continue;
                }
            }
            double alike = Math.cos(middle.heading() - beside.heading());
            if (plane.metres(middle.at(), beside.at()) <= ALONG_METRES && Math.abs(alike) > 0.85) {
                arcs.set(2 * link + (alike > 0 ? 0 : 1));
                if (alike > 0 && site.carriageways().mate(link) >= 0) {
                    arcs.set(2 * site.carriageways().mate(link) + 1);
                }
            }
        }
        return arcs;
    }
}
