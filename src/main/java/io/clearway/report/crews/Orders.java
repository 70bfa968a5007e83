package io.clearway.report.crews;

import static io.clearway.plan.describe.Words.count;

import io.clearway.plan.describe.Words;
import io.clearway.plan.streets.Plane;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Segment;
import io.clearway.scenario.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * What to block and what to wave through at a junction, read off the lanes of its roads. Orders depend on the junction
 * alone, so two corridors that meet cannot contradict each other.
 */
final class Orders {
    private static final int FARTHEST_TURN_OFF_SEGMENTS = 100;
    private static final int ALL = Integer.MAX_VALUE;

    private final Junctions junctions;
    private final Phrases say;
    private final Units units;
    private final String kerb;
    private final String middle;

    Orders(Junctions junctions, DrivingSide side, Units units) {
        this.junctions = junctions;
        this.units = units;
        say = new Phrases(junctions);
        kerb = side == DrivingSide.RIGHT ? "right" : "left";
        middle = side == DrivingSide.RIGHT ? "left" : "right";
    }

    List<String> block(List<Arm> arms) {
        List<String> orders = new ArrayList<>();
        for (Arm arm : arms) {
            if (arm.reversedIn() > 0) {
                againstContraflow(arm, arms, orders);
            }
        }
        for (Arm arm : arms) {
            if (arm.reversedOut() > 0 && arms.stream().noneMatch(other -> isSameCorridor(arm, other))) {
                orders.add("Keep everyone out of the " + lanes(arm.reversedOut(), "reversed ") + " of " + say.onto(arm)
                        + " until the corridor is swept and declared open.");
                if (arm.lanesIn() + arm.emergencyIn() > 0) {
                    orders.add("Oncoming " + (arm.lanesIn() > 0 ? "traffic keeps " : "emergency vehicles keep ")
                            + "the far " + lanes(arm.lanesIn() + arm.emergencyIn(), "") + ": divide with cones.");
                }
            }
            if (isShut(arm)) {
                orders.add(shut(arm, arms));
            } else if (arm.emergencyOut() > 0 && arm.reversedIn() == 0) {
                orders.add(
                        arm.lanesOut() == 0
                                ? "No entry to " + say.onto(arm)
                                        + ", except for emergency vehicles: its only lane is theirs."
                                : "Keep "
                                        + (arm.peakOut() > 0
                                                ? "the lane to the " + middle + " of the evacuees on "
                                                : "the " + kerb + " lane of ")
                                        + say.onto(arm) + " clear for emergency vehicles.");
            } else if (arm.emergencyIn() > 0 && arm.segment().lanes().shared() > 0 && arm.lanesOut() == 0) {
                orders.add(
                        "No entry to " + say.onto(arm) + ": emergency vehicles come the other way in its only lane.");
            }
        }
        if (orders.isEmpty()) {
            arms.stream()
                    .filter(arm -> arm.emergencyIn() > 0)
                    .forEach(arm -> orders.add(
                            "Let nobody stop in, or turn into, the emergency lane on " + say.from(arm) + "."));
        }
        return orders;
    }

