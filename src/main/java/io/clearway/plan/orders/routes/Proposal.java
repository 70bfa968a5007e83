package io.clearway.plan.orders.routes;

import io.clearway.plan.traffic.Orders;

/** Orders, with what a {@link RoutePlanner} needs to improve on them. */
public final class Proposal {

    private final Orders orders;
    final RouteForest forest;

    /** People a minute who set off from each node of the route graph. */
    final double[] starting;

    final MovementRates rates;

    Proposal(Orders orders, RouteForest forest, double[] starting, MovementRates rates) {
        this.rates = rates;
        this.orders = orders;
        this.forest = forest;
        this.starting = starting;
    }

    public Orders orders() {
        return orders;
    }
}
