package io.clearway.plan;

import static io.clearway.plan.describe.Words.tenths;

import io.clearway.plan.Plan.Difference;
import io.clearway.plan.Plan.Times;
import io.clearway.plan.lanes.EmergencyLanes;
import io.clearway.plan.lanes.LanePlan;
import io.clearway.plan.lanes.LaneSearch;
import io.clearway.plan.model.Layout;
import io.clearway.plan.schedule.Clock;
import io.clearway.plan.schedule.Curve;
import io.clearway.plan.schedule.Schedule;
import io.clearway.plan.schedule.Scheduler;
import io.clearway.plan.schedule.StepChoice;
import io.clearway.plan.steady.Estimator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the baseline, the bound and the plan on one clock, and weighs each of the plan's parts: by solving again
 * without it where that is affordable, and by steady flows where it is not.
 */
final class Solving {
    /** For all the solves that weigh a plan's parts together, in the units of {@link StepChoice#work}. */
    private static final double WEIGHING_WORK = 12e6;

    private static final double NOTHING_MINUTES = 0.15;

    private final Study study;
    private final Workers workers;
    private final Scheduler scheduler;
    private final double work;
    private final double longestMinutes;
    private final Supplier<Curve> baseline;
    private final Supplier<Curve> bound;
    private final Map<List<Integer>, Supplier<Curve>> solved = new ConcurrentHashMap<>();

    /** Starts on the baseline and the bound, which need no corridors. */
    Solving(Study study, StepChoice steps, double stepMinutes, Workers workers) {
        this.study = study;
        this.workers = workers;
        scheduler = new Scheduler(study.evacuation(), new Clock(study.evacuation(), stepMinutes), steps.lastStep());
        work = steps.work(stepMinutes) * (study.evacuation().commodities().size() > 1 ? 4 : 1);
        longestMinutes = steps.minutes();
        baseline = safe(study.baseline());
        bound = bound(study.baseline().reserved());
    }

    private Schedule schedule(Layout layout) {
        return scheduler.schedule(study.directed(layout, longestMinutes));
    }

    private Supplier<Curve> safe(Layout layout) {
        return solved.computeIfAbsent(
                key(layout), unused -> workers.start(() -> schedule(layout).safe()));
    }

    private static List<Integer> key(Layout layout) {
        return IntStream.range(0, layout.flipped().length)
                .filter(f -> layout.flipped()[f] > 0)
                .flatMap(f -> IntStream.of(f, layout.flipped()[f]))
                .boxed()
                .toList();
    }

    private Supplier<Curve> bound(BitSet reserved) {
        return workers.start(() -> scheduler.bound(
                study.baseline().withReserved(reserved), study.choices().relaxedCapacity(study.network(), reserved)));
    }

