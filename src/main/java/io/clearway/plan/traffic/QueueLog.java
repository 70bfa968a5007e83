package io.clearway.plan.traffic;

import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the queues once a minute. A queue that spills back over many arcs counts as one, and belongs to its head: the
 * approach that is held up by something other than a full road.
 */
@SuppressWarnings("EnumOrdinal")
public final class QueueLog {
    public static final int SAMPLE_MILLIS = 60_000;

    /** A vehicle is queueing once it has lost this much since it last drove freely. */
    private static final int QUEUEING_MILLIS = 45_000;

    /** An approach is part of the queue ahead for this long after that last refused it. */
    private static final int SPILLBACK_MILLIS = 90_000;

    /** All that queued behind one approach. Counts are vehicles, not platoons. */
    public static final class Head {
        private final int node;
        private final int arc;
        private final double[] vehicleMinutes = new double[Cause.values().length];
        private int mostVehicles;
        private int fromMinute = -1;
        private int untilMinute;
        private int minutes;
        private int discharged;
        private int[] longest = {};
        private double longestMetres;
        private int vehiclesNow;
        private @Nullable Link longerTail;

        private Head(int node, int arc) {
            this.node = node;
            this.arc = arc;
        }

        public int node() {
            return node;
        }

        /** -1 where people queue in their drives. */
        public int arc() {
            return arc;
        }

        public double vehicleMinutes(Cause cause) {
            return vehicleMinutes[cause.ordinal()];
        }

        public double vehicleMinutes() {
            return Arrays.stream(vehicleMinutes).sum();
        }

        public double vehicleMinutesForLackOfACrew() {
            return Arrays.stream(Cause.values())
                    .filter(Cause::needsACrew)
                    .mapToDouble(this::vehicleMinutes)
                    .sum();
        }

        public int mostVehicles() {
            return mostVehicles;
        }

        public int fromMinute() {
            return fromMinute;
        }

        public int untilMinute() {
            return untilMinute;
        }

        /** For how long it was a queue's head. */
        public int minutes() {
            return minutes;
        }

        /** What left it in that time. */
        public double vehiclesPerHour() {
            return 60.0 * discharged / minutes;
        }

        /** The arcs of its longest branch at its longest, from the tail to the head. */
        public int[] longest() {
            return longest;
        }

        public double longestMetres() {
            return longestMetres;
        }
    }

    /** A node at which a ring of full roads stood still. */
    public record Gridlock(int arc, int fromMinute, int untilMinute, int times) {}

    /** What is known of a link, as of the last look at it. */
    private static final class Observed {
        final Link link;
        double metres;
        double driveSeconds;
        int lanes;

        @Nullable
        Head head;

        /** The head of its queue at {@code rootMillis}, and how far that is from its end. */
        Observed root = this;

        int rootMillis;
        double metresToHead;

        Observed(Link link) {
            this.link = link;
        }
    }

    private final Network network;
    private final Links links;
    private final OpenLanes open;
    private final int platoon;
    private final Map<Integer, Gridlock> gridlocks = new TreeMap<>();
    private final List<Head> heads = new ArrayList<>();
    private final boolean keepsHeads;
    private final boolean keepsHistory;

    /** In the order of {@link Links#made}. */
    private final List<Observed> observed = new ArrayList<>();

    /** By arc, its place in that order; -1 if nobody came to it. */
    private final int[] indexOf;

    private final List<Observed> path = new ArrayList<>();
    /** By place, as of the last sample: the platoons that had left, and those of them that are no other traffic. */
    private int[] exitsBefore = {};

    private int[] ownExitsBefore = {};

    /** By sample and place: the percentage that the queue covers, and the platoons that have left so far. */
    private final List<byte[]> covered = new ArrayList<>();

    private final List<int[]> exits = new ArrayList<>();

    QueueLog(Network network, Links links, OpenLanes open, int platoon, Run.Detail detail) {
        this.network = network;
        this.links = links;
        this.open = open;
        this.platoon = platoon;
        indexOf = new int[links.arcs()];
        Arrays.fill(indexOf, -1);
        keepsHeads = detail != Run.Detail.TIMES_ALONE;
        keepsHistory = keepsHeads && detail != Run.Detail.TIMES;
    }

