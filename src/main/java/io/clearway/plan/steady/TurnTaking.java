package io.clearway.plan.steady;

import io.clearway.plan.model.Meeting;
import io.clearway.plan.model.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Divides each junction's time among the roads that meet there, in one way that suits several sets of lanes. It routes
 * the steady traffic of each set round the junctions that are too busy, by the Frank-Wolfe method on ever steeper tolls,
 * and gives each road the time that its traffic then needs.
 */
final class TurnTaking {
    private static final int ROUNDS = 30;
    /** Time for each phase beyond its steady traffic, which foresees neither every use nor a small stream's exact size. */
    private static final double MARGIN = 0.01;
    /** An unused road's claim on spare time, where a road that needs all the time has a claim of 1 more. */
    private static final double IDLE_WEIGHT = 0.1;
    /** What a junction that is just full charges for a vehicle in a single lane. */
    private static final double TOLL_MINUTES = 2;
    /** Traffic that its turns slow less than this is held up by its lanes, and no toll can help that. */
    private static final double SLIGHT_DRAG = 1.02;
    /** Traffic leaves a main road for a local street only to save this much, or for want of room. */
    private static final double RAT_RUN_MINUTES = 30;

    private final List<Lanes> cases;
    private final BitSet ratRuns;
    private final List<Meeting> meetings;
    private final Corners corners;
    private final double junctionRate;
    private final int arcs;
    private double[] entering = {};
    private double[] leaving = {};

    /** One set of lanes, and the mean of the routings that were tried on it. */
    record Lanes(double[] capacity, double[] inItsTurn, Routing routing, double[] load) {
        static Lanes of(Network network, BitSet reserved, double[] capacity, Routing routing) {
            return new Lanes(
                    capacity, network.ratesInTheirTurn(reserved, capacity), routing, new double[capacity.length]);
        }

        double time(double[] rate, int arc) {
            return rate[arc] == 0 ? 0 : rate[arc] / inItsTurn[arc];
        }
    }

    TurnTaking(Network network, List<Meeting> meetings, Corners corners, BitSet ratRuns, List<Lanes> cases) {
        this.meetings = meetings;
        this.corners = corners;
        this.ratRuns = ratRuns;
        this.cases = cases;
        junctionRate = network.approaches().junctionRate();
        arcs = network.graph().arcs();
        findTurns();
        for (int round = 0; round < ROUNDS; round++) {
            reroute(8 + 40.0 * round / ROUNDS, 2.0 / (round + 2));
        }
    }

    boolean isUsed(int arc) {
        return cases.stream().anyMatch(lanes -> lanes.time(lanes.load(), arc) >= MARGIN);
    }

    private void findTurns() {
        double[] load = new double[arcs];
        cases.forEach(lanes -> Arrays.setAll(load, arc -> load[arc] + lanes.load()[arc]));
        entering = corners.entering(load);
        leaving = corners.leaving(load, cases);
    }

    private void reroute(double steepness, double step) {
        double[] price = new double[arcs];
        double[] turnTime = new double[arcs];
        for (Meeting meeting : meetings) {
            double[] needed = times(meeting, false);
            double charge = price(Arrays.stream(needed).sum(), steepness);
            for (int p = 0; p < needed.length; p++) {
                for (int arc : meeting.phases()[p]) {
                    price[arc] = charge;
                    turnTime[arc] = needed[p];
                }
            }
        }
        for (Lanes lanes : cases) {
            double[] load = lanes.load();
            double[] next = lanes.routing().cheapest(arc -> {
                double time = lanes.time(load, arc);
                double drag = Math.max(entering[arc], leaving[arc]);
                double atCorners = drag < SLIGHT_DRAG ? 0 : drag * price(drag * time, steepness);
                // Only the busiest approach of a phase lengthens its turn.
                double atMeeting = price[arc] == 0
                        ? 0
                        : leaving[arc] * price[arc] * Math.pow(leaving[arc] * time / turnTime[arc], 4);
                return (ratRuns.get(arc) ? RAT_RUN_MINUTES : 0)
                        + (time == 0 ? 0 : (atCorners + atMeeting) / lanes.inItsTurn()[arc]);
            });
            Arrays.setAll(load, arc -> load[arc] + step * (next[arc] - load[arc]));
        }
        findTurns();
    }

    /** Past full, the price rises only in a line, so that an overload which nobody can avoid does not drown the rest. */
    private double price(double busy, double steepness) {
        double rise = busy < 0.5 ? 0 : busy < 1 ? Math.pow(busy, steepness) : 1 + 3 * steepness * (busy - 1);
        return TOLL_MINUTES * junctionRate * rise;
    }

    /** The share of the time that each phase needs for its traffic, or for full lanes. */
    private double[] times(Meeting meeting, boolean whenFull) {
        double[] times = new double[meeting.phases().length];
        for (int p = 0; p < times.length; p++) {
            times[p] = MARGIN;
            for (int arc : meeting.phases()[p]) {
                for (Lanes lanes : cases) {
                    double time = leaving[arc] * lanes.time(whenFull ? lanes.capacity() : lanes.load(), arc);
                    times[p] = Math.max(times[p], MARGIN + time);
                }
            }
        }
        return times;
    }

    /** As a {@link io.clearway.plan.model.Timing.Period} holds them. */
    double[] shares() {
        double[] shares = new double[arcs];
        Arrays.fill(shares, 1);
        for (Meeting meeting : meetings) {
            double[] times = divide(times(meeting, false), times(meeting, true));
            for (int p = 0; p < times.length; p++) {
                for (int arc : meeting.phases()[p]) {
                    shares[arc] = times[p];
                }
            }
        }
        Arrays.setAll(shares, arc -> Math.min(shares[arc] / leaving[arc], 1 / entering[arc]));
        return shares;
    }

    /**
     * Time that is lacking, all lack alike. Time to spare goes mostly to the busy phases, until their lanes cannot use
     * any more.
     */
    private static double[] divide(double[] needed, double[] usable) {
        double[] given = needed.clone();
        double low = 0;
        double high = 1 / IDLE_WEIGHT;
        for (int halving = 0; halving < 30; halving++) {
            double level = (low + high) / 2;
            Arrays.setAll(given, p -> Math.min(usable[p], needed[p] + level * (needed[p] + IDLE_WEIGHT)));
            if (Arrays.stream(given).sum() < 1) {
                low = level;
            } else {
                high = level;
            }
        }
        double sum = Arrays.stream(given).sum();
        return Arrays.stream(given).map(time -> time / sum).toArray();
    }
}
