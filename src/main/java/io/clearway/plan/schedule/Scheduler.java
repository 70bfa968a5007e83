package io.clearway.plan.schedule;

import io.clearway.flow.earliest.EarliestArrival;
import io.clearway.flow.earliest.FlowOverTime;
import io.clearway.flow.earliest.Transshipment;
import io.clearway.flow.graph.DeadEnds;
import io.clearway.plan.model.Commodity;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.steady.Sharing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Solves flows over time on one clock: the schedule for a layout, and the bound for all layouts. */
public final class Scheduler {
    /** The evacuation outlasts the steps that were allowed for it. A coarser clock must take over. */
    public static final class TooLongException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int MOST_PASSES = 3;

    private final Evacuation evacuation;
    private final Network network;
    private final Clock clock;
    private final EarliestArrival.Milestones milestones;
    private final List<Commodity> commodities;

    public Scheduler(Evacuation evacuation, Clock clock, int lastStep) {
        this.evacuation = evacuation;
        this.clock = clock;
        network = evacuation.network();
        commodities = evacuation.commodities();
        Double deadline = network.settings().deadlineMinutes();
        milestones = new EarliestArrival.Milestones(
                new double[] {0.9, 1},
                deadline == null ? -1 : Curve.lastStepBy(deadline, clock.stepMinutes()),
                lastStep);
    }

    public Clock clock() {
        return clock;
    }

    /**
     * One commodity gets its earliest arrival flow. Several get theirs in turn, each leaving the later ones their
     * share of the roads; further passes let each use what the others really left, which can only improve it.
     */
    public Schedule schedule(Layout layout) {
        double[] capacity = network.capacity(layout);
        return schedule(
                layout,
                commodities.stream()
                        .map(commodity -> network.usefulArcs(commodity, capacity))
                        .toList());
    }

    /**
     * The same people on the same lanes, but on {@link PlainRoutes plain routes}. It is the given schedule itself if
     * none are found that cost next to no time and pass the test.
     */
    public Schedule plainer(Schedule exact, Predicate<Curve> allowed) {
        PlainRoutes routes = new PlainRoutes(evacuation, clock, exact);
        for (double busyShare : PlainRoutes.BUSY_SHARES) {
            Schedule plain;
            try {
                plain = schedule(exact.layout(), routes.arcs(busyShare));
            } catch (TooLongException farSlower) {
                continue;
            }
            if (routes.costLittle(plain.safe()) && allowed.test(plain.safe())) {
                return plain.inPlaceOf(exact);
            }
        }
        return exact;
    }

    private Schedule schedule(Layout layout, List<BitSet> arcs) {
        double[] capacity = network.capacity(layout);
        Openings open = new Openings(network, clock, layout.withoutFlips(), capacity);
        if (commodities.size() == 1) {
            return new Schedule(
                    evacuation, clock, layout, open, List.of(solve(0, arcs.get(0), open, open.steadyFrom())));
        }
        Sharing sharing = new Sharing(evacuation, capacity);
        List<FlowOverTime> flows = new ArrayList<>();
        Taken taken = new Taken(capacity.length);
        for (int k = 0; k < commodities.size(); k++) {
            int next = k + 1;
            double[] unclaimed = new double[capacity.length];
            Arrays.setAll(unclaimed, arc -> {
                double claimed = IntStream.range(next, commodities.size())
                        .mapToDouble(later -> sharing.claim(later, arc))
                        .sum();
                return Math.max(1e-3, 1 - claimed);
            });
            flows.add(solveAround(k, arcs.get(k), (arc, step) -> open.at(arc, step) * unclaimed[arc], open, taken));
        }
        for (int pass = 1; pass < MOST_PASSES; pass++) {
            double before = totalSteps(flows);
            for (int k = 0; k < commodities.size(); k++) {
                taken.add(flows.get(k), -1);
                flows.set(k, solveAround(k, arcs.get(k), open, open, taken));
            }
            if (totalSteps(flows) > 0.998 * before) {
                break;
            }
        }
        return new Schedule(evacuation, clock, layout, open, flows);
    }

    private FlowOverTime solveAround(int k, BitSet arcs, Transshipment.Capacity own, Openings open, Taken taken) {
        FlowOverTime flow = solve(
                k,
                arcs,
                (arc, step) -> {
                    double left = own.at(arc, step) - taken.at(arc, step);
                    return left < 1e-7 ? 0 : left;
                },
                Math.max(open.steadyFrom(), taken.steps()));
        taken.add(flow, 1);
        return flow;
    }

    private static double totalSteps(List<FlowOverTime> flows) {
        double steps = 0;
        for (FlowOverTime flow : flows) {
            double[] arrivals = flow.arrivals();
            steps += Arrays.stream(arrivals)
                    .map(safe -> arrivals[arrivals.length - 1] - safe)
                    .sum();
        }
        return steps;
    }

