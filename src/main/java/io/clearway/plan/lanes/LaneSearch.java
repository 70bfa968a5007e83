package io.clearway.plan.lanes;

import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.steady.Copies;
import io.clearway.plan.steady.Estimator;
import io.clearway.plan.steady.Probe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Chooses the corridors, on steady flows alone: grows a layout until it matches the relaxed network, drops the
 * corridors that are not worth a crew, tidies the rest, and ranks them.
 */
public final class LaneSearch {
    /** Corridors are dropped for as long as the plan stays this close to the relaxed network's times. */
    private static final double GIVE_AWAY = 0.02;
    /** A corridor that saves this much is worth its crew whatever the rest does. */
    private static final double WORTHWHILE_MINUTES = 3;

    private static final double NOTHING_MINUTES = 0.1;
    /** With more corridors than this, only the likely candidates for dropping are estimated afresh. */
    private static final int FEW = 12;

    private static final int MOST_DILEMMAS = 3;

    private final Evacuation evacuation;
    private final Network network;
    private final Copies copies;
    private final Choices choices;
    private final Chains chains;
    private final Estimator estimator;
    private final double[] best;
    private final Layout start;
    private final Set<Integer> missed = new LinkedHashSet<>();
    private List<Dilemmas.Case> cases = List.of();
    private Layout layout;

