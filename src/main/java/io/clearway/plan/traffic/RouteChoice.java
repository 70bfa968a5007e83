package io.clearway.plan.traffic;

import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Movements;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import io.clearway.plan.network.WaysOut;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Where each driver goes next. Drivers follow the orders, or their habit, which is the quickest route on empty roads, or
 * live traffic, as a navigation app shows it. Whoever meets a closed road or a full shelter goes by live traffic from
 * then on, and so does a driver of habit who has queued for long enough.
 */
final class RouteChoice {
    /** No route leads to safety any more. */
    static final int STRANDED = RouteTable.NONE;

    private static final int GIVES_UP_HABIT_MILLIS = 20 * 60_000;

    /** How often live traffic is updated, at the most. Many commodities or platoons get fewer updates, to save time. */
    private static final int UPDATE_MILLIS = 5 * 60_000;

    private final Evacuation evacuation;
    private final Network network;
    private final DrivingCosts costs;
    private final Movements movements;
    private final OpenLanes open;
    private final Links links;
    private final RoadClosures closures;
    private final Arrivals arrivals;
    private final JunctionTraffic junctions;

    private final RouteTable[] tables;
    private final int[][][] splitCredit;
    private final double following;
    private final SplittableRandom random;
    private final int updateMillis;
    private final @Nullable WaysOut[] habit;
    private final @Nullable WaysOut[] live;
    private final int[] liveSince;
    private final int[] liveUpdate;
    private int updates;
    private double[] delaySeconds = {};

    private double[] turnDelaySeconds = {};
    private int delaysSince = -1;

