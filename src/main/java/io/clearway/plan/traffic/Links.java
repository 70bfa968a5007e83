package io.clearway.plan.traffic;

import static io.clearway.plan.streets.Arcs.linkOf;

import io.clearway.plan.network.Network;
import io.clearway.plan.network.OpenLanes;
import io.clearway.plan.streets.Exposure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The links of a run. Each is made when somebody first comes to it, since most arcs are never driven. */
final class Links {

    /** The room for a stopped car, as in MATSim. */
    static final double CAR_METRES = 7.5;

    /** How fast freed room travels back through a queue: 20 km/h. */
    static final double WAVE_METRES_PER_SECOND = 20 / 3.6;

    private final Network network;
    private final Conditions conditions;
    private final OpenLanes widest;
    private final RoadClosures closures;
    private final Exposure exposure;

    private final @Nullable Link[] byArc;
    private final Map<Integer, Link> drivesByNode = new HashMap<>();
    private final List<Link> made = new ArrayList<>();
    private final BitSet inUse = new BitSet();
    private OpenLanes open;

    Links(Network network, OpenLanes widest, RoadClosures closures, Exposure exposure, Conditions conditions) {
        this.exposure = exposure;
        this.network = network;
        this.conditions = conditions;
        this.widest = widest;
        this.closures = closures;
        open = widest;
        byArc = new Link[widest.lanes().length];
    }

    Link of(int arc) {
        Link link = byArc[arc];
        return link == null ? make(arc) : link;
    }

    Link drivesAt(int node) {
        return drivesByNode.computeIfAbsent(node, unused -> {
            Link drives = new Link(-1, node);
            double reached = exposure.reachedMinute(node);
            drives.hazard = Double.isFinite(reached) ? HazardOnLink.atHome(reached) : null;
            register(drives);
            markInUse(drives);
            return drives;
        });
    }

    /** In the order in which they were made. */
    List<Link> made() {
        return made;
    }

    private void register(Link link) {
        link.index = made.size();
        made.add(link);
    }

    /** Call it when an empty link gets a vehicle. */
    void markInUse(Link link) {
        inUse.set(link.index);
    }

    /** Those that have held a vehicle since {@link #forgetEmpty}, in the order in which they were made. */
    Link[] inUse() {
        Link[] found = new Link[inUse.cardinality()];
        for (int i = 0, index = -1; i < found.length; i++) {
            index = inUse.nextSetBit(index + 1);
            found[i] = made.get(index);
        }
        return found;
    }

    /** Most links are empty at any one time, and the regular looks at the queues need not visit them. */
    void forgetEmpty(Link[] among) {
        for (Link link : among) {
            if (link.count == 0) {
                inUse.clear(link.index);
            }
        }
    }

    int arcs() {
        return byArc.length;
    }

    void setLanes(OpenLanes lanes) {
        open = lanes;
        made.stream().filter(Link::isRoad).forEach(this::setHeadway);
    }

    private void setHeadway(Link link) {
        link.headway = open.isOpen(link.arc) ? headwayAt(open.vehiclesPerHour()[link.arc]) : 0;
    }

    /** The milliseconds between two platoons at a rate, under the run's conditions. */
    int headwayAt(double vehiclesPerHour) {
        return (int) Math.min(
                86_400_000, Math.ceil(3_600_000 * conditions.platoon() / (vehiclesPerHour * conditions.capacity())));
    }

    /** Even the shortest arc holds enough to pass its capacity, and its wave is no slower than that allows. */
    private Link make(int arc) {
        Link link = new Link(arc, network.streets().graph().head(arc));
        double metres = network.streets().roadOf(arc).metres();
        int fastest = headwayAt(widest.vehiclesPerHour()[arc]);
        int driveMillis = (int) Math.ceil(1000 * network.seconds(arc));
        int storage = (int) Math.max(
                metres * widest.lanes()[arc] / CAR_METRES / conditions.platoon(),
                2 + Math.ceil((double) driveMillis / fastest));
        link.setSize(storage, driveMillis, (int)
                Math.min(1000 * metres / WAVE_METRES_PER_SECOND, (storage - 1.0) * fastest - driveMillis));
        setHeadway(link);
        link.isInAZone = network.overlay().isInAZone(linkOf(arc));
        link.isBeyondAnExit = network.isBeyondAnExit(arc);
        link.isSharedLane = network.streets().roadOf(arc).lanes().shared() > 0;
        link.openUntil = closures.openUntil(arc);
        link.hazard = exposure.on(arc).isEmpty() ? null : new HazardOnLink(exposure.on(arc));
        byArc[arc] = link;
        register(link);
        return link;
    }
}
