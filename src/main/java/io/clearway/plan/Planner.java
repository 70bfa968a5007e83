package io.clearway.plan;

import io.clearway.flow.graph.Interruption;
import io.clearway.plan.audit.Audit;
import io.clearway.plan.describe.AuditInput;
import io.clearway.plan.describe.FirstForecast;
import io.clearway.plan.describe.ForecastFigures;
import io.clearway.plan.describe.PlanAssembly;
import io.clearway.plan.describe.Replay;
import io.clearway.plan.describe.SectorAreas;
import io.clearway.plan.forecast.Forecaster;
import io.clearway.plan.forecast.Simulated;
import io.clearway.plan.hazard.HazardAssessment;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.EvacuationBuilder;
import io.clearway.plan.network.Layout;
import io.clearway.plan.optimum.FlowNetwork;
import io.clearway.plan.optimum.Workers;
import io.clearway.plan.orders.BestCaseSolver;
import io.clearway.plan.orders.BestCases;
import io.clearway.plan.orders.Decision;
import io.clearway.plan.orders.Effort;
import io.clearway.plan.orders.OrderSearch;
import io.clearway.plan.orders.Suggestions;
import io.clearway.plan.orders.lanes.CorridorSearch;
import io.clearway.plan.orders.lanes.LanePlan;
import io.clearway.plan.orders.lanes.PlanningContext;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.Simulator;
import io.clearway.roads.RoadNetwork;
import io.clearway.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;

/** Plans an evacuation. The same roads and scenario always give the same plan. */
public final class Planner {
    private final RoadNetwork roads;
    private final Simulator simulator;
    private final Forecaster forecaster;
    private final Forecaster.Started noPlanStarted;
    private final Workers workers;

    /**
     * Interrupt the thread to cancel.
     *
     * @throws io.clearway.input.BadInputException with everything that is wrong with the scenario
     * @throws java.util.concurrent.CancellationException when cancelled
     */
    public static Outcome plan(RoadNetwork roads, Scenario scenario, Progress progress) {
        return replay(roads, scenario, progress).outcome();
    }

    /** The same plan as {@link #plan} gives, with the orders behind it. */
    public static Replay replay(RoadNetwork roads, Scenario scenario, Progress progress) {
        return run(roads, scenario, progress, Effort.THOROUGH);
    }

    /** With no search, no best case and no range, so it takes about as long as one run of the simulator. */
    public static NoPlanForecast forecast(RoadNetwork roads, Scenario scenario) {
        Evacuation evacuation = EvacuationBuilder.build(roads, scenario);
        try (Workers workers = new Workers()) {
            Planner planner = new Planner(roads, evacuation, Effort.BRIEF, workers);
            Simulated noPlan = planner.noPlanStarted.complete().get();
            return ForecastFigures.of(
                    evacuation, noPlan, HazardAssessment.of(planner.simulator, planner.forecaster.middle(), noPlan));
        }
    }

    static Plan planBriefly(RoadNetwork roads, Scenario scenario) {
        return run(roads, scenario, (doing, done) -> {}, Effort.BRIEF).outcome().plan();
    }

    private static Replay run(RoadNetwork roads, Scenario scenario, Progress progress, Effort effort) {
        progress.stage("Laying the scenario over the roads", 0);
        Evacuation evacuation = EvacuationBuilder.build(roads, scenario);
        try (Workers workers = new Workers()) {
            Planner planner = new Planner(roads, evacuation, effort, workers);

            progress.stage("Choosing corridors", 0.1);
            return planner.search(effort, progress);
        }
    }

    private Replay search(Effort effort, Progress progress) {
        Interruption.check();
        Evacuation evacuation = simulator.evacuation();
        Supplier<String> first = progress.wantsProvisional() ? workers.start(() -> tellOfNoPlan(progress)) : () -> "";
        PlanningContext context = PlanningContext.of(new FlowNetwork(evacuation));
        if (progress.wantsProvisional() && FirstForecast.hasOwnOrders(evacuation.scenario())) {
            String own = FirstForecast.ofOwnOrders(evacuation, ownOrdersRun(context.withoutEmergencyLanes()));
            progress.firstForecast(first.get() + " " + own);
        }
        // The runs for its range keep the workers busy while this thread looks for corridors.
        Supplier<Simulated> noPlan = noPlanStarted.complete();
        if (evacuation.scenario().settings().directing().asGiven()) {
            return asGiven(context.withoutEmergencyLanes(), noPlan, progress);
        }
        CorridorSearch corridors = context.search(context.allowed());
        if (progress.wantsProvisional() && BestCaseSolver.isSlow(context)) {
            provisional(context, corridors, noPlan).ifPresent(progress::provisional);
        }
        return plan(context, corridors, corridors.run(), noPlan, effort, progress);
    }

