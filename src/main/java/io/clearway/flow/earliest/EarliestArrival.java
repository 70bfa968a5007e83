package io.clearway.flow.earliest;

import io.clearway.flow.graph.ShortestPaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The earliest arrival transshipment: a maximum flow into each step in turn, which never takes back an earlier
 * arrival.
 *
 * <p>Once a sink is full, no flow need be best at every step. From then on, places in full sinks are swapped at
 * checkpoints, which makes the flow a maximum for that step. Checkpoints close in on each milestone, so that the step
 * which reaches it is the earliest possible; {@link FlowOverTime#ceiling} holds what they proved.
 */
public final class EarliestArrival {
    /**
     * What the caller wants proved when sinks fill up, and when to give up.
     *
     * @param shares ascending shares of the supply, the last of them 1
     * @param deadline a step for which the ceiling must be exact, or -1
     * @param deadlineFirst whether arrivals by the deadline are kept even where moving them later would shorten the
     *     clearance. They still move if someone would otherwise never arrive
     * @param lastStep flow that cannot arrive by this step stays where it is
     */
    public record Milestones(double[] shares, int deadline, boolean deadlineFirst, int lastStep) {
        public Milestones(double[] shares, int deadline, int lastStep) {
            this(shares, deadline, false, lastStep);
        }

        public static Milestones clearanceBy(int lastStep) {
            return new Milestones(new double[] {1}, -1, lastStep);
        }
    }

    private static final double MOST_LUMPS = 200_000;

    private record Release(int layer, Home home, double amount) {}

    private final Transshipment problem;
    private final Milestones milestones;
    private final Expansion net;
    private final Loading loading;
    private final List<Release> releases = new ArrayList<>();
    private final double tolerance;
    private final double lump;
    private double supply;
    private double released;
    private double[] ceiling = new double[16];
    private int lastProved = -1;
    private int lastCheckpoint;
    private double provedRate;
    private int lastInterval = 1;
    private int quietLimit = -1;

    public static FlowOverTime solve(Transshipment problem, Milestones milestones) {
        return new EarliestArrival(problem, milestones).run();
    }

    private EarliestArrival(Transshipment problem, Milestones milestones) {
        this.problem = problem;
        this.milestones = milestones;
        net = new Expansion(problem);
        @Nullable Home[] homes = new Home[net.nodes];
        double largest = 0;
        for (Transshipment.Source source : problem.sources()) {
            int v = net.nodeOf[source.node()];
            if (v < 0) {
                continue;
            }
            if (v < problem.sinks().size()) {
                throw new IllegalArgumentException("Node " + source.node() + " is a source and a sink");
            }
            Home home = homes[v] == null ? new Home() : homes[v];
            homes[v] = home;
            for (int i = 0; i < source.steps().length; i++) {
                releases.add(new Release(source.steps()[i] + net.toSink[v], home, source.amounts()[i]));
            }
            supply += source.total();
            largest = Math.max(largest, source.total());
        }
        releases.sort(Comparator.comparingInt(Release::layer));
        releases.forEach(release -> release.home().expect(release.layer(), release.amount()));
        tolerance = largest * 1e-12;
        lump = Math.ceil(supply / MOST_LUMPS);
        double[] room = problem.sinks().stream().mapToDouble(s -> s.capacity()).toArray();
        loading = new Loading(net, homes, room, tolerance);
    }

    private FlowOverTime run() {
        Augmenter augmenter = new Augmenter(loading);
        FullSinks fullSinks = new FullSinks(loading, augmenter);
        Timetable timetable = new Timetable(loading, lump, tolerance);
        int next = 0;
        int lastGain = 0;
        boolean finished = releases.isEmpty();
        for (int step = 0; !finished && step <= milestones.lastStep(); step++) {
            loading.addLayer();
            for (; next < releases.size() && releases.get(next).layer() == step; next++) {
                releases.get(next).home().release(step, releases.get(next).amount());
                released += releases.get(next).amount();
            }
            double before = loading.delivered;
            if (milestones.deadlineFirst() && step == milestones.deadline() + 1) {
                loading.keepArrivalsBefore = step;
            }
            timetable.load(step);
            augmenter.fill(step);
            boolean maximum = fullSinks.makeRoom(step);
            boolean lastChance = next == releases.size() && loading.delivered == before && isQuiet(step, lastGain);
            if (lastChance) {
                loading.keepArrivalsBefore = 0;
            }
            if (maximum || nobodyWaits()) {
                prove(step);
            } else if (lastChance || isCheckpoint(step, loading.delivered - before)) {
                fullSinks.swapPlaces();
                if (loading.keepArrivalsBefore == 0) {
                    prove(step);
                }
                lastCheckpoint = step;
            }
            if (loading.delivered > before) {
                lastGain = step;
                quietLimit = -1;
            }
            finished = next == releases.size() && (nobodyWaits() || (lastChance && lastGain < step));
        }
        return new FlowOverTime(problem, loading, Arrays.copyOf(ceiling, lastProved + 1), tolerance, finished);
    }

    private boolean nobodyWaits() {
        return released - loading.delivered <= 1e-6 * released
                && Arrays.stream(loading.homes).allMatch(home -> home == null || home.waiting() <= tolerance);
    }

    private boolean isCheckpoint(int step, double gain) {
        if (loading.keepArrivalsBefore > 0) {
            // Nothing can be proved now, so swapping only has to keep up.
            return step - lastCheckpoint >= 10;
        }
        int interval = step - lastProved;
        if (step == milestones.deadline() || step == milestones.lastStep() || interval > 4 * lastInterval) {
            return true;
        }
        double proved = lastProved < 0 ? 0 : ceiling[lastProved];
        double reachable = loading.delivered + 1.5 * Math.max(gain, provedRate) * (interval + 1);
        return Arrays.stream(milestones.shares())
                .anyMatch(share -> proved < share * supply - 1e-6 && reachable >= share * supply);
    }

    /** Records that no flow delivers more by this step, and so by none since the last proof. */
    private void prove(int step) {
        if (step >= ceiling.length) {
            ceiling = Arrays.copyOf(ceiling, 2 * step);
        }
        lastInterval = step - lastProved;
        provedRate = (loading.delivered - (lastProved < 0 ? 0 : ceiling[lastProved])) / lastInterval;
        Arrays.fill(ceiling, lastProved + 1, step + 1, loading.delivered);
        lastProved = step;
    }

    /** Whether the network has been empty and unchanged for long enough that any source with a way out took it. */
    private boolean isQuiet(int step, int lastGain) {
        if (quietLimit < 0) {
            int[] open = IntStream.range(0, loading.room.length)
                    .filter(sink -> loading.room[sink] > tolerance)
                    .map(sink -> problem.sinks().get(sink).node())
                    .toArray();
            ShortestPaths waysOut = ShortestPaths.to(
                    problem.graph(),
                    open,
                    a -> net.arcOf[a] >= 0 && problem.capacity().at(a, problem.steadyFrom()) > tolerance
                            ? problem.transit()[a]
                            : ShortestPaths.NEVER);
            int longest = problem.sources().stream()
                    .filter(source -> waysOut.reaches(source.node()))
                    .mapToInt(source -> (int) waysOut.distance(source.node()))
                    .max()
                    .orElse(0);
            int lastRelease = releases.get(releases.size() - 1).layer();
            int lastChange = problem.steadyFrom() == 0 ? 0 : problem.steadyFrom() + net.longestLead;
            quietLimit = Math.max(lastGain, Math.max(lastRelease, lastChange)) + longest;
        }
        return step > quietLimit;
    }
}
