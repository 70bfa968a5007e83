package io.clearway.plan.orders;

import io.clearway.input.BadInputException;
import io.clearway.plan.Staffing;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.optimum.Workers;
import io.clearway.plan.optimum.steady.LayoutEstimator;
import io.clearway.plan.orders.lanes.LanePlan;
import io.clearway.plan.orders.lanes.PlanningContext;
import io.clearway.plan.traffic.Conditions;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Simulator;
import io.clearway.scenario.Directing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Simulates orders with more and fewer corridors, splits and posts, and picks the best that the staff allow.
 *
 * <p>The candidates do not depend on the staff limit. So more staff can only widen the choice, and never give a worse
 * plan, except that emergency lanes, once there are staff for them, take lanes from the evacuation. Work is limited by counts of runs, which go by the size of the problem and never by the clock.
 */
public final class OrderSearch {

    /** Runs times the arcs and platoons of each. Every stage of the search takes a share of the runs. */
    private static final double WORK = 0.75e6;

    /** Runs against a hazard take longer, because drivers look for other ways as it cuts the roads. */
    private static final double HAZARD_WORK = 0.6e6;

    private static final int FEWEST_RUNS = 20;
    private static final int MOST_RUNS = 56;

    /** No crew can set up a shorter corridor to any purpose. */
    private static final double SHORTEST_CORRIDOR_METRES = 100;

    private final PlanningContext context;
    private final Evacuation evacuation;
    private final Simulator simulator;
    private final Workers workers;
    private final Trials trials;
    private final StaffFrontier frontier;
    private final List<int[]> forced;
    private final List<int[]> optional;
    private final List<Candidate> candidates = new ArrayList<>();
    private final int runs;

    /** Whether leaving out the roads that the hazard cuts first has given the best orders. */
    private boolean avoidsHazard;

    public OrderSearch(PlanningContext context, LanePlan lanes, Simulator simulator, Workers workers) {
        this.context = context;

        this.simulator = simulator;
        this.workers = workers;
        evacuation = context.evacuation();

        frontier = new StaffFrontier(
                evacuation.people(), Math.min(context.steps().minutes(), lanes.times()[LayoutEstimator.P100]));
        trials = new Trials(context, lanes, simulator, frontier, workers);
        forced = lanes.corridors().stream().filter(this::isForced).toList();
        optional = lanes.corridors().stream()
                .filter(corridor -> !isForced(corridor) && metres(corridor) >= SHORTEST_CORRIDOR_METRES)
                .filter(corridor -> !needsARemovedPost(List.of(corridor)))
                .toList();
        double platoons = evacuation.people()
                / evacuation.network().settings().peoplePerVehicle()
                / trials.coarse().platoon();
        double work = evacuation.network().exposure().isEmpty() ? WORK : HAZARD_WORK;
        runs = (int) Math.max(
                FEWEST_RUNS, Math.min(MOST_RUNS, work / (context.steps().arcs() + platoons)));
    }

    private boolean isForced(int[] corridor) {
        return Arrays.stream(corridor)
                .anyMatch(r -> context.network().reversals().get(r).standing().isForced());
    }

    private boolean needsARemovedPost(List<int[]> corridors) {
        return new Crews(evacuation.network(), corridors)
                .nodes().stream().anyMatch(evacuation.network().given()::forbidsAPost);
    }

    private double metres(int[] corridor) {
        return Arrays.stream(corridor)
                .mapToDouble(r -> context.network().reversals().get(r).metres())
                .sum();
    }

    /** What the scenario itself orders, with everyone else on their quickest route. */
    public Orders ownOrders() {
        return trials.quickestOrders(Measures.withoutCrews(forced, false));
    }

