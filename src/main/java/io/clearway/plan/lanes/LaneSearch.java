package io.clearway.plan.lanes;

import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.steady.Copies;
import io.clearway.plan.steady.Estimator;
import io.clearway.plan.steady.Probe;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the corridors, on steady flows alone: grows a layout until it matches the relaxed network, drops the
 * corridors that are not worth a crew, tidies the rest, and ranks them.
 */
public final class LaneSearch {
    /** Corridors are dropped for as long as the plan stays this close to the relaxed network's times. */
    private static final double GIVE_AWAY = 0.02;
    /** A corridor that saves this much is worth its crew whatever the rest does. */
    private static final double WORTHWHILE_MINUTES = 3;

    private static final int MOST_DILEMMAS = 3;

    private final Evacuation evacuation;
    private final Network network;
    private final Copies copies;
    private final Choices choices;
    private final Chains chains;
    private final Estimator estimator;
    private final double[] shares;
    private final double[] best;
    private final Layout start;
    private final Set<Integer> missed = new LinkedHashSet<>();
    private List<Dilemmas.Case> cases = List.of();
    private @Nullable Layout firstGrowth;

    /** {@code start} holds the emergency lanes. */
    public LaneSearch(Evacuation evacuation, Copies copies, Choices choices, Layout start) {
        this.evacuation = evacuation;
        this.copies = copies;
        this.choices = choices;
        network = evacuation.network();
        chains = new Chains(network, choices.permitted());
        this.start = start;

        double[] relaxed = choices.relaxedCapacity(network, start.reserved());
        shares = shares(relaxed);
        estimator = new Estimator(copies, shares);
        estimator.tryOut(relaxed);
        best = estimator.accept().clone();
    }

    private double[] shares(double[] relaxed) {
        Double deadline = network.settings().deadlineMinutes();
        if (deadline == null) {
            return new double[] {1, 0.9};
        }
        Probe probe = new Probe(copies, 1);
        probe.setCapacity(relaxed);
        double share = probe.shareSafeBy(deadline);
        return new double[] {1, 0.9, share > 0.9999 ? 1 : Math.max(1e-3, share)};
    }

    /**
     * Capacities such that every layout stays within one of them, if the search found it worth telling cases apart;
     * otherwise none.
     */
    public List<double[]> cases() {
        return cases.stream().map(Dilemmas.Case::capacity).toList();
    }

    private Layout grow(Choices among, int[] reversed, double[] target) {
        int[] given = IntStream.concat(Arrays.stream(choices.forced()), Arrays.stream(reversed))
                .filter(f -> network.lanes(network.flips().get(f), 1, start.reserved()) > 0)
                .toArray();
        Growth growth = new Growth(
                network,
                copies,
                among,
                start.withFlips(given, Layout.ALL_LANES),
                evacuation.commodities().size() > 1);
        Layout grown = start;
        for (int i = 0; i < target.length; i++) {
            grown = i == Estimator.P100 ? growth.growFor(1.002 * target[i] + 0.1, 0) : growth.growFor(target[i], 0.002);
            Arrays.stream(growth.missed(i == Estimator.P100 ? 1e-4 : 0.005)).forEach(missed::add);
        }
        return grown;
    }

    /** Settles the carriageways that the growth wanted in vain in every way, and grows again for the best case. */
    private Layout settleDilemmas(double[] soFar) {
        int[] flips = missed.stream().limit(MOST_DILEMMAS).mapToInt(f -> f).toArray();
        cases = Dilemmas.cases(network, choices, start.reserved(), flips).stream()
                .filter(possible -> copies.connects(possible.capacity()))
                .toList();
        List<double[]> times =
                cases.stream().map(c -> estimator.tryOut(c.capacity(), best)).toList();
        int winner = times.indexOf(Collections.min(times, Comparator.comparingDouble(Estimator::score)));
        Dilemmas.Case chosen = cases.get(winner);
        Layout grown = grow(new Choices(chosen.permitted(), choices.forced()), chosen.reversed(), times.get(winner));

        for (int i = 0; i < best.length; i++) {
            int measure = i;
            best[i] = times.stream().mapToDouble(each -> each[measure]).min().orElseThrow();
        }
        double[] capacity = network.capacity(grown);
        return copies.connects(capacity) && Estimator.score(estimator.tryOut(capacity, best)) < Estimator.score(soFar)
                ? grown
                : firstGrowth();
    }

    /**
     * The corridors as they first grew: not pruned or tidied, and only roughly ranked. It has an estimator of its own, so
     * that asking for it cannot change the final plan.
     */
    public LanePlan sketch() {
        Ranking ranking = new Ranking(network, chains, choices, new Estimator(copies, shares), best, firstGrowth());
        return network.settings().maxCorridors() == null ? ranking.roughly() : ranking.rank();
    }

    private Layout firstGrowth() {
        if (firstGrowth == null) {
            firstGrowth = grow(choices, new int[0], best);
        }
        return firstGrowth;
    }

    public LanePlan run() {
        Ranking ranking = new Ranking(network, chains, choices, estimator, best, firstGrowth());
        double[] grown = ranking.times();
        if (!missed.isEmpty() && IntStream.range(0, best.length).anyMatch(i -> grown[i] > 1.01 * best[i])) {
            ranking = new Ranking(network, chains, choices, estimator, best, settleDilemmas(grown));
        }
        double[] reached = ranking.times();
        ranking.replace(new Tidying(network, copies, chains, estimator, ranking.layout()).join());
        ranking.dropWhile((loss, times) -> loss < WORTHWHILE_MINUTES && isCloseEnough(times, reached));
        ranking.replace(new Tidying(network, copies, chains, estimator, ranking.layout()).finish());
        return ranking.rank();
    }

    /** Ranks a layout's corridors, keeps as many as the scenario allows, and drops any that then saves nothing. */
    public LanePlan rank(Layout layout) {

        return new Ranking(network, chains, choices, new Estimator(copies, shares), best, layout).rank();
    }

    private boolean isCloseEnough(double[] times, double[] grown) {
        return IntStream.range(0, times.length)
                .allMatch(i ->
                        times[i] <= Math.max(grown[i] + 0.5, best[i] * (1 + (i < 2 ? GIVE_AWAY : GIVE_AWAY / 5))));
    }
}
