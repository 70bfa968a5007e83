package io.clearway.plan.describe;

import io.clearway.plan.LaneUse;
import io.clearway.plan.model.Flip;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.model.Timing;
import io.clearway.plan.schedule.Clock;
import io.clearway.plan.schedule.Trip;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a schedule puts on each arc of the streets, and so what each lane does. */
public final class Traffic {
    private static final int MOST_LOADS = 60;

    private final Network network;
    private final Streets streets;
    private final Layout layout;
    private final Clock clock;
    private final List<Trip> trips;
    private final double stepMinutes;
    private final int stepsPerLoad;
    private final double[][] people;
    private final int[] reversed;
    private final int[] corridorOf;
    /** What each arc's lanes bring through its junctions, in people a minute: in the best period, and in the worst. */
    private final double[] most;

    private final double[] least;

    public Traffic(Network network, Clock clock, List<Trip> trips, Layout layout, List<int[]> corridors) {
        this.network = network;
        this.layout = layout;
        this.clock = clock;
        this.trips = trips;
        streets = network.streets();
        stepMinutes = clock.stepMinutes();
        int steps = trips.stream().mapToInt(Trip::arrives).max().orElse(0) + 1;
        double[][] entering = new double[network.graph().arcs()][0];
        for (Trip trip : trips) {
            int step = trip.departs();
            for (int arc : trip.arcs()) {
                entering[arc] = entering[arc].length == 0 ? new double[steps] : entering[arc];
                entering[arc][step] += trip.people();
                step += clock.transit()[arc];
            }
        }
        stepsPerLoad = (steps + MOST_LOADS - 1) / MOST_LOADS;
        people = Arrays.copyOf(entering, streets.graph().arcs());
        reversed = new int[people.length];
        corridorOf = new int[streets.links().size()];
        most = network.capacity(layout);
        least = most.clone();
        for (Timing.Period period : network.approaches().timing().periods()) {
            double[] during = network.during(period, layout.reserved(), most);
            Arrays.setAll(least, arc -> Math.min(least[arc], during[arc]));
        }
        for (int c = 0; c < corridors.size(); c++) {
            for (int f : corridors.get(c)) {
                Flip flip = network.flips().get(f);
                for (int arc : flip.path()) {
                    reversed[arc] = network.lanes(flip, layout.flipped()[f], layout.reserved());
                    corridorOf[arc / 2] = c + 1;
                }
                for (int arc : network.driven(flip.arc())) {
                    people[arc] = entering[flip.arc()];
                    most[arc] = most[flip.arc()];
                }
            }
        }
    }

    public Network network() {
        return network;
    }

    public Clock clock() {
        return clock;
    }

    public List<Trip> trips() {
        return trips;
    }

    /** The lanes that evacuees may drive along an arc, whether or not they need them all. */
    public int lanesOpen(int arc) {
        int kept = emergency(arc) + (streets.linkOf(arc).lanes().shared() > 0 ? emergency(arc ^ 1) : 0);
        return streets.lanes(arc) + reversed[arc] - reversed[arc ^ 1] - kept;
    }

    /** Whether a corridor starts at, passes or ends at this node, so that a crew stands there. */
    public boolean isOnACorridor(int node) {
        return Arrays.stream(streets.around(node)).anyMatch(arc -> corridorOf[arc / 2] > 0);
    }

    /** The lanes that run along this arc against their normal direction. */
    public int reversed(int arc) {
        return reversed[arc];
    }

    int emergency(int arc) {
        return layout.reserved().get(arc) ? 1 : 0;
    }

    public double vehicles(int arc) {
        return Arrays.stream(people[arc]).sum() / network.settings().peoplePerVehicle();
    }

    double peakVehiclesPerHour(int arc) {
        double peak = Arrays.stream(people[arc]).max().orElse(0);
        return peak * 60 / stepMinutes / network.settings().peoplePerVehicle();
    }

    /**
     * A corridor has all the lanes that it was given; elsewhere a direction has the lanes that its peak needs to get
     * through the junctions in its turn.
     */
    int lanesInUse(int arc) {
        if (reversed[arc] > 0) {
            return streets.lanes(arc) + reversed[arc];
        }
        double peak = peakVehiclesPerHour(arc);
        double lane = Math.min(network.laneVehiclesPerHour(arc / 2), perHour(least[arc]) / lanesOpen(arc));
        return peak == 0 ? 0 : (int) Math.max(1, Math.min(lanesOpen(arc), Math.ceil(peak / lane - 1e-6)));
    }

    private double perHour(double peoplePerMinute) {
        return peoplePerMinute * 60 / network.settings().peoplePerVehicle();
    }

    /** Whether the arc's junctions let through clearly less than its lanes could carry. */
    boolean isHeldAtAJunction(int arc) {
        return capacity(arc) < 0.95 * laneCapacity(arc);
    }

    private double capacity(int arc) {
        return network.settings().junctionCapacity() == null
                ? laneCapacity(arc)
                : Math.min(laneCapacity(arc), perHour(most[arc]));
    }

    private double laneCapacity(int arc) {
        double lanes = lanesInUse(arc) - reversed[arc] * (1 - network.settings().reversedLaneFactor());
        return lanes * network.laneVehiclesPerHour(arc / 2);
    }

    public double loadMinutes() {
        return stepsPerLoad * stepMinutes;
    }

    private List<Integer> load(int link) {
        int[] percent = new int[MOST_LOADS];
        int length = 0;
        for (int arc = 2 * link; arc < 2 * link + 2; arc++) {
            double full = capacity(arc) * network.settings().peoplePerVehicle() * loadMinutes() / 60;
            for (int first = 0, i = 0; first < people[arc].length; first += stepsPerLoad, i++) {
                double sum = 0;
                for (int step = first; step < Math.min(first + stepsPerLoad, people[arc].length); step++) {
                    sum += people[arc][step];
                }
                if (sum > 0) {
                    percent[i] = Math.max(percent[i], Math.max(1, (int) Math.round(100 * sum / full)));
                    length = Math.max(length, i + 1);
                }
            }
        }
        return Arrays.stream(percent, 0, length).boxed().toList();
    }

    /** One entry for each link that the plan uses or changes. */
    public List<LaneUse> lanes() {
        List<LaneUse> lanes = new ArrayList<>();
        for (int link = 0; link < corridorOf.length; link++) {
            Segment segment = streets.links().get(link);
            int arc = 2 * link;
            int emergency = emergency(arc) + emergency(arc + 1);
            int taken = lanesInUse(arc) + lanesInUse(arc + 1) + emergency;
            if (taken > 0) {
                lanes.add(new LaneUse(
                        segment,
                        lanesInUse(arc),
                        lanesInUse(arc + 1),
                        emergency,
                        emergency(arc),
                        segment.lanes().total() - taken,
                        corridorOf[link] == 0 ? null : corridorOf[link],
                        peakVehiclesPerHour(arc),
                        peakVehiclesPerHour(arc + 1),
                        capacity(arc),
                        capacity(arc + 1),
                        vehicles(arc) + vehicles(arc + 1),
                        load(link)));
            }
        }
        return lanes;
    }
}
