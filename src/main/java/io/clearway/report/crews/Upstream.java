package io.clearway.report.crews;

import io.clearway.plan.describe.Compass;
import io.clearway.plan.describe.Words;
import io.clearway.plan.streets.Plane;
import io.clearway.roads.Segment;
import io.clearway.scenario.Units;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds where traffic must be stopped so that nobody is trapped on a one-way road whose far end is closed. */
final class Upstream {
    private static final int MOST_NAMED = 4;

    private final Junctions junctions;
    private final Phrases say;
    private final Units units;

    Upstream(Junctions junctions, Units units) {
        this.junctions = junctions;
        this.units = units;
        say = new Phrases(junctions);
    }

    /** Such as "the ramp to Mill Lane, 1.2 km north of here (35.90000, 14.50000)". */
    String lastTurnOffs(Arm approach) {
        return describe(approach, exit -> say.road(exit) + ", " + away(approach, exit));
    }

    /** Such as "the junction 300 m north of here (35.90000, 14.50000)". */
    String entrances(Arm approach) {
        return describe(approach, exit -> "the junction " + away(approach, exit));
    }

    private String describe(Arm approach, Function<Arm, String> place) {
        List<Arm> exits = lastChoices(approach);
        return exits.isEmpty()
                ? "the last junction before, which is not on the plan's map"
                : Words.list(exits.stream().map(place).toList(), MOST_NAMED);
    }

    /** For each stream that feeds the road, the last open road that its drivers could take instead. */
    private List<Arm> lastChoices(Arm approach) {
        List<Arm> exits = new ArrayList<>();
        Set<Long> seen = new HashSet<>(List.of(approach.junction()));
        Deque<Arm> feeders = new ArrayDeque<>(List.of(approach));
        while (!feeders.isEmpty()) {
            Arm feeder = feeders.remove();
            if (seen.add(feeder.farEnd().junction())) {
                List<Arm> others = junctions.beyond(feeder);
                Optional<Arm> exit = others.stream()
                        .filter(other -> other.lanesOut() > 0 && other.segment().access() == Segment.Access.PUBLIC)
                        .filter(other -> !seen.contains(other.farEnd().junction()))
                        .findFirst();
                exit.ifPresentOrElse(
                        exits::add,
                        () -> others.stream()
                                .filter(other -> other.todayIn() > 0)
                                .forEach(feeders::add));
            }
        }
        return exits;
    }

    private String away(Arm here, Arm there) {
        Plane plane = new Plane(here.coordinate(0).y);
        return units.distance(plane.metres(here.coordinate(0), there.coordinate(0))) + " "
                + Compass.point(plane.heading(here.coordinate(0), there.coordinate(0))) + " of here ("
                + Phrases.coordinates(there.position()) + ")";
    }
}