    RouteChoice(
            Evacuation evacuation,
            DrivingCosts costs,
            Orders orders,
            Conditions conditions,
            OpenLanes open,
            Links links,
            RoadClosures closures,
            Arrivals arrivals,
            JunctionTraffic junctions) {
        this.costs = costs;
        this.junctions = junctions;
        this.evacuation = evacuation;
        this.open = open;
        this.links = links;
        this.closures = closures;
        this.arrivals = arrivals;
        network = evacuation.network();
        movements = network.movements();
        tables = orders.routes().toArray(RouteTable[]::new);
        splitCredit = Arrays.stream(tables)
                .map(table -> table.splits().stream()
                        .map(split -> new int[split.steps().length])
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
        int commodities = evacuation.commodities().size();
        habit = new WaysOut[commodities];
        live = new WaysOut[commodities];
        liveSince = new int[commodities];
        liveUpdate = new int[commodities];
        updateMillis = UPDATE_MILLIS
                * Math.min(6, commodities / 8 + (conditions.platoon() == 1 ? 1 : conditions.platoon() < 10 ? 3 : 5));
        random = new SplittableRandom(conditions.seed() + 1);
        following = tables.length > 0 ? conditions.following() : 0;
    }

    void chooseGuide(Trip trip) {
        boolean follows = random.nextDouble() < following;
        boolean hasApp =
                100 * random.nextDouble() < network.settings().driving().reroutePercent();
        trip.guide = follows ? Trip.Guide.ORDERS : hasApp ? Trip.Guide.LIVE_TRAFFIC : Trip.Guide.HABIT;
    }

    /** The next arc of a link's first vehicle, its {@link RouteTable#arriveAt arrival}, or {@link #STRANDED}. */
    int step(Trip trip, Link link, int now) {
        int commodity = trip.commodity;
        int arc = link.arc;
        int node = link.endNode;
        int usual = STRANDED;
        if (trip.guide == Trip.Guide.ORDERS) {
            usual = arc < 0
                    ? tables[commodity].fromNode()[node]
                    : tables[commodity].afterArc()[arc];
            usual = RouteTable.isSplit(usual) ? split(commodity, RouteTable.splitOf(usual), link, now) : usual;
        } else if (trip.guide == Trip.Guide.HABIT && trip.lostMillis + now - trip.due < GIVES_UP_HABIT_MILLIS) {
            usual = stepOn(habit(commodity), commodity, arc, node);
        }
        if (isPossible(usual, commodity, now)) {
            return usual;
        }
        trip.wasTurnedAway |= RouteTable.isArrival(usual);
        trip.guide = Trip.Guide.LIVE_TRAFFIC;
        return liveStep(commodity, link, now);
    }

    private int liveStep(int commodity, Link link, int now) {
        int step = liveStep(commodity, link, now - updateMillis, now);
        if (isPossible(step, commodity, now)) {
            return step;
        }
        // Live traffic may know of a closure that is worth waiting for; it must not be ignorant of a new one.
        boolean known = step >= 0 && closures.openFrom(step, liveSince[commodity]) > liveSince[commodity];
        return known || step == STRANDED ? step : liveStep(commodity, link, now + 1, now);
    }

    /** Those who stand in a jam ask again and again, so the link remembers the answer. */
    private int liveStep(int commodity, Link link, int notOlderThan, int now) {
        WaysOut routes = live(commodity, notOlderThan, now);
        if (link.liveUpdate != liveUpdate[commodity] || link.liveArc < 0) {
            link.liveUpdate = liveUpdate[commodity];
            link.liveArc = stepOn(routes, commodity, link.arc, link.endNode);
        }
        return link.liveArc;
    }

    /** The next arc on empty roads, which leads nobody in a circle; or a negative number. */
    int habitualStep(Trip trip, Link link, int now) {
        int step = stepOn(habit(trip.commodity), trip.commodity, link.arc, link.endNode);
        return isPossible(step, trip.commodity, now) ? step : STRANDED;
    }

    private boolean isPossible(int step, int commodity, int now) {
        return step >= 0
                ? closures.openFrom(step, now) == now
                : step != STRANDED && arrivals.hasRoom(commodity, RouteTable.destinationOf(step));
    }

    /** Smooth weighted round robin among the open branches. The crew skips one that cannot take a vehicle just now. */
    private int split(int commodity, int index, Link from, int now) {
        RouteTable.Split split = tables[commodity].splits().get(index);
        int[] steps = split.steps();
        boolean anyIsFree = false;
        for (int step : steps) {
            anyIsFree |= isPossible(step, commodity, now) && !isBackedUp(from, step, now);
        }
        int[] credit = splitCredit[commodity][index];
        int best = -1;
        int all = 0;
        for (int branch = 0; branch < credit.length; branch++) {
            if (isPossible(steps[branch], commodity, now) && !(anyIsFree && isBackedUp(from, steps[branch], now))) {
                credit[branch] += split.shares()[branch];
                all += split.shares()[branch];
                best = best < 0 || credit[branch] > credit[best] ? branch : best;
            }
        }
        if (best < 0) {
            return STRANDED;
        }
        credit[best] -= all;
        return steps[best];
    }

    private boolean isBackedUp(Link from, int step, int now) {
        return step >= 0
                && (links.of(step).roomFrom() > now
                        || links.of(step).capacityFrom() > now
                        || (from.isRoad() && JunctionTraffic.turnFreeFrom(junctions.rule(from, step)) > now));
    }

    private int stepOn(WaysOut routes, int commodity, int arc, int node) {
        if (routes.isGoal(node)) {
            return RouteTable.arriveAt(
                    arrivals.at(node, commodity, evacuation.commodities().get(commodity)));
        }
        int movement = arc < 0 ? -1 : routes.movementAfter(arc);
        return arc < 0 ? routes.firstArc(node) : movement < 0 ? STRANDED : movements.to(movement);
    }

    private WaysOut habit(int commodity) {
        WaysOut routes = habit[commodity];
        if (routes == null) {
            routes = quickest(commodity, false, 0);
            habit[commodity] = routes;
        }
        return routes;
    }

    private WaysOut live(int commodity, int notOlderThan, int now) {
        WaysOut routes = live[commodity];
        if (routes == null || liveSince[commodity] < notOlderThan) {
            updateDelays(now);
            routes = quickest(commodity, true, now);
            live[commodity] = routes;
            liveSince[commodity] = now;
            liveUpdate[commodity] = ++updates;
        }
        return routes;
    }

    /** How late each arc's first vehicle is, smoothed over the updates so that drivers do not all swing to and fro.
     * A queue that waits to enter a narrower road counts against that turn too.
     */
    private void updateDelays(int now) {
        if (delaysSince < 0 || now - delaysSince >= updateMillis / 2) {
            delaysSince = now;
            if (delaySeconds.length == 0) {
                delaySeconds = new double[links.arcs()];
                turnDelaySeconds = new double[movements.count()];
            }
            halve(delaySeconds);
            halve(turnDelaySeconds);
            for (Link link : links.inUse()) {
                if (link.isRoad()) {
                    double late = link.head == null ? 0 : Math.max(0, now - link.head.due) / 1000.0;
                    delaySeconds[link.arc] += late / 2;
                    if (link.waitsFor != null && link.waitsFor.roomFrom() <= now) {
                        turnDelaySeconds[movements.between(link.arc, link.waitsFor.arc)] += late / 2;
                    }
                }
            }
        }
    }

    private static void halve(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= 2;
        }
    }

    private WaysOut quickest(int commodity, boolean withDelays, int now) {

        double[] seconds = new double[links.arcs()];
        for (int arc = 0; arc < seconds.length; arc++) {
            int opens = open.isOpen(arc) ? closures.openFrom(arc, now) : Link.NEVER;
            seconds[arc] = opens == Link.NEVER
                    ? Double.POSITIVE_INFINITY
                    : (opens - now) / 1000.0 + (withDelays ? delaySeconds[arc] : 0) + costs.byArc()[arc];
        }
        double[] turnSeconds = costs.byMovement().clone();
        for (int movement = 0; withDelays && movement < turnSeconds.length; movement++) {
            turnSeconds[movement] += turnDelaySeconds[movement];
        }
        evacuation.commodities().get(commodity).barred().stream()
                .forEach(movement -> turnSeconds[movement] = Double.POSITIVE_INFINITY);
        return new WaysOut(movements, arrivals.nodes(commodity), seconds, turnSeconds);
    }
}
