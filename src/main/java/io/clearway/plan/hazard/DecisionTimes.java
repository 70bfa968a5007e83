package io.clearway.plan.hazard;

import io.clearway.plan.HazardReport;
import io.clearway.plan.buses.BusService;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Home;
import io.clearway.plan.network.Stop;
import io.clearway.plan.orders.SectorHomes;
import io.clearway.plan.streets.Exposure;
import io.clearway.plan.traffic.Conditions;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.Simulator;
import io.clearway.scenario.Feature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is caught under one set of orders, and how long the order can wait. Giving all orders later is the same as the
 * hazard coming earlier, so the time to spare is the least lead that any vehicle has on the hazard at any place.
 */
final class DecisionTimes {

    /** Put off by a week, the hazard hinders nobody, and a run shows by how much each vehicle would miss it. */
    private static final double POSTPONED_MINUTES = 10_080;

    /** A delay that a run does not confirm is halved so many times, and then taken as none. */
    private static final int MOST_HALVINGS = 4;

    private final Simulator simulator;
    private final Evacuation evacuation;
    private final Exposure exposure;
    private final BusService buses;
    private final Orders orders;
    private final Conditions conditions;
    private final Run run;
    private final CaughtPeople caught;

    /** By home, the least lead of its vehicles in minutes, in the run and with the hazard put off. */
    private final Map<Home, Double> leads;

    private final Map<Home, Double> unhinderedLeads;
    private double confirmedMinutes = Double.POSITIVE_INFINITY;

    /** {@code run} is the simulator's, of the buses' orders under these conditions and against these hazards. */
    DecisionTimes(Simulator simulator, List<Feature.Hazard> hazards, BusService buses, Conditions conditions, Run run) {
        this.simulator = simulator;
        this.buses = buses;
        orders = buses.orders();
        this.conditions = conditions;
        this.run = run;
        evacuation = simulator.evacuation();
        exposure = simulator.exposure();
        caught = CaughtPeople.in(run, buses, evacuation, exposure);
        leads = leads(run, exposure, 0);
        unhinderedLeads = caught.people() == 0 ? leads : unhinderedLeads(hazards);
        if (caught.people() == 0 && dependsOnTheClock(hazards)) {
            confirm(least(leads, home -> true));
        }
    }

    private Map<Home, Double> unhinderedLeads(List<Feature.Hazard> hazards) {
        Exposure later = exposure.to(
                hazards.stream().map(hazard -> hazard.later(POSTPONED_MINUTES)).toList());
        return leads(
                simulator.against(later).run(orders, conditions, Run.Detail.TIMES_ALONE), later, POSTPONED_MINUTES);
    }

    private Map<Home, Double> leads(Run run, Exposure against, double postponed) {
        Map<Home, Double> leads = new HashMap<>();
        for (int vehicle = 0; vehicle < run.fleet().size(); vehicle++) {
            double lead = run.trips().spareMinutes(vehicle) - postponed;
            boolean hopeless = postponed > 0 && run.trips().caught(vehicle) != null;
            leads.merge(run.fleet().home(vehicle), hopeless ? Double.NEGATIVE_INFINITY : lead, Math::min);
        }
        List<Stop> stops = evacuation.riders().stops();
        List<BusService.Vehicle> vehicles = buses.vehicles(run, against);
        vehicles.stream()
                .flatMap(vehicle -> vehicle.runs().stream())
                .forEach(driven -> driven.calls()
                        .forEach(call -> leads.merge(
                                stops.get(call.stop()).asAHome(), driven.spareMinutes() - postponed, Math::min)));
        int[] left = buses.leftBehind(vehicles);
        IntStream.range(0, left.length)
                .filter(stop ->
                        left[stop] > 0 && Double.isFinite(stops.get(stop).reachedMinute(against)))
                .forEach(stop -> leads.put(stops.get(stop).asAHome(), Double.NEGATIVE_INFINITY));
        return leads;
    }

    private static double least(Map<Home, Double> leads, Predicate<Home> chosen) {
        return leads.entrySet().stream()
                .filter(lead -> chosen.test(lead.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Roads that close or open at set times make a later evacuation another one. */
    private boolean dependsOnTheClock(List<Feature.Hazard> hazards) {
        var closures = evacuation.network().overlay().closures();
        return hazards.stream().anyMatch(hazard -> hazard.untilMinute() != null)
                || IntStream.range(0, evacuation.network().streets().links().size())
                        .anyMatch(closures::isClosedAtTimes);
    }

    private void confirm(double lead) {
        double minutes = Math.floor(lead);
        for (int halvings = 0; Double.isFinite(minutes) && minutes > 0 && catchesAnyoneAfter(minutes); halvings++) {
            minutes = halvings == MOST_HALVINGS ? 0 : Math.floor(minutes / 2);
            confirmedMinutes = minutes;
        }
    }

    private boolean catchesAnyoneAfter(double minutes) {
        Map<Home, Double> later = new HashMap<>();
        leads.keySet().forEach(home -> later.put(home, orders.laterMinutes(home) + minutes));
        return simulator
                        .run(orders.withLaterStarts(later), conditions, Run.Detail.TIMES_ALONE)
                        .peopleCaught()
                > 0;
    }

    HazardReport.Case describe(List<SectorHomes> sectors, double stepMinutes) {
        double margin = evacuation.network().settings().hazardTiming().marginMinutes();
        return new HazardReport.Case(
                CaughtPeople.whole(caught.people()),
                caught.atHome(),
                CaughtPeople.whole(run.peopleWithLessThan(margin)),
                caught.people() > 0 ? null : spareMinutes(home -> true, 0),
                caught.curve(stepMinutes),
                caught.places(),
                IntStream.range(0, evacuation.zones().size())
                        .mapToObj(zone -> decision(evacuation.zones().get(zone).name(), home -> home.zone() == zone))
                        .toList(),
                IntStream.range(0, sectors.size())
                        .mapToObj(i -> decision(
                                "Sector " + (i + 1), Set.copyOf(sectors.get(i).homes())::contains))
                        .toList());
    }

    private HazardReport.Decision decision(String name, Predicate<Home> own) {
        double reached = Stream.concat(leads.keySet().stream(), evacuation.cutOff().stream())
                .filter(own)
                .mapToDouble(home -> exposure.reachedMinute(home.node()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        int people = caught.from(own);
        return new HazardReport.Decision(
                name, Double.isFinite(reached) ? reached : null, people, spareMinutes(own, people));
    }

    /** In whole minutes, rounded towards the earlier order. */
    private @Nullable Double spareMinutes(Predicate<Home> own, int people) {
        if (people == 0) {
            // Those who gain from others' being caught have less time when they are not.
            double lead = Math.min(least(leads, own), Math.max(0, least(unhinderedLeads, own)));
            return Double.isFinite(lead) ? Math.min(confirmedMinutes, Math.floor(lead)) : null;
        }
        double lead = least(unhinderedLeads, own);
        boolean withoutARoad = evacuation.cutOff().stream()
                .anyMatch(own.and(home -> Double.isFinite(exposure.reachedMinute(home.node()))));
        if (withoutARoad || lead == Double.NEGATIVE_INFINITY) {
            return null;
        }
        // They may be caught only because the hazard turns others onto their road, and then must go as early as those.
        double earlier = Math.min(-1, Math.floor(lead < 0 ? lead : least(unhinderedLeads, home -> true)));
        return Double.isFinite(earlier) ? earlier : null;
    }
}
