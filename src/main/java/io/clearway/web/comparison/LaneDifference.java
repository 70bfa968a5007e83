package io.clearway.web.comparison;

import io.clearway.plan.Lane;
import io.clearway.plan.LaneUse;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Segment;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * The stretches of one road that crews would set up differently under two plans: reversed lanes and emergency lanes.
 *
 * @param first what the first plan sets up there, in words; {@link #AS_TODAY} if nothing
 */
record LaneDifference(String road, String first, String second, double metres, List<Geometry> lines) {
    static final String AS_TODAY = "As today";

    /** About 10 cm in degrees: two plans that cut a segment at one place differ by rounding only. */
    private static final double SAME_PLACE = 1e-6;

    /** The longest first. Each list holds the segments that one plan changes. */
    static List<LaneDifference> between(List<LaneUse> first, List<LaneUse> second) {
        Map<List<String>, List<Stretch>> groups = new LinkedHashMap<>();
        Stream.concat(
                        stretches(first, second).stream(),
                        stretches(second, first).stream()
                                .filter(stretch -> stretch.other().isEmpty())
                                .map(Stretch::swapped))
                .filter(stretch -> !stretch.own().equals(stretch.other()))
                .forEach(stretch -> groups.computeIfAbsent(stretch.words(), words -> new ArrayList<>())
                        .add(stretch));
        return groups.entrySet().stream()
                .map(group -> new LaneDifference(
                        group.getKey().get(0),
                        group.getKey().get(1),
                        group.getKey().get(2),
                        group.getValue().stream().mapToDouble(Stretch::metres).sum(),
                        group.getValue().stream().map(Stretch::line).toList()))
                .sorted(Comparator.comparingDouble(difference -> -difference.metres()))
                .toList();
    }

    private record Stretch(Segment segment, Geometry line, double metres, List<Lane> own, List<Lane> other) {
        Stretch swapped() {
            return new Stretch(segment, line, metres, other, own);
        }

        List<String> words() {
            String first = describe(own);
            String second = describe(other);
            return List.of(name(segment), first, first.equals(second) ? second + ", the other way" : second);
        }
    }

    /** Plans cut a segment at their own zone edges and exits, so each part is cut again where the other's parts end. */
    private static List<Stretch> stretches(List<LaneUse> own, List<LaneUse> others) {
        Map<Integer, List<LaneUse>> bySegment = others.stream()
                .collect(Collectors.groupingBy(use -> use.segment().id()));
        List<Stretch> stretches = new ArrayList<>();
        for (LaneUse use : own) {
            LineString line = use.segment().line();
            var along = new LengthIndexedLine(line);
            List<LaneUse> rivals = bySegment.getOrDefault(use.segment().id(), List.of());
            var cuts = new TreeSet<>(List.of(line.getLength()));
            rivals.stream()
                    .map(rival -> rival.segment().line())
                    .flatMap(part -> Stream.of(part.getStartPoint(), part.getEndPoint()))
                    .forEach(end -> cuts.add(along.project(end.getCoordinate())));
            double from = 0;
            for (double to : cuts) {
                if (to - from > SAME_PLACE) {
                    Point middle = line.getFactory().createPoint(along.extractPoint((from + to) / 2));
                    List<Lane> other = rivals.stream()
                            .filter(rival -> rival.segment().line().isWithinDistance(middle, SAME_PLACE / 2))
                            .findFirst()
                            .map(LaneDifference::setUp)
                            .orElse(List.of());
                    double metres = use.segment().metres() * (to - from) / line.getLength();
                    stretches.add(new Stretch(use.segment(), along.extractLine(from, to), metres, setUp(use), other));
                    from = to;
                }
            }
        }
        return stretches;
    }

    private static List<Lane> setUp(LaneUse use) {
        return Lane.planned(use, DrivingSide.RIGHT).stream()
                .filter(lane -> lane.role() == Lane.Role.REVERSED || lane.role() == Lane.Role.EMERGENCY)
                .toList();
    }

    private static String describe(List<Lane> lanes) {
        long reversed =
                lanes.stream().filter(lane -> lane.role() == Lane.Role.REVERSED).count();
        List<String> parts = new ArrayList<>();
        if (reversed > 0) {
            parts.add(Wording.count((double) reversed, "reversed lane"));
        }
        if (reversed < lanes.size()) {
            parts.add(Wording.count((double) (lanes.size() - reversed), "emergency lane"));
        }
        return parts.isEmpty() ? AS_TODAY : String.join(", ", parts);
    }

    private static String name(Segment segment) {
        return Stream.of(segment.name(), segment.ref())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("Unnamed roads");
    }
}
