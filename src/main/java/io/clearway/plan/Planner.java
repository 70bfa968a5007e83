package io.clearway.plan;

import io.clearway.plan.Solving.Depth;
import io.clearway.plan.lanes.LanePlan;
import io.clearway.plan.lanes.LaneSearch;
import io.clearway.plan.schedule.Scheduler;
import io.clearway.plan.schedule.StepChoice;
import io.clearway.plan.steady.Estimator;
import io.clearway.roads.RoadNetwork;
import io.clearway.scenario.Scenario;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Plans an evacuation. The same roads and scenario always give the same plan. */
public final class Planner {
    /**
     * Budgets in the units of {@link StepChoice#work}: for one solve of the final plan, which grows from a
     * town's to a city's, and of a provisional one. */
    private static final double TOWN_WORK = 3e6;

    private static final double CITY_WORK = 7e6;
    private static final double WORK_PER_ARC = 220;

    private static final double FIRST_ANSWER_WORK = 0.3e6;
    /** Each trial of a crossover repeats the lane search, so large networks get fewer. */
    private static final int ARCS_PER_CROSSOVER_TRIAL = 15_000;

    private Planner() {}

    /**
     * Interrupt the thread to cancel.
     *
     * @throws io.clearway.input.BadInputException with everything that is wrong with the scenario
     * @throws java.util.concurrent.CancellationException when cancelled
     */
    public static Outcome plan(RoadNetwork roads, Scenario scenario, Progress progress) {
        return plan(roads, scenario, progress, Depth.THOROUGH, Findings::audited);
    }

    /** The same plan as {@link #plan} gives, with every trip of it and of its baseline. */
    public static Replay replay(RoadNetwork roads, Scenario scenario, Progress progress) {
        return plan(roads, scenario, progress, Depth.THOROUGH, Findings::replay);
    }

    /** The same search and solve, but no part of the plan is weighed by solving again, and nothing is suggested. */
    static Plan planBriefly(RoadNetwork roads, Scenario scenario) {
        return plan(roads, scenario, (doing, done) -> {}, Depth.BRIEF, Findings::audited)
                .plan();
    }

    private static <T> T plan(
            RoadNetwork roads, Scenario scenario, Progress progress, Depth depth, Function<Findings, T> report) {
        progress.stage("Laying the scenario over the roads", 0);
        Study study = Study.of(roads, scenario);
        int arcs = study.copies().graph().arcs();
        double[] today = study.estimate(study.network().capacity(study.baseline()));
        StepChoice steps = new StepChoice(arcs, today[Estimator.P100]);
        try (Workers workers = new Workers()) {
            progress.stage("Choosing corridors", 0.1);
            LaneSearch search = study.search(study.choices());
            double work = Math.max(TOWN_WORK, Math.min(CITY_WORK, WORK_PER_ARC * arcs));
            double step = steps.step(work, 0);
            double firstStep = steps.roughStep(FIRST_ANSWER_WORK);
            if (progress.wantsProvisional() && steps.work(step) > FIRST_ANSWER_WORK) {
                Supplier<LanePlan> sketch = workers.start(search::sketch);
                try {
                    Solving first = new Solving(study, steps, firstStep, workers);
                    progress.provisional(
                            first.finish(search, sketch.get(), Depth.PROVISIONAL, List::of, (doing, done) -> {})
                                    .audited());
                } catch (Scheduler.TooLongException noFirstAnswer) {
                    progress.stage("The evacuation takes longer than estimated", 0.2);
                }
                progress.stage("Improving the corridors", 0.25);
            }
            Supplier<LanePlan> lanes = workers.start(search::run);
            while (true) {
                try {
                    Solving solving = new Solving(study, steps, step, workers);
                    LanePlan chosen = lanes.get();
                    int trials = Math.max(1, 3 - arcs / ARCS_PER_CROSSOVER_TRIAL);
                    return report.apply(solving.finish(
                            search,
                            chosen,
                            depth,
                            depth == Depth.THOROUGH
                                    ? () -> new Crossovers(roads, study, chosen).suggest(trials)
                                    : List::of,
                            progress));
                } catch (Scheduler.TooLongException tooFine) {
                    step = steps.step(work, 1.9 * step);
                }
            }
        }
    }
}
