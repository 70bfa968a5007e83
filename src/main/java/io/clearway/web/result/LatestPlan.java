package io.clearway.web.result;

import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scenario's latest finished plan, whoever made it. The plan itself is read only when it is a new one. */
public final class LatestPlan {
    private final PlanStore plans;
    private final long scenario;
    private @Nullable StoredPlan known;

    public LatestPlan(PlanStore plans, long scenario) {
        this.plans = plans;
        this.scenario = scenario;
    }

    public Optional<StoredPlan> find() {
        Optional<StoredPlan> latest = plans.latestId(scenario)
                .flatMap(id -> known != null && known.id().equals(id) ? Optional.of(known) : plans.find(id));
        known = latest.orElse(null);
        return latest;
    }
}