    List<String> waveThrough(List<Arm> arms) {
        List<String> orders = new ArrayList<>();
        List<Arm> in = busiest(arms, Arm::peakIn);
        List<Arm> out = busiest(arms, Arm::peakOut);
        if (!in.isEmpty()) {
            orders.add("Let evacuees in on "
                    + String.join(
                            "; ",
                            in.stream()
                                    .map(arm -> say.from(arm)
                                            + turn(arm, out)
                                            + traffic(arm.peakIn(), arm.lanesIn(), arm.reversedIn()))
                                    .toList())
                    + ".");
        }
        if (!out.isEmpty()) {
            orders.add((in.isEmpty() ? "Send evacuees who start here along " : "Send them along ")
                    + String.join(
                            "; ",
                            out.stream()
                                    .map(arm ->
                                            say.onto(arm) + traffic(arm.peakOut(), arm.lanesOut(), arm.reversedOut()))
                                    .toList())
                    + ".");
        }
        for (Arm arm : arms) {
            Optional<Arm> onward =
                    arms.stream().filter(other -> isSameCorridor(other, arm)).findFirst();
            if (arm.reversedIn() > 0 && arms.stream().allMatch(other -> other.reversedOut() == 0)) {
                orders.add("Contraflow ends: from here everyone drives on the " + kerb + " again.");
            } else if (onward.isPresent() && onward.get().lanesOut() < arm.lanesIn()) {
                orders.add(
                        "Merge " + arm.lanesIn() + " lanes into " + onward.get().lanesOut() + ".");
            }
        }
        List<Arm> reserved = arms.stream().filter(arm -> arm.emergencyOut() > 0).toList();
        List<Arm> arriving = arms.stream().filter(arm -> arm.emergencyIn() > 0).toList();
        String leaving = String.join(" and ", reserved.stream().map(say::onto).toList());
        if (!arriving.isEmpty()) {
            orders.add("Emergency vehicles go first: in on "
                    + Words.list(arriving.stream().map(say::from).toList(), ALL)
                    + (reserved.isEmpty() ? ". Their lane ends here." : ", out on " + leaving + "."));
        } else if (!reserved.isEmpty()) {
            orders.add("Emergency vehicles go first: their lane starts here, on " + leaving + ".");
        }
        return orders;
    }

    /** Whether a corridor arrives on one road and leaves on the other. */
    private static boolean isSameCorridor(Arm leaving, Arm arriving) {
        return leaving.reversedOut() > 0
                && arriving.reversedIn() > 0
                && leaving.use() != null
                && arriving.use() != null
                && Objects.equals(leaving.use().corridor(), arriving.use().corridor());
    }

    private void againstContraflow(Arm contraflow, List<Arm> arms, List<String> orders) {
        String emergency = " Emergency vehicles keep to the " + kerb + " lane, behind cones.";
        if (contraflow.lanesOut() > 0) {
            orders.add(
                    "Cone off the " + middle + " " + lanes(contraflow.reversedIn(), "") + " of " + say.onto(contraflow)
                            + ": evacuees come the other way. Traffic heading " + Phrases.compass(contraflow.bearing())
                            + " has "
                            + count(contraflow.lanesOut(), "lane") + " left."
                            + (contraflow.emergencyOut() > 0 ? emergency : ""));
            return;
        }
        orders.add("No entry to " + say.onto(contraflow) + ": evacuees come the other way."
                + (contraflow.emergencyOut() > 0 ? emergency : ""));
        List<String> turns = new ArrayList<>();
        for (Arm arm : arms) {
            if (!arm.is(contraflow) && arm.lanesIn() > 0 && arm.reversedIn() == 0) {
                Turn turn = Turn.between(arm, contraflow);
                if (turn.isAhead()) {
                    orders.add(
                            "Traffic on " + say.from(arm) + " would meet them head-on: " + diversion(arm, arms) + ".");
                } else {
                    turns.add(say.from(arm) + " " + turn.doing);
                }
            }
        }
        if (!turns.isEmpty()) {
            orders.add("Stop traffic on " + Words.list(turns, ALL) + ".");
        }
    }

    private String diversion(Arm approach, List<Arm> arms) {
        List<Arm> exits = arms.stream()
                .filter(arm -> !arm.is(approach) && arm.lanesOut() > 0)
                .toList();
        if (approach.peakIn() > 0 && !exits.isEmpty()) {
            return "let it leave only by the roads that evacuees take";
        }
        Optional<Arm> exit = exits.stream()
                .filter(arm -> arm.segment().access() == Segment.Access.PUBLIC && arm.reversedOut() == 0)
                .min(Comparator.comparing((Arm arm) -> arm.peakOut() == 0)
                        .thenComparing(arm -> arm.segment().roadClass()));
        if (approach.lanesOut() > 0) {
            return "stop it and turn it back";
        }
        return exit.map(arm -> "divert it along " + say.onto(arm))
                .orElseGet(() -> "close the road here, and " + upstream(approach));
    }

