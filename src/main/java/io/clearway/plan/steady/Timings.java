package io.clearway.plan.steady;

import io.clearway.flow.steady.BalancedRates.Demand;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Meeting;
import io.clearway.plan.model.Network;
import io.clearway.plan.model.Readiness;
import io.clearway.plan.model.Timing;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Settles how the junctions' time is divided in each stage of an evacuation, and which rat runs nobody needs. */
public final class Timings {
    private static final int MOST_PERIODS = 4;
    private static final double SHORTEST_PERIOD_MINUTES = 20;
    /** Junctions slow a stage down, so the next one expects it to have kept only this much of its pace. */
    private static final double PACE = 0.6;
    /** It also expects at least this share of the earlier zones, or a straggler could wait for hours. */
    private static final double STRAGGLERS = 0.05;

    private Timings() {}

    /** The timing suits each of the given capacities, of which the first must give everyone a way out. */
    public static Timing of(Evacuation evacuation, Copies copies, BitSet reserved, List<double[]> capacities) {
        Network network = evacuation.network();
        BitSet useful = new BitSet();
        IntStream.range(0, copies.graph().arcs()).map(copies::original).forEach(useful::set);
        List<Meeting> meetings = Meeting.among(network, useful);
        Corners corners = new Corners(network, useful);
        BitSet ratRuns = RatRuns.entrances(network, useful, capacities);
        BitSet unused = (BitSet) ratRuns.clone();
        double usual = horizon(copies, capacities.get(0));
        List<Queue> queues = new ArrayList<>(List.of(new Queue(copies, capacities.get(0), usual)));
        for (double[] capacity : capacities.subList(1, capacities.size())) {
            queues.add(new Queue(copies, capacity, copies.connects(capacity) ? horizon(copies, capacity) : usual));
        }
        double[] starts = starts(evacuation);
        List<Timing.Period> periods = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            double from = starts[i];
            double until = i + 1 < starts.length ? starts[i + 1] : Double.POSITIVE_INFINITY;
            List<TurnTaking.Lanes> cases = queues.stream()
                    .map(queue -> TurnTaking.Lanes.of(network, reserved, queue.capacity, queue.serve(from, until)))
                    .toList();
            TurnTaking turns = new TurnTaking(network, meetings, corners, ratRuns, cases);
            periods.add(new Timing.Period(from, turns.shares()));
            ratRuns.stream().filter(turns::isUsed).forEach(unused::clear);
        }
        periods.forEach(period -> unused.stream().forEach(arc -> period.shares()[arc] = 0));
        return new Timing(meetings, periods);
    }

    /** When everyone would be safe, but for a few who are far behind the rest. */
    private static double horizon(Copies copies, double[] capacity) {
        double[] times = new Estimator(copies, new double[] {1, 0.9}).tryOut(capacity);
        return Math.min(times[Estimator.P100], times[Estimator.P90] / 0.9);
    }

    /** The minutes at which periods begin: 0, and the starts of later zones, well apart. */
    private static double[] starts(Evacuation evacuation) {
        double[] orders = evacuation.zones().stream()
                .mapToDouble(Feature.Zone::startMinute)
                .sorted()
                .toArray();
        double apart = Math.max(SHORTEST_PERIOD_MINUTES, (orders[orders.length - 1] - orders[0]) / (MOST_PERIODS - 1));
        List<Double> starts = new ArrayList<>(List.of(0.0));
        double last = orders[0];
        for (double order : orders) {
            if (order >= last + apart - 1e-9) {
                starts.add(order);
                last = order;
            }
        }
        return starts.stream().mapToDouble(minute -> minute).toArray();
    }

    /** The people who have yet to leave under one set of capacities. */
    private static final class Queue {
        private final Copies copies;
        private final double[] capacity;
        private final double horizon;
        private final double[] waiting;

        Queue(Copies copies, double[] capacity, double horizon) {
            this.copies = copies;
            this.capacity = capacity;
            this.horizon = horizon;
            waiting = Arrays.stream(copies.sources)
                    .mapToDouble(Copies.Source::people)
                    .toArray();
        }

        /** Routes the zones that start before the period ends, and takes off those who leave in it. */
        Routing serve(double from, double until) {
            Demand[] demands = new Demand[waiting.length];
            Arrays.setAll(
                    demands,
                    s -> new Demand(
                            copies.sources[s].node(),
                            cohort(s).startMinute() < until ? waiting[s] : 0,
                            Math.max(0, cohort(s).lead() - from),
                            window(cohort(s), from, until)));
            // A shelter takes its places' share of the traffic, so that the roads past it get time for the rest.
            double[] rate = new double[copies.commodities];
            double[] people = new double[copies.commodities];
            for (int s = 0; s < demands.length; s++) {
                rate[cohort(s).commodity()] += demands[s].rateToFinishAt(0);
                people[cohort(s).commodity()] += copies.sources[s].people();
            }
            Routing routing = new Routing(copies, capacity, demands, k -> Math.max(1e-9, 1.02 * rate[k] / people[k]));
            for (int s = 0; s < waiting.length && until < Double.POSITIVE_INFINITY; s++) {
                Copies.Cohort cohort = cohort(s);
                double minutes = Math.max(0, until - Math.max(from, cohort.startMinute()));
                double unready = 1 - cohort.readiness().readyBy(until - cohort.startMinute());
                waiting[s] = Math.max(
                        waiting[s] - PACE * routing.rate(s) * minutes,
                        Math.max(STRAGGLERS, unready) * copies.sources[s].people());
            }
            return routing;
        }

        /**
         * The minutes over which a cohort leaves if the roads let it. In the last period all aim at one time, so that
         * they finish together where a junction cannot pass them all.
         */
        private double window(Copies.Cohort cohort, double from, double until) {
            Readiness readiness = cohort.readiness();
            double start = Math.max(from, cohort.lead());
            if (until < Double.POSITIVE_INFINITY) {
                return Math.max(1 / readiness.peakRate(), (until - start) / 2);
            }
            double minutes = Math.max(horizon - start, Math.max(1, readiness.endMinute() - (start - cohort.lead())));
            return cohort.startMinute() < from ? minutes : 1 / readiness.rateToClearBy(minutes);
        }

        private Copies.Cohort cohort(int source) {
            return copies.cohorts.get(copies.sources[source].cohort());
        }
    }
}
