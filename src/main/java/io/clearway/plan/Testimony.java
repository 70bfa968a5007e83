package io.clearway.plan;

import io.clearway.flow.graph.Interruption;
import io.clearway.plan.audit.Evidence;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Network;
import io.clearway.plan.model.Origin;
import io.clearway.plan.schedule.Clock;
import io.clearway.plan.schedule.Trip;
import io.clearway.plan.streets.Streets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Restates a schedule in the audit's terms. */
final class Testimony {
    private Testimony() {}

    static Evidence of(Evacuation evacuation, Clock clock, List<Trip> trips) {
        Network network = evacuation.network();
        Streets streets = network.streets();
        Map<Evidence.Home, Integer> homes = new HashMap<>();
        evacuation
                .commodities()
                .forEach(commodity ->
                        commodity.origins().forEach(origin -> homes.put(home(streets, origin), origin.people())));
        List<Set<Long>> entrances = network.destinations().stream()
                .map(place ->
                        Arrays.stream(place.nodes()).mapToObj(streets::junction).collect(Collectors.toSet()))
                .toList();
        IdentityHashMap<int[], Evidence.Route> routes = new IdentityHashMap<>();
        List<Evidence.Journey> journeys = trips.stream()
                .map(trip -> new Evidence.Journey(
                        home(streets, trip.origin()),
                        trip.people(),
                        trip.departs(),
                        routes.computeIfAbsent(trip.arcs(), arcs -> route(network, clock, arcs)),
                        trip.destination()))
                .toList();
        return new Evidence(streets.links(), entrances, homes, clock.partySize(), journeys, turns(network));
    }

    private static List<Evidence.Turns> turns(Network network) {
        return network.approaches().timing().meetings().stream()
                .map(meeting -> new Evidence.Turns(
                        network.streets().junction(network.graph().head(meeting.phases()[0][0])),
                        Arrays.stream(meeting.phases())
                                .map(phase -> Arrays.stream(phase)
                                        .map(network.approaches()::last)
                                        .toArray())
                                .toArray(int[][]::new)))
                .toList();
    }

    private static Evidence.Home home(Streets streets, Origin origin) {
        return new Evidence.Home(origin.zone(), streets.junction(origin.node()));
    }

    /** Nothing joins or leaves a reversed carriageway, so all its links count as entered at once. */
    private static Evidence.Route route(Network network, Clock clock, int[] arcs) {
        Interruption.check();
        int count = 0;
        for (int arc : arcs) {
            count += network.driven(arc).length;
        }
        int[] legs = new int[count];
        int[] entersAfter = new int[count];
        int step = 0;
        count = 0;
        for (int arc : arcs) {
            for (int leg : network.driven(arc)) {
                legs[count] = leg;
                entersAfter[count++] = step;
            }
            step += clock.transit()[arc];
        }
        return new Evidence.Route(legs, entersAfter, step);
    }
}