    static void waitsToEnter(Link approach, Link road, boolean isFull, int now) {
        if (isFull) {
            approach.spilledFrom = road;
            approach.spilledAt = now;
        } else if (approach.cause != Cause.SIGNAL) {
            approach.cause = Cause.NARROWING;
        }
    }

    void gridlock(List<Link> ring, int now) {
        int minute = now / SAMPLE_MILLIS;
        int arc = ring.stream()
                .mapToInt(link -> link.arc)
                .filter(gridlocks::containsKey)
                .findFirst()
                .orElse(ring.get(0).arc);
        gridlocks.merge(
                arc,
                new Gridlock(arc, minute, minute + 1, 1),
                (old, added) -> new Gridlock(arc, old.fromMinute(), minute + 1, old.times() + 1));
    }

    /** The road whose queue this link is part of, if it is not its own. */
    private @Nullable Link ahead(Link link, int now) {
        Link next = link.spilledFrom;
        boolean recent =
                now - link.spilledAt < SPILLBACK_MILLIS * platoon || now - link.leavesFrom > SPILLBACK_MILLIS * platoon;
        return next != null && recent && next.count > 0 ? next : null;
    }

    /** Those who come out of a queue are a few headways late on the next arc, although nothing there holds them up. */
    private boolean isQueueing(Link link, int now) {
        Trip first = link.head;
        return first != null
                && first.due < now
                && now - first.due + first.queuedMillis > QUEUEING_MILLIS * platoon
                && (now - first.due > (Link.BURST + 2L) * link.headway || ahead(link, now) != null);
    }

    private void observeNewLinks() {
        for (Link link : links.made().subList(observed.size(), links.made().size())) {
            Observed added = new Observed(link);
            if (link.isRoad()) {
                indexOf[link.arc] = observed.size();
                added.metres = network.streets().roadOf(link.arc).metres();
                added.driveSeconds = network.seconds(link.arc);
                added.lanes = open.lanes()[link.arc];
            }
            observed.add(added);
        }
    }

    /** {@code inUse} are the links that have held a vehicle since the last sample. */
    void sample(Link[] inUse, int now) {
        if (!keepsHeads) {
            return;
        }
        observeNewLinks();
        byte[] percent = new byte[keepsHistory ? observed.size() : 0];
        List<Head> active = new ArrayList<>();

        for (Link link : inUse) {
            if (isQueueing(link, now)) {
                Observed each = observed.get(link.index);
                Observed root = rootOf(each, now);
                Head head = headAt(root);
                if (head.vehiclesNow == 0) {
                    active.add(head);
                    head.discharged += platoon * exitsSinceLastSample(root);
                }
                int vehicles = platoon * (keepsHistory || !link.isRoad() ? link.overdue(now) : link.count);
                head.vehiclesNow += vehicles;
                head.vehicleMinutes[root.link.cause.ordinal()] += vehicles;
                if (keepsHistory && link.isRoad()) {
                    percent[link.index] = measure(each, head, now);
                }
            }
        }
        active.forEach(head -> record(head, now));
        countExits(inUse);

        if (keepsHistory) {
            covered.add(percent);
            exits.add(ownExitsBefore.clone());
        }
    }

    private void record(Head head, int now) {
        head.mostVehicles = Math.max(head.mostVehicles, head.vehiclesNow);
        head.fromMinute = head.fromMinute < 0 ? now / SAMPLE_MILLIS - 1 : head.fromMinute;
        head.untilMinute = now / SAMPLE_MILLIS;
        head.minutes++;
        head.vehiclesNow = 0;
        if (head.longerTail != null) {
            head.longest = IntStream.concat(
                            Stream.iterate(
                                            head.longerTail,
                                            at -> at != null && at.arc != head.arc,
                                            at -> ahead(at, now))
                                    .limit(observed.size())
                                    .mapToInt(at -> at.arc),
                            IntStream.of(head.arc))
                    .toArray();
            head.longerTail = null;
        }
    }

