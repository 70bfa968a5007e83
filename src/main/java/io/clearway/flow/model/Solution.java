package io.clearway.flow.model;

import java.util.List;

/**
 * A flow as paths without cycles, and the lanes that it takes.
 *
 * @param bound proved: no flow has a greater value or, for a transshipment, an earlier clearance
 * @param optimal whether this flow meets the bound
 * @param lanes one for each road
 */
public record Solution(List<Route> routes, double bound, boolean optimal, List<RoadUse> lanes) {
    public double value() {
        return routes.stream().mapToDouble(Route::amount).sum();
    }

    public double[] byCommodity(Instance instance) {
        double[] amounts = new double[instance.commodities().size()];
        routes.forEach(route -> amounts[route.commodity()] += route.amount());
        return amounts;
    }

    /** The step of the last arrival of a flow over time. */
    public int clearance(Instance instance) {
        return routes.stream().mapToInt(route -> route.arrival(instance)).max().orElse(0);
    }

    /** What has arrived by each step, up to the clearance. */
    public double[] arrivals(Instance instance) {
        double[] arrivals = new double[clearance(instance) + 1];
        routes.forEach(route -> arrivals[route.arrival(instance)] += route.amount());
        for (int step = 1; step < arrivals.length; step++) {
            arrivals[step] += arrivals[step - 1];
        }
        return arrivals;
    }
}
