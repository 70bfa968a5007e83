package io.clearway.plan.schedule;

import io.clearway.flow.earliest.Transshipment;
import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.model.Commodity;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.model.Origin;
import io.clearway.plan.model.Readiness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An evacuation in whole steps: how many each arc takes, and who becomes ready in which. */
public final class Clock {
    /** People leave in at most about this many parties. */
    private static final int MOST_PARTIES = 100_000;

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final double stepMinutes;
    private final int[] transit;
    private final int partySize;
    private final List<List<Transshipment.Source>> sources = new ArrayList<>();

    public Clock(Evacuation evacuation, double stepMinutes) {
        this.stepMinutes = stepMinutes;
        transit = transit(evacuation);
        partySize = 1 + evacuation.people() / MOST_PARTIES;
        Network network = evacuation.network();
        double[] today = network.capacity(Layout.today(network));
        for (Commodity commodity : evacuation.commodities()) {
            ShortestPaths out = network.toSafety(commodity, today);
            Map<Integer, Origin> farthest = new HashMap<>();
            for (Origin origin : commodity.origins()) {
                farthest.merge(
                        origin.zone(), origin, (a, b) -> out.distance(a.node()) >= out.distance(b.node()) ? a : b);
            }
            List<Transshipment.Source> list = new ArrayList<>();
            for (Origin origin : commodity.origins()) {
                // The farthest home of a zone gets the very last departure, so that the 100% time is not flattered.
                double phase = origin.equals(farthest.get(origin.zone())) ? 0 : (list.size() + 1) * GOLDEN_RATIO % 1;
                list.add(parties(origin, evacuation.readinessOf(origin), evacuation.startMinute(origin), phase));
            }
            sources.add(list);
        }
    }

    /**
     * Most links take seconds, so rounding each would distort every route. Instead each node's time to safety is
     * rounded, and an arc takes the difference that it makes: the quickest routes are then right to half a step.
     */
    private int[] transit(Evacuation evacuation) {
        Network network = evacuation.network();
        Digraph graph = network.graph();
        double[] anywhere = new double[network.destinations().size()];
        Arrays.setAll(anywhere, d -> evacuation.commodities().stream().anyMatch(c -> c.places()[d] > 0) ? 1 : 0);
        ShortestPaths out =
                network.toSafety(new Commodity(List.of(), anywhere), network.capacity(Layout.today(network)));
        int[] steps = new int[graph.arcs()];
        Arrays.setAll(steps, arc -> {
            double beyond = out.reaches(graph.head(arc)) ? out.distance(graph.head(arc)) : 0;
            return (int) (Math.round((beyond + network.minutes(arc)) / stepMinutes) - Math.round(beyond / stepMinutes));
        });
        return steps;
    }

    /** Whole people follow the curve; the phase staggers the homes so that a zone as a whole follows it closely. */
    private Transshipment.Source parties(Origin origin, Readiness readiness, double startMinute, double phase) {
        int parties = (origin.people() + partySize - 1) / partySize;
        int first = (int) Math.floor(startMinute / stepMinutes + 1e-9);
        int[] steps = new int[Math.min(parties, 2 + (int) (readiness.endMinute() / stepMinutes) + 1)];
        double[] amounts = new double[steps.length];
        int count = 0;
        long ready = 0;
        for (int step = first; ready < origin.people(); step++) {
            double share = readiness.readyBy((step + 1) * stepMinutes - startMinute);
            long now = share >= 1 ? origin.people() : ((long) (parties * share + phase)) * origin.people() / parties;
            if (now > ready) {
                steps[count] = step;
                amounts[count++] = (double) (now - ready);
                ready = now;
            }
        }
        return new Transshipment.Source(origin.node(), Arrays.copyOf(steps, count), Arrays.copyOf(amounts, count));
    }

    public double stepMinutes() {
        return stepMinutes;
    }

    public int[] transit() {
        return transit;
    }

    /** The most people who become ready together before their turn on the curve. */
    public int partySize() {
        return partySize;
    }

    /** One for each origin of the commodity, in its order. */
    List<Transshipment.Source> sources(int commodity) {
        return sources.get(commodity);
    }

    public Curve ready() {
        int last = sources.stream()
                .flatMap(List::stream)
                .mapToInt(source -> source.steps()[source.steps().length - 1])
                .max()
                .orElse(0);
        double[] ready = new double[last + 1];
        for (List<Transshipment.Source> list : sources) {
            for (Transshipment.Source source : list) {
                for (int i = 0; i < source.steps().length; i++) {
                    ready[source.steps()[i]] += source.amounts()[i];
                }
            }
        }
        return Curve.ofEachStep(stepMinutes, ready);
    }
}