    Findings finish(
            LaneSearch search,
            LanePlan chosen,
            boolean thorough,
            Supplier<List<Plan.SuggestedCrossover>> suggesting,
            Progress progress) {
        progress.stage("Solving the flow on the chosen lanes", 0.4);
        int parts = 2 * chosen.corridors().size()
                + study.emergency().routes().size()
                + (study.hasRules() ? 1 : 0)
                + search.cases().size();
        boolean exact = thorough && parts * work <= WEIGHING_WORK;
        LanePlan lanes = chosen;
        Supplier<Schedule> schedule = workers.start(() -> schedule(chosen.layout()));
        Supplier<List<Plan.SuggestedCrossover>> suggestions = workers.start(suggesting::get);
        Supplier<Optional<Curve>> cases = workers.start(() -> bestCase(search.cases(), exact));
        while (true) {
            Curve safe = schedule.get().safe();
            solved.put(key(lanes.layout()), () -> safe);
            Optional<Layout> fewer = fewer(lanes, safe, exact);
            if (fewer.isEmpty()) {
                break;
            }
            LanePlan again = search.rank(fewer.get());
            schedule = workers.start(() -> schedule(again.layout()));
            lanes = again;
        }
        progress.stage("Weighing each corridor", 0.75);
        Curve safe = schedule.get().safe();
        Weights weights = new Weights(
                ifLeftOut(lanes, safe, exact),
                thorough ? tradeOff(lanes, safe, exact) : List.of(),
                emergencyCosts(exact),
                thorough ? rulesCost(lanes, safe, exact) : null);
        progress.stage("Auditing the plan", 0.9);
        return new Findings(
                study,
                scheduler.clock(),
                lanes,
                schedule.get(),
                baseline.get(),
                cases.get().map(bound.get()::min).orElseGet(bound),
                weights,
                suggestions,
                () -> schedule(study.baseline()));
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
        Difference gain = loss(safe, baseline.get());
        boolean harmful = optional.size() == corridors.size()
                && safe.total() < baseline.get().total() + 0.5
                && (Math.min(gain.p90(), gain.p100()) < 0
                        || safe.total() < baseline.get().total() - 0.5);
        if (!exact && corridors.size() > 1) {
            return harmful && !optional.isEmpty()
                    ? Optional.of(lanes.withFirst(optional.size() * 3 / 4))
                    : Optional.empty();
        }
        List<Difference> without = ifLeftOut(lanes, safe, true);
        return optional.stream()
                .filter(c -> harmful
                        || (Math.max(without.get(c).p90(), without.get(c).p100()) < NOTHING_MINUTES
                                && !savesPeople(
                                        safe,
                                        safe(lanes.layout().withFlips(corridors.get(c), 0))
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

    /** How much later the second curve is, for the people whom both get out. */
    private static Difference loss(Curve better, Curve worse) {
        double people = Math.min(better.total(), worse.total());
        Times from = better.times(people);
        Times to = worse.times(people);
        return new Difference(tenths(to.p90() - from.p90()), tenths(to.p100() - from.p100()), false);
    }

    private static Difference loss(double[] better, double[] worse) {
        return new Difference(
                tenths(worse[Estimator.P90] - better[Estimator.P90]),
                tenths(worse[Estimator.P100] - better[Estimator.P100]),
                true);
    }

    private List<Difference> ifLeftOut(LanePlan lanes, Curve safe, boolean exact) {
        if (!exact && lanes.corridors().size() > 1) {
            Difference all = loss(safe, baseline.get());
            return lanes.without().stream()
                    .map(times -> loss(lanes.times(), times))
                    .map(one -> new Difference(
                            Math.min(one.p90(), Math.max(0, all.p90())),
                            Math.min(one.p100(), Math.max(0, all.p100())),
                            true))
                    .toList();
        }
        List<Supplier<Curve>> without = lanes.corridors().stream()
                .map(corridor -> safe(lanes.layout().withFlips(corridor, 0)))
                .toList();
        return without.stream().map(curve -> loss(safe, curve.get())).toList();
    }

    private List<Plan.TradeOff> tradeOff(LanePlan lanes, Curve safe, boolean exact) {
        int all = lanes.corridors().size();
        List<Supplier<Curve>> curves = IntStream.rangeClosed(0, all)
                .filter(count -> exact || count == 0 || count == all)
                .mapToObj(count -> safe(lanes.withFirst(count)))
                .toList();
        Times none = baseline.get().times(safe.total());
        Times full = safe.times(safe.total());
        List<Plan.TradeOff> points = new ArrayList<>();
        for (int count = 0; count <= all; count++) {
            if (exact || count == 0 || count == all) {
                Times times =
                        curves.get(Math.min(count, curves.size() - 1)).get().times(safe.total());
                points.add(new Plan.TradeOff(count, times.p90(), times.p100(), false));
            } else {
                points.add(new Plan.TradeOff(
                        count,
                        between(lanes, count, Estimator.P90, none.p90(), full.p90()),
                        between(lanes, count, Estimator.P100, none.p100(), full.p100()),
                        true));
            }
        }
        return points;
    }

    /** Puts an estimate between the two solved times where it lies between their estimates. */
    private static double between(LanePlan lanes, int count, int measure, double none, double full) {
        double range = lanes.withFirst().get(0)[measure] - lanes.times()[measure];
        double left = range < 1e-6 ? 1 : (lanes.withFirst().get(count)[measure] - lanes.times()[measure]) / range;
        return tenths(full + left * (none - full));
    }

    /** What each route adds to the bound, given the routes before it: a lane that they share is paid for once. */
    private List<Difference> emergencyCosts(boolean exact) {
        List<EmergencyLanes.Route> routes = study.emergency().routes();
        List<BitSet> reserved = IntStream.rangeClosed(0, routes.size())
                .mapToObj(count -> EmergencyLanes.reserved(routes.subList(0, count)))
                .toList();
        if (routes.isEmpty()) {
            return List.of();
        }
        if (exact) {
            List<Supplier<Curve>> bounds = new ArrayList<>(
                    reserved.subList(0, routes.size()).stream().map(this::bound).toList());
            bounds.add(bound);
            return IntStream.range(0, routes.size())
                    .mapToObj(i -> loss(bounds.get(i).get(), bounds.get(i + 1).get()))
                    .toList();
        }
        List<double[]> times = reserved.stream()
                .map(arcs -> study.estimate(study.choices().relaxedCapacity(study.network(), arcs)))
                .toList();
        return IntStream.range(0, routes.size())
                .mapToObj(i -> loss(times.get(i), times.get(i + 1)))
                .toList();
    }

    private @Nullable Difference rulesCost(LanePlan lanes, Curve safe, boolean exact) {
        if (!study.hasRules()) {
            return null;
        }
        LanePlan free = study.search(study.unruled()).run();
        return exact ? loss(safe(free.layout()).get(), safe) : loss(free.times(), lanes.times());
    }

    /** What each corridor, emergency route and rule of a plan is worth. */
    record Weights(
            List<Difference> ifLeftOut,
            List<Plan.TradeOff> tradeOff,
            List<Difference> emergencyCosts,
            @Nullable Difference rulesCost) {}
}
