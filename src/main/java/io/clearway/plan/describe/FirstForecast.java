package io.clearway.plan.describe;

import io.clearway.plan.network.Evacuation;
import io.clearway.plan.traffic.Run;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;

/** The sentences that the planner reads while the work on a plan goes on. Each is of one middle run. */
public final class FirstForecast {
    private FirstForecast() {}

    /** Whether the scenario gives orders itself, so that they deserve a forecast of their own. */
    public static boolean hasOwnOrders(Scenario scenario) {
        return scenario.settings().directing().asGiven()
                || scenario.features().stream()
                        .anyMatch(feature -> feature instanceof Feature.Sector
                                || feature instanceof Feature.Post
                                || feature instanceof Feature.Route
                                || (feature instanceof Feature.Reversal reversal
                                        && reversal.rule() == Feature.Reversal.Rule.FORCE));
    }

    public static String ofNoPlan(Evacuation evacuation, Run run) {
        return "First forecast: with no plan, " + result(evacuation, run);
    }

    public static String ofOwnOrders(Evacuation evacuation, Run run) {
        return "With your own orders alone, " + result(evacuation, run);
    }

    private static String result(Evacuation evacuation, Run run) {
        int driving = ForecastFigures.driving(evacuation);
        int safe = ForecastFigures.safe(evacuation, run);
        boolean hasRiders = !evacuation.riders().stops().isEmpty();
        String time = Words.duration(run.toSafety().p90());
        if (safe == 0) {
            return "nobody gets out" + (hasRiders ? " by car." : ".");
        }
        return safe < driving
                ? Words.format(
                        "%,d of %,d people%s get out, 90%% of them in about %s.",
                        safe, driving, hasRiders ? " with a car" : "", time)
                : "90% " + (hasRiders ? "of those with a car " : "") + "are out in about " + time + ".";
    }
}
