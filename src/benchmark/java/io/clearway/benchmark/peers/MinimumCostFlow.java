package io.clearway.benchmark.peers;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase.Status;
import io.clearway.benchmark.Case;
import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import java.io.IOException;
import java.util.Arrays;

/** Earliest arrival as OR-Tools' minimum-cost flow on the time-expanded network: arriving at step t costs t. */
public final class MinimumCostFlow {
    private MinimumCostFlow() {}

    public static void main(String[] arguments) throws IOException {
        Loader.loadNativeLibraries();
        Case task = Case.of(arguments);
        Instance instance = task.instance();
        int steps = task.clearance() + 1;
        int sink = instance.commodities().get(0).sink();
        int safety = instance.nodes().size() * steps;
        long total = whole(
                instance.commodities().stream().mapToDouble(Commodity::demand).sum());

        MinCostFlow network = new MinCostFlow();
        int[] arriving = new int[steps];
        for (int step = 0; step < steps; step++) {
            arriving[step] = network.addArcWithCapacityAndUnitCost(sink * steps + step, safety, total, step);
        }
        for (int node = 0; node < instance.nodes().size(); node++) {
            for (int step = 1; step < steps && node != sink; step++) {
                network.addArcWithCapacityAndUnitCost(node * steps + step - 1, node * steps + step, total, 0);
            }
        }
        addRoads(task, steps, network);
        network.setNodeSupply(safety, -total);
        for (Commodity commodity : instance.commodities()) {
            int start = commodity.source() * steps;
            network.setNodeSupply(start, network.getSupply(start) + whole(commodity.demand()));
        }

        Status status = task.timed(network::solve);
        if (status != Status.OPTIMAL) {
            throw new IllegalStateException("OR-Tools ended with " + status);
        }
        double[] arrivals =
                Arrays.stream(arriving).mapToDouble(network::getFlow).toArray();
        Arrays.parallelPrefix(arrivals, Double::sum);
        task.checkArrivals(arrivals);
    }

    /** With one sink, opposed flows cancel, so the two directions of a road need no common limit. */
    private static void addRoads(Case task, int steps, MinCostFlow network) {
        Instance instance = task.instance();
        for (int arc = 0; arc < 2 * instance.roads().size(); arc++) {
            long capacity = whole(task.capacity(arc));
            int transit = instance.roadOf(arc).transit();
            for (int step = 0; step + transit < steps && capacity > 0; step++) {
                network.addArcWithCapacityAndUnitCost(
                        instance.tail(arc) * steps + step, instance.head(arc) * steps + step + transit, capacity, 0);
            }
        }
    }

    private static long whole(double amount) {
        if (amount != Math.rint(amount)) {
            throw new IllegalArgumentException("OR-Tools needs whole amounts, not " + amount);
        }
        return (long) amount;
    }
}