    private String tellOfNoPlan(Progress progress) {
        String sentence = FirstForecast.ofNoPlan(simulator.evacuation(), noPlanStarted.middleRun());
        progress.firstForecast(sentence);
        return sentence;
    }

    private Run ownOrdersRun(PlanningContext context) {
        LanePlan forced = context.search(context.allowed()).rankAll(forcedLanes(context));
        return forecaster
                .start(new OrderSearch(context, forced, simulator, workers).ownOrders())
                .middleRun();
    }

    private static Layout forcedLanes(PlanningContext context) {
        return context.baseline().withReversals(context.allowed().forced(), Layout.ALL_LANES);
    }

    /** Starts on the forecast for no plan, which needs nothing else. */
    private Planner(RoadNetwork roads, Evacuation evacuation, Effort effort, Workers workers) {
        this.roads = roads;
        this.workers = workers;
        simulator = new Simulator(evacuation);
        forecaster = new Forecaster(simulator, effort != Effort.BRIEF, workers);
        noPlanStarted = forecaster.start(Orders.none(evacuation.network()));
    }

    /** Orders, traffic, best cases, words, audit. The only way to an {@link Outcome} is through the last. */
    private Replay plan(
            PlanningContext context,
            CorridorSearch corridors,
            LanePlan proposed,
            Supplier<Simulated> noPlan,
            Effort effort,
            Progress progress) {
        progress.stage("Simulating orders", 0.25);
        Decision decision = new OrderSearch(context, proposed, simulator, workers).run(effort, forecaster.middle());

        progress.stage("Forecasting, and proving the bound", 0.6);
        // The longest tasks go first, so that the workers finish together.
        Supplier<BestCases> solving = BestCaseSolver.start(decision, corridors, effort, workers);
        Supplier<List<Geometry>> areas = workers.start(() -> SectorAreas.of(context.evacuation(), decision.sectors()));
        Supplier<Suggestions> suggestions = effort == Effort.THOROUGH
                ? Suggestions.start(roads, context, proposed, workers)
                : () -> Suggestions.NONE;
        Supplier<Simulated> withPlan = forecaster.start(decision.orders()).complete();
        BestCases best = solving.get();

        HazardReport hazard =
                HazardAssessment.of(decision, simulator, forecaster.middle(), withPlan.get(), noPlan.get(), workers);
        progress.stage("Auditing the plan", 0.9);
        Replay replay = new PlanAssembly(
                        decision, areas.get(), best, suggestions.get(), withPlan.get(), noPlan.get(), hazard)
                .assemble();
        Interruption.check();
        Audit.check(
                roads,
                context.evacuation().scenario(),
                replay.outcome(),
                AuditInput.of(decision, best),
                AuditInput.orders(decision, withPlan.get().middle()));
        return replay;
    }

    /** The forced corridors and no others. The bound still allows for all, and so shows what a search could gain. */
    private Replay asGiven(PlanningContext context, Supplier<Simulated> noPlan, Progress progress) {
        CorridorSearch corridors = context.search(context.allowed());
        return plan(context, corridors, corridors.rankAll(forcedLanes(context)), noPlan, Effort.BRIEF, progress);
    }

    /** Empty where coarse time steps would strand people at a closure that they may well pass in time. */
    private Optional<Outcome> provisional(
            PlanningContext context, CorridorSearch corridors, Supplier<Simulated> noPlan) {
        try {
            return Optional.of(
                    plan(context, corridors, corridors.sketch(), noPlan, Effort.PROVISIONAL, (doing, done) -> {})
                            .outcome());
        } catch (BestCaseSolver.TooCoarseException noFirstAnswer) {
            return Optional.empty();
        }
    }
}