    /** {@code start} holds the emergency lanes. */
    public LaneSearch(Evacuation evacuation, Copies copies, Choices choices, Layout start) {
        this.evacuation = evacuation;
        this.copies = copies;
        this.choices = choices;
        network = evacuation.network();
        chains = new Chains(network, choices.permitted());
        this.start = start;
        layout = start;
        double[] relaxed = choices.relaxedCapacity(network, start.reserved());
        estimator = new Estimator(copies, shares(relaxed));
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
    private void settleDilemmas() {
        int[] flips = missed.stream().limit(MOST_DILEMMAS).mapToInt(f -> f).toArray();
        cases = Dilemmas.cases(network, choices, start.reserved(), flips).stream()
                .filter(possible -> copies.connects(possible.capacity()))
                .toList();
        List<double[]> times =
                cases.stream().map(c -> estimator.tryOut(c.capacity(), best)).toList();
        int winner = times.indexOf(Collections.min(times, Comparator.comparingDouble(Estimator::score)));
        Dilemmas.Case chosen = cases.get(winner);
        Layout grown = grow(new Choices(chosen.permitted(), choices.forced()), chosen.reversed(), times.get(winner));
        if (copies.connects(network.capacity(grown)) && score(grown) < Estimator.score(estimator.times())) {
            restart(grown);
        }
        for (int i = 0; i < best.length; i++) {
            int measure = i;
            best[i] = times.stream().mapToDouble(each -> each[measure]).min().orElseThrow();
        }
    }

    public LanePlan run() {
        restart(grow(choices, new int[0], best));
        if (!missed.isEmpty()
                && IntStream.range(0, best.length).anyMatch(i -> estimator.times()[i] > 1.01 * best[i])) {
            settleDilemmas();
        }
        double[] grown = estimator.times();
        dropWhile(chains.corridors(layout), times -> loss(times) < NOTHING_MINUTES);
        layout = new Tidying(network, copies, chains, estimator, layout).run();
        dropWhile(chains.corridors(layout), times -> loss(times) < WORTHWHILE_MINUTES && isCloseEnough(times, grown));
        layout = new Tidying(network, copies, chains, estimator, layout).run();
        return rank(layout);
    }

    private boolean isCloseEnough(double[] times, double[] grown) {
        return IntStream.range(0, times.length)
                .allMatch(i ->
                        times[i] <= Math.max(grown[i] + 0.5, best[i] * (1 + (i < 2 ? GIVE_AWAY : GIVE_AWAY / 5))));
    }

    private void restart(Layout from) {
        layout = from;
        estimator.tryOut(network.capacity(from), best);
        estimator.accept();
    }

    private double loss(double[] times) {
        return IntStream.range(0, times.length)
                .mapToDouble(i -> times[i] - estimator.times()[i])
                .max()
                .orElseThrow();
    }

    private boolean isForced(int[] corridor) {
        return Arrays.stream(corridor).anyMatch(f -> Arrays.binarySearch(choices.forced(), f) >= 0);
    }

    private double[] tryWithout(int[] corridor) {
        return estimator.tryOut(network.capacity(layout.withFlips(corridor, 0)));
    }

    /** Drops the least useful of the corridors that may go, again and again. Returns them in that order. */
    private List<int[]> dropWhile(List<int[]> corridors, Predicate<double[]> acceptable) {
        List<int[]> left = new ArrayList<>(corridors);
        left.removeIf(this::isForced);
        IdentityHashMap<int[], Double> loss = new IdentityHashMap<>();
        List<int[]> dropped = new ArrayList<>();
        // Among equals, the longest goes first.
        Comparator<int[]> order = Comparator.<int[]>comparingDouble(corridor -> loss.getOrDefault(corridor, -1.0))
                .thenComparingDouble(corridor -> -chains.metres(corridor));
        while (!left.isEmpty()) {
            int[] least = Collections.min(left, order);
            double[] times = tryWithout(least);
            loss.put(least, Estimator.score(times) - Estimator.score(estimator.times()));
            if (order.compare(least, Collections.min(left, order)) > 0) {
                continue;
            }
            left.remove(least);
            if (acceptable.test(times)) {
                estimator.accept();
                layout = layout.withFlips(least, 0);
                dropped.add(least);
                if (left.size() <= FEW && loss.getOrDefault(least, 0.0) > 0) {
                    loss.clear();
                }
            }
        }
        return dropped;
    }

    /** Ranks a layout's corridors, keeps as many as the scenario allows, and drops any that then saves nothing. */
    public LanePlan rank(Layout full) {
        restart(full);
        while (!dropWhile(chains.corridors(layout), times -> loss(times) < NOTHING_MINUTES)
                .isEmpty()) {
            restart(layout);
        }
        Layout kept = layout;
        List<int[]> all = chains.corridors(kept);
        List<double[]> without = all.stream().map(this::tryWithout).toList();
        List<int[]> ranked = new ArrayList<>(dropWhile(all, times -> true));
        all.stream().filter(this::isForced).forEach(ranked::add);
        Collections.reverse(ranked);
        int forced = (int) all.stream().filter(this::isForced).count();
        Integer cap = network.settings().maxCorridors();
        if (cap != null && ranked.size() > Math.max(cap, forced)) {
            return rank(bestFew(kept, ranked, forced, Math.max(cap, forced)));
        }
        restart(kept);
        List<double[]> withFirst = new ArrayList<>(List.of(estimator.times()));
        for (int i = ranked.size() - 1; i >= 0; i--) {
            tryWithout(ranked.get(i));
            layout = layout.withFlips(ranked.get(i), 0);
            withFirst.add(0, estimator.accept());
        }
        return new LanePlan(
                kept,
                ranked,
                withFirst,
                ranked.stream()
                        .map(corridor -> without.get(all.indexOf(corridor)))
                        .toList());
    }

    /** The better of the top of the ranking and of a greedy choice; the top may be one half of a pair in series. */
    private Layout bestFew(Layout full, List<int[]> ranked, int forced, int cap) {
        List<int[]> greedy = new ArrayList<>(ranked.subList(0, forced));
        while (greedy.size() < cap) {
            int[] next = ranked.get(0);
            double least = Double.POSITIVE_INFINITY;
            for (int[] corridor :
                    ranked.stream().filter(c -> !greedy.contains(c)).limit(FEW).toList()) {
                greedy.add(corridor);
                double score = score(only(full, ranked, greedy));
                greedy.remove(greedy.size() - 1);
                next = score < least - NOTHING_MINUTES ? corridor : next;
                least = Math.min(least, score);
            }
            greedy.add(next);
        }
        Layout top = only(full, ranked, ranked.subList(0, cap));
        Layout chosen = only(full, ranked, greedy);
        return score(chosen) < score(top) ? chosen : top;
    }

    private double score(Layout candidate) {
        return Estimator.score(estimator.tryOut(network.capacity(candidate), best));
    }

    private static Layout only(Layout full, List<int[]> all, List<int[]> wanted) {
        Layout only = full;
        for (int[] corridor : all) {
            only = wanted.contains(corridor) ? only : only.withFlips(corridor, 0);
        }
        return only;
    }
}
