package io.clearway.plan.traffic;

import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import io.clearway.plan.streets.Exposure;
import java.util.List;

/** Drives one evacuation under any orders. Several threads may run it at once. */
public final class Simulator {
    /** What a jammed road passes, as a share of its capacity, as in KLD's DYNEV II. */
    public static final double JAMMED_SHARE = 0.9;

    /** Over any time, an arc or a turn lets in at most so many platoons more than its capacity. */
    public static final int MOST_AT_ONCE = Link.BURST + 1;

    private final Evacuation evacuation;
    private final Exposure exposure;
    private final List<Fleet.Group> groups;
    private final OtherTours others;
    private final DrivingCosts costs;

    /** Against the hazard that is planned against. */
    public Simulator(Evacuation evacuation) {
        this(
                evacuation,
                evacuation.network().exposure(),
                Fleet.groups(evacuation),
                new OtherTours(evacuation),
                DrivingCosts.of(evacuation.network()));
    }

    private Simulator(
            Evacuation evacuation, Exposure exposure, List<Fleet.Group> groups, OtherTours others, DrivingCosts costs) {
        this.evacuation = evacuation;
        this.exposure = exposure;
        this.groups = groups;
        this.others = others;
        this.costs = costs;
    }

    public Simulator against(Exposure other) {
        return new Simulator(evacuation, other, groups, others, costs);
    }

    /** No run on these lanes, or on fewer, has more vehicles on the arc at once. */
    public static double mostVehiclesOn(Network network, OpenLanes open, int arc, int platoon) {
        return Math.max(
                network.streets().roadOf(arc).metres() * open.lanes()[arc] / Links.CAR_METRES,
                MOST_AT_ONCE * platoon + (network.seconds(arc) + 1) * open.vehiclesPerHour()[arc] / 3600);
    }

    public Exposure exposure() {
        return exposure;
    }

    public Evacuation evacuation() {
        return evacuation;
    }

    /** The platoon size with which no more than so many platoons drive, other traffic included. */
    public int platoonFor(int mostPlatoons) {
        double vehicles = evacuation.people() / evacuation.network().settings().peoplePerVehicle()
                + evacuation.others().vehicles();
        return (int) Math.max(1, Math.ceil(vehicles / mostPlatoons));
    }

    /** Interrupt the thread to cancel. */
    public Run run(Orders orders, Conditions conditions, Run.Detail detail) {
        return new TrafficFlow(
                        evacuation,
                        costs,
                        exposure,
                        orders,
                        conditions,
                        new Fleet(evacuation, groups, orders, conditions),
                        others.of(orders.layout(), conditions),
                        detail)
                .run();
    }
}
