package io.clearway.plan.schedule;

import io.clearway.flow.earliest.Transshipment;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.model.Timing;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each arc admits at each step. Until the corridors are set up, a road has the lesser of its old and its new
 * capacity. Nobody enters a road whose closure starts before they are through. A junction's timing is that of the step at which they reach it.
 */
final class Openings implements Transshipment.Capacity {
    /** By period of the junctions' timing, and arc. */
    private final double[][] early;

    private final double[][] late;
    private final int[] periodFrom;
    private final int[] transit;
    private final int setUpStep;
    private final int[] closedFrom;
    private final int steadyFrom;

    /** {@code capacity} is that of some reversals on the lanes of {@code unreversed}. */
    Openings(Network network, Clock clock, Layout unreversed, double[] capacity) {
        double step = clock.stepMinutes();
        transit = clock.transit();
        List<Timing.Period> periods = network.approaches().timing().periods();
        periodFrom = periods.stream()
                .skip(1)
                .mapToInt(period -> (int) (period.fromMinute() / step + 1e-9))
                .toArray();
        late = new double[periodFrom.length + 1][];
        early = new double[late.length][];
        double[] before = network.capacity(unreversed);
        for (int p = 0; p < late.length; p++) {
            double[] now =
                    periodFrom.length == 0 ? capacity : network.during(periods.get(p), unreversed.reserved(), capacity);
            double[] old =
                    periodFrom.length == 0 ? before : network.during(periods.get(p), unreversed.reserved(), before);
            late[p] = Arrays.stream(now).map(perMinute -> perMinute * step).toArray();
            early[p] = IntStream.range(0, now.length)
                    .mapToDouble(arc -> Math.min(now[arc], old[arc]) * step)
                    .toArray();
        }
        setUpStep = (int) Math.ceil(network.settings().setUpMinutes() / step - 1e-9);
        closedFrom = new int[capacity.length];
        Arrays.setAll(closedFrom, arc -> {
            double closes = network.closesAtMinute(arc);
            return closes == Double.POSITIVE_INFINITY
                    ? Integer.MAX_VALUE
                    : Math.max(0, (int) Math.floor((closes - network.minutes(arc)) / step + 1e-9));
        });
        steadyFrom = Math.max(
                Math.max(setUpStep, Arrays.stream(periodFrom).max().orElse(0)),
                Arrays.stream(closedFrom)
                        .filter(from -> from < Integer.MAX_VALUE)
                        .max()
                        .orElse(0));
    }

    @Override
    public double at(int arc, int step) {
        int period = 0;
        while (period < periodFrom.length && step + transit[arc] >= periodFrom[period]) {
            period++;
        }
        return step >= closedFrom[arc] ? 0 : step < setUpStep ? early[period][arc] : late[period][arc];
    }

    int steadyFrom() {
        return steadyFrom;
    }
}
