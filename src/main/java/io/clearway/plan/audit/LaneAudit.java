package io.clearway.plan.audit;

import static io.clearway.plan.audit.Audit.require;

import io.clearway.plan.LaneUse;
import io.clearway.plan.Outcome;
import io.clearway.plan.Plan;
import io.clearway.roads.Lanes;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.scenario.EditedRoads;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Checks that a plan's lanes can be set up, and works out afresh what they carry. */
final class LaneAudit {
    private final Settings settings;
    private final EditedRoads edits;
    private final Map<Long, RoadClass> classAt = new HashMap<>();

    LaneAudit(List<Segment> roads, Scenario scenario) {
        settings = scenario.settings();
        edits = new EditedRoads(scenario);
        BinaryOperator<RoadClass> major = BinaryOperator.minBy(Comparator.naturalOrder());
        for (Segment road : roads) {
            classAt.merge(road.from(), road.roadClass(), major);
            classAt.merge(road.to(), road.roadClass(), major);
        }
    }

    void check(Outcome outcome) {
        Map<Integer, List<LaneUse>> corridors = new TreeMap<>();
        for (LaneUse use : outcome.lanes()) {
            Segment road = use.segment();
            require(
                    Math.min(Math.min(use.planForward(), use.planBackward()), Math.min(use.emergency(), use.free()))
                                    >= 0
                            && use.planForward() + use.planBackward() + use.emergency() + use.free()
                                    == road.lanes().total(),
                    "the lanes of way %d do not add up",
                    road.osmWay());
            boolean flipped = reversed(use, true) + reversed(use, false) > 0;
            require(flipped == (use.corridor() != null), "way %d has reversed lanes outside a corridor", road.osmWay());
            require(
                    !flipped
                            || (road.form() == Segment.Form.ROAD && road.lanes().shared() == 0),
                    "way %d may not be reversed",
                    road.osmWay());
            require(
                    road.lanes().shared() == 0 || use.planForward() == 0 || use.planBackward() == 0,
                    "the shared lane of way %d is driven both ways",
                    road.osmWay());
            if (use.corridor() != null) {
                corridors
                        .computeIfAbsent(use.corridor(), id -> new ArrayList<>())
                        .add(use);
            }
        }
        require(
                List.copyOf(corridors.keySet())
                        .equals(outcome.plan().corridors().stream()
                                .map(Plan.Corridor::id)
                                .toList()),
                "the corridors and the reversed lanes differ");
        corridors.forEach((id, uses) -> require(isUnbroken(uses), "corridor %d is in pieces", id));
    }

    private static int reversed(LaneUse use, boolean forward) {
        Lanes today = use.segment().lanes();
        int given = forward ? use.planForward() : use.planBackward();
        return Math.max(0, given - today.shared() - (forward ? today.forward() : today.backward()));
    }

    /** Whether the contraflow can be driven from one end over every segment. */
    private static boolean isUnbroken(List<LaneUse> uses) {
        Map<Long, List<Long>> onward = new HashMap<>();
        Map<Long, Integer> balance = new HashMap<>();
        for (LaneUse use : uses) {
            boolean forward = reversed(use, true) > 0;
            long from = forward ? use.segment().from() : use.segment().to();
            long to = forward ? use.segment().to() : use.segment().from();
            onward.computeIfAbsent(from, junction -> new ArrayList<>()).add(to);
            balance.merge(from, 1, Integer::sum);
            balance.merge(to, -1, Integer::sum);
        }
        List<Long> reached = new ArrayList<>(List.of(balance.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey()));
        Set<Long> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            onward.getOrDefault(reached.get(i), List.of()).stream()
                    .filter(seen::add)
                    .forEach(reached::add);
        }
        return seen.size() == balance.size()
                && balance.values().stream().mapToInt(Math::abs).sum() <= 2;
    }

    /** Vehicles per hour in one direction, at a minute. */
    double capacity(LaneUse use, boolean forward, double minute) {
        Segment road = use.segment();
        boolean setUp = minute >= settings.setUpMinutes() - 1e-9;
        int lanes = forward ? use.planForward() : use.planBackward();
        if (road.access() == Segment.Access.CROSSOVER) {
            double beside = Math.max(
                    edits.laneVehiclesPerHour(road, classAt.getOrDefault(road.from(), road.roadClass())),
                    edits.laneVehiclesPerHour(road, classAt.getOrDefault(road.to(), road.roadClass())));
            return setUp ? lanes * beside * settings.reversedLaneFactor() : 0;
        }
        int flipped = reversed(use, forward);
        return (lanes - flipped + (setUp ? flipped * settings.reversedLaneFactor() : 0))
                * edits.laneVehiclesPerHour(road, road.roadClass());
    }
}
