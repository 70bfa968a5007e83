package io.clearway.flow.lanes;

import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Road;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Branch and bound over whole lanes. A branch is a network in which some lanes are still shared. A road is contested
 * if the branch's flow fits no split of its lanes; the most contested road is split next.
 */
public final class FixedLanes {
    /** Solves one branch. Its bound must hold for every way to fix the branch's shared lanes. */
    @FunctionalInterface
    public interface Solver {
        /** May give up on a network once it has proved that it scores less than {@code wanted}. */
        Answer solve(AuxiliaryNetwork network, double wanted);

        /** Mends a rounding that this problem cannot use. */
        default AuxiliaryNetwork mend(AuxiliaryNetwork fixed) {
            return fixed;
        }
    }

    private record Branch(AuxiliaryNetwork network, double bound, int number) {}

    private final Solver solver;
    private final double gap;
    private final long budget;
    private final PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound)
            .thenComparingInt(Branch::number)
            .reversed());
    private Answer best = Answer.nothing(Double.POSITIVE_INFINITY, 0);
    private double closedBound = Double.NEGATIVE_INFINITY;
    private long work;
    private int branches;

    /** Stops once the best flow is within the relative gap of the bound, or the work passes the budget. */
    public static Answer search(AuxiliaryNetwork network, Solver solver, double gap, long budget) {
        return new FixedLanes(solver, gap, budget).run(network);
    }

    private FixedLanes(Solver solver, double gap, long budget) {
        this.solver = solver;
        this.gap = gap;
        this.budget = budget;
    }

    private Answer run(AuxiliaryNetwork root) {
        explore(new Branch(root, Double.POSITIVE_INFINITY, 0));
        while (!open.isEmpty() && work < budget && !isSettled(open.element().bound())) {
            explore(open.remove());
        }
        double bound = open.isEmpty()
                ? closedBound
                : Math.max(closedBound, open.element().bound());
        return new Answer(best.routes(), best.score(), Math.max(best.score(), bound), work);
    }

    private void explore(Branch branch) {
        AuxiliaryNetwork network = branch.network();
        Answer relaxed = solve(network);
        double bound = Math.min(branch.bound(), relaxed.bound());
        if (!isSettled(bound)) {
            Loads loads = new Loads(network.instance(), relaxed.routes());
            offer(round(network, loads));
            if (branch.number() == 0) {
                dive(network, loads, bound);
                tryWithoutReversal(network, bound);
            }
            int[] contested = contested(network, loads);
            if (contested.length > 0 && !isSettled(bound)) {
                split(network, contested[contested.length - 1], loads, bound);
                return;
            }
        }
        closedBound = Math.max(closedBound, bound);
    }

    /** Fixes the less contested half of the contested roads, lets the flow find its way around them, and repeats. */
    private void dive(AuxiliaryNetwork from, Loads fromLoads, double bound) {
        AuxiliaryNetwork network = from;
        Loads loads = fromLoads;
        int[] contested = contested(network, loads);
        for (int depth = 1; contested.length > 0 && work < budget && !isSettled(bound); depth++) {
            int[] lanes = network.lanes();
            for (int arc : Arrays.copyOf(contested, (contested.length + 1) / 2)) {
                fix(network, loads, arc, lanes);
            }
            network = network.withLanes(lanes);
            Answer relaxed = solve(network);
            if (isSettled(relaxed.bound())) {
                return;
            }
            loads = new Loads(network.instance(), relaxed.routes());
            contested = contested(network, loads);
            if (depth % 4 == 0 || contested.length == 0 || work >= budget) {
                offer(round(network, loads));
            }
        }
    }

    /** The answer is never worse than today's lanes. These win a tie, since they need no crew. */
    private void tryWithoutReversal(AuxiliaryNetwork network, double bound) {
        if (work < budget / 2 || !Answer.isWithin(Answer.EXACT, best.score(), bound)) {
            Answer today = solve(AuxiliaryNetwork.of(network.instance(), Reversal.NONE));
            if (Answer.isWithin(Answer.EXACT / 100, today.score(), best.score())) {
                best = today;
            }
        }
    }

    private void split(AuxiliaryNetwork network, int arc, Loads loads, double bound) {
        int rounded = bestSplit(network, loads, arc);
        // Each half must exclude this flow, so the one that lacks lanes for the arc holds at most `fewer`.
        int fewer = Math.max(network.sureLanes(arc), Math.min(rounded, needed(network, loads, arc) - 1));
        int[] less = network.lanes();
        int[] more = network.lanes();
        less[arc] = fewer;
        more[arc ^ 1] = network.instance().roadOf(arc).lanes() - fewer - 1;
        open.add(new Branch(network.withLanes(rounded <= fewer ? more : less), bound, ++branches));
        open.add(new Branch(network.withLanes(rounded <= fewer ? less : more), bound, ++branches));
    }

    private void offer(AuxiliaryNetwork fixed) {
        Answer answer = solve(fixed);
        if (!Answer.isWithin(Answer.EXACT / 100, best.score(), answer.score())) {
            best = answer;
        }
    }

    private Answer solve(AuxiliaryNetwork network) {
        Answer answer = solver.solve(network, best.score());
        work += answer.work();
        return answer;
    }

    private boolean isSettled(double bound) {
        return Answer.isWithin(gap, best.score(), bound);
    }

    private AuxiliaryNetwork round(AuxiliaryNetwork network, Loads loads) {
        int[] lanes = network.lanes();
        for (int arc = 0; arc < lanes.length; arc += 2) {
            fix(network, loads, arc, lanes);
        }
        return solver.mend(network.withLanes(lanes));
    }

    private static void fix(AuxiliaryNetwork network, Loads loads, int arc, int[] lanes) {
        lanes[arc] = bestSplit(network, loads, arc);
        lanes[arc + 1] = network.instance().roadOf(arc).lanes() - lanes[arc];
    }

    /** The lanes for a forward arc under which most of the flow fits, as near to today's as may be. */
    private static int bestSplit(AuxiliaryNetwork network, Loads loads, int arc) {
        Road road = network.instance().roadOf(arc);
        int forward = Math.max(network.sureLanes(arc), needed(network, loads, arc));
        int spared = Math.min(network.lanes(arc), road.lanes() - needed(network, loads, arc + 1));
        if (forward <= spared) {
            return Math.max(forward, Math.min(spared, road.forward()));
        }
        return IntStream.rangeClosed(spared, forward)
                .boxed()
                .min(Comparator.comparingDouble(lanes -> misfit(road, loads, arc, lanes)))
                .orElseThrow();
    }

    private static double misfit(Road road, Loads loads, int arc, int lanes) {
        return loads.excess(arc, lanes) + loads.excess(arc + 1, road.lanes() - lanes);
    }

    /** The forward arcs of the contested roads, the most contested last. */
    private static int[] contested(AuxiliaryNetwork network, Loads loads) {
        return IntStream.range(0, network.graph().arcs())
                .filter(arc -> arc % 2 == 0 && isContested(network, loads, arc))
                .mapToObj(arc -> Map.entry(
                        arc, misfit(network.instance().roadOf(arc), loads, arc, bestSplit(network, loads, arc))))
                .sorted(Map.Entry.comparingByValue())
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    private static boolean isContested(AuxiliaryNetwork network, Loads loads, int arc) {
        return needed(network, loads, arc) + needed(network, loads, arc ^ 1)
                > network.instance().roadOf(arc).lanes();
    }

    private static int needed(AuxiliaryNetwork network, Loads loads, int arc) {
        return Math.min(network.lanes(arc), loads.wholeLanes(arc));
    }
}
