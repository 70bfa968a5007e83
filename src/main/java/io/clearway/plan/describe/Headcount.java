package io.clearway.plan.describe;

import static io.clearway.plan.optimum.dynamic.Curve.whole;

import io.clearway.input.BadInputException;
import io.clearway.plan.Plan;
import io.clearway.plan.network.CutOffCauses;
import io.clearway.plan.network.Destination;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Home;
import io.clearway.plan.network.People;
import io.clearway.plan.optimum.dynamic.Curve;
import io.clearway.plan.optimum.dynamic.Trip;
import io.clearway.plan.streets.RoadNames;
import io.clearway.plan.streets.Streets;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Accounts for everyone who drives: by zone, by destination, and where they are left behind. */
public final class Headcount {

    /** How the refusal begins where closures stop everyone on the way. */
    public static final String NOBODY_IN_TIME = "Nobody reaches safety before their roads close.";

    private static final String OPPOSED = "Their only way is a single lane that others drive the other way";

    /** The reason of those stranded in the best case who have a road, but not the time. */
    public static final String OVERTAKEN = "Not out before the hazard reaches their home or their road";

    private final IntFunction<List<Plan.Route>> routes;
    private final Evacuation evacuation;
    private final double stepMinutes;
    private final List<Trip> trips;
    private final List<Plan.ZoneResult> zones;
    private final List<Plan.Stranded> stranded = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Headcount(Evacuation evacuation, double stepMinutes, List<Trip> trips, IntFunction<List<Plan.Route>> routes) {
        this.evacuation = evacuation;
        this.routes = routes;
        this.stepMinutes = stepMinutes;
        this.trips = trips;
        Map<Integer, List<Trip>> byZone =
                trips.stream().collect(Collectors.groupingBy(trip -> trip.home().zone()));
        zones = IntStream.range(0, evacuation.zones().size())
                .mapToObj(zone -> zone(zone, byZone.getOrDefault(zone, List.of())))
                .toList();
    }

    public List<Plan.ZoneResult> zones() {
        return zones;
    }

