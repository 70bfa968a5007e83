package io.clearway.plan.describe;

import io.clearway.flow.graph.Interruption;
import io.clearway.plan.Forecast;
import io.clearway.plan.HazardReport;
import io.clearway.plan.LaneUse;
import io.clearway.plan.Outcome;
import io.clearway.plan.Plan;
import io.clearway.plan.QueueHistory;
import io.clearway.plan.Staffing;
import io.clearway.plan.forecast.Simulated;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.optimum.FlowNetwork;
import io.clearway.plan.optimum.dynamic.Curve;
import io.clearway.plan.optimum.steady.LayoutEstimator;
import io.clearway.plan.orders.BestCases;
import io.clearway.plan.orders.Decision;
import io.clearway.plan.orders.MarginalBenefit;
import io.clearway.plan.orders.Suggestions;
import io.clearway.plan.orders.lanes.EmergencyLanes;
import io.clearway.plan.orders.lanes.LanePlan;
import io.clearway.plan.orders.lanes.PlanningContext;
import io.clearway.plan.traffic.RouteTable;
import io.clearway.scenario.Proposals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Puts everything that was solved together as a plan. */
public final class PlanAssembly {
    private final Decision decision;
    private final SectorOrders sectors;
    private final PlanningContext context;
    private final Evacuation evacuation;
    private final FlowNetwork network;
    private final BestCases best;
    private final LanePlan lanes;
    private final double stepMinutes;
    private final Suggestions suggestions;
    private final Simulated withPlan;
    private final Simulated noPlan;
    private final @Nullable HazardReport hazard;
    private final Traffic traffic;
    private final Headcount headcount;
    private final BusOrders buses;

    public PlanAssembly(
            Decision decision,
            List<Geometry> sectorAreas,
            BestCases best,
            Suggestions suggestions,
            Simulated withPlan,
            Simulated noPlan,
            @Nullable HazardReport hazard) {
        this.hazard = hazard;
        this.withPlan = withPlan;
        this.noPlan = noPlan;
        this.decision = decision;
        context = decision.context();
        this.best = best;
        this.suggestions = suggestions;
        evacuation = context.evacuation();
        network = context.network();
        lanes = best.lanes();
        stepMinutes = best.timeSteps().stepMinutes();
        traffic = new Traffic(network.roads(), decision.orders(), withPlan.middle(), lanes.corridors());
        sectors = new SectorOrders(evacuation, traffic, decision.sectors(), sectorAreas);
        headcount = new Headcount(evacuation, stepMinutes, best.schedule().trips(), sectors::routesOf);
        buses = new BusOrders(evacuation, withPlan.buses(), withPlan.middle());
    }

    /** Throws a {@link io.clearway.input.BadInputException} if nobody reaches safety. */
    public Replay assemble() {
        headcount.requireSomeoneSafe();
        Curve safe = best.schedule().safe();
        Curve baseline = best.baseline().safe();
        Plan.Comparison<Plan.Times> minutes = new Plan.Comparison<>(
                baseline.times(safe.total()),
                safe.times(safe.total()),
                best.bound().times(safe.total()));
        List<LaneUse> uses = traffic.lanes();
        List<Plan.Junction> junctions = JunctionCrews.of(traffic);
        Plan.ZoneCrossings crossings = zoneCrossings();
        MarginalBenefit.Weights weights = best.weights();
        Corridors corridors = new Corridors(network.roads(), traffic);
        List<EmergencyLanes.Route> emergency = context.emergency().routes();
        Forecast forecast = ForecastFigures.of(evacuation, withPlan, noPlan, hazard);
        Interruption.check();
        Plan plan = new Plan(
                evacuation.scenario().name(),
                buses.withRiders(headcount.people()),
                minutes,
                new Plan.Curves(
                        stepMinutes,
                        best.timeSteps().ready().rounded(),
                        new Plan.Comparison<>(
                                baseline.rounded(), safe.rounded(), best.bound().rounded()),
                        traffic.loadMinutes()),
                Verdict.of(
                        evacuation,
                        best,
                        minutes,
                        suggestions.crossovers(),
                        context.commodityGraph().freeMinute()),
                deadline(safe, baseline),
                IntStream.range(0, lanes.corridors().size())
                        .mapToObj(c -> corridors.describe(
                                c + 1,
                                lanes.corridors().get(c),
                                weights.ifLeftOut().get(c)))
                        .toList(),
                weights.tradeOff(),
                weights.rulesCost(),
                suggestions.crossovers(),
                IntStream.range(0, emergency.size())
                        .mapToObj(r -> EmergencyRoutes.describe(
                                evacuation,
                                emergency.get(r),
                                weights.emergencyCosts().get(r)))
                        .toList(),
                new Bottlenecks(network, traffic)
                        .of(
                                context.commodityGraph(),
                                lanes.layout(),
                                lanes.times()[LayoutEstimator.P90],
                                lanes.times()[LayoutEstimator.P100]),
                buses.withRiders(headcount.zones()),
                headcount.destinations(),
                Stream.concat(headcount.stranded().stream(), buses.stranded().stream())
                        .toList(),
                warnings(uses, crossings, forecast),
                Assumptions.of(
                        evacuation,
                        decision.orders().layout(),
                        stepMinutes,
                        withPlan.middle().queues().platoon()),
                junctions,
                crossings,
                forecast,
                sectors.all(),
                SplitOrders.of(traffic),
                decision.staff(),
                decision.staffing(),
                hazard,
                buses.plan());
        Interruption.check();
        QueueHistory queues = QueuePlaces.history(
                network.roads(), withPlan.middle().queues(), noPlan.middle().queues());
        return new Replay(new Outcome(plan, uses, queues), evacuation, withPlan.orders(), lanes.corridors());
    }

