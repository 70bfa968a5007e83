package io.clearway.plan.store;

import io.clearway.plan.Plan;
import io.clearway.scenario.Scenario;
import java.util.UUID;

/** A plan that never changes, and the scenario as it was when the plan was made. */
public record StoredPlan(UUID id, Plan plan, Scenario madeFrom, boolean provisional) {
    /** Whether the scenario now asks something else. A new name or other units do not. */
    public boolean isOutOfDate(Scenario current) {
        return !madeFrom.features().equals(current.features())
                || !madeFrom.settings().withUnits(current.settings().units()).equals(current.settings());
    }
}