    /** Where traffic on a one-way road can last be taken off it. */
    private String upstream(Arm approach) {
        Arm arm = approach;
        for (int hops = 0; hops < FARTHEST_TURN_OFF_SEGMENTS; hops++) {
            Arm end = arm.farEnd();
            List<Arm> others = junctions.beyond(arm);
            Optional<Arm> exit = others.stream()
                    .filter(other -> other.lanesOut() > 0 && other.segment().access() == Segment.Access.PUBLIC)
                    .findFirst();
            if (exit.isPresent()) {
                return "turn it off at " + say.road(exit.get()) + ", " + away(approach, end);
            }
            Optional<Arm> before = others.stream()
                    .filter(other -> other.todayIn() > 0)
                    .min(Comparator.comparingDouble(other -> Math.abs(Turn.degrees(other, end))));
            if (before.isEmpty()) {
                break;
            }
            arm = before.get();
        }
        return "turn it off at the last junction before, which is not on the plan's map";
    }

    private boolean isShut(Arm arm) {
        return (arm.closed() || arm.segment().access() == Segment.Access.CROSSOVER)
                && arm.lanesIn() + arm.lanesOut() == 0
                && !junctions.isClosedByScenario(arm.segment());
    }

    private String shut(Arm arm, List<Arm> arms) {
        String road = say.road(arm) + Phrases.side(arm);
        String except = arm.emergencyIn() + arm.emergencyOut() > 0 ? ", except to emergency vehicles" : "";
        if (arm.segment().access() == Segment.Access.CROSSOVER) {
            return "Keep " + road + " shut" + except + ".";
        }
        if (arm.todayOut() > 0) {
            return "Close " + road + (arm.todayIn() > 0 ? " in both directions" : "") + except + ".";
        }
        boolean headOn = arms.stream().anyMatch(other -> other.reversedIn() > 0);
        return "Close " + road + " here and at its entrance, " + away(arm, entrance(arm)) + except
                + (headOn ? ": it feeds the reversed lanes head-on." : ".");
    }

    /** The first junction back along a one-way road at which drivers have another choice. */
    private Arm entrance(Arm oneWay) {
        Arm arm = oneWay;
        for (int hops = 0; hops < FARTHEST_TURN_OFF_SEGMENTS; hops++) {
            List<Arm> before = junctions.beyond(arm);
            if (before.size() != 1
                    || before.get(0).todayOut() > 0
                    || before.get(0).peakIn() > 0) {
                break;
            }
            arm = before.get(0);
        }
        return arm.farEnd();
    }

    private String away(Arm here, Arm there) {
        Plane plane = new Plane(here.coordinate(0).y);
        return units.distance(plane.metres(here.coordinate(0), there.coordinate(0))) + " "
                + Phrases.compass(plane.heading(here.coordinate(0), there.coordinate(0))) + " of here ("
                + Phrases.coordinates(there.position()) + ")";
    }

    /** The plan gives each road's flow, not each turn's, so a turn is certain only where there is one way on. */
    private static String turn(Arm from, List<Arm> out) {
        if (out.size() != 1 || out.get(0).is(from) || from.segment().form() == Segment.Form.ROUNDABOUT) {
            return "";
        }
        Turn turn = Turn.between(from, out.get(0));
        return turn == Turn.STRAIGHT ? "" : ", " + turn.doing;
    }

    private static String traffic(double vehiclesPerHour, int lanes, int reversed) {
        String flow = Words.format("%,d/h", Math.max(1, Math.round(vehiclesPerHour)));
        if (reversed == 0) {
            return " (" + flow + ")";
        }
        return " (" + (reversed == lanes ? count(lanes, "reversed lane") : lanes + " lanes, " + reversed + " reversed")
                + ", " + flow + ")";
    }

    private static String lanes(int count, String kind) {
        return count == 1 ? kind + "lane" : count + " " + kind + "lanes";
    }

    private static List<Arm> busiest(List<Arm> arms, ToDoubleFunction<Arm> flow) {
        return arms.stream()
                .filter(arm -> flow.applyAsDouble(arm) > 0)
                .sorted(Comparator.comparingDouble(flow).reversed())
                .toList();
    }
}
