package io.clearway.plan.audit;

import static io.clearway.plan.audit.Audit.require;

import io.clearway.plan.LaneUse;
import io.clearway.plan.Outcome;
import io.clearway.plan.audit.Evidence.Journey;
import io.clearway.roads.Segment;
import io.clearway.scenario.EditedRoads;
import io.clearway.scenario.Scenario;
import java.util.Arrays;
import java.util.IdentityHashMap;

/** Checks that the roads which take turns at a junction never need more than all of its time. */
final class JunctionAudit {
    private static final double DUST = 1e-3;

    private JunctionAudit() {}

    static void check(Scenario scenario, Outcome outcome, Evidence evidence, int steps) {
        double[][] leaving = leaving(evidence, steps);
        IdentityHashMap<Segment, LaneUse> uses = new IdentityHashMap<>();
        outcome.lanes().forEach(use -> uses.put(use.segment(), use));
        EditedRoads edits = new EditedRoads(scenario);
        double stepMinutes = outcome.plan().curves().stepMinutes();
        double peoplePerStep = scenario.settings().peoplePerVehicle() * stepMinutes / 60;
        for (Evidence.Turns junction : evidence.turns()) {
            double[] busy = new double[steps];
            for (int[] together : junction.phases()) {
                double[] longest = new double[steps];
                for (int leg : together) {
                    Segment road = evidence.roads().get(leg / 2);
                    LaneUse use = uses.get(road);
                    if (use != null && leaving[leg].length > 0) {
                        double lane = Math.max(
                                edits.junctionVehiclesPerHour(), edits.laneVehiclesPerHour(road, road.roadClass()));
                        double room = lanes(use, leg % 2 == 0) * lane * peoplePerStep;
                        Arrays.setAll(longest, step -> Math.max(longest[step], leaving[leg][step] / room));
                    }
                }
                Arrays.setAll(busy, step -> busy[step] + longest[step]);
            }
            require(
                    Arrays.stream(busy).allMatch(time -> time <= 1 + DUST),
                    "junction %d is over capacity",
                    junction.id());
        }
    }

    private static int lanes(LaneUse use, boolean forward) {
        var today = use.segment().lanes();
        return Math.max(
                forward ? use.planForward() : use.planBackward(),
                today.shared() + (forward ? today.forward() : today.backward()));
    }

    /** The people who reach the end of each leg at each step. */
    private static double[][] leaving(Evidence evidence, int steps) {
        double[][] leaving = new double[2 * evidence.roads().size()][];
        Arrays.fill(leaving, new double[0]);
        boolean[] watched = new boolean[leaving.length];
        evidence.turns().stream()
                .flatMap(junction -> Arrays.stream(junction.phases()))
                .flatMapToInt(Arrays::stream)
                .forEach(leg -> watched[leg] = true);
        for (Journey journey : evidence.journeys()) {
            int[] legs = journey.route().legs();
            for (int i = 0; i + 1 < legs.length; i++) {
                if (watched[legs[i]]) {
                    leaving[legs[i]] = leaving[legs[i]].length == 0 ? new double[steps] : leaving[legs[i]];
                    leaving[legs[i]][journey.departs() + journey.route().entersAfter()[i + 1]] += journey.people();
                }
            }
        }
        return leaving;
    }
}
