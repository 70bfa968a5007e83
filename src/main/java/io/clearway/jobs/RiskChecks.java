package io.clearway.jobs;

import io.clearway.plan.OneWayOut;
import io.clearway.plan.OneWayOut.Neighbourhood;
import io.clearway.plan.Outcome;
import io.clearway.plan.RoadFailures;
import io.clearway.plan.RoadFailures.Failure;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.store.StoredScenario;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Looks for weak spots in the background: roads whose failure would hurt, and streets with one way out. */
public final class RiskChecks {
    /** Enough segments to hold the busiest roads whole. */
    private static final int BUSIEST_SEGMENTS = 5000;

    private final JobBoard<List<Failure>> rankings = new JobBoard<>();
    private final JobBoard<List<Neighbourhood>> searches = new JobBoard<>();
    private final AtomicLong lastSearch = new AtomicLong();
    private final AreaStore areas;
    private final PlanStore plans;

    RiskChecks(AreaStore areas, PlanStore plans) {
        this.areas = areas;
        this.plans = plans;
    }

    /** Closes the plan's busiest roads in turn, in the scenario as it was planned, and stores the ranking. */
    public void rankFailures(long area, StoredPlan plan) {
        rankings.start(
                key(plan),
                job -> {
                    RoadNetwork roads = load(area, job);
                    var outcome = new Outcome(plan.plan(), plans.busiestLanes(plan.id(), BUSIEST_SEGMENTS));
                    List<Failure> ranking = RoadFailures.rank(roads, plan.madeFrom(), outcome, job::stage);
                    plans.saveFailures(plan.id(), ranking);
                    return ranking;
                },
                () -> {});
    }

    public JobSlot<List<Failure>> failuresOf(StoredPlan plan) {
        return rankings.slot(key(plan));
    }

    public Optional<List<Failure>> storedFailures(StoredPlan plan) {
        return plans.failures(plan.id());
    }

    /** A search of the caller's own, who dismisses it when done with it. */
    public JobSlot<List<Neighbourhood>> findOneWayOut(StoredScenario source) {
        long key = lastSearch.incrementAndGet();
        searches.start(
                key,
                job -> {
                    RoadNetwork roads = load(source.area(), job);
                    job.stage("Following the streets", 0.5);
                    return OneWayOut.find(roads, source.scenario());
                },
                () -> {});
        return searches.slot(key);
    }

    private RoadNetwork load(long area, Job<?> job) {
        job.stage("Loading the roads", 0);
        return areas.network(area);
    }

    private static long key(StoredPlan plan) {
        return plan.id().getMostSignificantBits() ^ plan.id().getLeastSignificantBits();
    }

    void close() {
        rankings.close();
        searches.close();
    }
}
