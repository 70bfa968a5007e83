package io.clearway.plan.schedule;

import io.clearway.flow.earliest.FlowOverTime;
import io.clearway.flow.earliest.Transshipment;
import io.clearway.plan.model.Evacuation;
import io.clearway.plan.model.Layout;
import io.clearway.plan.model.Network;
import io.clearway.plan.model.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who drives where and when on fixed lanes: one flow over time for each commodity. */
public final class Schedule {
    private final Evacuation evacuation;
    private final Clock clock;
    private final Layout layout;
    private final Openings open;
    private final List<FlowOverTime> flows;
    private final @Nullable Schedule exact;

    Schedule(Evacuation evacuation, Clock clock, Layout layout, Openings open, List<FlowOverTime> flows) {
        this(evacuation, clock, layout, open, flows, null);
    }

    private Schedule(
            Evacuation evacuation,
            Clock clock,
            Layout layout,
            Openings open,
            List<FlowOverTime> flows,
            @Nullable Schedule exact) {
        this.exact = exact;
        this.layout = layout;
        this.open = open;
        this.evacuation = evacuation;
        this.clock = clock;
        this.flows = flows;
    }

    Schedule inPlaceOf(Schedule other) {
        return new Schedule(evacuation, clock, layout, open, flows, other);
    }

    /** The schedule as it was solved on all roads, before its routes were made plain. Only it can be proved best. */
    public Schedule exact() {
        return exact == null ? this : exact;
    }

    Layout layout() {
        return layout;
    }

    List<FlowOverTime> flows() {
        return flows;
    }

    public Curve safe() {
        return flows.stream()
                .map(flow -> new Curve(clock.stepMinutes(), flow.arrivals()))
                .reduce(Curve::plus)
                .orElseThrow();
    }

    public boolean filledAShelter() {
        return flows.stream().anyMatch(FlowOverTime::filledASink);
    }

    /** Whether it is proved that no routing on these lanes brings the last person in sooner. */
    public boolean clearanceIsProved() {
        Curve safe = safe();
        return flows.size() == 1
                && new Curve(clock.stepMinutes(), flows.get(0).ceiling()).endMinuteOf(safe.total())
                        >= safe.endMinuteOf(safe.total());
    }

    /** Whether no routing on these lanes has more people safe by this minute. */
    public boolean isProvedBestAt(double minute) {
        return flows.size() == 1
                && new Curve(clock.stepMinutes(), flows.get(0).ceiling()).by(minute) < safe().by(minute) + 0.5;
    }

    private static final class Party {
        final Origin origin;
        final int ready;
        double people;

        Party(Origin origin, int ready, double people) {
            this.origin = origin;
            this.ready = ready;
            this.people = people;
        }
    }

    /** Splits the flows back into the zones' people. Where zones share a node, the first to be ready leave first. */
    public List<Trip> trips() {
        Network network = evacuation.network();
        List<Trip> trips = new ArrayList<>();
        for (int k = 0; k < flows.size(); k++) {
            Map<Integer, Deque<Party>> waiting = parties(k);
            List<int[]> recent = new ArrayList<>();
            flows.get(k).forEachPath((amount, legs, arcs, enters) -> {
                int[] route = shared(recent, arcs, legs);
                int destination = network.destinationAt(network.graph().head(arcs[legs - 1]));
                Deque<Party> queue = waiting.getOrDefault(network.graph().tail(arcs[0]), new ArrayDeque<>());
                for (double left = amount; left > 1e-9 && !queue.isEmpty(); ) {
                    Party party = queue.getFirst();
                    double people = Math.min(left, party.people);
                    trips.add(new Trip(party.origin, people, enters[0], enters[legs - 1], route, destination));
                    left -= people;
                    party.people -= people;
                    if (party.people <= 1e-9) {
                        queue.removeFirst();
                    }
                }
            });
        }
        return new Loops(network.graph(), clock, open, flows).removeFrom(trips);
    }

    private static int[] shared(List<int[]> recent, int[] arcs, int legs) {
        for (int i = recent.size() - 1; i >= Math.max(0, recent.size() - 8); i--) {
            if (Arrays.equals(recent.get(i), 0, recent.get(i).length, arcs, 0, legs)) {
                return recent.get(i);
            }
        }
        recent.add(Arrays.copyOf(arcs, legs));
        return recent.get(recent.size() - 1);
    }

    private Map<Integer, Deque<Party>> parties(int commodity) {
        List<Origin> origins = evacuation.commodities().get(commodity).origins();
        List<Party> parties = new ArrayList<>();
        for (int s = 0; s < origins.size(); s++) {
            Transshipment.Source source = clock.sources(commodity).get(s);
            for (int i = 0; i < source.steps().length; i++) {
                parties.add(new Party(origins.get(s), source.steps()[i], source.amounts()[i]));
            }
        }
        parties.sort(Comparator.comparingInt(party -> party.ready));
        Map<Integer, Deque<Party>> byNode = new HashMap<>();
        parties.forEach(party -> byNode.computeIfAbsent(party.origin.node(), node -> new ArrayDeque<>())
                .add(party));
        return byNode;
    }
}
