package io.clearway.plan.hazard;

import static io.clearway.plan.streets.Arcs.forward;
import static io.clearway.plan.streets.Arcs.linkOf;

import io.clearway.plan.HazardReport;
import io.clearway.plan.buses.BusService;
import io.clearway.plan.describe.Words;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Home;
import io.clearway.plan.network.Stop;
import io.clearway.plan.streets.Exposure;
import io.clearway.plan.streets.RoadNames;
import io.clearway.plan.streets.Streets;
import io.clearway.plan.traffic.Caught;
import io.clearway.plan.traffic.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Some people whom the hazard catches, summed up by place and by time. */
final class CaughtPeople {

    private static final int MOST_PLACES = 12;

    private record Party(Home home, double people, Coordinate at, boolean atHome, double minute) {}

    private final Evacuation evacuation;
    private final Streets streets;
    private final List<Party> parties = new ArrayList<>();

    /** At first, those whom it reaches at a home with no road to safety. */
    CaughtPeople(Evacuation evacuation, Exposure exposure) {
        this.evacuation = evacuation;
        streets = evacuation.network().streets();
        evacuation.cutOff().stream()
                .filter(home -> Double.isFinite(exposure.reachedMinute(home.node())))
                .forEach(home -> addAtHome(home, home.people(), exposure.reachedMinute(home.node())));
    }

    static CaughtPeople in(Run run, BusService buses, Evacuation evacuation, Exposure exposure) {
        CaughtPeople all = new CaughtPeople(evacuation, exposure);
        for (int vehicle = 0; vehicle < run.fleet().size(); vehicle++) {
            Caught caught = run.trips().caught(vehicle);
            if (caught != null) {
                all.parties.add(new Party(
                        run.fleet().home(vehicle),
                        run.fleet().people(vehicle),
                        caught.isAtHome()
                                ? all.streets.position(caught.node())
                                : pointOn(all.streets, caught.arc(), caught.along()),
                        caught.isAtHome(),
                        caught.millis() / 60_000.0));
            }
        }
        int[] left = buses.leftBehind(buses.vehicles(run, exposure));
        for (int index = 0; index < left.length; index++) {
            Stop stop = evacuation.riders().stops().get(index);
            if (left[index] > 0 && Double.isFinite(stop.reachedMinute(exposure))) {
                all.addAtHome(stop.asAHome(), left[index], stop.reachedMinute(exposure));
            }
        }
        return all;
    }

    void addAtHome(Home home, double people, double minute) {
        parties.add(new Party(home, people, streets.position(home.node()), true, minute));
    }

    /** {@code along} is a share of the arc's length. */
    static Coordinate pointOn(Streets streets, int arc, double along) {
        LineString line = streets.roadOf(arc).line();
        double share = arc == forward(linkOf(arc)) ? along : 1 - along;
        return streets.plane().along(line, share * streets.plane().length(line)).at();
    }

    double people() {
        return sum(parties);
    }

    int from(Predicate<Home> homes) {
        return whole(
                sum(parties.stream().filter(party -> homes.test(party.home())).toList()));
    }

    int atHome() {
        return atHome(parties);
    }

    private static int atHome(List<Party> some) {
        return whole(sum(some.stream().filter(Party::atHome).toList()));
    }

    private static double sum(List<Party> some) {
        return some.stream().mapToDouble(Party::people).sum();
    }

    /** Even a part of a vehicle's people counts as somebody. */
    static int whole(double people) {
        return people > 0 ? (int) Math.max(1, Math.round(people)) : 0;
    }

    /** Element i counts them up to minute (i + 1) * stepMinutes. */
    List<Integer> curve(double stepMinutes) {
        double last = parties.stream().mapToDouble(Party::minute).max().orElse(0);
        double[] people = new double[1 + (int) (last / stepMinutes)];
        parties.forEach(party -> people[(int) (party.minute() / stepMinutes)] += party.people());
        List<Integer> curve = new ArrayList<>();
        double sum = 0;
        for (double inStep : people) {
            sum += inStep;
            curve.add(whole(sum));
        }
        return curve;
    }

    /** The most people first. Each place gathers those near the first who is caught there. */
    List<HazardReport.Place> places() {
        List<List<Party>> groups = new ArrayList<>();
        for (Party party : parties.stream()
                .sorted(Comparator.comparingDouble(Party::minute))
                .toList()) {
            groups.stream()
                    .filter(group -> streets.plane().metres(group.get(0).at(), party.at()) < Home.ONE_PLACE_METRES)
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(party), () -> groups.add(new ArrayList<>(List.of(party))));
        }
        return groups.stream()
                .sorted(Comparator.comparingDouble(group -> -sum(group)))
                .limit(MOST_PLACES)
                .map(this::place)
                .toList();
    }

    private HazardReport.Place place(List<Party> group) {
        Map<Integer, Double> byZone = group.stream()
                .collect(Collectors.groupingBy(
                        party -> party.home().zone(), TreeMap::new, Collectors.summingDouble(Party::people)));
        Coordinate middle = new Coordinate(
                group.stream().mapToDouble(party -> party.at().x).average().orElseThrow(),
                group.stream().mapToDouble(party -> party.at().y).average().orElseThrow());
        Coordinate at = Collections.min(
                        group, Comparator.comparingDouble(party -> party.at().distance(middle)))
                .at();
        DoubleSummaryStatistics minutes =
                group.stream().mapToDouble(Party::minute).summaryStatistics();
        return new HazardReport.Place(
                RoadNames.near(streets, at, RoadNames::isNamed),
                evacuation
                        .zones()
                        .get(Collections.max(byZone.entrySet(), Map.Entry.comparingByValue())
                                .getKey())
                        .name(),
                Words.position(at),
                whole(sum(group)),
                atHome(group),
                Math.floor(minutes.getMin()),
                Math.ceil(minutes.getMax()));
    }
}
