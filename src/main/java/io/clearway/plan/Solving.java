package io.clearway.plan;

import io.clearway.plan.Plan.Difference;
import io.clearway.plan.Plan.Times;
import io.clearway.plan.lanes.LanePlan;
import io.clearway.plan.lanes.LaneSearch;
import io.clearway.plan.model.Layout;
import io.clearway.plan.schedule.Clock;
import io.clearway.plan.schedule.Curve;
import io.clearway.plan.schedule.Schedule;
import io.clearway.plan.schedule.Scheduler;
import io.clearway.plan.schedule.StepChoice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Solves the baseline, the bound and the plan on one clock, and drops the corridors that prove useless. */
final class Solving {
    /** For all the solves that weigh a plan's parts together, in the units of {@link StepChoice#work}. */
    private static final double WEIGHING_WORK = 12e6;

    private static final double NOTHING_MINUTES = 0.15;
    private static final double WIDEST_GAP = 1.05;

    /** How much is worked out beyond the times. */
    enum Depth {
        PROVISIONAL,
        /** The final routes and times, but no part of the plan is weighed by solving again. */
        BRIEF,
        THOROUGH
    }

    private final Study study;
    private final Workers workers;
    private final Scheduler scheduler;
    private final double work;
    private final double longestMinutes;
    private final Supplier<Curve> baseline;
    private final Supplier<Curve> bound;
    private final Solves solves;
    private final Weighing weighing;

    /** Starts on the baseline and the bound, which need no corridors. */
    Solving(Study study, StepChoice steps, double stepMinutes, Workers workers) {
        this.study = study;
        this.workers = workers;
        scheduler = new Scheduler(study.evacuation(), new Clock(study.evacuation(), stepMinutes), steps.lastStep());
        work = steps.work(stepMinutes) * (study.evacuation().commodities().size() > 1 ? 4 : 1);
        longestMinutes = steps.minutes();
        solves = new Solves(study, scheduler, longestMinutes, workers);
        baseline = solves.safe(study.baseline());
        bound = solves.bound(study.baseline().reserved());
        weighing = new Weighing(study, solves, baseline, bound);
    }

    Findings finish(
            LaneSearch search,
            LanePlan chosen,
            Depth depth,
            Supplier<List<Plan.SuggestedCrossover>> suggesting,
            Progress progress) {
        progress.stage("Solving the flow on the chosen lanes", 0.4);
        boolean thorough = depth == Depth.THOROUGH;
        int parts = 2 * chosen.corridors().size()
                + study.emergency().routes().size()
                + (study.hasRules() ? 1 : 0)
                + search.cases().size();
        boolean exact = thorough && parts * work <= WEIGHING_WORK;
        LanePlan lanes = chosen;
        Supplier<Schedule> schedule = workers.start(() -> solves.schedule(chosen.layout()));
        Supplier<List<Plan.SuggestedCrossover>> suggestions = workers.start(suggesting::get);
        Supplier<Optional<Curve>> cases = workers.start(() -> bestCase(search.cases(), exact));
        while (true) {
            Curve safe = schedule.get().safe();
            solves.remember(lanes.layout(), safe);
            Optional<Layout> fewer = fewer(lanes, safe, exact);
            if (fewer.isEmpty()) {
                break;
            }
            LanePlan again = search.rank(fewer.get());
            schedule = workers.start(() -> solves.schedule(again.layout()));
            lanes = again;
        }
        progress.stage("Weighing each corridor", 0.75);
        Curve ceiling = cases.get().map(bound.get()::min).orElseGet(bound);
        Schedule driven = depth == Depth.PROVISIONAL ? schedule.get() : plain(schedule.get(), lanes, ceiling);
        Curve unreversed = lanes.corridors().isEmpty() ? driven.safe() : baseline.get();
        Weighing.Weights weights = weighing.of(lanes, driven, unreversed, thorough, exact);
        progress.stage("Auditing the plan", 0.9);
        return new Findings(
                study,
                scheduler.clock(),
                lanes,
                driven,
                unreversed,
                ceiling,
                weights,
                suggestions,
                () -> plain(solves.schedule(study.baseline()), any -> true));
    }

    /** Plain routes must not make a plan slower than its baseline, nor be what takes it far from its bound. */
    private Schedule plain(Schedule exact, LanePlan lanes, Curve ceiling) {
        double people = exact.safe().total();
        Times best = exact.safe().times(people);
        Times least = ceiling.times(people);
        double rounding = Math.min(2, scheduler.clock().stepMinutes());
        List<Times> limits = new ArrayList<>(
                List.of(new Times(WIDEST_GAP * least.p90() + rounding, WIDEST_GAP * least.p100() + rounding)));
        if (!lanes.corridors().isEmpty()) {
            limits.add(baseline.get().times(people));
        }
        return plain(
                exact,
                curve -> limits.stream()
                        .allMatch(limit -> !isWithin(best, limit) || isWithin(curve.times(people), limit)));
    }

    private static boolean isWithin(Times times, Times limit) {
        return times.p90() <= limit.p90() && times.p100() <= limit.p100();
    }

    /** Where junctions hold nobody up, a stream more or less does no harm. */
    private Schedule plain(Schedule exact, Predicate<Curve> allowed) {
        return study.network().settings().junctionCapacity() == null ? exact : scheduler.plainer(exact, allowed);
    }

    /** The most that any case allows at each step. */
    private Optional<Curve> bestCase(List<double[]> cases, boolean exact) {
        int lastStep = (int) (longestMinutes / scheduler.clock().stepMinutes()) + 1;
        return cases.stream()
                .map(capacity -> exact
                        ? scheduler.bound(study.baseline(), capacity)
                        : scheduler.cutBound(study.baseline(), capacity, study.cuts(capacity), lastStep))
                .reduce(Curve::max);
    }

    /** The layout less what the full solve shows to be useless or harmful, if there is any such corridor. */
    private Optional<Layout> fewer(LanePlan lanes, Curve safe, boolean exact) {
        List<int[]> corridors = lanes.corridors();
        List<Integer> optional = IntStream.range(0, corridors.size())
                .filter(c -> Arrays.stream(corridors.get(c))
                        .noneMatch(
                                f -> study.network().flips().get(f).standing().isForced()))
                .boxed()
                .toList();
        Difference gain = Weighing.loss(safe, baseline.get());
        boolean harmful = optional.size() == corridors.size()
                && safe.total() < baseline.get().total() + 0.5
                && (Math.min(gain.p90(), gain.p100()) < 0
                        || safe.total() < baseline.get().total() - 0.5);
        if (!exact && corridors.size() > 1) {
            return harmful && !optional.isEmpty()
                    ? Optional.of(lanes.withFirst(optional.size() * 3 / 4))
                    : Optional.empty();
        }
        List<Difference> without = weighing.ifLeftOut(lanes, safe, true);
        return optional.stream()
                .filter(c -> harmful
                        || (Math.max(without.get(c).p90(), without.get(c).p100()) < NOTHING_MINUTES
                                && !savesPeople(
                                        safe,
                                        solves.safe(lanes.layout().withFlips(corridors.get(c), 0))
                                                .get())))
                .min(Comparator.comparingDouble(
                        c -> Math.min(without.get(c).p90(), without.get(c).p100())))
                .map(c -> lanes.layout().withFlips(corridors.get(c), 0));
    }

    /** Whether more people get out at all, or by the deadline. */
    private boolean savesPeople(Curve with, Curve without) {
        Double deadline = study.network().settings().deadlineMinutes();
        return with.total() > without.total() + 0.5
                || (deadline != null && with.by(deadline) > without.by(deadline) + 0.5);
    }
}
