package io.clearway.plan.store;

import io.clearway.plan.Plan;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;
import java.time.Instant;
import java.util.UUID;

/**
 * A plan that never changes, and what it was made from.
 *
 * @param madeFrom the scenario at that revision, less its inactive zones; for a plan of a batch, the variant of it that was planned
 * @param area whose roads it was made on, even if the scenario has moved since
 */
public record StoredPlan(
        UUID id,
        Plan plan,
        Scenario madeFrom,
        boolean provisional,
        long scenario,
        int revision,
        long area,
        Instant madeAt) {
    public StoredPlan {
        madeFrom = madeFrom.withoutInactiveZones();
    }

    /** Whether the scenario now asks something else, or asks it of other roads. */
    public boolean isOutOfDate(StoredScenario current) {
        return area != current.area() || isOutOfDate(current.scenario());
    }

    /** Whether the scenario now asks something else. A new name, other units, other paper or an inactive zone do not. */
    public boolean isOutOfDate(Scenario current) {
        return !madeFrom.features().equals(current.withoutInactiveZones().features())
                || !madeFrom.settings().shownLike(current.settings()).equals(current.settings());
    }
}