    /** {@code fine} is the forecast's middle run. */
    public Decision run(Effort effort, Conditions fine) {
        Integer limit = evacuation.network().settings().directing().staff();
        if (needsARemovedPost(forced)) {
            throw new BadInputException(
                    "A forced reversal needs a crew at a junction whose post is removed. Delete that post from the scenario, or shorten the reversal.");
        }
        if (evacuation.network().settings().directing().asGiven()) {
            candidates.addAll(
                    trials.quickest(Measures.withoutCrews(forced, false)).get());
            return decide(limit, fine, 1, false);
        }
        Measures everything = Measures.withAllCrews(StaffLevels.both(forced, optional.stream()));
        List<Measures> withoutCrews = context.emergency().routes().isEmpty()
                ? List.of(Measures.withoutCrews(forced, false))
                : List.of(Measures.withoutCrews(forced, false), Measures.withoutCrews(forced, true));
        if (effort == Effort.PROVISIONAL) {
            collect(Stream.concat(
                    Stream.of(trials.search(everything, 2, 0)),
                    withoutCrews.stream().map(measures -> trials.search(measures, 1, 0))));
            return decide(limit, fine, 2, false);
        }
        Measures crewsAlone = Measures.withAllCrews(forced);
        List<Supplier<List<Candidate>>> extremes = new ArrayList<>();
        extremes.add(trials.search(everything, Math.min(7, runs / 6), Math.min(5, runs / 8)));
        extremes.add(trials.search(withoutCrews.get(0), 1, runs / 12 + 1));
        if (runs > FEWEST_RUNS) {
            extremes.add(trials.searchCautiously(withoutCrews.get(0), 1, 2));
        }
        if (!optional.isEmpty()) {
            extremes.add(trials.search(crewsAlone, runs / 20 + 1, 2));
        }
        // Where the roads keep up, nobody needs a detour.
        withoutCrews.forEach(measures -> extremes.add(trials.quickest(measures)));
        collect(extremes.stream());
        if (Stream.concat(Stream.of(best()), candidates.stream().filter(each -> each.staff() == 0))
                .anyMatch(each -> each.caught() + each.closeCalls() > evacuation.cutOffAndCaught())) {
            Candidate before = best();
            collect(Stream.concat(
                    Stream.of(
                            searchBriefly(everything.avoidingHazard(true)),
                            searchBriefly(withoutCrews.get(0).avoidingHazard(true))),
                    Stream.of(trials.quickest(withoutCrews.get(0).avoidingHazard(true)))));
            avoidsHazard = !best().equals(before);
        }
        if (best().staff() > 0 && (effort == Effort.THOROUGH || limit != null)) {
            collect(StaffLevels.below(best(), forced, optional).stream()
                    .filter(measures -> !measures.equals(everything)
                            && !measures.equals(crewsAlone)
                            && !withoutCrews.contains(measures))
                    .limit(runs / 6)
                    .map(measures -> searchBriefly(measures.avoidingHazard(avoidsHazard))));
        }
        // Fewer crews may do as well as the best orders, and only lack their emergency lanes.
        Candidate cheapest = frontier.best(candidates.stream()).orElseThrow();
        if (!hasItsLanes(cheapest)) {
            collect(Stream.of(searchBriefly(new Measures(
                    cheapest.corridors(),
                    true,
                    cheapest.splits(),
                    cheapest.crews().junctionPosts().length,
                    avoidsHazard))));
        }
        candidates.addAll(new PostPruning(evacuation.network(), trials, frontier).of(best(), runs / 4));
        return decide(limit, fine, Math.min(10, runs / 5), effort == Effort.THOROUGH);
    }

    private Supplier<List<Candidate>> searchBriefly(Measures measures) {
        return trials.search(measures, 2, runs > FEWEST_RUNS ? 2 : 1);
    }

    private void collect(Stream<Supplier<List<Candidate>>> started) {
        started.toList().forEach(found -> candidates.addAll(found.get()));
    }

    private Candidate best() {
        return frontier.best(candidates.stream().filter(this::hasItsLanes)).orElseThrow();
    }

    private boolean hasItsLanes(Candidate candidate) {
        return candidate.keepsEmergencyLanes() || context.emergency().routes().isEmpty();
    }

    /** The options are run again as fine as the forecast. Meanwhile, precautions are sought for the likely best. */
    private Decision decide(@Nullable Integer limit, Conditions fine, int mostOptions, boolean withPrecautions) {
        List<Candidate> finalists = new ArrayList<>(frontier.thinned(frontier.of(candidates), mostOptions));
        Candidate expected = finalists.get(finalists.size() - 1);
        Supplier<List<Orders>> precautions = withPrecautions ? trials.withPrecautions(expected.orders()) : List::of;
        Candidate withCrews = frontier.best(candidates.stream()
                        .filter(candidate -> candidate.corridors().size() == forced.size()))
                .orElseThrow();
        if (!finalists.contains(withCrews)) {
            finalists.add(withCrews);
        }
        List<Candidate> judged = fine.equals(trials.coarse())
                ? finalists
                : finalists.stream()
                        .map(known -> trials.simulate(known.orders(), known.corridors(), fine))
                        .toList()
                        .stream()
                        .map(Supplier::get)
                        .toList();
        List<Candidate> options = new ArrayList<>(frontier.of(judged));
        Candidate best = options.get(options.size() - 1);
        if (withPrecautions && !best.orders().equals(expected.orders())) {
            precautions = trials.withPrecautions(best.orders());
        }
        precautions.get().stream()
                .map(orders -> trials.simulate(orders, best.corridors(), fine).get())
                .filter(cautious -> StaffFrontier.isNoWorse(cautious, best))
                .findFirst()
                .ifPresent(options::add);
        List<Staffing.Option> choices = options.stream()
                .map(option -> option.option(option.staff() > best.staff() ? best : option))
                .toList();
        Candidate chosen = options.stream()
                .filter(option -> limit == null || option.staff() <= limit)
                .reduce((fewer, more) -> more)
                .orElseThrow(() -> new BadInputException("The forced reversals and pinned posts need "
                        + options.get(0).staff() + " staff, and the scenario has " + limit
                        + ". Raise the staff, or force and pin fewer."));
        Staffing.Option most = choices.get(choices.size() - 1);
        Staffing staffing = new Staffing(
                limit,
                chosen.crews().posts(),
                choices,
                judged.get(0).option(),
                best.corridors().size() == forced.size()
                        ? most
                        : frontier.best(judged.stream()
                                        .filter(option -> option.corridors().size() == forced.size()))
                                .orElseThrow()
                                .option(),
                most);
        List<SectorHomes> sectors = new Sectors(evacuation, chosen.orders()).divide();
        Directing directing = evacuation.network().settings().directing();
        boolean mayWait = directing.laterStarts() && !directing.asGiven();
        return new Decision(
                hasItsLanes(chosen) ? context : context.withoutEmergencyLanes(),
                mayWait ? new LaterStarts(simulator, fine, workers).addTo(chosen.orders(), sectors) : chosen.orders(),
                sectors,
                staffing,
                !hasItsLanes(chosen));
    }
}
