package io.clearway.jobs.work;

import static java.util.Objects.requireNonNull;

import io.clearway.jobs.batch.Batch;
import io.clearway.jobs.batch.StudyPart;
import io.clearway.jobs.batch.Variant;
import io.clearway.jobs.queue.Job;
import io.clearway.jobs.queue.Json;
import io.clearway.jobs.work.Claims.Result;
import io.clearway.jobs.work.Claims.Taken;
import io.clearway.plan.Outcome;
import io.clearway.plan.Planner;
import io.clearway.plan.Progress;
import io.clearway.plan.RoadFailures;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.RevisionStore;
import io.clearway.scenario.store.StoredScenario;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;

/** The jobs that plan. Each attempt saves under ids of its own, so a frozen one holds no key that the next needs. */
final class SolveWork {
    /** Enough segments to hold the busiest roads whole. */
    private static final int BUSIEST_SEGMENTS = 5000;

    private final AreaStore areas;
    private final RevisionStore revisions;
    private final PlanStore plans;

    SolveWork(DataSource database) {
        areas = new AreaStore(database);
        revisions = new RevisionStore(database);
        plans = new PlanStore(database);
    }

    void plan(Job job, Attempt attempt) {
        RoadNetwork roads = roads(job, attempt);
        StoredScenario source = source(job);
        Outcome outcome = Planner.plan(roads, source.scenario(), new Progress() {
            @Override
            public void stage(String doing, double done) {
                attempt.stage(doing, done);
            }

            @Override
            public void firstForecast(String sentences) {
                attempt.note(sentences);
            }

            @Override
            public void provisional(Outcome soFar) {
                attempt.saveSoFar(() -> Result.of(
                        plans.save(source, soFar, roads.drivingSide(), true).id()));
                attempt.note("");
            }

            @Override
            public boolean wantsProvisional() {
                return true;
            }
        });
        attempt.stage("Saving the plan", 1);
        attempt.finish(() -> Result.of(
                plans.save(source, outcome, roads.drivingSide(), false).id()));
    }

    void cell(Taken taken, Attempt attempt) {
        RoadNetwork roads = roads(taken.job(), attempt);
        StoredScenario source = source(taken.job());
        Scenario variant = Json.read(taken.request(), Variant.class).of(source.scenario());
        Outcome outcome = Planner.plan(roads, variant, attempt);
        attempt.finish(() -> {
            StoredPlan plan = plans.saveInBatch(UUID.randomUUID(), source, variant, outcome, roads.drivingSide());
            return new Result(plan.id(), null, null, Batch.Figures.of(outcome.plan()));
        });
    }

    void studyPart(Taken taken, Attempt attempt) {
        new StudyWork(plans, roads(taken.job(), attempt), source(taken.job()), attempt)
                .run(Json.read(taken.request(), StudyPart.Request.class));
    }

    /** Closes the plan's busiest roads in turn, in the scenario as it was planned. */
    void rankFailures(Job job, Attempt attempt) {
        RoadNetwork roads = roads(job, attempt);
        StoredPlan plan = plans.find(requireNonNull(job.plan())).orElseThrow();
        var outcome = new Outcome(plan.plan(), plans.busiestLanes(plan.id(), BUSIEST_SEGMENTS));
        List<RoadFailures.Failure> ranking = RoadFailures.rank(roads, plan.madeFrom(), outcome, attempt);
        attempt.finish(() -> {
            plans.saveFailures(plan.id(), ranking);
            return Result.of(plan.id());
        });
    }

    private RoadNetwork roads(Job job, Attempt attempt) {
        attempt.stage("Loading the roads", 0);
        return areas.network(requireNonNull(job.area()));
    }

    private StoredScenario source(Job job) {
        return revisions
                .content(requireNonNull(job.scenario()), requireNonNull(job.revision()))
                .orElseThrow();
    }
}