    public List<Plan.Stranded> stranded() {
        return stranded;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Plan.People people() {
        return new Plan.People(
                sum(Plan.People::total),
                sum(Plan.People::evacuated),
                sum(Plan.People::stranded),
                sum(Plan.People::staying));
    }

    /** With nobody safe there are no times to report. */
    public void requireSomeoneSafe() {
        if (people().evacuated() == 0) {
            List<String> problems = new ArrayList<>(List.of(NOBODY_IN_TIME
                    + (evacuation.network().exposure().isEmpty()
                            ? " Let a closure start later,"
                            : " Check the minute at which the hazard arrives,")
                    + " start the zones earlier, or add an exit before it."));
            stranded.forEach(place -> problems.add(Words.format(
                    "%s: %s of zone '%s' (%s).",
                    place.reason(), People.count(place.people()), place.zone(), place.place())));
            throw new BadInputException(problems);
        }
    }

    private int sum(ToIntFunction<Plan.People> part) {
        return zones.stream().map(Plan.ZoneResult::people).mapToInt(part).sum();
    }

    private Curve curve(List<Trip> some, ToIntFunction<Trip> step) {
        double[] perStep = new double[some.stream().mapToInt(step).max().orElse(0) + 1];
        some.forEach(trip -> perStep[step.applyAsInt(trip)] += trip.people());
        return Curve.ofEachStep(stepMinutes, perStep);
    }

    private Plan.ZoneResult zone(int index, List<Trip> own) {
        Feature.Zone zone = evacuation.zones().get(index);

        Curve safe = curve(own, Trip::arrives);
        int evacuated = whole(safe.total());
        strand(index, own, zone.driving() - evacuated);
        Double deadline = evacuation.scenario().settings().deadlineMinutes();
        List<Destination> destinations = evacuation.network().destinations();
        double[] sent = new double[destinations.size()];
        own.forEach(trip -> sent[trip.destination()] += trip.people());
        int[] people = wholePeople(sent, evacuated);
        return new Plan.ZoneResult(
                zone.name(),
                new Plan.People(zone.people(), evacuated, zone.driving() - evacuated, zone.people() - zone.leaving()),
                zone.startMinute(),
                own.isEmpty() ? new Plan.Times(0, 0) : safe.times(safe.total()),
                deadline == null ? null : zone.leaving() - whole(safe.by(deadline)),
                routes.apply(index),
                IntStream.range(0, sent.length)
                        .filter(d -> people[d] > 0)
                        .mapToObj(d -> new Plan.Share(destinations.get(d).name(), people[d]))
                        .sorted(Comparator.comparingInt(share -> -share.people()))
                        .toList(),
                curve(own, Trip::departs).rounded(),
                safe.rounded());
    }

    /** Rounds each part down, and gives what is missing from the total to the largest remainders. */
    private static int[] wholePeople(double[] parts, int total) {
        int[] people =
                IntStream.range(0, parts.length).map(i -> whole(parts[i])).toArray();
        int missing = total - IntStream.of(people).sum();
        IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> (people[i] - parts[i]) * Integer.signum(missing)))
                .limit(Math.abs(missing))
                .toList()
                .forEach(i -> people[i] += Integer.signum(missing));
        return people;
    }

    public List<Plan.DestinationResult> destinations() {
        List<Destination> places = evacuation.network().destinations();
        List<Curve> arrived = IntStream.range(0, places.size())
                .mapToObj(d -> curve(
                        trips.stream().filter(trip -> trip.destination() == d).toList(), Trip::arrives))
                .toList();
        int[] people = wholePeople(arrived.stream().mapToDouble(Curve::total).toArray(), people().evacuated());
        return IntStream.range(0, places.size())
                .mapToObj(d -> {
                    Integer capacity = places.get(d).capacity();
                    boolean full = capacity != null
                            && capacity > 0
                            && whole(arrived.get(d).total()) >= capacity;
                    return new Plan.DestinationResult(
                            places.get(d).name(),
                            people[d],
                            capacity,
                            full ? arrived.get(d).endMinuteOf(arrived.get(d).total()) : null,
                            arrived.get(d).rounded());
                })
                .toList();
    }

    private void strand(int zone, List<Trip> own, int total) {
        if (total == 0) {
            return;
        }
        Map<Home, Double> left = new LinkedHashMap<>();
        evacuation.cutOff().stream()
                .filter(home -> home.zone() == zone)
                .forEach(home -> left.put(home, (double) home.people()));
        int cutOff = left.size();
        evacuation.commodities().stream()
                .flatMap(commodity -> commodity.homes().stream())
                .filter(home -> home.zone() == zone)
                .forEach(home -> left.put(home, (double) home.people()));
        own.forEach(trip -> left.merge(trip.home(), -trip.people(), Double::sum));
        List<Home> homes = List.copyOf(left.keySet());
        int[] people =
                wholePeople(left.values().stream().mapToDouble(count -> count).toArray(), total);
        CutOffCauses causes = new CutOffCauses(evacuation);
        Streets streets = evacuation.network().streets();
        String name = evacuation.zones().get(zone).name();
        Map<Home, Plan.Stranded> places = new LinkedHashMap<>();
        int late = 0;
        int opposed = 0;
        for (int i = 0; i < people.length; i++) {
            if (people[i] <= 0) {
                continue;
            }
            var here = streets.position(homes.get(i).node());
            boolean assigned = !Objects.requireNonNullElse(
                            evacuation.originOf(homes.get(i)).destination(), "")
                    .isBlank();
            String closure = causes.of(homes.get(i));
            boolean overtaken = i >= cutOff
                    && closure.isEmpty()
                    && !evacuation.network().exposure().isEmpty();
            String reason = !evacuation.network().overlay().hasRoads(zone)
                    ? "The zone has no roads"
                    : overtaken ? OVERTAKEN : reason(closure, i < cutOff, assigned);
            if (reason.equals(OPPOSED)) {
                opposed += people[i];
            } else if (i >= cutOff && !overtaken) {
                late += people[i];
            }
            Home place = places.entrySet().stream()
                    .filter(known -> known.getValue().reason().equals(reason)
                            && streets.plane()
                                            .metres(
                                                    streets.position(
                                                            known.getKey().node()),
                                                    here)
                                    < Home.ONE_PLACE_METRES)
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(homes.get(i));
            Plan.Stranded known = places.get(place);
            places.put(
                    place,
                    known == null
                            ? new Plan.Stranded(
                                    name,
                                    RoadNames.near(streets, here, RoadNames::isNamed),
                                    Words.position(here),
                                    people[i],
                                    reason)
                            : new Plan.Stranded(
                                    name, known.place(), known.position(), known.people() + people[i], reason));
        }
        places.values().stream()
                .sorted(Comparator.comparingInt(place -> -place.people()))
                .forEach(stranded::add);
        if (late > 0) {
            warnings.add(Words.format(
                    "%s of zone '%s' cannot get out before their roads close or their shelters fill. The times"
                            + " leave them out. Start that zone earlier, or plan to fetch them by other means.",
                    People.count(late), name));
        }
        if (opposed > 0) {
            warnings.add(Words.format(
                    "%s of zone '%s' would meet other evacuees head-on in a single lane. The times leave them out."
                            + " Give that zone another destination.",
                    People.count(opposed), name));
        }
    }

    /** An assigned zone has its places, so only a closure or a lane that runs the other way can stop it. */
    private static String reason(String closure, boolean fromTheStart, boolean assigned) {
        if (fromTheStart) {
            return closure.isEmpty() ? "No mapped road leads to safety" : "Cut off by closure '" + closure + "'";
        }
        return closure.isEmpty()
                ? (assigned ? OPPOSED : "No open road leads to a place with room")
                : "Not out before closure '" + closure + "' starts";
    }
}
