package io.clearway.flow.lanes;

import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.RoadUse;
import io.clearway.flow.model.Route;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The lanes that a flow fills on each arc at each step, and from those the lanes that it reverses and saves. */
public final class Loads {
    private static final double ROUNDING = 1e-7;

    private final Instance instance;
    private final double[][] lanes;
    private final double[] peak;

    public Loads(Instance instance, List<Route> routes) {
        this.instance = instance;
        lanes = new double[2 * instance.roads().size()][0];
        peak = new double[lanes.length];
        for (Route route : routes) {
            for (int leg = 0; leg < route.arcs().length; leg++) {
                int arc = route.arcs()[leg];
                int step = route.enters()[leg];
                if (step >= lanes[arc].length) {
                    lanes[arc] = Arrays.copyOf(lanes[arc], step + step / 2 + 1);
                }
                lanes[arc][step] += route.amount() / instance.roadOf(arc).laneCapacity();
                peak[arc] = Math.max(peak[arc], lanes[arc][step]);
            }
        }
    }

    public List<RoadUse> use(Reversal reversal) {
        return IntStream.range(0, instance.roads().size())
                .mapToObj(r -> reversal == Reversal.FIXED
                        ? RoadUse.of(instance.roads().get(r), wholeLanes(2 * r), wholeLanes(2 * r + 1))
                        : RoadUse.of(instance.roads().get(r), tidyPeak(2 * r), tidyPeak(2 * r + 1)))
                .toList();
    }

    /** Keeps rounding error from counting as a reversal. */
    private double tidyPeak(int arc) {
        double whole = Math.rint(peak[arc]);
        return Math.abs(peak[arc] - whole) <= ROUNDING * whole ? whole : peak[arc];
    }

    int wholeLanes(int arc) {
        return (int) Math.ceil(tidyPeak(arc));
    }

    /** The load, summed over the steps, that would not fit on so many lanes. */
    double excess(int arc, int given) {
        double excess = 0;
        for (double load : lanes[arc]) {
            excess += Math.max(0, load - given);
        }
        return excess * instance.roadOf(arc).laneCapacity();
    }

    /** Whether at some step the two directions of a road together ask for more lanes than it has. */
    public boolean overfillsARoad() {
        for (int arc = 0; arc < lanes.length; arc += 2) {
            for (int step = 0; step < Math.min(lanes[arc].length, lanes[arc + 1].length); step++) {
                if (lanes[arc][step] + lanes[arc + 1][step]
                        > instance.roadOf(arc).lanes() * (1 + ROUNDING)) {
                    return true;
                }
            }
        }
        return false;
    }
}
