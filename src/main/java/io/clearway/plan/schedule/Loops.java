package io.clearway.plan.schedule;

import io.clearway.flow.earliest.FlowOverTime;
import io.clearway.flow.graph.Digraph;
import io.clearway.flow.graph.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * To an earliest arrival flow, driving round the block or turning back is as good as waiting at home. This takes such
 * loops out of trips wherever the roads have room for the later start. Nobody's arrival changes.
 */
final class Loops {
    private static final int PASSES = 4;
    private static final double DUST = 1e-7;

    private final Digraph graph;
    private final int[] transit;
    private final Openings open;
    private final List<FlowOverTime> flows;
    private final Map<Long, Double> moved = new HashMap<>();
    private final IdentityHashMap<int[], int[]> direct = new IdentityHashMap<>();

    /** For each node, how many arcs of the route in hand lead up to it; -1 if it is not on that route. */
    private final int[] position;

    Loops(Digraph graph, Clock clock, Openings open, List<FlowOverTime> flows) {
        this.graph = graph;
        this.open = open;
        this.flows = flows;
        transit = clock.transit();
        position = new int[graph.nodes()];
        Arrays.fill(position, -1);
    }

    List<Trip> removeFrom(List<Trip> trips) {
        Interruption.check();
        List<Trip> done = new ArrayList<>();
        List<Trip> looping = new ArrayList<>();
        for (Trip trip : trips) {
            (withoutLoops(trip.arcs()).length < trip.arcs().length ? looping : done).add(trip);
        }
        // The latest go first, because each makes room for one that left before it.
        looping.sort(Comparator.comparingInt(trip -> -trip.departs()));
        for (int pass = 0; pass < PASSES; pass++) {
            List<Trip> left = new ArrayList<>();
            looping.forEach(trip -> straighten(trip, done, left));
            looping = left;
        }
        done.addAll(looping);
        return done;
    }

    private void straighten(Trip trip, List<Trip> done, List<Trip> left) {
        int[] arcs = withoutLoops(trip.arcs());
        int departs = trip.departs() + steps(trip.arcs()) - steps(arcs);
        add(trip.arcs(), trip.departs(), -trip.people());
        double room = room(arcs, departs);
        double people = room > trip.people() - DUST ? trip.people() : room < DUST ? 0 : room;
        double rest = trip.people() - people;
        if (people > 0) {
            add(arcs, departs, people);
            done.add(new Trip(trip.origin(), people, departs, trip.arrives(), arcs, trip.destination()));
        }
        if (rest > 0) {
            add(trip.arcs(), trip.departs(), rest);
            left.add(new Trip(trip.origin(), rest, trip.departs(), trip.arrives(), trip.arcs(), trip.destination()));
        }
    }

    private int[] withoutLoops(int[] route) {
        return direct.computeIfAbsent(route, arcs -> {
            int[] kept = new int[arcs.length];
            int count = 0;
            for (int arc : arcs) {
                position[graph.tail(arc)] = count;
                kept[count++] = arc;
                int back = position[graph.head(arc)];
                while (back >= 0 && count > back) {
                    position[graph.tail(kept[--count])] = -1;
                }
            }
            for (int i = 0; i < count; i++) {
                position[graph.tail(kept[i])] = -1;
            }
            return count == arcs.length ? arcs : Arrays.copyOf(kept, count);
        });
    }

    private int steps(int[] arcs) {
        return Arrays.stream(arcs).map(arc -> transit[arc]).sum();
    }

    private double room(int[] arcs, int departs) {
        double room = Double.POSITIVE_INFINITY;
        int step = departs;
        for (int arc : arcs) {
            double free = open.at(arc, step) - moved.getOrDefault(key(arc, step), 0.0);
            for (FlowOverTime flow : flows) {
                free -= flow.load(arc, step);
            }
            room = Math.min(room, free);
            step += transit[arc];
        }
        return room;
    }

    private void add(int[] arcs, int departs, double people) {
        int step = departs;
        for (int arc : arcs) {
            moved.merge(key(arc, step), people, Double::sum);
            step += transit[arc];
        }
    }

    private long key(int arc, int step) {
        return (long) step * graph.arcs() + arc;
    }
}
