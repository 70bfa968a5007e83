package io.clearway.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a plan's staff stand, and what more or fewer of them would achieve.
 *
 * @param limit the scenario's; null for none
 * @param posts every junction with staff, each once. Their staff add up to the plan's
 * @param options the plans worth having, from the fewest staff up; each is better than the one before, or adds
 *     precautions to it. Setting the limit to an option's staff gives that plan
 * @param routesAlone the best orders with no crew
 * @param withCrews the best with splits and junction posts, and no corridor but the forced ones
 * @param withContraflow the best of all
 */
public record Staffing(
        @Nullable Integer limit,
        List<Post> posts,
        List<Option> options,
        Option routesAlone,
        Option withCrews,
        Option withContraflow) {

    /** A junction gets the largest crew that any of its duties asks for. */
    public record Post(long junction, int staff, List<Duty> duties) {}

    public enum Duty {
        CORRIDOR,
        EMERGENCY_LANE,
        SPLIT,
        /** Directing traffic in place of the signal or the right of way: see the plan's {@code junctions}. */
        JUNCTION
    }

    /**
     * A set of orders with its forecast: the times to safety, the people who get there, and those whom the hazard catches.
     *
     * @param precautions those of its junction posts that prevent long queues if drivers hesitate to take gaps
     */
    public record Option(
            int staff,
            double p90,
            double p100,
            int safe,
            int corridors,
            int splits,
            int junctions,
            boolean emergencyLanes,
            int caught,
            int precautions) {}
}
