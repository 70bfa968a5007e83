package io.clearway.plan.hazard;

import io.clearway.plan.HazardReport;
import io.clearway.plan.buses.BusService;
import io.clearway.plan.forecast.Simulated;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Home;
import io.clearway.plan.optimum.Workers;
import io.clearway.plan.orders.Decision;
import io.clearway.plan.orders.SectorHomes;
import io.clearway.plan.streets.Exposure;
import io.clearway.plan.traffic.Conditions;
import io.clearway.plan.traffic.Fleet;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.Simulator;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the {@link HazardReport} of a plan's orders. */
public final class HazardAssessment {

    private final Decision decision;
    private final Simulator simulator;
    private final Conditions middle;
    private final Evacuation evacuation;
    private final Scenario scenario;
    private final double stepMinutes;

    private HazardAssessment(Decision decision, Simulator simulator, Conditions middle, double stepMinutes) {
        this.decision = decision;
        this.simulator = simulator;
        this.middle = middle;
        this.stepMinutes = stepMinutes;
        evacuation = simulator.evacuation();
        scenario = evacuation.scenario();
    }

    /** Null for a scenario with no hazard. {@code middle} are the conditions of the forecast's middle runs. */
    public static @Nullable HazardReport of(
            Decision decision,
            Simulator simulator,
            Conditions middle,
            Simulated withPlan,
            Simulated noPlan,
            Workers workers) {
        return simulator.evacuation().scenario().all(Feature.Hazard.class).isEmpty()
                ? null
                : new HazardAssessment(decision, simulator, middle, Simulated.curveStepMinutes(withPlan, noPlan))
                        .report(withPlan, noPlan, workers);
    }

    /** For no plan alone; null for a scenario with no hazard. */
    public static HazardReport.@Nullable Case of(Simulator simulator, Conditions middle, Simulated noPlan) {
        List<Feature.Hazard> hazards = simulator.evacuation().scenario().hazardsOf("");
        return hazards.isEmpty()
                ? null
                : new DecisionTimes(simulator, hazards, noPlan.buses(), middle, noPlan.middle())
                        .describe(List.of(), Simulated.curveStepMinutes(noPlan, noPlan));
    }

    private HazardReport report(Simulated withPlan, Simulated noPlan, Workers workers) {
        List<Feature.Hazard> hazards = scenario.hazardsOf("");
        Exposure exposure = simulator.exposure();
        Fleet fleet = noPlan.middle().fleet();
        CaughtBound bound = new CaughtBound(
                decision.context().network(), decision.context().allowed().permitted()::get, fleet, middle.platoon());
        // No bound can lie above a run, so one that catches nobody spares the work.
        boolean allSaved =
                withPlan.middle().peopleCaught() == 0 || noPlan.middle().peopleCaught() == 0;
        Supplier<Double> withoutRoom = workers.start(() -> allSaved ? 0 : bound.withoutRoom());
        List<Supplier<HazardReport.Case>> cases = List.of(
                workers.start(() -> outcome(simulator, hazards, withPlan.buses(), withPlan.middle())),
                workers.start(() -> outcome(simulator, hazards, noPlan.buses(), noPlan.middle())));
        List<Supplier<HazardReport.Future>> futures = scenario.futures().stream()
                .map(name -> workers.start(() -> future(name, withPlan.buses(), noPlan.buses())))
                .toList();
        CaughtPeople inAnyCase = new CaughtPeople(evacuation, exposure);
        IntStream.range(0, fleet.size()).filter(bound::isTooLate).forEach(vehicle -> {
            Home home = fleet.home(vehicle);
            inAnyCase.addAtHome(home, fleet.people(vehicle), exposure.reachedMinute(home.node()));
        });
        Losses losses = new Losses(evacuation, hazards, exposure);
        return new HazardReport(
                cases.get(0).get(),
                cases.get(1).get(),
                (int) Math.round(inAnyCase.people() + withoutRoom.get() - 1e-6),
                scenario.settings().hazardTiming().marginMinutes(),
                hazards.stream().anyMatch(Feature.Hazard::sketch),
                inAnyCase.places(),
                losses.roads(decision.orders(), noPlan.middle()),
                losses.places(decision.staffing().posts()),
                futures.stream().map(Supplier::get).toList());
    }

    private HazardReport.Case outcome(Simulator against, List<Feature.Hazard> hazards, BusService buses, Run run) {
        List<SectorHomes> sectors = buses.orders().routes().isEmpty() ? List.of() : decision.sectors();
        return new DecisionTimes(against, hazards, buses, middle, run).describe(sectors, stepMinutes);
    }

    private HazardReport.Future future(String name, BusService planned, BusService unplanned) {
        List<Feature.Hazard> hazards = scenario.hazardsOf(name);
        Exposure exposure = simulator.exposure().to(hazards);
        Simulator against = simulator.against(exposure);
        Orders orders = planned.orders();
        Run noPlan = against.run(unplanned.orders(), middle, Run.Detail.TIMES);
        Losses losses = new Losses(evacuation, hazards, exposure);
        return new HazardReport.Future(
                name,
                outcome(against, hazards, planned, against.run(orders, middle, Run.Detail.TIMES)),
                CaughtPeople.whole(
                        CaughtPeople.in(noPlan, unplanned, evacuation, exposure).people()),
                losses.roads(orders, noPlan),
                losses.places(decision.staffing().posts()));
    }
}
