package io.clearway.plan.forecast;

import io.clearway.plan.Plan;
import io.clearway.plan.buses.BusService;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;

/**
 * One case of a forecast.
 *
 * @param buses their orders are those that were simulated
 * @param middle the scenario as it is given, with everyone following the orders
 * @param slow the times to safety that nine in ten varied runs beat
 */
public record Simulated(BusService buses, Run middle, Plan.Times slow, Plan.Times slowOutOfZones) {

    private static final int MOST_CURVE_STEPS = 400;

    public Orders orders() {
        return buses.orders();
    }

    /** The whole minutes in a step of the curves that show two cases side by side. */
    public static double curveStepMinutes(Simulated one, Simulated other) {
        double longest =
                Math.max(one.middle.toSafety().p100(), other.middle.toSafety().p100());
        return Math.max(1, Math.ceil(longest / MOST_CURVE_STEPS));
    }
}
