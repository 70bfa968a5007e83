package io.clearway.plan.audit;

import io.clearway.plan.LaneUse;
import io.clearway.plan.Outcome;
import io.clearway.plan.Plan;
import io.clearway.plan.audit.Evidence.Home;
import io.clearway.plan.audit.Evidence.Journey;
import io.clearway.roads.Segment;
import io.clearway.scenario.Departures;
import io.clearway.scenario.EditedRoads;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Replays a plan journey by journey against the scenario and the plan's own lanes. It shares no code with the solver or
 * the model, so that a fault in them becomes an error and never a result.
 */
public final class Audit {
    /** The plan contradicts itself or its scenario. This is Clearway's fault, not the planner's. */
    public static final class FailedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        FailedException(String finding) {
            super("The plan failed its audit and was discarded: " + finding + ". This is a fault in Clearway; please"
                    + " report it with the scenario file.");
        }
    }

    private static final double DUST = 1e-3;

    private final Scenario scenario;
    private final Settings settings;
    private final List<Feature.Zone> zones;
    private final Outcome outcome;
    private final Plan plan;
    private final Evidence evidence;
    private final double stepMinutes;
    private final int steps;

    public static void check(Scenario scenario, Outcome outcome, Evidence evidence) {
        Audit audit = new Audit(scenario, outcome, evidence);
        LaneAudit lanes = new LaneAudit(evidence.roads(), scenario);
        lanes.check(outcome);
        audit.capacities(audit.drive(), lanes);
        JunctionAudit.check(scenario, outcome, evidence, audit.steps);
        audit.departures();
        audit.destinations();
        audit.headcount();
        audit.times();
    }

    private Audit(Scenario scenario, Outcome outcome, Evidence evidence) {
        this.scenario = scenario;
        this.outcome = outcome;
        this.evidence = evidence;
        settings = scenario.settings();
        zones = scenario.all(Feature.Zone.class);
        plan = outcome.plan();
        stepMinutes = plan.curves().stepMinutes();
        steps = 1 + evidence.journeys().stream().mapToInt(Audit::arrives).max().orElse(0);
    }

    static void require(boolean holds, String finding, Object... values) {
        if (!holds) {
            throw new FailedException(String.format(Locale.ROOT, finding, values));
        }
    }

    private static int arrives(Journey journey) {
        return journey.departs() + journey.route().steps();
    }

    /** Follows every journey. Returns the people who enter each leg at each step. */
    private double[][] drive() {
        double[][] entering = new double[2 * evidence.roads().size()][0];
        double realMinutes = 0;
        double modelMinutes = 0;
        double people = 0;
        for (Journey journey : evidence.journeys()) {
            require(journey.people() > 0 && journey.departs() >= 0, "a journey has no people or no start");
            long at = journey.home().junction();
            int[] legs = journey.route().legs();
            int after = 0;
            for (int i = 0; i < legs.length; i++) {
                Segment road = evidence.roads().get(legs[i] / 2);
                boolean forward = legs[i] % 2 == 0;
                if (at != (forward ? road.from() : road.to()) || journey.route().entersAfter()[i] < after) {
                    require(false, "a journey jumps to way %d", road.osmWay());
                }
                at = forward ? road.to() : road.from();
                after = journey.route().entersAfter()[i];
                entering[legs[i]] = entering[legs[i]].length == 0 ? new double[steps] : entering[legs[i]];
                entering[legs[i]][journey.departs() + after] += journey.people();
                realMinutes += journey.people() * road.travelSeconds() / 60;
            }
            require(evidence.entrances().get(journey.destination()).contains(at), "a journey ends short of safety");
            modelMinutes += journey.people() * journey.route().steps() * stepMinutes;
            people += journey.people();
        }
        require(
                modelMinutes >= 0.75 * realMinutes - people * stepMinutes,
                "the journeys are quicker than the roads allow");
        return entering;
    }

    private void capacities(double[][] entering, LaneAudit lanes) {
        IdentityHashMap<Segment, LaneUse> uses = new IdentityHashMap<>();
        outcome.lanes().forEach(use -> uses.put(use.segment(), use));
        EditedRoads edits = new EditedRoads(scenario);
        List<Feature.Closure> closures = scenario.all(Feature.Closure.class);
        List<PreparedGeometry> shapes = closures.stream()
                .map(closure -> PreparedGeometryFactory.prepare(closure.geometry()))
                .toList();
        for (int leg = 0; leg < entering.length; leg++) {
            if (entering[leg].length == 0) {
                continue;
            }
            Segment road = evidence.roads().get(leg / 2);
            require(uses.containsKey(road), "way %d has traffic but no lanes in the plan", road.osmWay());
            LaneUse use = Objects.requireNonNull(uses.get(road));
            double closes = edits.closedFromMinute(road);
            for (int c = 0; c < closures.size(); c++) {
                closes = shapes.get(c).intersects(road.line())
                        ? Math.min(closes, closures.get(c).fromMinute())
                        : closes;
            }
            for (int step = 0; step < steps; step++) {
                double minute = step * stepMinutes;
                double vehicles = entering[leg][step] / settings.peoplePerVehicle();
                double room = minute + stepMinutes > closes + 1e-6 ? 0 : lanes.capacity(use, leg % 2 == 0, minute);
                if (vehicles > room * stepMinutes / 60 + DUST) {
                    require(false, "way %d is closed or over capacity at minute %.1f", road.osmWay(), minute);
                }
            }
        }
    }

    private void departures() {
        Map<Home, Double> gone = new HashMap<>();
        List<Journey> inOrder = evidence.journeys().stream()
                .sorted(Comparator.comparingInt(Journey::departs))
                .toList();
        for (Journey journey : inOrder) {
            Feature.Zone zone = zones.get(journey.home().zone());
            int living = evidence.homes().getOrDefault(journey.home(), 0);
            double soFar = gone.merge(journey.home(), journey.people(), Double::sum);
            require(soFar <= living + DUST, "more people leave a home of zone '%s' than live there", zone.name());
            Departures curve = Objects.requireNonNullElse(zone.departures(), settings.departures());
            double share = (soFar - evidence.partySize() - DUST) / living;
            double ready = zone.startMinute() + (share > 0 ? curve.minuteOf(share) : 0);
            require(
                    (journey.departs() + 1) * stepMinutes >= ready - 1e-6,
                    "people leave zone '%s' before they are ready",
                    zone.name());
        }
    }

    private void destinations() {
        double[][] arriving = new double[plan.destinations().size()][steps];
        for (Journey journey : evidence.journeys()) {
            arriving[journey.destination()][arrives(journey)] += journey.people();
            Feature.Zone zone = zones.get(journey.home().zone());
            String assigned = Objects.requireNonNullElse(zone.destination(), "").strip();
            String reached =
                    plan.destinations().get(journey.destination()).name().strip();
            require(
                    assigned.isEmpty() || assigned.equalsIgnoreCase(reached),
                    "zone '%s' goes to the wrong place",
                    zone.name());
        }
        List<Feature> places = scenario.features().stream()
                .filter(feature -> feature instanceof Feature.Shelter || feature instanceof Feature.Exit)
                .toList();
        Double intake = settings.shelterVehiclesPerHour();
        for (int d = 0; d < places.size(); d++) {
            double people = Arrays.stream(arriving[d]).sum();
            require(
                    Math.abs(people - plan.destinations().get(d).people()) < 1 + zones.size(),
                    "arrivals are misreported");
            if (places.get(d) instanceof Feature.Shelter shelter) {
                require(
                        shelter.capacity() == null || people <= shelter.capacity() + DUST,
                        "shelter '%s' is overfull",
                        shelter.name());
                double vehicles = Arrays.stream(arriving[d]).max().orElse(0) / settings.peoplePerVehicle();
                require(
                        intake == null || vehicles <= intake * stepMinutes / 60 + DUST,
                        "shelter '%s' fills too fast",
                        shelter.name());
            }
        }
    }

    private void headcount() {
        double[] arrived = new double[zones.size()];
        evidence.journeys().forEach(journey -> arrived[journey.home().zone()] += journey.people());
        int evacuated = 0;
        for (int z = 0; z < zones.size(); z++) {
            Plan.People people = plan.zones().get(z).people();
            require(
                    people.evacuated() == (int) (arrived[z] + DUST / 10)
                            && people.evacuated() + people.stranded()
                                    == zones.get(z).leaving(),
                    "people of zone '%s' are not accounted for",
                    zones.get(z).name());
            evacuated += people.evacuated();
        }
        Plan.People people = plan.people();
        require(
                people.total() == zones.stream().mapToInt(Feature.Zone::people).sum()
                        && people.evacuated() == evacuated
                        && people.total() == evacuated + people.stranded() + people.staying()
                        && people.stranded()
                                == plan.stranded().stream()
                                        .mapToInt(Plan.Stranded::people)
                                        .sum(),
                "people are not accounted for");
    }

    /** The end of the step in which so many people are safe, or of the last one. */
    private double endOf(double[] safe, double people) {
        int step = 0;
        for (double soFar = safe[0]; soFar < people && step < steps - 1; soFar += safe[step]) {
            step++;
        }
        return (step + 1) * stepMinutes;
    }

    private void times() {
        double[] safe = new double[steps];
        evidence.journeys().forEach(journey -> safe[arrives(journey)] += journey.people());
        List<Integer> told = plan.curves().safe().plan();
        List<Integer> bound = plan.curves().safe().bound();
        double total = Arrays.stream(safe).sum();
        Plan.Times times = plan.minutes().plan();
        double soFar = 0;
        for (int step = 0; step < steps; step++) {
            soFar += safe[step];
            require(
                    Math.abs(told.get(Math.min(step, told.size() - 1)) - soFar) <= 1.01,
                    "the evacuation curve is wrong");
            require(bound.get(Math.min(step, bound.size() - 1)) >= soFar - 1.01, "the plan beats its own bound");
        }
        require(
                times.p90() >= endOf(safe, 0.9 * total - DUST) - stepMinutes
                        && times.p90() <= endOf(safe, 0.9 * total + DUST) + 0.11,
                "the 90%% time is wrong");
        require(
                times.p100() >= endOf(safe, total - DUST) - 1e-6 && times.p100() <= endOf(safe, total + DUST) + 1e-6,
                "the 100%% time is wrong");
        require(
                plan.minutes().bound().p90() <= times.p90()
                        && plan.minutes().bound().p100() <= times.p100(),
                "the plan beats its own bound");
    }
}
