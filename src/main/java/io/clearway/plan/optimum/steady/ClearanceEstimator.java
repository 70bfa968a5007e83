package io.clearway.plan.optimum.steady;

import io.clearway.flow.graph.Interruption;
import io.clearway.flow.steady.Pseudoflow;
import io.clearway.plan.optimum.steady.CommodityGraph.Cohort;
import io.clearway.plan.optimum.steady.CommodityGraph.Sink;
import io.clearway.plan.optimum.steady.CommodityGraph.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * Estimates when a share of the people is safe, from steady flows. To test a clearance time, each home sends its people
 * at the steady rate that ends then. A maximum flow shows which cuts are too narrow for those rates, and the time moves
 * on to the first one that those cuts allow.
 */
public final class ClearanceEstimator {
    /** An estimate that stands for "never". */
    public static final double LATEST_MINUTE = 100_000;

    private static final double PRECISION_MINUTES = 0.02;

    /** People who queue behind one set of full arcs of the network, and when the last of them is safe. */
    public record Queue(int people, int[] arcs, double clearsAtMinute) {}

    private final CommodityGraph commodityGraph;
    private final double share;
    private final Pseudoflow flow;
    private final int people;
    private final int[] peopleOf;
    private double horizon = -1;

    public ClearanceEstimator(CommodityGraph commodityGraph, double share) {
        Interruption.check();
        this.commodityGraph = commodityGraph;
        this.share = share;
        flow = new Pseudoflow(commodityGraph.graph());
        peopleOf = new int[commodityGraph.cohorts.size()];
        Arrays.stream(commodityGraph.sources).forEach(source -> peopleOf[source.cohort()] += source.people());
        people = Arrays.stream(peopleOf).sum();
    }

    public Pseudoflow flow() {
        return flow;
    }

    public void copyFrom(ClearanceEstimator other) {
        flow.copyFrom(other.flow);
        horizon = other.horizon;
    }

    public void setCapacity(double[] networkCapacity) {
        for (int arc = 0; arc < commodityGraph.graph().arcs(); arc++) {
            flow.setCapacity(arc, commodityGraph.capacity(arc, networkCapacity));
        }
    }

    /** Makes everyone ask for the rate that clears their queue by this minute. */
    public void setHorizon(double minute) {
        if (minute != horizon) {
            horizon = minute;
            double[] rates = rates(minute);
            double[] supply = new double[commodityGraph.graph().nodes()];
            for (Source source : commodityGraph.sources) {
                supply[source.node()] += source.people() * rates[source.cohort()];
            }
            for (Sink sink : commodityGraph.sinks) {
                supply[sink.node()] = -intake(sink, minute, rates);
            }
            IntStream.range(0, supply.length).forEach(node -> flow.setSupply(node, supply[node]));
        }
    }

    /** What all sources ask for together at the horizon, in people a minute. */
    public double demand() {
        double[] rates = rates(horizon);
        return IntStream.range(0, rates.length)
                .mapToDouble(c -> rates[c] * peopleOf[c])
                .sum();
    }

    private double[] rates(double minute) {
        return commodityGraph.cohorts.stream()
                .mapToDouble(cohort -> cohort.departures().rateToClearBy(minute - cohort.lead()))
                .toArray();
    }

    /** A shelter's places as a rate: in the proportion of its commodity's rates to its people, and a little more. */
    private double intake(Sink sink, double minute, double[] rates) {
        if (sink.places() == Double.POSITIVE_INFINITY) {
            return 4.0 * people;
        }
        double rate = 0;
        double ready = 1e-9;
        for (int c = 0; c < rates.length; c++) {
            Cohort cohort = commodityGraph.cohorts.get(c);
            if (cohort.commodity() == sink.commodity()) {
                rate += rates[c] * peopleOf[c];
                ready += cohort.departures().readyBy(minute - cohort.lead()) * peopleOf[c];
            }
        }
        return 1.02 * sink.places() * rate / ready;
    }

    /** The minute by which this estimator's share is safe, if that is not before {@code earliest}. */
    double settle(double earliest) {
        double minute = Math.max(earliest, share == 1 ? commodityGraph.freeMinute() : 0.5);
        for (int round = 0; round < 20 && minute < LATEST_MINUTE; round++) {
            setHorizon(minute);
            if (flow.solve() < 1e-6 && share == 1) {
                break;
            }
            Cuts cuts = new Cuts();
            double later = first(minute, at -> share == 1 ? cuts.allClear(at) : cuts.safeBy(at) >= share * people);
            // A cut that moves the horizon so little is still the one that decides.
            boolean settled = later - minute < (share == 1 ? 0.002 : 0.015) * minute;
            minute = later;
            if (settled) {
                break;
            }
        }
        return minute;
    }