    private void countExits(Link[] inUse) {
        if (exitsBefore.length < observed.size()) {
            exitsBefore = Arrays.copyOf(exitsBefore, observed.size());
            ownExitsBefore = Arrays.copyOf(ownExitsBefore, observed.size());
        }
        for (Link link : inUse) {
            exitsBefore[link.index] = link.exits;
            ownExitsBefore[link.index] = link.exits - link.otherExits;
        }
    }

    private int exitsSinceLastSample(Observed at) {
        return at.link.exits - (at.link.index < exitsBefore.length ? exitsBefore[at.link.index] : 0);
    }

    void finish() {
        observeNewLinks();
    }

    private Head headAt(Observed root) {
        if (root.head == null) {
            root.head = new Head(root.link.endNode, root.link.arc);
            heads.add(root.head);
        }
        return root.head;
    }

    /** In a ring, the link that is met again stands for the head. */
    private Observed rootOf(Observed start, int now) {
        path.clear();
        Observed at = start;
        while (at.rootMillis != now) {
            at.rootMillis = now;
            at.root = at;
            at.metresToHead = 0;
            Link next = ahead(at.link, now);
            if (next != null) {
                path.add(at);
                at = observed.get(next.index);
            }
        }
        Observed next = at;
        for (int i = path.size() - 1; i >= 0; next = path.get(i--)) {
            path.get(i).root = at.root;
            if (keepsHistory && path.get(i) != at) {
                path.get(i).metresToHead = next.metresToHead + next.metres;
            }
        }
        return at.root;
    }

    /**
     * The percentage of a road that its queue covers. A queue that discharges at some rate has the density that the
     * backward wave gives for that rate.
     */
    private byte measure(Observed road, Head head, int now) {
        double length = road.metres;
        double perSecond = platoon * exitsSinceLastSample(road) * 1000.0 / SAMPLE_MILLIS;
        double flowing = perSecond * road.driveSeconds / Math.max(0.1, length);
        double queued =
                Math.max(1.5 * flowing, road.lanes / Links.CAR_METRES - perSecond / Links.WAVE_METRES_PER_SECOND);
        double metres = Math.min(length, platoon * road.link.overdue(now) / (queued - flowing));
        if (road.metresToHead + metres > head.longestMetres) {
            head.longestMetres = road.metresToHead + metres;
            head.longerTail = road.link;
        }
        return (byte) Math.max(1, Math.round(100 * metres / Math.max(0.1, length)));
    }

    public List<Head> heads() {
        return heads.stream()
                .sorted(Comparator.comparingInt(Head::arc).thenComparingInt(Head::node))
                .toList();
    }

    public List<Gridlock> gridlocks() {
        return List.copyOf(gridlocks.values());
    }

    /** The minutes for which there is a history; none unless the run kept it. */
    public int minutes() {
        return covered.size();
    }

    /** The percentage of an arc that its queue covers at the end of a minute, which counts from 0. */
    public int percentQueued(int arc, int minute) {
        int index = indexOf[arc];
        return minute < covered.size() && index >= 0 && index < covered.get(minute).length
                ? covered.get(minute)[index]
                : 0;
    }

    /** The vehicles that have left an arc in so many minutes, other traffic aside. */
    public int vehiclesBy(int arc, int minutes) {
        if (minutes > exits.size()) {
            return vehicles(arc);
        }
        int index = indexOf[arc];
        return minutes <= 0 || index < 0 || index >= exits.get(minutes - 1).length
                ? 0
                : platoon * exits.get(minutes - 1)[index];
    }

    /** Other traffic aside. */
    public int vehicles(int arc) {
        Link link = indexOf[arc] < 0 ? null : observed.get(indexOf[arc]).link;
        return link == null ? 0 : platoon * (link.exits - link.otherExits);
    }

    /** The other traffic that had left an arc when the run ended. */
    public int otherVehicles(int arc) {
        return indexOf[arc] < 0 ? 0 : platoon * observed.get(indexOf[arc]).link.otherExits;
    }

    /** What a vehicle lost on an arc, on average. */
    public double meanDelaySeconds(int arc) {
        Link link = indexOf[arc] < 0 ? null : observed.get(indexOf[arc]).link;
        return link == null || link.exits == 0 ? 0 : link.lostMillis / 1000.0 / link.exits;
    }

    public int platoon() {
        return platoon;
    }
}
