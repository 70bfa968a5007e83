package io.clearway.plan.orders;

import io.clearway.plan.Plan;
import io.clearway.plan.optimum.FlowNetwork;
import io.clearway.plan.optimum.Workers;
import io.clearway.plan.optimum.steady.CommodityGraph;
import io.clearway.plan.optimum.steady.LayoutEstimator;
import io.clearway.plan.orders.lanes.CrossoverSuggestions;
import io.clearway.plan.orders.lanes.LanePlan;
import io.clearway.plan.orders.lanes.PlanningContext;
import io.clearway.roads.RoadNetwork;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the planner could change for a better plan. The savings are estimates from steady flows.
 *
 * @param throughZones what driving through the zones would save; null if nobody is kept from it
 */
public record Suggestions(List<Plan.SuggestedCrossover> crossovers, Plan.@Nullable Difference throughZones) {
    public static final Suggestions NONE = new Suggestions(List.of(), null);

    /** Each trial of a crossover repeats the corridor search, so large networks get fewer. */
    private static final int ARCS_PER_CROSSOVER_TRIAL = 15_000;

    /** Starts the work on the workers. */
    public static Supplier<Suggestions> start(
            RoadNetwork roads, PlanningContext context, LanePlan lanes, Workers workers) {
        int trials = Math.max(1, 3 - context.steps().arcs() / ARCS_PER_CROSSOVER_TRIAL);
        Supplier<List<Plan.SuggestedCrossover>> crossovers =
                workers.start(() -> new CrossoverSuggestions(roads, context, lanes).suggest(trials));
        Supplier<Optional<Plan.Difference>> throughZones =
                workers.start(() -> Optional.ofNullable(throughZones(context)));
        return () -> new Suggestions(crossovers.get(), throughZones.get().orElse(null));
    }

    /** Both cases have every permitted reversal. The drive counts too, which is all that a few people would save. */
    private static Plan.@Nullable Difference throughZones(PlanningContext context) {
        if (context.evacuation().commodities().stream()
                .allMatch(commodity -> commodity.barred().isEmpty())) {
            return null;
        }
        FlowNetwork free = new FlowNetwork(context.evacuation().withZonesOpen());
        double[] capacity =
                context.allowed().relaxedCapacity(free, context.baseline().reserved());
        double[] better = LayoutEstimator.estimate(new CommodityGraph(free, capacity), capacity);
        double[] now = context.estimateAtBest();
        return new Plan.Difference(
                Math.max(0, Math.round(now[LayoutEstimator.P90] - better[LayoutEstimator.P90])),
                Math.max(0, Math.round(now[LayoutEstimator.P100] - better[LayoutEstimator.P100])),
                true);
    }
}
