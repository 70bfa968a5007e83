package io.clearway.plan.network;

import static io.clearway.plan.streets.Arcs.backward;
import static io.clearway.plan.streets.Arcs.forward;
import static io.clearway.plan.streets.Arcs.linkOf;
import static io.clearway.plan.streets.Arcs.opposite;

import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.streets.Exposure;
import io.clearway.plan.streets.ScenarioOverlay;
import io.clearway.plan.streets.Streets;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The roads as evacuees find them, and what they carry under any {@link Layout} of their lanes. */
public final class Network {
    /** What a turning lane carries, as a share of the scenario's junction capacity. */
    public static final double TURNING_SHARE = 0.7;

    private final ScenarioOverlay overlay;
    private final Streets streets;
    private final Settings settings;
    private final Movements movements;
    private final JunctionControls junctionControls;
    private final List<ReversalCandidate> reversals;
    private final List<Destination> destinations;
    private final double[] laneVehiclesPerHour;
    private final double turningLaneVehiclesPerHour;
    private final double[] seconds;
    private final BitSet beyondAnExit = new BitSet();
    private final OpenLanes today;
    private final GivenOrders given;
    private final Exposure exposure;

    /** Evacuees stay off the {@code barred} arcs. Adds the drawn orders that fit no road to {@code problems}. */
    Network(
            ScenarioOverlay overlay,
            Scenario scenario,
            Movements movements,
            List<ReversalCandidate> reversals,
            List<Destination> destinations,
            BitSet barred,
            List<String> problems) {
        this.overlay = overlay;
        settings = scenario.settings();
        this.movements = movements;
        this.reversals = reversals;
        this.destinations = destinations;
        streets = overlay.streets();
        seconds = streets.links().stream().mapToDouble(Segment::travelSeconds).toArray();
        junctionControls = new JunctionControls(movements);
        laneVehiclesPerHour = IntStream.range(0, streets.links().size())
                .mapToDouble(this::oneLane)
                .toArray();
        turningLaneVehiclesPerHour = TURNING_SHARE * overlay.edits().junctionVehiclesPerHour();
        int arcs = streets.graph().arcs();
        today = new OpenLanes(new int[arcs], new double[arcs]);
        IntStream.range(0, arcs)
                .filter(arc -> overlay.isDrivable(arc) && !barred.get(arc))
                .forEach(arc -> today.add(arc, streets.lanes(arc), laneVehiclesPerHour[linkOf(arc)]));

        destinations.forEach(place -> beyondAnExit.or(place.roadBeyond()));
        exposure = new Exposure(streets, scenario.hazardsOf(""), beyondAnExit);
        given = new GivenOrders(this, scenario, problems);
    }

    /** A lane of a crossover carries what a reversed lane beside it does. */
    private double oneLane(int link) {
        Segment road = streets.links().get(link);
        if (road.access() != Segment.Access.CROSSOVER) {
            return overlay.edits().laneVehiclesPerHour(road, road.roadClass());
        }
        RoadClass served = IntStream.of(forward(link), backward(link))
                .flatMap(arc -> Arrays.stream(streets.around(streets.graph().tail(arc))))
                .mapToObj(arc -> streets.roadOf(arc).roadClass())
                .min(RoadClass::compareTo)
                .orElseThrow();
        return overlay.edits().laneVehiclesPerHour(road, served) * settings.reversedLaneFactor();
    }

    public ScenarioOverlay overlay() {
        return overlay;
    }

    public Streets streets() {
        return streets;
    }

    public Settings settings() {
        return settings;
    }

    public Movements movements() {
        return movements;
    }

    /** To the hazard that is planned against. */
    public Exposure exposure() {
        return exposure;
    }

    public GivenOrders given() {
        return given;
    }

    public JunctionControls junctionControls() {
        return junctionControls;
    }

    /** What the lanes that take turns at a junction carry together; infinite if junctions hold nobody up. */
    public double junctionVehiclesPerHour() {
        return overlay.edits().junctionVehiclesPerHour();
    }

    public List<ReversalCandidate> reversals() {
        return reversals;
    }

    public List<Destination> destinations() {
        return destinations;
    }

    /** The driving time on an empty road. */
    public double seconds(int arc) {
        return seconds[linkOf(arc)];
    }

    /** Whether the arc is on the {@link Destination#roadBeyond road beyond} any exit. */
    public boolean isBeyondAnExit(int arc) {
        return beyondAnExit.get(arc);
    }

