package io.clearway.plan.traffic;

import io.clearway.plan.network.Commodity;
import io.clearway.plan.network.Destination;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where vehicles leave the model: the outlets' capacities, the road beyond each exit, and the shelters' places. */
final class Arrivals {
    /** One node of a destination. */
    static final class Gate {
        int onward = -1;
        boolean hasOutlet;
        int headway;
        int freeFrom;
    }

    private final List<Destination> destinations;
    private final List<Map<Integer, Gate>> gates = new ArrayList<>();
    private final int[] intakeHeadway;
    private final int[] intakeFrom;

    /** By commodity and destination. */
    private final double[][] places;

    Arrivals(Evacuation evacuation, OpenLanes open, Links links) {
        Network network = evacuation.network();
        destinations = network.destinations();
        for (Destination destination : destinations) {
            Map<Integer, Gate> own = new LinkedHashMap<>();
            for (Destination.Outlet outlet : destination.outlets()) {
                Gate gate = own.computeIfAbsent(outlet.node(), node -> new Gate());
                gate.hasOutlet = true;
                gate.headway = links.headwayAt(outlet.vehiclesPerHour());
            }
            destination.roadBeyond().stream()
                    .filter(arc -> network.today().isOpen(arc) && open.isOpen(arc))
                    .forEach(arc ->
                            own.computeIfAbsent(network.streets().graph().tail(arc), node -> new Gate()).onward = arc);
            gates.add(own);
        }
        intakeHeadway = IntStream.range(0, destinations.size())
                .map(d -> links.headwayAt(network.intakeVehiclesPerHour(d)))
                .toArray();
        intakeFrom = new int[destinations.size()];
        places = evacuation.commodities().stream()
                .map(commodity -> commodity.places().clone())
                .toArray(double[][]::new);
    }

    /** A shelter takes in a whole vehicle for its last place. */
    boolean hasRoom(int commodity, int destination) {
        return places[commodity][destination] > 1e-6;
    }

    void takePlaces(int commodity, int destination, double people) {
        places[commodity][destination] -= people;
    }

    /** The nodes of the destinations that still have room for a commodity. */
    int[] nodes(int commodity) {
        return IntStream.range(0, gates.size())
                .filter(d -> hasRoom(commodity, d))
                .flatMap(d -> gates.get(d).keySet().stream().mapToInt(node -> node))
                .toArray();
    }

    /** The first destination at a node that is open to a commodity, one with room before one without; or -1. */
    int at(int node, int commodity, Commodity allowed) {
        int found = -1;
        for (int d = 0; d < gates.size(); d++) {
            if (allowed.mayGoTo(d) && gates.get(d).containsKey(node) && (found < 0 || !hasRoom(commodity, found))) {
                found = d;
            }
        }
        return found;
    }

    @Nullable
    Gate gate(int destination, int node) {
        return gates.get(destination).get(node);
    }

    /** Other traffic that leaves the model at an outlet takes its share of the road beyond. */
    void passOther(int node, int now) {
        for (Map<Integer, Gate> own : gates) {
            Gate gate = own.get(node);
            if (gate != null) {
                gate.freeFrom = Math.max(gate.freeFrom, now) + gate.headway;
            }
        }
    }

    int intakeFrom(int destination) {
        return intakeFrom[destination];
    }

    void takeIn(int destination, int now) {
        intakeFrom[destination] = now + intakeHeadway[destination];
    }
}
