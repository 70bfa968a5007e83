package io.clearway.jobs;

import io.clearway.plan.Outcome;
import io.clearway.plan.Planner;
import io.clearway.plan.Progress;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.store.StoredScenario;

/** Plans stored scenarios in the background, and stores what comes out. */
public final class Planning implements AutoCloseable {
    private final JobBoard<StoredPlan> board = new JobBoard<>();
    private final AreaStore areas;
    private final PlanStore plans;
    private final RiskChecks risks;

    public Planning(AreaStore areas, PlanStore plans) {
        this.areas = areas;
        this.plans = plans;
        risks = new RiskChecks(areas, plans);
    }

    /** Does nothing while the scenario is being planned already. */
    public void start(StoredScenario source) {
        board.start(source.id(), job -> plan(source, job), () -> plans.discardProvisional(source.id()));
    }

    public JobSlot<StoredPlan> of(long scenario) {
        return board.slot(scenario);
    }

    public RiskChecks risks() {
        return risks;
    }

    private StoredPlan plan(StoredScenario source, Job<StoredPlan> job) {
        job.stage("Loading the roads", 0);
        // The plan that is about to be replaced should not hold the processors.
        plans.latest(source.id()).ifPresent(old -> risks.failuresOf(old).cancel());
        RoadNetwork roads = areas.network(source.area());
        Outcome outcome = Planner.plan(roads, source.scenario(), new Progress() {
            @Override
            public void stage(String doing, double done) {
                job.stage(doing, done);
            }

            @Override
            public void provisional(Outcome soFar) {
                job.provisional(plans.save(source, soFar, roads.drivingSide(), true));
            }

            @Override
            public boolean wantsProvisional() {
                return true;
            }
        });
        job.stage("Saving the plan", 1);
        return plans.save(source, outcome, roads.drivingSide(), false);
    }

    @Override
    public void close() {
        board.close();
        risks.close();
    }
}