    private FlowOverTime solve(int k, BitSet arcs, Transshipment.Capacity capacity, int steadyFrom) {
        return solve(commodities.get(k), clock.sources(k), arcs, capacity, steadyFrom, milestones.deadline() >= 0);
    }

    private FlowOverTime solve(
            Commodity commodity,
            List<Transshipment.Source> sources,
            BitSet arcs,
            Transshipment.Capacity capacity,
            int steadyFrom,
            boolean deadlineFirst) {
        BitSet useful = (BitSet) arcs.clone();
        List<Transshipment.Sink> sinks = IntStream.range(0, commodity.places().length)
                .filter(d -> commodity.places()[d] > 0)
                .mapToObj(d -> new Transshipment.Sink(network.sink(d), commodity.places()[d]))
                .toList();
        useful.andNot(DeadEnds.entrances(
                network.graph(),
                useful::get,
                sinks.stream().mapToInt(Transshipment.Sink::node).toArray()));
        FlowOverTime flow = EarliestArrival.solve(
                new Transshipment(
                        network.graph(),
                        clock.transit(),
                        (arc, step) -> useful.get(arc) ? capacity.at(arc, step) : 0,
                        steadyFrom,
                        sources,
                        sinks),
                new EarliestArrival.Milestones(
                        milestones.shares(), milestones.deadline(), deadlineFirst, milestones.lastStep()));
        if (!flow.finished()) {
            throw new TooLongException();
        }
        return flow;
    }

    /**
     * The most people who can be safe by each step under any layout that has nowhere more than the relaxed capacity.
     * Every part is the optimum of a relaxation, so the least of them is a bound too.
     */
    public Curve bound(Layout unreversed, double[] relaxed) {
        Openings open = new Openings(network, clock, unreversed, relaxed);
        Curve bound = IntStream.range(0, commodities.size())
                .mapToObj(k -> ceiling(commodities.get(k), clock.sources(k), relaxed, open))
                .reduce(Curve::plus)
                .orElseThrow();
        if (commodities.size() == 1) {
            return bound;
        }
        double[] places = new double[network.destinations().size()];
        Arrays.setAll(
                places, d -> commodities.stream().anyMatch(c -> c.places()[d] > 0) ? Double.POSITIVE_INFINITY : 0);
        Commodity merged = new Commodity(
                commodities.stream().flatMap(c -> c.origins().stream()).toList(), places);
        List<Transshipment.Source> sources = IntStream.range(0, commodities.size())
                .mapToObj(clock::sources)
                .flatMap(List::stream)
                .toList();
        bound = bound.min(ceiling(merged, sources, relaxed, open));
        TollBound tolls = new TollBound(evacuation, clock, open, relaxed, bound.people().length * 3 / 2);
        tolls.tryPrices(new Sharing(evacuation, relaxed).prices());
        return bound.min(tolls.curve());
    }

    /** A bound like {@link #bound} that takes no solve, and is nearly as tight where the given cuts decide. */
    public Curve cutBound(Layout unreversed, double[] relaxed, List<int[]> cuts, int lastStep) {
        Openings open = new Openings(network, clock, unreversed, relaxed);
        TollBound tolls = new TollBound(evacuation, clock, open, relaxed, lastStep);
        for (int[] cut : cuts) {
            double[] ones = new double[relaxed.length];
            Arrays.stream(cut).forEach(arc -> ones[arc] = 1);
            tolls.tryTolls(ones);
        }
        return tolls.curve();
    }

    private Curve ceiling(Commodity commodity, List<Transshipment.Source> sources, double[] relaxed, Openings open) {
        FlowOverTime flow =
                solve(commodity, sources, network.usefulArcs(commodity, relaxed), open, open.steadyFrom(), false);
        return new Curve(clock.stepMinutes(), flow.ceiling());
    }

    /** What the commodities that are scheduled already use of each arc at each step. */
    private static final class Taken {
        private final double[][] load;
        private int steps;

        Taken(int arcs) {
            load = new double[arcs][0];
        }

        void add(FlowOverTime flow, int sign) {
            steps = Math.max(steps, flow.steps());
            for (int arc = 0; arc < load.length; arc++) {
                for (int step = flow.steps() - 1; step >= 0; step--) {
                    double people = flow.load(arc, step);
                    if (people > 0) {
                        load[arc] = step < load[arc].length ? load[arc] : Arrays.copyOf(load[arc], step + 1);
                        load[arc][step] += sign * people;
                    }
                }
            }
        }

        double at(int arc, int step) {
            return step < load[arc].length ? load[arc][step] : 0;
        }

        int steps() {
            return steps;
        }
    }
}
