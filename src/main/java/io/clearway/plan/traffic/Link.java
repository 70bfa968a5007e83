package io.clearway.plan.traffic;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The queue of vehicles on one arc, or in the drives at one node, and when the next may enter or leave it. As an event,
 * it is its first vehicle trying to move on. Times are milliseconds.
 *
 * <p>All that a move reads of a road lies in this one object, because a city's run waits on memory.
 */
final class Link extends EventCalendar.Event {

    static final int NEVER = Integer.MAX_VALUE;
    static final int UNDECIDED = Integer.MIN_VALUE;

    /** Vehicles that reach a junction together may enter a road this many headways early, and sort themselves out on it. */
    static final int BURST = 2;

    /** The event of a link letting in the next of those who wait for it. */
    static final class Admission extends EventCalendar.Event {
        final Link link;

        Admission(Link link) {
            this.link = link;
        }
    }

    /** -1 for drives. */
    final int arc;

    final int endNode;

    /** Its place among {@link Links#made}. */
    int index;

    @Nullable
    Trip head;

    int count;
    int exits;

    /** Those of the exits that are other traffic. */
    int otherExits;

    /** By all who have left it. */
    long lostMillis;

    int leavesFrom;
    int entersFrom;
    int headway;
    int storage;

    /** The step that the first vehicle wants, and when it became the first. */
    int wanted = UNDECIDED;

    int firstSince;

    /** The movement that was last made from here. Most vehicles make the same. */
    @Nullable
    MovementRule lastRule;

    boolean isInAZone;
    boolean isBeyondAnExit;
    boolean isSharedLane;

    /** Nothing closes it before this. */
    int openUntil;

    @Nullable
    HazardOnLink hazard;

    /** Kept by {@link Merges}. */
    @Nullable
    Link firstWaiting;

    @Nullable
    Link nextWaiting;

    @Nullable
    Link waitsFor;

    double turn;
    double served;

    /** Kept by {@link RouteChoice}: the next arc by live traffic, and the number of the update that gave it. */
    int liveArc;

    int liveUpdate;

    /** Kept by {@link QueueLog}. */
    Cause cause = Cause.NARROWING;

    @Nullable
    Link spilledFrom;

    int spilledAt;

    final Admission admission = new Admission(this);

    private @Nullable Trip tail;
    private int driveMillis;
    private int waveMillis;

    /** A ring with one slot for each place: when its last user left. */
    private int[] vacated = {};

    private int nextTaken;
    private int nextVacated;

    /** How many at the front were found overdue, and the last of them. So nobody is counted twice. */
    private int knownOverdue;

    private @Nullable Trip lastOverdue;

    Link(int arc, int endNode) {
        this.arc = arc;
        this.endNode = endNode;
    }

    void setSize(int storage, int driveMillis, int waveMillis) {
        this.storage = storage;
        this.driveMillis = driveMillis;
        this.waveMillis = waveMillis;
        vacated = new int[storage];
        Arrays.fill(vacated, -waveMillis);
    }

    boolean isRoad() {
        return arc >= 0;
    }

    /** The first vehicle of a link that is not empty. */
    Trip first() {
        return Objects.requireNonNull(head);
    }

    /** When the first vehicle would have reached a place, given as a share of the length. */
    int reachesOnAnEmptyRoad(double along) {
        return first().due - (int) ((1 - along) * driveMillis);
    }

    /** When the first vehicle passed a place: as soon as those ahead had left room for it beyond, after Newell. */
    int passes(double along, int now) {
        int ahead = (int) ((1 - along) * storage);
        if (ahead == 0) {
            return now;
        }
        int room = vacated[Math.floorMod(nextVacated - ahead, storage)] + (int) ((1 - along) * waveMillis);
        return Math.min(now, Math.max(room, reachesOnAnEmptyRoad(along)));
    }

    /** When there is room at its start; {@link #NEVER} until somebody leaves it. */
    int roomFrom() {
        return count == storage ? NEVER : vacated[nextTaken] + waveMillis;
    }

    /** When its capacity lets the next vehicle in. */
    int capacityFrom() {
        return entersFrom - BURST * headway;
    }

    void enter(Trip trip, int now, int entryHeadway) {
        entersFrom = Math.max(entersFrom, now) + entryHeadway;
        nextTaken = nextTaken + 1 == storage ? 0 : nextTaken + 1;
        append(trip, now + driveMillis);
    }

    void append(Trip trip, int dueMillis) {
        trip.due = dueMillis;
        trip.behind = null;
        if (count++ == 0 || tail == null) {
            head = trip;
        } else {
            tail.behind = trip;
        }
        tail = trip;
    }

    /** Takes the first vehicle off. */
    void leave(int now, int exitHeadway) {
        otherExits += first().isAwaited ? 0 : 1;
        head = first().behind;
        count--;
        knownOverdue = Math.max(0, knownOverdue - 1);
        exits++;
        leavesFrom = now + exitHeadway;
        wanted = UNDECIDED;
        if (isRoad()) {
            vacated[nextVacated] = now;
            nextVacated = nextVacated + 1 == storage ? 0 : nextVacated + 1;
        }
    }

    /** How many should have reached its end by now. The time must not go back between calls. */
    int overdue(int now) {
        Trip trip = knownOverdue == 0 || lastOverdue == null ? head : lastOverdue.behind;
        for (; trip != null && trip.due < now; trip = trip.behind) {
            knownOverdue++;
            lastOverdue = trip;
        }
        return knownOverdue;
    }
}
