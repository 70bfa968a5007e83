package io.clearway.report.crews;

import io.clearway.plan.LaneUse;
import io.clearway.plan.Outcome;
import io.clearway.plan.Plan;
import io.clearway.plan.streets.RoadNames;
import io.clearway.roads.Basis;
import io.clearway.roads.Lanes;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An unbroken stretch of road whose lanes were assumed, and on which a plan depends. Forward is towards {@code to}. */
public record LaneCheck(String road, Lanes lanes, Reason reason, double metres, Plan.Position from, Plan.Position to) {
    public static final int FULL_MINUTES = 15;

    private static final int FULL_PERCENT = 90;

    /** The gravest first. */
    public enum Reason {
        REVERSED("Reverses a lane"),
        EMERGENCY("Reserves a lane"),
        SEVERAL_LANES("Needs several lanes"),
        FULL("Fills the road");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    private record Kind(String road, Lanes lanes, Reason reason) {}

    /** The gravest and longest first. */
    public static List<LaneCheck> of(Outcome outcome) {
        Map<Kind, List<Segment>> alike = new LinkedHashMap<>();
        for (LaneUse use : outcome.lanes()) {
            Segment road = use.segment();
            if (road.lanes().basis() == Basis.ASSUMED) {
                dependence(use, outcome.plan().curves().loadMinutes())
                        .ifPresent(reason -> alike.computeIfAbsent(
                                        new Kind(RoadNames.of(road), road.lanes(), reason), unused -> new ArrayList<>())
                                .add(road));
            }
        }
        List<LaneCheck> checks = new ArrayList<>();
        alike.forEach((kind, roads) -> {
            while (!roads.isEmpty()) {
                checks.add(stretch(kind, roads));
            }
        });
        checks.sort(Comparator.comparing(LaneCheck::reason).thenComparingDouble(check -> -check.metres()));
        return checks;
    }

    private static Optional<Reason> dependence(LaneUse use, double loadMinutes) {
        if (use.corridor() != null) {
            return Optional.of(Reason.REVERSED);
        }
        if (use.emergency() > 0) {
            return Optional.of(Reason.EMERGENCY);
        }
        if (Math.max(use.planForward(), use.planBackward()) > 1) {
            return Optional.of(Reason.SEVERAL_LANES);
        }
        // Where one direction of a side street is used, there cannot be fewer lanes than the plan needs.
        boolean matters = use.segment().roadClass().isAtLeast(RoadClass.TERTIARY)
                || Math.min(use.planForward(), use.planBackward()) > 0;
        long full =
                use.load().stream().filter(percent -> percent >= FULL_PERCENT).count();
        return matters && full * loadMinutes >= FULL_MINUTES ? Optional.of(Reason.FULL) : Optional.empty();
    }

    /** Takes the first road out of the list, with all that continue it at either end. */
    private static LaneCheck stretch(Kind kind, List<Segment> roads) {
        Deque<Arm> run = new ArrayDeque<>(List.of(new Arm(roads.remove(0), true, null, false)));
        boolean eitherWay = kind.lanes().forward() == kind.lanes().backward();
        boolean grew = true;
        while (grew) {
            int before = run.size();
            roads.removeIf(road -> extend(run, new Arm(road, true, null, false))
                    || (eitherWay && extend(run, new Arm(road, false, null, false))));
            grew = run.size() > before;
        }
        return new LaneCheck(
                kind.road(),
                kind.lanes(),
                kind.reason(),
                run.stream().mapToDouble(arm -> arm.segment().metres()).sum(),
                run.getFirst().position(),
                run.getLast().farEnd().position());
    }

    private static boolean extend(Deque<Arm> run, Arm road) {
        if (road.junction() == run.getLast().farEnd().junction()) {
            return run.offerLast(road);
        }
        return road.farEnd().junction() == run.getFirst().junction() && run.offerFirst(road);
    }
}
