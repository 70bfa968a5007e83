package io.clearway.plan.traffic;

import io.clearway.plan.network.Movements;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Says when a vehicle may make its movement.
 *
 * <p>A driver who gives way goes once nobody with priority has passed for the critical gap, and those behind follow at
 * the follow-up time. So a gap admits as many as in Harders' formula. Nobody waits for ever: after a while a driver
 * pushes in, and sooner where the main road only crawls.
 */
final class JunctionTraffic {
    private static final int PATIENCE_MILLIS = 30_000;
    private static final int PATIENCE_IN_A_JAM_MILLIS = 10_000;

    /** Hesitant drivers wait so many times as long before they push in. */
    private static final int HESITANT_PATIENCE = 4;

    /** How long a driver who pushes in holds the others up, at the least. */
    private static final int PUSHING_IN_MILLIS = 3000;

    /** A stage stays green for a vehicle that is this near. */
    private static final int APPROACHING_MILLIS = 3000;

    /** A turn's lanes and its corner hold so many who wait for it, out of the way of those behind. */
    private static final int TURN_BURST = 2;

    private final Movements movements;
    private final JunctionRules rules;
    private final @Nullable MovementRule[] byMovement;

    private final int platoon;
    private final int patienceFactor;
    private final SplittableRandom lanes;

    /** Why the last question got a later time. */
    Cause cause = Cause.NARROWING;

    JunctionTraffic(Network network, Orders orders, OpenLanes open, Links links, Conditions conditions) {

        movements = network.movements();
        platoon = conditions.platoon();
        rules = new JunctionRules(network, orders, open, links, conditions);
        patienceFactor = platoon * (conditions.hesitant() ? HESITANT_PATIENCE : 1);
        byMovement = new MovementRule[movements.count()];
        lanes = new SplittableRandom(~conditions.seed());
    }

    /** The rule for going from the end of a road onto an arc. */
    MovementRule rule(Link from, int arc) {
        MovementRule rule = from.lastRule;
        if (rule != null && rule.onto.arc == arc) {
            return rule;
        }
        int movement = movements.between(from.arc, arc);
        rule = byMovement[movement];
        if (rule == null) {
            rule = rules.of(movement);
            byMovement[movement] = rule;
        }
        from.lastRule = rule;
        return rule;
    }

    static int turnFreeFrom(MovementRule rule) {
        return rule.freeFrom - TURN_BURST * rule.turnHeadway;
    }

    /** By movement, the platoons that made it. */
    int[] counts() {
        return Arrays.stream(byMovement)
                .mapToInt(rule -> rule == null ? 0 : rule.vehicles)
                .toArray();
    }

    /**
     * {@code now} if the movement may be made, and otherwise when to ask again.
     *
     * @param atTheLineSince when the vehicle became the first in its queue
     * @param hasItsGap whether it has found its gap already, and since then waited for room
     */
    int allowedAt(MovementRule rule, int atTheLineSince, boolean hasItsGap, int now) {
        int free = turnFreeFrom(rule);
        if (free > now) {
            cause = rule.turnHeadway > 0 ? Cause.TURN : Cause.GIVE_WAY;
            return free;
        }
        cause = rule.cause;
        int green = rule.phases == null ? now : rule.phases.greenAt(rule.stage, now);
        return green > now || hasItsGap || rule.givesWayTo.length == 0 ? green : gapAt(rule, atTheLineSince, now);
    }

    private int gapAt(MovementRule rule, int atTheLineSince, int now) {
        int gap = now;
        boolean crawling = true;
        for (int other : rule.givesWayTo) {
            MovementRule major = byMovement[other];
            if (major != null) {
                int clear = rule.criticalGap + (major.onto == rule.onto ? major.lastInKerbLane : major.lastPassed);
                crawling &= clear <= now || major.lastWasJammed;
                gap = Math.max(gap, clear);
            }
        }
        int impatient = atTheLineSince + patienceFactor * (crawling ? PATIENCE_IN_A_JAM_MILLIS : PATIENCE_MILLIS);
        if (gap <= now || impatient > now) {
            return Math.min(gap, Math.max(now, impatient));
        }
        for (int other : rule.givesWayTo) {
            MovementRule major = byMovement[other];
            if (major != null) {
                major.freeFrom = Math.max(
                        major.freeFrom,
                        now + TURN_BURST * major.turnHeadway + platoon * PUSHING_IN_MILLIS / major.lanes);
            }
        }
        return now;
    }

    /** Notes a vehicle that has just left {@code from}. */
    void pass(MovementRule rule, Link from, boolean jammed, int now) {

        rule.freeFrom = Math.max(rule.freeFrom, now) + rule.turnHeadway;
        rule.lastPassed = now;
        rule.lastWasJammed = jammed;
        if (rule.lanes == 1 || lanes.nextInt(rule.lanes) == 0) {
            rule.lastInKerbLane = now;
        }
        if (rule.phases != null) {
            Trip next = from.head;
            int soon = platoon * APPROACHING_MILLIS;
            rule.phases.extendUntil(
                    next != null && next.due <= now + soon
                            ? Math.max(next.due, Math.max(from.leavesFrom, now + rule.turnHeadway)) + soon
                            : now);
        }
    }
}
