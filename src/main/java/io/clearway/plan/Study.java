package io.clearway.plan;

import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.lanes.Choices;
import io.clearway.plan.lanes.EmergencyLanes;
import io.clearway.plan.lanes.LaneSearch;
import io.clearway.plan.lanes.SharedLanes;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Modeller;
import io.clearway.plan.model.Network;
import io.clearway.plan.model.Timing;
import io.clearway.plan.steady.Copies;
import io.clearway.plan.steady.Estimator;
import io.clearway.plan.steady.Probe;
import io.clearway.plan.steady.Timings;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.RoadNetwork;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What is settled before any corridor is chosen.
 *
 * @param unruled the choices if the planner forced and forbade nothing
 * @param baseline the emergency lanes, and no reversal
 */
record Study(
        Evacuation evacuation,
        DrivingSide side,
        Choices choices,
        Choices unruled,
        Copies copies,
        EmergencyLanes emergency,
        Layout baseline) {

    static Study of(RoadNetwork roads, Scenario scenario) {
        return withFreeJunctions(roads, scenario).timed();
    }

    /** As if junctions held nobody up, until it is {@link #timed}. */
    static Study withFreeJunctions(RoadNetwork roads, Scenario scenario) {
        Evacuation evacuation = Modeller.model(roads, scenario);
        Network network = evacuation.network();
        Choices choices = Choices.of(evacuation, true);
        boolean ruled = network.flips().stream()
                .anyMatch(flip -> flip.standing().isForced() || !flip.standing().isPermitted());
        Choices unruled = ruled ? Choices.of(evacuation, false) : choices;
        Copies copies = new Copies(
                evacuation,
                network.relaxedCapacity(
                        new BitSet(),
                        f -> choices.permitted().get(f) || unruled.permitted().get(f)));
        EmergencyLanes emergency = new EmergencyLanes(evacuation, copies, choices);
        Layout baseline = Layout.today(network).withReserved(EmergencyLanes.reserved(emergency.routes()));
        return new Study(evacuation, roads.drivingSide(), choices, unruled, copies, emergency, baseline);
    }

    /** With the junctions' time divided, if the scenario limits it. */
    Study timed() {
        if (network().settings().junctionCapacity() == null) {
            return this;
        }
        Timing timing = Timings.of(evacuation, copies, baseline.reserved(), extremes());
        return new Study(evacuation.with(timing), side, choices, unruled, copies, emergency, baseline);
    }

    /** The times of the relaxed network by steady flows, were no junction to hold anyone up. */
    double[] estimateAtBest() {
        return estimate(choices.relaxedCapacity(evacuation.with(Timing.NONE).network(), baseline.reserved()));
    }

    /** What the junctions must suit: no reversal, every reversal, only the forced ones, and all closures in force. */
    private List<double[]> extremes() {
        Network network = network();
        List<double[]> capacities = new ArrayList<>(
                List.of(network.capacity(baseline), choices.relaxedCapacity(network, baseline.reserved())));
        double[] forced = network.capacity(baseline.withFlips(choices.forced(), Layout.ALL_LANES));
        double[] late = forced.clone();
        Arrays.setAll(late, arc -> network.closesAtMinute(arc) == ShortestPaths.NEVER ? forced[arc] : 0);
        Stream.of(forced, late)
                .filter(capacity -> capacities.stream().noneMatch(known -> Arrays.equals(known, capacity)))
                .forEachOrdered(capacities::add);
        return capacities;
    }

    Network network() {
        return evacuation.network();
    }

    boolean hasRules() {
        return !choices.equals(unruled);
    }

    LaneSearch search(Choices among) {
        return new LaneSearch(evacuation, copies, among, baseline);
    }

    /** The 100% and 90% times of a set of capacities, by steady flows. */
    double[] estimate(double[] capacity) {
        return new Estimator(copies, new double[] {1, 0.9}).tryOut(capacity);
    }

    /** The arcs that are full just before each of the times that a plan is judged by. */
    List<int[]> cuts(double[] capacity) {
        Probe probe = new Probe(copies, 1);
        probe.setCapacity(capacity);
        double[] times = estimate(capacity);
        Double deadline = network().settings().deadlineMinutes();
        return DoubleStream.of(0.995 * times[Estimator.P100], times[Estimator.P90], deadline == null ? 0 : deadline)
                .filter(minute -> minute > 0)
                .mapToObj(minute -> probe.queuesAt(minute).stream()
                        .flatMapToInt(queue -> Arrays.stream(queue.arcs()))
                        .toArray())
                .toList();
    }

    /** The layout as it is driven: with a direction for every shared lane. */
    Layout directed(Layout layout, double clearance) {
        return SharedLanes.direct(evacuation, copies, layout, clearance);
    }
}
