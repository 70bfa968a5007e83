package io.clearway.plan.schedule;

import io.clearway.flow.earliest.Transshipment;
import io.clearway.plan.model.Network;
import java.util.Arrays;

/**
 * What each arc admits at each step. Until the corridors are set up, a road has the lesser of its old and its new
 * capacity. Nobody enters a road whose closure starts before they are through.
 */
final class Openings implements Transshipment.Capacity {
    private final double[] early;
    private final double[] late;
    private final int setUpStep;
    private final int[] closedFrom;
    private final int steadyFrom;

    Openings(Network network, Clock clock, double[] unreversed, double[] capacity) {
        double step = clock.stepMinutes();
        late = Arrays.stream(capacity).map(perMinute -> perMinute * step).toArray();
        early = new double[late.length];
        Arrays.setAll(early, arc -> Math.min(late[arc], unreversed[arc] * step));
        setUpStep = (int) Math.ceil(network.settings().setUpMinutes() / step - 1e-9);
        closedFrom = new int[late.length];
        Arrays.setAll(closedFrom, arc -> {
            double closes = network.closesAtMinute(arc);
            return closes == Double.POSITIVE_INFINITY
                    ? Integer.MAX_VALUE
                    : Math.max(0, (int) Math.floor((closes - network.minutes(arc)) / step + 1e-9));
        });
        steadyFrom = Math.max(
                setUpStep,
                Arrays.stream(closedFrom)
                        .filter(from -> from < Integer.MAX_VALUE)
                        .max()
                        .orElse(0));
    }

    @Override
    public double at(int arc, int step) {
        return step >= closedFrom[arc] ? 0 : step < setUpStep ? early[arc] : late[arc];
    }

    int steadyFrom() {
        return steadyFrom;
    }
}