    /** What one normal lane of a link carries. */
    public double laneVehiclesPerHour(int link) {
        return laneVehiclesPerHour[link];
    }

    /** What one lane of a movement carries; infinite where drivers need not slow down for it. */
    public double turningLaneVehiclesPerHour(int movement) {
        return movements.isSlowTurn(movement) ? turningLaneVehiclesPerHour : Double.POSITIVE_INFINITY;
    }

    /** A movement has as many lanes as the narrower of its two arcs. */
    public int lanes(int movement, OpenLanes open) {
        return Math.min(open.lanes()[movements.from(movement)], open.lanes()[movements.to(movement)]);
    }

    /** The lanes that a reversal gains if asked for so many: never an emergency lane, nor those beyond one. */
    public int lanes(ReversalCandidate reversal, int wanted, BitSet reserved) {
        int lanes = wanted;
        for (int arc : reversal.path()) {
            lanes = Math.min(lanes, streets.lanes(opposite(arc)) - (reserved.get(opposite(arc)) ? 1 : 0));
            lanes = reserved.get(arc) ? 0 : lanes;
        }
        return lanes;
    }

    public OpenLanes today() {
        return today;
    }

    public OpenLanes under(Layout layout) {
        OpenLanes open = less(layout.reserved());
        int[] lanes = new int[reversals.size()];
        for (int r = 0; r < lanes.length; r++) {
            ReversalCandidate reversal = reversals.get(r);
            lanes[r] =
                    layout.reversedLanes()[r] == 0 ? 0 : lanes(reversal, layout.reversedLanes()[r], layout.reserved());
            if (lanes[r] > 0 && !reversal.divided()) {
                open.add(opposite(reversal.first()), -lanes[r], laneVehiclesPerHour[linkOf(reversal.first())]);
            }
            reverse(reversal, lanes[r], open);
        }

        for (int r = 0; r < lanes.length; r++) {
            if (lanes[r] > 0) {
                Arrays.stream(reversals.get(r).blocked()).forEach(open::close);
            }
        }
        layout.yielding().stream().forEach(open::close);
        return open;
    }

    /** Every chosen reversal at once, at no cost to the other direction. No layout of them has more on any arc. */
    public OpenLanes relaxed(BitSet reserved, IntPredicate chosen) {
        OpenLanes open = less(reserved);
        for (int r = 0; r < reversals.size(); r++) {
            if (chosen.test(r)) {
                reverse(reversals.get(r), lanes(reversals.get(r), Layout.ALL_LANES, reserved), open);
            }
        }
        return open;
    }

    private OpenLanes less(BitSet reserved) {
        OpenLanes open = today.copy();
        reserved.stream().forEach(arc -> {
            open.add(arc, -1, laneVehiclesPerHour[linkOf(arc)]);
            if (streets.roadOf(arc).lanes().shared() > 0) {
                open.add(opposite(arc), -1, laneVehiclesPerHour[linkOf(arc)]);
            }
        });
        return open;
    }

    private void reverse(ReversalCandidate reversal, int lanes, OpenLanes open) {
        if (lanes <= 0) {
            return;
        }
        for (int arc : reversal.path()) {
            open.add(arc, lanes, laneVehiclesPerHour[linkOf(arc)] * settings.reversedLaneFactor());
        }
        for (int gate : reversal.gates()) {
            for (int arc : new int[] {forward(gate), backward(gate)}) {
                open.close(arc);
                open.add(arc, streets.lanes(arc), laneVehiclesPerHour[gate]);
            }
        }
    }

    /** How fast a destination takes vehicles in; infinite for as fast as they come. */
    public double intakeVehiclesPerHour(int destination) {
        Double intake = settings.shelterVehiclesPerHour();
        return intake != null && destinations.get(destination).kind() == Destination.Kind.SHELTER
                ? intake
                : Double.POSITIVE_INFINITY;
    }

    /** The nodes at which a commodity's vehicles may leave the model. */
    public int[] goals(Commodity commodity) {
        return IntStream.range(0, destinations.size())
                .filter(commodity::mayGoTo)
                .flatMap(d -> Arrays.stream(destinations.get(d).outletNodes()))
                .toArray();
    }

    /** A commodity's quickest routes on empty roads, in seconds. */
    public WaysOut waysOut(Commodity commodity, OpenLanes open) {
        return new WaysOut(
                movements,
                goals(commodity),
                arc -> open.isOpen(arc) ? seconds(arc) : ShortestPaths.NEVER,
                movement -> commodity.barred().get(movement) ? ShortestPaths.NEVER : 0);
    }
}
