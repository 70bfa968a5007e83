package io.clearway.plan.orders;

import io.clearway.plan.network.Layout;
import io.clearway.plan.optimum.Workers;
import io.clearway.plan.optimum.dynamic.Curve;
import io.clearway.plan.optimum.dynamic.FlowSolver;
import io.clearway.plan.optimum.dynamic.Schedule;
import io.clearway.plan.optimum.dynamic.StepChoice;
import io.clearway.plan.optimum.dynamic.TimeSteps;
import io.clearway.plan.orders.lanes.CorridorSearch;
import io.clearway.plan.orders.lanes.LanePlan;
import io.clearway.plan.orders.lanes.PlanningContext;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Solves the baseline, the bound and the flow on a plan's lanes, in one time step. */
public final class BestCaseSolver {
    /** Budgets in the units of {@link StepChoice#work}: for one solve, which grows from a town's to a city's. */
    private static final double TOWN_WORK = 3e6;

    private static final double CITY_WORK = 7e6;
    private static final double WORK_PER_ARC = 220;
    private static final double FIRST_ANSWER_WORK = 0.3e6;

    /** For all the solves that weigh a plan's parts together. */
    private static final double WEIGHING_WORK = 12e6;

    /** The steps of a provisional plan are too long for this evacuation. */
    public static final class TooCoarseException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final PlanningContext context;
    private final Workers workers;
    private final FlowSolver solver;
    private final double work;
    private final double longestMinutes;
    private final Supplier<Schedule> baseline;
    private final Supplier<Curve> bound;
    private final Layout layout;
    private final Supplier<Schedule> schedule;
    private final SolutionCache solutions;
    private final MarginalBenefit benefits;

    /** Starts the long solves on the workers: in the finest time step that fits the budget, or in a rough one for a provisional plan. */
    public static Supplier<BestCases> start(
            Decision decision, CorridorSearch proposer, Effort effort, Workers workers) {
        PlanningContext context = decision.context();
        CorridorSearch search = decision.emergencyLanesDropped() ? context.search(context.allowed()) : proposer;
        Layout layout = decision.orders().layout().withYielding(new BitSet());
        StepChoice steps = context.steps();
        double step = effort == Effort.PROVISIONAL ? steps.roughStep(FIRST_ANSWER_WORK) : steps.step(work(steps), 0);
        BestCaseSolver first = new BestCaseSolver(context, layout, step, workers);
        return () -> {
            for (BestCaseSolver attempt = first; ; ) {
                try {
                    BestCases best = attempt.finish(search, effort == Effort.THOROUGH);
                    if (effort == Effort.PROVISIONAL
                            && best.schedule().safe().total()
                                    < context.evacuation().people() - 0.5) {
                        throw new TooCoarseException();
                    }
                    return best;
                } catch (FlowSolver.TooLongException tooFine) {
                    double coarser = steps.step(
                            work(steps), 1.9 * attempt.solver.timeSteps().stepMinutes());
                    attempt = new BestCaseSolver(context, layout, coarser, workers);
                }
            }
        };
    }

    /** Whether the final answer takes long enough for a provisional one to be of use. */
    public static boolean isSlow(PlanningContext context) {
        StepChoice steps = context.steps();
        return steps.work(steps.step(work(steps), 0)) > FIRST_ANSWER_WORK;
    }

    private static double work(StepChoice steps) {
        return Math.max(TOWN_WORK, Math.min(CITY_WORK, WORK_PER_ARC * steps.arcs()));
    }

    private BestCaseSolver(PlanningContext context, Layout layout, double stepMinutes, Workers workers) {
        this.context = context;
        this.layout = layout;
        this.workers = workers;
        StepChoice steps = context.steps();
        solver = new FlowSolver(context.network(), new TimeSteps(context.network(), stepMinutes), steps);
        work = steps.work(stepMinutes) * (context.evacuation().commodities().size() > 1 ? 4 : 1);
        longestMinutes = steps.minutes();
        solutions = new SolutionCache(context, solver, longestMinutes, workers);
        baseline = startSchedule(context.baseline());
        bound = solutions.bound(context.baseline().reserved());
        schedule = layout.hasReversals() ? startSchedule(layout) : baseline;
        benefits = new MarginalBenefit(context, solutions, () -> baseline.get().safe(), bound);
    }

    private BestCases finish(CorridorSearch search, boolean thorough) {
        LanePlan lanes = search.rankAll(layout);
        int parts = 2 * lanes.corridors().size()
                + context.emergency().routes().size()
                + (context.hasRules() ? 1 : 0)
                + search.cases().size();
        boolean exact = thorough && parts * work <= WEIGHING_WORK;
        Supplier<Optional<Curve>> cases = workers.start(() -> bestCase(search.cases(), exact));
        solutions.remember(context.baseline(), baseline.get().safe());
        solutions.remember(layout, schedule.get().safe());
        Curve ceiling = cases.get().map(bound.get()::min).orElseGet(bound);
        MarginalBenefit.Weights weights = benefits.of(lanes, schedule.get().safe(), thorough, exact);
        return new BestCases(solver.timeSteps(), lanes, schedule.get(), baseline.get(), ceiling, weights);
    }

    /** The worker also splits the flows into trips. */
    private Supplier<Schedule> startSchedule(Layout lanes) {
        return workers.start(() -> {
            Schedule solved = solutions.schedule(lanes);
            solved.trips();
            return solved;
        });
    }

    /** The most that any case allows at each step. */
    private Optional<Curve> bestCase(List<double[]> cases, boolean exact) {
        int lastStep = (int) (longestMinutes / solver.timeSteps().stepMinutes()) + 1;
        return cases.stream()
                .map(capacity -> exact
                        ? solver.bound(context.baseline(), capacity)
                        : solver.cutBound(context.baseline(), capacity, context.cuts(capacity), lastStep))
                .reduce(Curve::max);
    }
}