    private Plan.ZoneCrossings zoneCrossings() {
        ZoneCrossingCount count = new ZoneCrossingCount(evacuation);
        for (int k = 0; k < evacuation.commodities().size(); k++) {
            RouteTable table = decision.orders().routes().get(k);
            evacuation.commodities().get(k).homes().forEach(home -> count.add(table, home));
        }
        return count.result(suggestions.throughZones());
    }

    private Plan.@Nullable Deadline deadline(Curve safe, Curve baseline) {
        Double minutes = network.settings().deadlineMinutes();
        if (minutes == null) {
            return null;
        }
        Plan.People people = headcount.people();
        Plan.People all = buses.withRiders(people);
        int out = Math.min(people.evacuated(), Curve.whole(safe.by(minutes)));
        return new Plan.Deadline(
                minutes,
                new Plan.Comparison<>(
                        Curve.whole(baseline.by(minutes)),
                        out,
                        Curve.whole(best.bound().by(minutes))),
                all.evacuated() + all.stranded() - out - buses.fetchedByTheDeadline(stop -> true));
    }

    private List<String> warnings(List<LaneUse> uses, Plan.ZoneCrossings crossings, Forecast forecast) {
        List<String> warnings =
                new ArrayList<>(hazard == null ? List.of() : HazardWarnings.of(evacuation, hazard, forecast));
        Proposals.warning(evacuation.scenario()).ifPresent(warning -> warnings.add(0, warning));
        warnings.addAll(buses.warnings());
        warnings.addAll(evacuation.warnings());
        warnings.addAll(headcount.warnings());
        ZoneCrossingCount.warning(crossings).ifPresent(warnings::add);
        warnings.addAll(context.emergency().warnings());
        warnings.addAll(RoadCautions.warnings(uses.stream()
                .map(use -> new RoadCautions.Use(use.segment(), use.vehicles(), use.emergency() > 0))
                .toList()));
        int rescued = Verdict.rescued(best);
        if (rescued > 0) {
            warnings.add(Words.format(
                    "Without the corridors %,d more people are cut off by closures. The times without contraflow leave"
                            + " them out, and so look better than they are.",
                    rescued));
        }
        warnings.addAll(ForecastFigures.warnings(forecast));
        warnings.addAll(OffRoute.warnings(withPlan.middle(), decision.orders()));
        if (decision.emergencyLanesDropped()) {
            warnings.add("No lane is kept free for emergency vehicles, because the staff are needed elsewhere. With "
                    + decision.staffing().options().stream()
                            .filter(Staffing.Option::emergencyLanes)
                            .mapToInt(Staffing.Option::staff)
                            .min()
                            .orElseThrow()
                    + " staff, the plan keeps them.");
        }
        return warnings;
    }
}
