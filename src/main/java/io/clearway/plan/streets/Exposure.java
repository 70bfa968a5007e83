package io.clearway.plan.streets;

import static io.clearway.plan.streets.Arcs.backward;
import static io.clearway.plan.streets.Arcs.forward;

import io.clearway.flow.graph.Interruption;
import io.clearway.roads.Segment;
import io.clearway.roads.SegmentDetails;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** When one hazard is on each part of the streets, and at each node. */
public final class Exposure {

    /** A road that the hazard covers in part is taken in pieces of at most this length. */
    private static final double PIECE_METRES = 25;

    /**
     * The hazard on a part of an arc.
     *
     * @param start as a share of the arc's length, in the direction of driving, as is {@code end}
     * @param untilMinute infinite for a hazard that stays
     */
    public record Stretch(String hazard, double start, double end, double fromMinute, double untilMinute) {

        public boolean stays() {
            return Double.isInfinite(untilMinute);
        }

        private boolean covers(Stretch other) {
            return start <= other.start
                    && end >= other.end
                    && fromMinute <= other.fromMinute
                    && untilMinute >= other.untilMinute;
        }
    }

    private final Streets streets;
    private final BitSet safeArcs;
    private final List<List<Stretch>> byArc;
    private final List<List<Stretch>> byNode;
    private final boolean empty;

    /** Whoever is on one of the {@code safeArcs} counts as safe already. */
    public Exposure(Streets streets, List<Feature.Hazard> hazards, BitSet safeArcs) {
        this.streets = streets;
        this.safeArcs = safeArcs;
        empty = hazards.isEmpty();
        byArc = new ArrayList<>(Collections.nCopies(streets.graph().arcs(), List.of()));
        byNode = new ArrayList<>(Collections.nCopies(streets.graph().nodes(), List.of()));
        hazards.stream()
                .sorted(Comparator.comparingDouble(Feature.Hazard::fromMinute))
                .forEach(this::lay);
    }

    /** The same streets under other hazards. */
    public Exposure to(List<Feature.Hazard> hazards) {
        return new Exposure(streets, hazards, safeArcs);
    }

    private void lay(Feature.Hazard hazard) {
        Interruption.check();
        PreparedGeometry area = PreparedGeometryFactory.prepare(hazard.geometry());
        Stretch whole = part(hazard, 0, 1);
        // Nothing tells where in a zone with no roads its people live, so they are reached when any part of it is.
        streets.areasWithoutRoads().forEach((node, zone) -> {
            if (area.intersects(zone)) {
                add(byNode, node, whole);
            }
        });
        for (int link : streets.index().within(hazard.geometry().getEnvelopeInternal())) {
            Segment road = streets.links().get(link);
            if (isCovered(byArc.get(forward(link)), whole)
                    || (hazard.sparesBridges() && road.details().structure() == SegmentDetails.Structure.BRIDGE)
                    || !area.intersects(road.line())) {
                continue;
            }
            for (Stretch stretch : area.containsProperly(road.line()) ? List.of(whole) : parts(hazard, area, road)) {
                add(byArc, forward(link), stretch);
                add(byArc, backward(link), part(hazard, 1 - stretch.end(), 1 - stretch.start()));
            }
            if (area.intersects(road.line().getStartPoint())) {
                add(byNode, streets.graph().tail(forward(link)), whole);
            }
            if (area.intersects(road.line().getEndPoint())) {
                add(byNode, streets.graph().head(forward(link)), whole);
            }
        }
    }

    private static List<Stretch> parts(Feature.Hazard hazard, PreparedGeometry area, Segment road) {
        LineString line = road.line();
        LengthIndexedLine along = new LengthIndexedLine(line);
        int pieces = (int) Math.ceil(Math.max(1, road.metres() / PIECE_METRES));
        BitSet touched = new BitSet();
        IntStream.range(0, pieces)
                .filter(i -> area.intersects(
                        along.extractLine(line.getLength() * i / pieces, line.getLength() * (i + 1) / pieces)))
                .forEach(touched::set);
        List<Stretch> parts = new ArrayList<>();
        for (int first = touched.nextSetBit(0); first >= 0; first = touched.nextSetBit(touched.nextClearBit(first))) {
            parts.add(part(hazard, (double) first / pieces, (double) touched.nextClearBit(first) / pieces));
        }
        return parts;
    }

    private static Stretch part(Feature.Hazard hazard, double start, double end) {
        return new Stretch(
                hazard.name(),
                start,
                end,
                hazard.fromMinute(),
                Objects.requireNonNullElse(hazard.untilMinute(), Double.POSITIVE_INFINITY));
    }

    private static boolean isCovered(List<Stretch> known, Stretch stretch) {
        return known.stream().anyMatch(earlier -> earlier.covers(stretch));
    }

    private static void add(List<List<Stretch>> lists, int index, Stretch stretch) {
        if (!isCovered(lists.get(index), stretch)) {
            lists.set(
                    index,
                    Stream.concat(lists.get(index).stream(), Stream.of(stretch)).toList());
        }
    }

    /** Whether there is no hazard at all. */
    public boolean isEmpty() {
        return empty;
    }

    /** The earliest first; none on an arc whose drivers are safe already. */
    public List<Stretch> on(int arc) {
        return safeArcs.get(arc) ? List.of() : byArc.get(arc);
    }

    /** When the hazard first reaches any part of some arcs, safe or not; infinite for never. */
    public double firstMinuteOn(IntStream arcs) {
        return arcs.mapToObj(byArc::get)
                .flatMap(List::stream)
                .mapToDouble(Stretch::fromMinute)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Infinite for never. */
    public double reachedMinute(int node) {
        return nextMinuteAt(node, 0);
    }

    /** The first time from a minute on at which the hazard is at a node; infinite for never. */
    public double nextMinuteAt(int node, double minute) {
        for (Stretch stretch : byNode.get(node)) {
            if (stretch.untilMinute() > minute) {
                return Math.max(minute, stretch.fromMinute());
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** When the hazard reaches a node to stay; infinite for never. */
    public double lostMinute(int node) {
        return byNode.get(node).stream()
                .filter(Stretch::stays)
                .mapToDouble(Stretch::fromMinute)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** When nobody can set off along a path: the hazard is on it, or arrives before they are past on empty roads. */
    public List<Closures.Period> entryBans(int[] path) {
        if (Arrays.stream(path).allMatch(arc -> on(arc).isEmpty())) {
            return List.of();
        }
        List<Closures.Period> bans = new ArrayList<>();
        double before = 0;
        for (int arc : path) {
            double minutes = streets.roadOf(arc).travelSeconds() / 60;
            for (Stretch stretch : on(arc)) {
                bans.add(new Closures.Period(
                        stretch.hazard(),
                        stretch.fromMinute() - before - stretch.end() * minutes,
                        stretch.untilMinute() - before));
            }
            before += minutes;
        }
        bans.sort(Comparator.comparingDouble(Closures.Period::fromMinute));
        return bans;
    }
}
