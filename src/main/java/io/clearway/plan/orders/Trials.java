package io.clearway.plan.orders;

import io.clearway.plan.buses.BusAccess;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Layout;
import io.clearway.plan.optimum.Workers;
import io.clearway.plan.optimum.steady.LayoutEstimator;
import io.clearway.plan.orders.lanes.EmergencyLanes;
import io.clearway.plan.orders.lanes.LanePlan;
import io.clearway.plan.orders.lanes.PlanningContext;
import io.clearway.plan.orders.routes.Proposal;
import io.clearway.plan.orders.routes.RouteGraph;
import io.clearway.plan.orders.routes.RoutePlanner;
import io.clearway.plan.traffic.Conditions;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.Simulator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Makes orders for given measures, and has the simulator judge them. The runs are started on the workers. */
final class Trials {

    /** The search's own runs are coarser than the forecast's. */
    private static final int MOST_PLATOONS = 6000;

    /** Rebalancing stops when so many rounds in a row have gained nothing. */
    private static final int MOST_FAILURES = 2;

    /** It gets so many more rounds while the best orders overfill a shelter. */
    private static final int SHELTER_ROUNDS = 2;

    /** Later flows drift from the first ones, so a search of this many also rebalances halfway. */
    private static final int LONG_SEARCH_FLOWS = 6;

    private final PlanningContext context;
    private final Evacuation evacuation;
    private final LanePlan proposed;
    private final Simulator simulator;
    private final StaffFrontier frontier;
    private final Workers workers;
    private final RouteGraph routes;
    private final Conditions coarse;

    /** By the measures that decide the lanes. Several searches share one layout, which takes two steady flows to prepare. */
    private final Map<Measures, Lanes> prepared = new ConcurrentHashMap<>();

    /** {@code directed} has a direction for each shared lane; {@code clearance} is its 100% time by steady flows. */
    private record Lanes(List<int[]> corridors, Layout directed, double clearance) {}

    Trials(PlanningContext context, LanePlan lanes, Simulator simulator, StaffFrontier frontier, Workers workers) {
        this.context = context;
        proposed = lanes;
        this.simulator = simulator;
        this.frontier = frontier;
        this.workers = workers;
        evacuation = context.evacuation();
        routes = new RouteGraph(context.network(), context.commodityGraph());
        coarse = Conditions.middle(simulator.platoonFor(MOST_PLATOONS));
    }

    Conditions coarse() {
        return coarse;
    }

    /** The orders of {@link #quickest}, made on the calling thread and not simulated. */
    Orders quickestOrders(Measures measures) {
        return planner(measures, lanesOf(measures)).quickest().orders();
    }

    /** Everyone on their quickest route. */
    Supplier<List<Candidate>> quickest(Measures measures) {
        return workers.start(() -> {
            Lanes lanes = lanesOf(measures);
            Orders orders = planner(measures, lanes).quickest().orders();
            return List.of(candidate(orders, lanes.corridors(), simulator.run(orders, coarse, Run.Detail.TIMES_ALONE)));
        });
    }

    /** Up to so many proposals from steady flows, and then so many rounds of rebalancing. Each learns from the last. */
    Supplier<List<Candidate>> search(Measures measures, int flows, int rebalancings) {
        return search(measures, flows, rebalancings, false);
    }

    /** The same, but trusting the estimates of junctions' capacities from the start, and not only after a failure. */
    Supplier<List<Candidate>> searchCautiously(Measures measures, int flows, int rebalancings) {
        return search(measures, flows, rebalancings, true);
    }

    private Supplier<List<Candidate>> search(Measures measures, int flows, int rebalancings, boolean cautious) {
        return workers.start(() -> {
            Search search = new Search(measures);
            for (int flow = 0; flow < flows && search.hasLearnt; flow++) {
                search.simulate(search.planner.propose());
                if (flow + 1 == flows / 2 && flows >= LONG_SEARCH_FLOWS) {
                    search.planner.rebalance(search.best.orElseThrow(), false).ifPresent(search::simulate);
                }
            }

            for (int round = 0, failures = 0;
                    round < rebalancings + (rebalancings > 0 && search.turnsAway ? SHELTER_ROUNDS : 0)
                            && failures < MOST_FAILURES;
                    round++) {
                Optional<Proposal> moved =
                        search.planner.rebalance(search.best.orElseThrow(), failures > 0 || cautious);
                failures = moved.isEmpty() ? MOST_FAILURES : search.simulate(moved.get()) ? 0 : failures + 1;
            }

            return search.found;
        });
    }

    Supplier<Candidate> simulate(Orders orders, List<int[]> corridors, Conditions conditions) {
        return workers.start(
                () -> candidate(orders, corridors, simulator.run(orders, conditions, Run.Detail.TIMES_ALONE)));
    }

    Supplier<List<Orders>> withPrecautions(Orders orders) {
        return workers.start(() -> new PrecautionaryPosts(simulator, coarse).addTo(orders));
    }

    private final class Search {
        final Lanes lanes;
        final RoutePlanner planner;
        final List<Candidate> found = new ArrayList<>();
        Optional<Proposal> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        boolean hasLearnt = true;
        boolean turnsAway;

        Search(Measures measures) {
            lanes = lanesOf(measures);
            planner = planner(measures, lanes);
        }

        /** Returns whether it is the best so far. */
        boolean simulate(Proposal proposal) {
            Run run = simulator.run(proposal.orders(), coarse, Run.Detail.TIMES);
            Candidate candidate = candidate(proposal.orders(), lanes.corridors(), run);
            found.add(candidate);

            hasLearnt = planner.learnFrom(proposal, run);
            if (frontier.cost(candidate) >= least) {
                return false;
            }
            least = frontier.cost(candidate);
            best = Optional.of(proposal);
            turnsAway = candidate.turnsAway();
            return true;
        }
    }

    private Lanes lanesOf(Measures measures) {
        return prepared.computeIfAbsent(
                Measures.withoutCrews(measures.corridors(), measures.emergencyLanes()), this::prepare);
    }

    private Lanes prepare(Measures measures) {
        Layout layout = measures.emergencyLanes()
                ? context.baseline()
                : context.baseline().withReserved(new BitSet());
        for (int[] corridor : measures.corridors()) {
            for (int reversal : corridor) {
                layout = layout.withReversals(
                        new int[] {reversal}, proposed.layout().reversedLanes()[reversal]);
            }
        }
        BusAccess access = BusAccess.keptOpen(evacuation, layout, measures.corridors());
        double clearance = context.estimate(context.network().capacity(access.layout()))[LayoutEstimator.P100];
        return new Lanes(access.corridors(), context.directed(access.layout(), clearance), clearance);
    }

    private RoutePlanner planner(Measures measures, Lanes lanes) {
        BitSet attended = new Crews(evacuation.network(), lanes.corridors()).nodes();
        attended.or(evacuation.network().given().pinnedPosts());
        RoutePlanner planner = new RoutePlanner(
                routes, lanes.directed(), lanes.clearance(), attended, measures.splits(), measures.posts());
        if (measures.avoidsHazard()) {
            planner.avoidTheHazard();
        }
        return planner;
    }

    private Candidate candidate(Orders orders, List<int[]> corridors, Run run) {
        List<EmergencyLanes.Route> emergency = orders.layout().reserved().isEmpty()
                ? List.of()
                : context.emergency().routes();
        return Candidate.of(
                orders, corridors, new Crews(evacuation.network(), corridors, orders, emergency), run, evacuation);
    }
}
