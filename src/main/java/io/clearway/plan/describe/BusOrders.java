package io.clearway.plan.describe;

import io.clearway.plan.BusPlan;
import io.clearway.plan.Plan;
import io.clearway.plan.buses.BusService;
import io.clearway.plan.buses.DrivenRun;
import io.clearway.plan.network.Destination;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.People;
import io.clearway.plan.network.Stop;
import io.clearway.plan.streets.Streets;
import io.clearway.plan.traffic.Run;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Transport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the buses' runs into words, and adds their riders to the head counts of those who drive. */
final class BusOrders {

    private final Evacuation evacuation;
    private final Network network;
    private final Streets streets;
    private final BusService service;
    private final Run run;
    private final List<Stop> stops;
    private final List<BusService.Vehicle> vehicles;
    private final List<DrivenRun> runs;
    private final int[] left;

    /** {@code run} is of the service's orders. */
    BusOrders(Evacuation evacuation, BusService service, Run run) {
        this.evacuation = evacuation;
        this.service = service;
        this.run = run;
        network = evacuation.network();
        streets = network.streets();
        stops = evacuation.riders().stops();
        vehicles = service.vehicles(run, network.exposure());
        runs = vehicles.stream()
                .flatMap(vehicle -> vehicle.runs().stream())
                .sorted(Comparator.comparingDouble(each -> each.last().arriveMinute()))
                .toList();
        left = service.leftBehind(vehicles);
    }

    /** Null if everyone drives. */
    @Nullable
    BusPlan plan() {
        if (stops.isEmpty()) {
            return null;
        }
        Map<Transport.Kind, Integer> numbers = new EnumMap<>(Transport.Kind.class);
        return new BusPlan(
                safeBy(Double.POSITIVE_INFINITY),
                runs.size(),
                minuteOf(1),
                minuteOf(0.9),
                leftAt(stop -> true),
                leftAt(stop -> Double.isFinite(stops.get(stop).reachedMinute(network.exposure()))),
                IntStream.range(0, stops.size()).mapToObj(this::stop).toList(),
                vehicles.stream()
                        .map(vehicle -> vehicle(vehicle, numbers.merge(vehicle.kind(), 1, Integer::sum)))
                        .toList(),
                service.moreVehicles(vehicles));
    }

    private int safeBy(double minute) {
        return runs.stream()
                .filter(each -> each.last().arriveMinute() <= minute)
                .mapToInt(DrivenRun::people)
                .sum();
    }

    private double minuteOf(double share) {
        double wanted = share * safeBy(Double.POSITIVE_INFINITY) - 1e-9;
        for (DrivenRun each : runs) {
            wanted -= each.people();
            if (wanted <= 0) {
                return Words.tenths(each.last().arriveMinute());
            }
        }
        return 0;
    }

    private int leftAt(IntPredicate chosen) {
        return IntStream.range(0, left.length)
                .filter(chosen)
                .map(stop -> left[stop])
                .sum();
    }

    private BusPlan.Stop stop(int index) {
        Stop stop = stops.get(index);
        Feature.Facility facility = stop.facility();
        Feature.Zone zone = evacuation.zones().get(stop.zone());
        return new BusPlan.Stop(
                index + 1,
                stop.name(),
                facility == null ? null : facility.kind(),
                facility == null || zone.geometry().intersects(facility.geometry()) ? zone.name() : "",
                Words.position(
                        facility == null
                                ? streets.position(stop.node())
                                : facility.geometry().getCoordinate()),
                stop.riders(Transport.Kind.BUS),
                stop.riders(Transport.Kind.WHEELCHAIR_VAN),
                stop.riders(Transport.Kind.AMBULANCE),
                Math.rint(stop.homes().stream()
                        .mapToDouble(home ->
                                streets.plane().metres(streets.position(home.node()), streets.position(stop.node())))
                        .max()
                        .orElse(0)),
                left[index],
                left[index] == 0 ? "" : service.whyLeft(index));
    }

    private BusPlan.Vehicle vehicle(BusService.Vehicle vehicle, int number) {
        Transport transport = network.settings().transport();
        DrivenRun.Part first = vehicle.runs().get(0).parts().get(0);
        int from = first.arcs().length == 0
                ? stops.get(first.stop()).node()
                : streets.graph().tail(first.arcs()[0]);
        return new BusPlan.Vehicle(
                vehicle.kind().label() + " " + number,
                vehicle.kind(),
                transport.fleet(vehicle.kind()).seats(),
                network.destinations().stream()
                        .filter(place -> vehicle.start().isEmpty()
                                && Arrays.stream(place.nodes()).anyMatch(node -> node == from))
                        .map(Destination::name)
                        .findFirst()
                        .orElse(vehicle.start()),
                transport.readyMinutes(),
                vehicle.runs().stream().map(this::run).toList());
    }

