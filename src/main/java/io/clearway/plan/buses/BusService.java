package io.clearway.plan.buses;

import io.clearway.plan.BusPlan;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Layout;
import io.clearway.plan.network.Network;
import io.clearway.plan.network.Stop;
import io.clearway.plan.streets.Exposure;
import io.clearway.plan.traffic.Conditions;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.Simulator;
import io.clearway.scenario.Transport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The fleet's runs under one set of orders for the cars. */
public final class BusService {

    /** How often the runs are given out afresh, after a simulation in which some came too late. */
    private static final int MOST_ROUNDS = 3;

    /** A larger fleet is worth a mention if it saves this long. */
    private static final double NOTABLE_MINUTES = 5;

    /** One vehicle's runs. {@code start} is its depot, or empty. */
    public record Vehicle(Transport.Kind kind, String start, List<DrivenRun> runs) {}

    private final Evacuation evacuation;
    private final Transport transport;
    private final Orders forCars;
    private final Map<Transport.Kind, List<Load>> loads = new EnumMap<>(Transport.Kind.class);
    private final Map<Transport.Kind, List<BusPlan.MoreVehicles>> estimates = new EnumMap<>(Transport.Kind.class);
    private final double[] lastLeave;
    private List<Shift> shifts = List.of();

    /** It simulates only if somebody needs transport. */
    public BusService(Simulator simulator, Orders forCars, Conditions conditions) {
        this.forCars = forCars;
        evacuation = simulator.evacuation();
        Network network = evacuation.network();
        transport = network.settings().transport();
        lastLeave = evacuation.riders().stops().stream()
                .mapToDouble(stop -> stop.reachedMinute(network.exposure()))
                .toArray();
        if (lastLeave.length == 0) {
            return;
        }
        Run cars = simulator.run(forCars, conditions, Run.Detail.TIMES);
        // With no fleet the corridors keep no way in, but they would for the fleet that the estimates suggest.
        BusRoutes routes = new BusRoutes(
                network,
                transport.hasVehicles() ? forCars.layout() : forCars.layout().withoutReversals(),
                cars.queues());
        Loads packing = new Loads(evacuation, routes, cars);
        // Those who can least bear a long drive get the nearest places.
        for (Transport.Kind kind :
                List.of(Transport.Kind.AMBULANCE, Transport.Kind.WHEELCHAIR_VAN, Transport.Kind.BUS)) {
            loads.put(kind, packing.of(kind));
        }
        Dispatch dispatch = new Dispatch(evacuation, routes, lastLeave);
        boolean settled = false;
        for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
            shifts = loads.keySet().stream()
                    .flatMap(kind ->
                            dispatch
                                    .assign(loadsOf(kind), transport.fleet(kind).count(), Dispatch.MOST_IN_A_ROUND)
                                    .stream()
                                    .map(duty -> new Shift(network, routes, kind, duty.start.name(), duty.jobs)))
                    .toList();
            settled = shifts.isEmpty() || keepWhatIsDriven(simulator.run(orders(), conditions, Run.Detail.TIMES));
        }
        loads.keySet().forEach(kind -> estimates.put(kind, estimate(dispatch, kind)));
    }

    private List<Load> loadsOf(Transport.Kind kind) {
        return loads.getOrDefault(kind, List.of());
    }

    /** Ends each shift before its first job that failed, whose stops must be left sooner. Returns whether none did. */
    private boolean keepWhatIsDriven(Run run) {
        List<Shift> kept = new ArrayList<>();
        boolean all = true;
        for (int i = 0; i < shifts.size(); i++) {
            Shift shift = shifts.get(i);
            int done = shift.driven(run.tours().get(i), evacuation.network().exposure())
                    .size();
            if (done < shift.jobs.size()) {
                all = false;
                Dispatch.Job failed = shift.jobs.get(done);
                for (int call = 0; call < failed.leaveMinutes().length; call++) {
                    int stop = failed.load().calls().get(call).index();
                    lastLeave[stop] = Math.min(lastLeave[stop], failed.leaveMinutes()[call] - 1);
                }
            }
            if (done > 0) {
                kept.add(shift.withFirst(done));
            }
        }
        shifts = kept;
        return all;
    }

    /** The first entry is for the fleet as it is. With no fleet, the others have a vehicle for every third run and for each. */
    private List<BusPlan.MoreVehicles> estimate(Dispatch dispatch, Transport.Kind kind) {
        int count = transport.fleet(kind).count();
        int runs = loadsOf(kind).size();
        return (count == 0
                        ? IntStream.of(0, (runs + 2) / 3, runs)
                        : IntStream.of(0, (count + 3) / 4, count, runs - count))
                .map(added -> Math.max(0, Math.min(added, runs - count)))
                .distinct()
                .sorted()
                .mapToObj(added -> {
                    List<Dispatch.Job> jobs = dispatch.assign(loadsOf(kind), count + added, 1).stream()
                            .flatMap(duty -> duty.jobs.stream())
                            .toList();
                    return new BusPlan.MoreVehicles(
                            kind,
                            added,
                            jobs.stream().mapToInt(job -> job.load().people()).sum(),
                            jobs.stream()
                                    .mapToDouble(Dispatch.Job::safeMinute)
                                    .max()
                                    .orElse(0));
                })
                .toList();
    }

    /** The orders for the cars, with the fleet's tours. */
    public Orders orders() {
        return forCars.withTours(shifts.stream().map(Shift::tour).toList());
    }

    public Layout layout() {
        return forCars.layout();
    }

    /** What a run of {@link #orders} achieved against a hazard. */
    public List<Vehicle> vehicles(Run run, Exposure exposure) {
        return IntStream.range(0, shifts.size())
                .mapToObj(i -> new Vehicle(
                        shifts.get(i).kind,
                        shifts.get(i).start,
                        shifts.get(i).driven(run.tours().get(i), exposure)))
                .filter(vehicle -> !vehicle.runs().isEmpty())
                .toList();
    }

    /** By stop, the people whom those vehicles do not bring to safety. */
    public int[] leftBehind(List<Vehicle> vehicles) {
        int[] left = evacuation.riders().stops().stream().mapToInt(Stop::people).toArray();
        vehicles.stream()
                .flatMap(vehicle -> vehicle.runs().stream())
                .flatMap(run -> run.calls().stream())
                .forEach(call -> left[call.stop()] -= call.people());
        return left;
    }

    /** Why some at a stop are left behind, as a sentence without its full stop. */
    public String whyLeft(int stop) {
        Stop place = evacuation.riders().stops().get(stop);
        if (place.facility() == null && !evacuation.network().overlay().hasRoads(place.zone())) {
            return "Their zone has no roads";
        }
        List<String> lacking = Arrays.stream(Transport.Kind.values())
                .filter(kind -> place.riders(kind) > 0 && transport.fleet(kind).count() == 0)
                .map(kind -> kind.label().toLowerCase(Locale.ROOT))
                .toList();
        if (!lacking.isEmpty()) {
            return "The fleet has no " + String.join(" and no ", lacking);
        }
        return Double.isFinite(lastLeave[stop])
                ? "No vehicle can fetch them before the hazard or a closure cuts them off"
                : "No open road leads there and back";
    }

    /** Estimates, shifted so that they agree with what those vehicles achieved. */
    public List<BusPlan.MoreVehicles> moreVehicles(List<Vehicle> vehicles) {
        List<BusPlan.MoreVehicles> worthwhile = new ArrayList<>();
        estimates.forEach((kind, options) -> {
            BusPlan.MoreVehicles asItIs = options.get(0);
            double offset = vehicles.stream()
                            .filter(vehicle -> vehicle.kind() == kind)
                            .flatMap(vehicle -> vehicle.runs().stream())
                            .mapToDouble(run -> run.last().arriveMinute())
                            .max()
                            .orElse(asItIs.lastMinute())
                    - asItIs.lastMinute();
            BusPlan.MoreVehicles before = asItIs;
            for (BusPlan.MoreVehicles option : options) {
                if (option.morePeople() > before.morePeople()
                        || (option.morePeople() == before.morePeople()
                                && option.lastMinute() <= before.lastMinute() - NOTABLE_MINUTES)) {
                    worthwhile.add(new BusPlan.MoreVehicles(
                            kind,
                            option.added(),
                            option.morePeople() - asItIs.morePeople(),
                            Math.ceil(option.lastMinute() + offset)));
                    before = option;
                }
            }
        });
        return worthwhile;
    }
}
