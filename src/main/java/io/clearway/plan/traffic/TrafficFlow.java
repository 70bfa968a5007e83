package io.clearway.plan.traffic;

import static io.clearway.plan.streets.Arcs.opposite;

import io.clearway.flow.graph.Interruption;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import io.clearway.plan.streets.Exposure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One run. An event is the first vehicle of an approach trying to move on, an arc letting in the next of those who wait
 * for it, or the regular look at all queues.
 */
final class TrafficFlow {
    /** A driver who has queued for this long is in a jam, and leaves it at the longer headway. */
    private static final int JAMMED_AFTER_MILLIS = 60_000;

    private static final int LOOK_MILLIS = 30_000;
    private static final int LAST_MILLIS = 14 * 86_400_000;

    /** The claim of all the drives at a node on a full street, in vehicles an hour. */
    private static final double DRIVES_WEIGHT = 500;

    private final Fleet fleet;
    private final OpenLanes late;
    private final Links links;
    private final RoadClosures closures;
    private final Arrivals arrivals;
    private final JunctionTraffic junctions;
    private final RouteChoice routes;
    private final EventCalendar calendar = new EventCalendar();
    private final TripLog trips;
    private final QueueLog queues;
    private final Tours tours;

    TrafficFlow(
            Evacuation evacuation,
            DrivingCosts costs,
            Exposure exposure,
            Orders orders,
            Conditions conditions,
            Fleet fleet,
            List<Tour> otherTraffic,
            Run.Detail detail) {
        this.fleet = fleet;
        Network network = evacuation.network();
        late = network.under(orders.layout());
        OpenLanes early = late.whileChangingFrom(network.under(orders.layout().withoutReversals()));
        closures = new RoadClosures(network, exposure, early, late);
        links = new Links(network, late, closures, exposure, conditions);
        links.setLanes(closures.setUpMillis() > 0 ? early : late);
        arrivals = new Arrivals(evacuation, late, links);
        junctions = new JunctionTraffic(network, orders, late, links, conditions);
        trips = new TripLog(network, exposure, fleet, detail);
        routes = new RouteChoice(evacuation, costs, orders, conditions, late, links, closures, arrivals, junctions);
        queues = new QueueLog(network, links, late, conditions.platoon(), detail);
        for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
            Link drives = links.drivesAt(fleet.home(vehicle).node());
            routes.chooseGuide(trips.of(vehicle));
            drives.append(trips.of(vehicle), fleet.readyMillis(vehicle));
            calendar.add(drives, fleet.readyMillis(vehicle));
        }
        tours = new Tours(network.streets().graph(), calendar, closures, conditions.platoon());
        orders.tours().forEach(tours::addOrdered);
        otherTraffic.forEach(tours::addOther);
    }

    Run run() {
        EventCalendar.Event look = new EventCalendar.Event();
        calendar.add(look, LOOK_MILLIS);
        calendar.add(new EventCalendar.Event(), closures.setUpMillis());
        while (trips.unfinished() + tours.unfinished() > 0 && calendar.now() < LAST_MILLIS) {
            EventCalendar.Event event = calendar.poll();
            int now = calendar.now();
            if (event instanceof Link approach) {
                if (approach.waitsFor == null) {
                    attempt(approach, false, now);
                }
            } else if (event instanceof Link.Admission admission) {
                admit(admission.link, now);
            } else if (event == look) {
                Interruption.check();
                look(now);
                calendar.add(look, now + LOOK_MILLIS);
            } else {
                links.setLanes(late);
            }
        }
        queues.finish();
        return new Run(fleet, trips, queues, junctions.counts(), tours.logs());
    }

    /** Moves an approach's first vehicle on if it can go, and otherwise arranges for its next attempt. */
    private void attempt(Link approach, boolean itsTurn, int now) {
        Trip trip = approach.head;
        if (trip == null) {
            return;
        }
        int atTheLine = Math.max(trip.due, approach.leavesFrom);
        if (atTheLine > now) {
            calendar.add(approach, atTheLine);
            return;
        }
        if (approach.hazard != null) {
            approach.hazard.meet(approach, trip, now);
        }
        if (trip.caught != null) {
            approach.wanted = RouteChoice.STRANDED;
        } else if (approach.wanted == Link.UNDECIDED) {
            approach.firstSince = atTheLine;
            approach.wanted = decide(approach, trip, now);
        }
        int step = approach.wanted;
        if (step >= 0) {
            drive(approach, trip, step, itsTurn, now);
        } else if (step == RouteChoice.STRANDED) {
            leave(approach, trip, 0, now);
            if (trip.tour == null) {
                trips.strand(trip, approach, now);
            } else {
                if (!trip.isAwaited) {
                    arrivals.passOther(approach.endNode, now);
                }
                tours.leftTheRoad(trip, now);
            }
        } else {
            arrive(approach, trip, RouteTable.destinationOf(step), now);
        }
    }

    private int decide(Link approach, Trip trip, int now) {
        if (trip.tour != null) {
            return tours.step(trip, now);
        }
        return trip.destination >= 0 ? RouteTable.arriveAt(trip.destination) : routes.step(trip, approach, now);
    }

    private void drive(Link approach, Trip trip, int arc, boolean itsTurn, int now) {
        MovementRule rule = approach.isRoad() ? junctions.rule(approach, arc) : null;
        Link road = rule == null ? links.of(arc) : rule.onto;
        int opens = now < road.openUntil ? now : closures.openFrom(arc, now);
        if (opens > now) {
            approach.wanted = Link.UNDECIDED;
            hold(approach, Cause.CLOSURE, Math.min(opens, now + LOOK_MILLIS));
            return;
        }
        int allowed = rule == null ? now : junctions.allowedAt(rule, approach.firstSince, itsTurn, now);
        if (allowed > now) {
            hold(approach, junctions.cause, allowed);
            return;
        }
        int room = road.roomFrom();
        int capacity = road.capacityFrom();
        if (!itsTurn && (room > now || capacity > now || road.firstWaiting != null)) {
            Merges.join(approach, road, rule == null ? DRIVES_WEIGHT : rule.weight);
            QueueLog.waitsToEnter(approach, road, room > now && room >= capacity, now);
            inviteNext(road, now);
            return;
        }
        boolean jammed = leave(approach, trip, rule == null ? 0 : rule.stopLineHeadway, now);
        enter(road, trip, Math.max(headway(road.headway, jammed), rule == null ? 0 : rule.entryHeadway), now);
        if (rule != null) {
            junctions.pass(rule, approach, jammed, now);
            rule.vehicles += trip.tour == null ? 1 : 0;
            if (!itsTurn && rule.stopLineHeadway > headway(approach.headway, jammed)) {
                approach.cause = rule.cause;
            }
        }
    }

    private static int headway(int flowing, boolean jammed) {
        return jammed ? (int) (flowing / Simulator.JAMMED_SHARE) : flowing;
    }

    private void hold(Link approach, Cause cause, int until) {
        approach.cause = cause;
        calendar.add(approach, until);
    }

    /** Returns whether the vehicle comes out of a jam. */
    private boolean leave(Link approach, Trip trip, int leastHeadway, int now) {
        int lost = now - trip.due;
        trip.queuedMillis = lost < 500 ? 0 : trip.queuedMillis + lost;
        boolean jammed = trip.queuedMillis > JAMMED_AFTER_MILLIS;
        approach.leave(now, trip.scaled(Math.max(leastHeadway, headway(approach.headway, jammed))));
        approach.lostMillis += lost;
        trips.leave(trip, approach, lost, now);
        if (approach.head != null) {
            calendar.add(approach, Math.max(approach.head.due, approach.leavesFrom));
        }
        if (approach.firstWaiting != null) {
            inviteNext(approach, now);
        }
        return jammed;
    }

    private void enter(Link road, Trip trip, int headway, int now) {
        road.enter(trip, now, trip.scaled(headway));
        if (trip.tour != null) {
            trip.tour.enterArc();
        }
        if (road.isSharedLane) {
            // A single lane that serves both directions passes no more than one of them could.
            Link oncoming = links.of(opposite(road.arc));
            oncoming.entersFrom = Math.max(oncoming.entersFrom, road.entersFrom);
        }
        if (road.count == 1) {
            links.markInUse(road);
            calendar.add(road, Math.max(trip.due, road.leavesFrom));
        }
    }

    private void inviteNext(Link road, int now) {
        int room = road.roomFrom();
        if (room != Link.NEVER) {
            calendar.add(road.admission, Math.max(now, Math.max(room, road.capacityFrom())));
        }
    }

    private void admit(Link road, int now) {
        while (road.firstWaiting != null && road.roomFrom() <= now && road.capacityFrom() <= now) {
            attempt(Merges.serve(road), true, now);
        }
        if (road.firstWaiting != null) {
            inviteNext(road, now);
        }
    }

    /** Beyond an exit, a vehicle takes the first outlet that is free, and drives on until it finds one. */
    private void arrive(Link approach, Trip trip, int destination, int now) {
        Arrivals.Gate gate = arrivals.gate(destination, approach.endNode);
        if (!arrivals.hasRoom(trip.commodity, destination)) {
            approach.wanted = Link.UNDECIDED;
            calendar.add(approach, now);
        } else if (arrivals.intakeFrom(destination) > now) {
            hold(approach, Cause.INTAKE, arrivals.intakeFrom(destination));
        } else if (gate != null && gate.onward >= 0 && (!gate.hasOutlet || gate.freeFrom > now)) {
            trip.destination = destination;
            approach.wanted = gate.onward;
            drive(approach, trip, gate.onward, false, now);
        } else if (gate != null && gate.freeFrom > now) {
            hold(approach, Cause.ROAD_BEYOND, gate.freeFrom);
        } else {
            boolean jammed = leave(approach, trip, 0, now);
            if (gate != null) {
                gate.freeFrom = now + headway(gate.headway, jammed);
            }
            arrivals.takeIn(destination, now);
            arrivals.takePlaces(trip.commodity, destination, fleet.people(trip.vehicle));
            trips.arrive(trip, destination, now);
        }
    }

    /** Records the queues, lets those who follow live traffic think again, and gets gridlocked rings moving. */
    private void look(int now) {
        Predicate<Link> stuck = link -> link.waitsFor != null && now - link.firstSince >= LOOK_MILLIS;
        Link[] inUse = links.inUse();
        if (now % QueueLog.SAMPLE_MILLIS == 0) {
            queues.sample(inUse, now);
            links.forgetEmpty(inUse);
        }
        List<Link> standing = new ArrayList<>();
        for (Link link : inUse) {
            if (link.count > 0 && stuck.test(link)) {
                standing.add(link);
            }
        }
        for (List<Link> ring : Gridlocks.rings(standing, stuck)) {
            queues.gridlock(ring, now);
            unlock(ring, now);
        }
        for (Link approach : standing) {
            if (stuck.test(approach)) {
                Trip trip = approach.first();
                int step = trip.guide == Trip.Guide.LIVE_TRAFFIC ? decide(approach, trip, now) : approach.wanted;
                if (step != approach.wanted || closures.openFrom(step, now) > now) {
                    changeMind(approach, step, now);
                }
            }
        }
    }

    private void changeMind(Link approach, int step, int now) {
        Merges.withdraw(approach);
        approach.wanted = step;
        approach.firstSince = now;
        calendar.add(approach, now);
    }

    /** Those who are free to, take their usual road instead. If none leaves the ring, all edge forward by one place. */
    private void unlock(List<Link> ring, int now) {
        boolean left = false;
        for (Link link : ring) {
            Trip trip = link.first();
            int usual = trip.guide == Trip.Guide.LIVE_TRAFFIC && trip.destination < 0
                    ? routes.habitualStep(trip, link, now)
                    : -1;
            if (usual >= 0 && usual != link.wanted && links.of(usual).roomFrom() != Link.NEVER) {
                changeMind(link, usual, now);
                left = true;
            }
        }
        if (!left) {
            List<Trip> first = ring.stream().map(Link::first).toList();
            for (Link link : ring) {
                Merges.withdraw(link);
                if (link.hazard != null) {
                    link.hazard.meet(link, link.first(), now);
                }
                leave(link, link.first(), 0, now);
            }
            for (int i = 0; i < ring.size(); i++) {
                Link next = ring.get((i + 1) % ring.size());
                junctions.rule(ring.get(i), next.arc).vehicles += first.get(i).tour == null ? 1 : 0;
                enter(next, first.get(i), next.headway, now);
            }
        }
    }
}
