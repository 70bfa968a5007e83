package io.clearway.flow.multi;

import io.clearway.flow.lanes.Answer;
import io.clearway.flow.model.Route;
import io.clearway.flow.packing.Master;
import io.clearway.flow.packing.OjAlgoMaster;
import io.clearway.flow.packing.ProximalMaster;
import io.clearway.flow.packing.WarmSimplex;
import java.util.Arrays;
import java.util.List;

/**
 * The exact maximum multicommodity flow. A master problem shares the capacity among the paths found so far and puts a
 * price on each resource; a path that costs less than 1 would add to the flow. The prices also prove the bound, and
 * the flow is fitted to the capacities, so the answer does not rest on the master's solver.
 */
public final class PathGeneration {
    private static final int MOST_RESOURCES_FOR_OJALGO = 100;
    private static final long FIRST_TRY = 20_000_000;
    private static final long PROXIMAL_WORK_PER_RESOURCE = 1_000_000;
    private static final int ROUNDS_PER_PROOF = 4;
    private static final double LEAST_GAIN = 1e-9;
    private static final double STEERING = 1e-3;

    private final TimeExpansion net;
    private final double gap;
    private final double wanted;
    private final PathTree tree;
    private final Fitting fitting;
    private final double[] prices;
    private final double[] length;
    private final double[] fullness;
    private List<Route> best = List.of();
    private double value;
    private double bound = Double.POSITIVE_INFINITY;
    private long work;

    /**
     * Stops when the flow is within the relative gap of the bound, when the bound falls below {@code wanted}, or when
     * the work runs out.
     */
    public static Answer solve(TimeExpansion net, double gap, double wanted, long mostWork) {
        return new PathGeneration(net, gap, wanted).run(mostWork);
    }

    private PathGeneration(TimeExpansion net, double gap, double wanted) {
        this.net = net;
        this.gap = gap;
        this.wanted = wanted;
        tree = new PathTree(net);
        fitting = new Fitting(net);
        prices = new double[net.resources()];
        length = new double[prices.length];
        fullness = new double[prices.length];
    }

    /** Each master starts from the paths of the best flow so far, and only if a gap is left. */
    private Answer run(long mostWork) {
        if (net.resources() <= MOST_RESOURCES_FOR_OJALGO) {
            generate(new OjAlgoMaster(), FIRST_TRY, mostWork);
        }
        generate(new WarmSimplex(), FIRST_TRY, mostWork);
        generate(new ProximalMaster(), Math.min(mostWork / 2, PROXIMAL_WORK_PER_RESOURCE * net.resources()), mostWork);
        generate(new WarmSimplex(), mostWork, mostWork);
        return new Answer(best, value, Math.max(value, bound), work + tree.work);
    }

    private void generate(Master master, long masterWork, long mostWork) {
        if (isDone(gap) || work + tree.work >= mostWork) {
            return;
        }
        PathProgramme programme = new PathProgramme(net, master);
        best.forEach(programme::add);
        Arrays.fill(prices, 0);
        List<Route> flow = best;
        // The aim is tighter than the promise, so that an exact value prints as one.
        for (int round = 1; !isDone(gap > Answer.EXACT ? gap : gap / 1000); round++) {
            boolean found = addSteeredPaths(programme, flow);
            if (!found || round % ROUNDS_PER_PROOF == 0) {
                found |= prove(programme, !found);
                keepIfBest(flow);
                if (!found && (round > 1 || best.isEmpty()) && (master.isExact() || isDone(gap / 10))) {
                    break;
                }
            }
            long allowed = Math.min(masterWork, mostWork - work - tree.work);
            boolean solved = master.solve(allowed);
            programme.readPrices(prices);
            flow = programme.flow();
            work += 10L * prices.length;
            if (!solved || master.work() >= allowed) {
                prove(programme, false);
                keepIfBest(flow);
                break;
            }
        }
        work += master.work();
    }

    private boolean isDone(double within) {
        return bound < wanted || Answer.isWithin(within, value, bound);
    }

    private void keepIfBest(List<Route> flow) {
        List<Route> routes = fitting.fit(flow);
        double sum = routes.stream().mapToDouble(Route::amount).sum();
        if (sum > value) {
            best = routes;
            value = sum;
        }
    }

    /** Most resources are free. Among paths of nearly one price, those with most room are worth the most. */
    private boolean addSteeredPaths(PathProgramme programme, List<Route> flow) {
        Arrays.fill(fullness, 0);
        for (Route route : flow) {
            for (int resource : net.resourcesOf(route)) {
                fullness[resource] += route.amount() / net.capacity(resource);
            }
            work += 20L * route.arcs().length;
        }
        Arrays.setAll(length, resource -> prices[resource] + STEERING * (0.1 + Math.pow(fullness[resource], 2)));
        boolean found = false;
        for (TimeExpansion.Group group : net.groups) {
            tree.grow(group.sink(), length);
            for (int k : group.commodities()) {
                found |= addGainful(programme, tree.pathsShorterThan(Double.POSITIVE_INFINITY, k));
            }
        }
        return found;
    }

    /** Tightens the bound by the true prices, and may add the cheapest paths. Returns whether it added any. */
    private boolean prove(PathProgramme programme, boolean addPaths) {
        double[] distance = new double[net.instance.commodities().size()];
        boolean found = false;
        for (TimeExpansion.Group group : net.groups) {
            tree.grow(group.sink(), prices);
            for (int k : group.commodities()) {
                distance[k] = tree.distance(k);
                found |= addPaths && addGainful(programme, tree.pathsShorterThan(1, k));
            }
        }
        bound = Math.min(bound, net.bound(prices, distance));
        return found;
    }

    private boolean addGainful(PathProgramme programme, List<Route> paths) {
        boolean found = false;
        for (Route path : paths) {
            double cost = 0;
            for (int resource : net.resourcesOf(path)) {
                cost += prices[resource];
            }
            found |= cost < 1 - LEAST_GAIN && programme.add(path);
        }
        return found;
    }
}
