package io.clearway.simulation;

import io.clearway.plan.network.JunctionControls;
import io.clearway.plan.network.Movements;
import io.clearway.plan.streets.Streets;
import io.clearway.plan.traffic.Phases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The programs of SUMO's actuated lights, with the stages and times of the forecast's signals and crews. */
final class Lights {
    private static final int YELLOW_SECONDS = 3;

    /** SUMO has no light that changes only on request, so a crew's stage is green for at least this long. */
    private static final int LEAST_SECONDS = 5;

    private record Link(Wiring wiring, Wiring.Connection connection) {
        int movement() {
            return connection.movement();
        }
    }

    private final Demand demand;
    private final Streets streets;
    private final Movements movements;
    private final JunctionControls controls;
    private final Map<Long, List<Link>> linksByLight = new TreeMap<>();

    Lights(Demand demand, Collection<Wiring> wirings) {
        this.demand = demand;
        streets = demand.network().streets();
        movements = demand.network().movements();
        controls = demand.network().junctionControls();
        wirings.stream()
                .filter(Wiring::hasLight)
                .forEach(wiring -> wiring.connections()
                        .forEach(connection -> linksByLight
                                .computeIfAbsent(idOf(wiring), id -> new ArrayList<>())
                                .add(new Link(wiring, connection))));
    }

    /** The nodes of one signalled junction share their light. */
    long idOf(Wiring wiring) {
        return streets.junction(
                wiring.control() == Wiring.Control.CREW ? wiring.node() : controls.junctionOf(wiring.node())[0]);
    }

    void write(Path file) throws IOException {
        try (XmlFile xml = new XmlFile(file, "tlLogics", "The mapped signals, and the crews that stop traffic.")) {
            for (Map.Entry<Long, List<Link>> light : linksByLight.entrySet()) {
                List<Link> links = light.getValue();
                xml.open("tlLogic", "id", light.getKey(), "type", "actuated", "programID", 0, "offset", 0);
                writeProgram(xml, links);
                xml.end("tlLogic");
                for (int index = 0; index < links.size(); index++) {
                    List<Object> attributes =
                            RoadFiles.attributes(movements, links.get(index).connection());
                    attributes.addAll(List.of("tl", light.getKey(), "linkIndex", index));
                    xml.add("connection", attributes.toArray());
                }
            }
        }
    }

    private void writeProgram(XmlFile xml, List<Link> links) throws IOException {
        Wiring first = links.get(0).wiring();
        boolean crew = first.control() == Wiring.Control.CREW;
        List<List<Integer>> stages = crew ? crewStages(first) : controls.signalStages(first.node(), demand.open());
        Phases times = crew
                ? Phases.crew(stages.stream().mapToDouble(this::load).toArray(), 1)
                : Phases.signal(stages.size(), 1);
        List<List<Link>> going = IntStream.range(0, times.stages())
                .mapToObj(stage -> going(links, stage < stages.size() ? stages.get(stage) : List.of(), crew))
                .toList();
        for (int stage = 0; stage < times.stages(); stage++) {
            List<Link> now = going.get(stage);
            List<Link> next = going.get((stage + 1) % times.stages());
            int least = Math.max(LEAST_SECONDS, times.leastSeconds(stage));
            xml.add(
                    "phase",
                    "duration",
                    least,
                    "minDur",
                    least,
                    "maxDur",
                    times.mostSeconds(stage),
                    "state",
                    state(links, now, now, 'G'));
            xml.add("phase", "duration", YELLOW_SECONDS, "state", state(links, now, next, 'y'));
            xml.add("phase", "duration", times.lostSeconds() - YELLOW_SECONDS, "state", state(links, now, next, 'r'));
        }
    }

    /** While a crew lets one stream into a merge, it stops only those lanes of the others that are in the way. */
    private List<Link> going(List<Link> links, List<Integer> approaches, boolean crew) {
        List<Link> going = new ArrayList<>(links.stream()
                .filter(link -> isWithin(link) || approaches.contains(movements.from(link.movement())))
                .toList());
        if (crew) {
            Wiring wiring = links.get(0).wiring();
            List<Integer> zipped = controls.crewStages(wiring.node(), demand::vehiclesMaking).stream()
                    .filter(together -> together.containsAll(approaches))
                    .flatMap(List::stream)
                    .toList();
            for (Link link : links) {
                if (!going.contains(link)
                        && zipped.contains(movements.from(link.movement()))
                        && going.stream().noneMatch(other -> wiring.inTheWay(link.connection(), other.connection()))) {
                    going.add(link);
                }
            }
        }
        return going;
    }

    /** A crew zips streams that merge. A light cannot, so there they take turns as crossing streams do. */
    private List<List<Integer>> crewStages(Wiring wiring) {
        List<List<Integer>> stages = new ArrayList<>();
        for (List<Integer> together : controls.crewStages(wiring.node(), demand::vehiclesMaking)) {
            stages.addAll(JunctionControls.stages(
                    together,
                    (one, other) -> demand.made(movements.outOf(one)).stream()
                            .anyMatch(mine -> demand.made(movements.outOf(other)).stream()
                                    .anyMatch(theirs -> wiring.conflict(mine, theirs)))));
        }
        return stages;
    }

    /** The hours that a stage's busiest approach needs. */
    private double load(List<Integer> approaches) {
        return approaches.stream()
                .mapToDouble(
                        arc -> movements.outOf(arc).map(demand::vehiclesMaking).sum()
                                / demand.open().vehiclesPerHour()[arc])
                .max()
                .orElse(0);
    }

    private boolean isWithin(Link link) {
        return link.wiring().control() == Wiring.Control.SIGNAL
                && controls.isWithinASignal(movements.from(link.movement()));
    }

    /** One letter for each link. Those within the junction have no light, and give way; so does the wider turn. */
    private String state(List<Link> links, List<Link> going, List<Link> goingOn, char ending) {
        return IntStream.range(0, links.size())
                .mapToObj(links::get)
                .map(link -> {
                    if (isWithin(link)) {
                        return going.stream().anyMatch(other -> meet(link, other)) ? "g" : "G";
                    }
                    if (!going.contains(link)) {
                        return "r";
                    }
                    if (!goingOn.contains(link)) {
                        return String.valueOf(ending);
                    }
                    return going.stream().anyMatch(other -> givesWay(link, other)) ? "g" : "G";
                })
                .collect(Collectors.joining());
    }

    private boolean givesWay(Link link, Link other) {
        return !isWithin(other) && meet(link, other) && controls.turnsWider(link.movement(), other.movement());
    }

    private boolean meet(Link link, Link other) {
        return link.wiring().node() == other.wiring().node()
                && (movements.cross(link.movement(), other.movement())
                        || link.wiring().inTheWay(link.connection(), other.connection()));
    }
}