    /** The share of the people who are safe by a minute. */
    public double shareSafeBy(double minute) {
        setHorizon(minute);
        flow.solve();
        return new Cuts().safeBy(minute) / people;
    }

    /** The queues that have not cleared by a minute. */
    public List<Queue> queuesAt(double minute) {
        setHorizon(minute);
        flow.solve();
        Cuts cuts = new Cuts();
        List<List<Integer>> arcs = new ArrayList<>();
        Arrays.stream(cuts.left).forEach(unused -> arcs.add(new ArrayList<>()));
        for (int arc = 0; arc < commodityGraph.graph().arcs(); arc++) {
            int part = cuts.part[commodityGraph.graph().tail(arc)];
            if (part >= 0 && cuts.part[commodityGraph.graph().head(arc)] < 0 && flow.flow(arc) > 1e-6) {
                arcs.get(part).add(commodityGraph.original(arc));
            }
        }
        int[] queued = new int[arcs.size()];
        cuts.held.forEach(source -> queued[cuts.part[source.node()]] += source.people());
        return IntStream.range(0, queued.length)
                .filter(part -> queued[part] > 0 && !arcs.get(part).isEmpty())
                .mapToObj(part -> new Queue(
                        queued[part],
                        arcs.get(part).stream().mapToInt(i -> i).distinct().toArray(),
                        first(minute, at -> cuts.unserved(at, rates(at))[part] <= 1e-6)))
                .toList();
    }

    private static double first(double from, DoublePredicate holds) {
        if (holds.test(from)) {
            return from;
        }
        double low = from;
        double high = from + 0.25;
        while (high < LATEST_MINUTE && !holds.test(high)) {
            low = high;
            high = from + 3 * (high - from);
        }
        while (high - low > PRECISION_MINUTES / 2) {
            double middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.min(high, LATEST_MINUTE);
    }

    /** The connected parts behind the minimum cut, and what their cuts would allow at other horizons. */
    private final class Cuts {
        final int[] part = new int[commodityGraph.graph().nodes()];
        final double[] left = new double[flow.parts(flow.heldUp(), part)];
        final List<Source> held = Arrays.stream(commodityGraph.sources)
                .filter(source -> part[source.node()] >= 0)
                .toList();

        Cuts() {
            for (int node = 0; node < part.length; node++) {
                if (part[node] >= 0) {
                    left[part[node]] += flow.surplus(node);
                }
            }
            double[] asked = asked(horizon, rates(horizon));
            Arrays.setAll(left, p -> left[p] - asked[p]);
        }

        /** By part: what its sources ask for, less what its shelters take. */
        private double[] asked(double minute, double[] rates) {
            double[] asked = demand(rates);
            for (Sink sink : commodityGraph.sinks) {
                if (part[sink.node()] >= 0) {
                    asked[part[sink.node()]] -= intake(sink, minute, rates);
                }
            }
            return asked;
        }

        private double[] demand(double[] rates) {
            double[] demand = new double[left.length];
            for (Source source : held) {
                demand[part[source.node()]] += source.people() * rates[source.cohort()];
            }
            return demand;
        }

        double[] unserved(double minute, double[] rates) {
            double[] unserved = asked(minute, rates);
            Arrays.setAll(unserved, p -> unserved[p] + left[p]);
            return unserved;
        }

        boolean allClear(double minute) {
            return Arrays.stream(unserved(minute, rates(minute))).allMatch(rate -> rate <= 1e-6);
        }

        double safeBy(double minute) {
            double[] rates = rates(minute);
            double[] unserved = unserved(minute, rates);
            double[] demand = demand(rates);
            double[] ready = commodityGraph.cohorts.stream()
                    .mapToDouble(cohort -> cohort.departures().readyBy(minute - cohort.lead()))
                    .toArray();
            double safe = 0;
            for (int c = 0; c < ready.length; c++) {
                safe += ready[c] * peopleOf[c];
            }
            for (Source source : held) {
                int p = part[source.node()];
                int c = source.cohort();
                if (unserved[p] > 0 && demand[p] > 0) {
                    Cohort cohort = commodityGraph.cohorts.get(c);
                    double rate = rates[c] * Math.max(0, 1 - unserved[p] / demand[p]);
                    safe -= source.people() * (ready[c] - cohort.departures().goneBy(minute - cohort.lead(), rate));
                }
            }
            return safe;
        }
    }
}
