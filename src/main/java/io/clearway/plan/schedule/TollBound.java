package io.clearway.plan.schedule;

import io.clearway.flow.earliest.Transshipment;
import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.model.Commodity;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A bound for several commodities, by weak duality. Put any tolls on the arcs. Whoever is ready at a step t0 or later,
 * and safe by step T, pays at least their cheapest route's toll, and the arcs cannot collect more between those steps
 * than their capacity allows. So not all of them can be safe, if they would owe more than that.
 */
final class TollBound {
    private static final int TOLL_CLASSES = 200;
    private static final int STARTS = 24;

    private record Party(int ready, int soonestSafe, double people, int tollClass) {}

    private final Evacuation evacuation;
    private final Network network;
    private final Digraph graph;
    private final Clock clock;
    private final Openings open;
    private final double[] capacity;
    private final int lastStep;
    private final List<ShortestPaths> quickest = new ArrayList<>();
    private final ShortestPaths fromHomes;

    TollBound(Evacuation evacuation, Clock clock, Openings open, double[] capacity, int lastStep) {
        this.evacuation = evacuation;
        this.clock = clock;
        this.open = open;
        this.capacity = capacity;
        this.lastStep = lastStep;
        network = evacuation.network();
        graph = network.graph();
        IntToDoubleFunction steps = arc -> capacity[arc] > 0 ? clock.transit()[arc] : ShortestPaths.NEVER;
        evacuation.commodities().forEach(commodity -> quickest.add(ShortestPaths.to(graph, sinks(commodity), steps)));
        int[] homes = evacuation.commodities().stream()
                .flatMap(commodity -> commodity.origins().stream())
                .mapToInt(origin -> origin.node())
                .toArray();
        fromHomes = ShortestPaths.from(graph, homes, steps);
    }

    private int[] sinks(Commodity commodity) {
        return IntStream.range(0, commodity.places().length)
                .filter(d -> commodity.places()[d] > 0)
                .map(network::sink)
                .toArray();
    }

    /** Small prices are mostly noise, so it tries the prices above several thresholds, and as plain cuts. */
    Curve curve(double[] prices) {
        double highest = Arrays.stream(prices).max().orElse(0);
        double[] bound = new double[lastStep + 1];
        Arrays.fill(bound, evacuation.people());
        for (double threshold : new double[] {1e-3, 0.03, 0.15, 0.4}) {
            tighten(
                    bound,
                    Arrays.stream(prices)
                            .map(p -> p > threshold * highest ? p : 0)
                            .toArray());
            tighten(
                    bound,
                    Arrays.stream(prices)
                            .map(p -> p > threshold * highest ? 1 : 0)
                            .toArray());
        }
        for (int step = lastStep - 1; step >= 0; step--) {
            bound[step] = Math.min(bound[step], bound[step + 1]);
        }
        return new Curve(clock.stepMinutes(), bound);
    }

    private void tighten(double[] bound, double[] tolls) {
        Interruption.check();
        List<ShortestPaths> cheapest = evacuation.commodities().stream()
                .map(c ->
                        ShortestPaths.to(graph, sinks(c), arc -> capacity[arc] > 0 ? tolls[arc] : ShortestPaths.NEVER))
                .toList();
        double unit = 1e-300;
        for (int k = 0; k < cheapest.size(); k++) {
            for (Transshipment.Source source : clock.sources(k)) {
                unit = Math.max(unit, cheapest.get(k).distance(source.node()) / TOLL_CLASSES);
            }
        }
        List<Party> parties = new ArrayList<>();
        int lastReady = 0;
        for (int k = 0; k < cheapest.size(); k++) {
            for (Transshipment.Source source : clock.sources(k)) {
                int tollClass = (int) (cheapest.get(k).distance(source.node()) / unit + 1e-9);
                int drive = (int) quickest.get(k).distance(source.node());
                for (int i = 0; i < source.steps().length; i++) {
                    parties.add(
                            new Party(source.steps()[i], source.steps()[i] + drive, source.amounts()[i], tollClass));
                    lastReady = Math.max(lastReady, source.steps()[i]);
                }
            }
        }
        parties.sort(Comparator.comparingInt(Party::soonestSafe));
        for (int start = 0; start <= lastReady; start += 1 + lastReady / STARTS) {
            tighten(bound, parties, takings(tolls, start), unit, start);
        }
    }

    /** By step T: the most toll that those who are ready from {@code start} on and safe by T can have paid. */
    private double[] takings(double[] tolls, int start) {
        double[] takings = new double[lastStep + 1];
        for (int arc = 0; arc < tolls.length; arc++) {
            int head = graph.head(arc);
            double onward = quickest.stream()
                    .mapToDouble(tree -> tree.distance(head))
                    .min()
                    .orElseThrow();
            if (tolls[arc] > 0 && onward < ShortestPaths.NEVER && fromHomes.reaches(graph.tail(arc))) {
                int lead = clock.transit()[arc] + (int) onward;
                for (int enter = start + (int) fromHomes.distance(graph.tail(arc)); enter + lead <= lastStep; enter++) {
                    takings[enter + lead] += tolls[arc] * open.at(arc, enter);
                }
            }
        }
        return Curve.ofEachStep(1, takings).people();
    }

    /** The takings go furthest if spent on the cheapest people first. */
    private void tighten(double[] bound, List<Party> parties, double[] takings, double unit, int start) {
        double[] byClass = new double[TOLL_CLASSES + 1];
        int next = 0;
        for (int step = 0; step <= lastStep; step++) {
            for (; next < parties.size() && parties.get(next).soonestSafe() <= step; next++) {
                Party party = parties.get(next);
                byClass[party.ready() < start ? 0 : party.tollClass()] += party.people();
            }
            double safe = byClass[0];
            double budget = takings[step] / unit * (1 + 1e-8);
            for (int tollClass = 1; tollClass <= TOLL_CLASSES && budget > 0; tollClass++) {
                double paid = Math.min(byClass[tollClass], budget / tollClass);
                safe += paid;
                budget -= paid * tollClass;
            }
            bound[step] = Math.min(bound[step], safe);
        }
    }
}