    private BusPlan.BusRun run(DrivenRun driven) {
        return new BusPlan.BusRun(
                driven.calls().stream()
                        .map(call -> new BusPlan.Call(
                                call.stop() + 1, call.people(), drive(call), Words.tenths(call.leaveMinute())))
                        .toList(),
                network.destinations().get(driven.destination()).name(),
                driven.people(),
                drive(driven.last()));
    }

    private BusPlan.Drive drive(DrivenRun.Part part) {
        return new BusPlan.Drive(
                Words.legs(streets, part.arcs()),
                part.arcs().length == 0 ? List.of() : Words.line(streets, part.arcs()),
                Arrays.stream(part.arcs()).anyMatch(service.layout().reserved()::get),
                Words.tenths(part.arriveMinute()));
    }

    /** Facilities belong to no zone, and add to the total. */
    Plan.People withRiders(Plan.People drivers) {
        int atFacilities = stops.stream()
                .filter(stop -> stop.facility() != null)
                .mapToInt(Stop::people)
                .sum();
        return with(drivers, atFacilities, stop -> true);
    }

    List<Plan.ZoneResult> withRiders(List<Plan.ZoneResult> drivers) {
        return IntStream.range(0, drivers.size())
                .mapToObj(index -> {
                    Plan.ZoneResult zone = drivers.get(index);
                    IntPredicate own = stop -> stops.get(stop).facility() == null
                            && stops.get(stop).zone() == index;
                    return new Plan.ZoneResult(
                            zone.name(),
                            with(zone.people(), 0, own),
                            zone.startMinute(),
                            zone.minutes(),
                            zone.leftAtDeadline() == null ? null : zone.leftAtDeadline() - fetchedByTheDeadline(own),
                            zone.routes(),
                            zone.destinations(),
                            zone.departed(),
                            zone.safe());
                })
                .toList();
    }

    int fetchedByTheDeadline(IntPredicate chosen) {
        Double deadline = network.settings().deadlineMinutes();
        return runs.stream()
                .filter(each -> deadline != null && each.last().arriveMinute() <= deadline)
                .flatMap(each -> each.calls().stream())
                .filter(call -> chosen.test(call.stop()))
                .mapToInt(DrivenRun.Part::people)
                .sum();
    }

    private Plan.People with(Plan.People drivers, int added, IntPredicate chosen) {
        int waiting = IntStream.range(0, stops.size())
                .filter(chosen)
                .map(stop -> stops.get(stop).people())
                .sum();
        return new Plan.People(
                drivers.total() + added,
                drivers.evacuated() + waiting - leftAt(chosen),
                drivers.stranded() + leftAt(chosen),
                drivers.staying());
    }

    List<Plan.Stranded> stranded() {
        return IntStream.range(0, left.length)
                .filter(index -> left[index] > 0)
                .mapToObj(this::stop)
                .map(stop -> new Plan.Stranded(
                        stop.zone(), "at " + stop.name(), stop.position(), stop.leftBehind(), stop.whyLeft()))
                .toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        IntStream.range(0, left.length)
                .filter(stop -> left[stop] > 0)
                .mapToObj(service::whyLeft)
                .distinct()
                .forEach(why -> warnings.add(why + ", which leaves behind "
                        + People.count(leftAt(
                                stop -> left[stop] > 0 && service.whyLeft(stop).equals(why)))
                        + " who cannot drive. Add vehicles, have them ready sooner, or open a way in."));
        for (int d = 0; d < network.destinations().size(); d++) {
            int index = d;
            Destination place = network.destinations().get(d);
            int riders = runs.stream()
                    .filter(each -> each.destination() == index)
                    .mapToInt(DrivenRun::people)
                    .sum();
            long over = place.capacity() == null || riders == 0
                    ? 0
                    : Math.round(riders + run.people(vehicle -> run.trips().destination(vehicle) == index))
                            - place.capacity();
            if (over > 0) {
                warnings.add("With those whom the fleet brings, shelter '" + place.name() + "' has "
                        + People.count(over) + " more than it has places. Add places, or another shelter.");
            }
        }
        return warnings;
    }
}
