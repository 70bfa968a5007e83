package io.clearway.plan.describe;

import io.clearway.plan.Forecast;
import io.clearway.plan.HazardReport;
import io.clearway.plan.NoPlanForecast;
import io.clearway.plan.Plan;
import io.clearway.plan.forecast.Simulated;
import io.clearway.plan.network.Destination;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.optimum.dynamic.Curve;
import io.clearway.plan.traffic.QueueLog;
import io.clearway.plan.traffic.Run;
import io.clearway.plan.traffic.TripLog;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums simulated runs up as a {@link Forecast}. */
public final class ForecastFigures {

    private final Evacuation evacuation;
    private final double stepMinutes;

    private ForecastFigures(Evacuation evacuation, double stepMinutes) {
        this.evacuation = evacuation;
        this.stepMinutes = stepMinutes;
    }

    static Forecast of(Evacuation evacuation, Simulated withPlan, Simulated noPlan, @Nullable HazardReport hazard) {
        ForecastFigures figures = new ForecastFigures(evacuation, Simulated.curveStepMinutes(withPlan, noPlan));
        return new Forecast(
                figures.result(withPlan, hazard == null ? null : hazard.withPlan()),
                figures.result(noPlan, hazard == null ? null : hazard.noPlan()),
                figures.stepMinutes);
    }

    /** {@code hazard} is null where there is none. */
    public static NoPlanForecast of(Evacuation evacuation, Simulated noPlan, HazardReport.@Nullable Case hazard) {
        double stepMinutes = Simulated.curveStepMinutes(noPlan, noPlan);
        QueueLog queues = noPlan.middle().queues();
        return new NoPlanForecast(
                new ForecastFigures(evacuation, stepMinutes).result(noPlan, hazard),
                stepMinutes,
                QueuePlaces.history(evacuation.network(), queues, queues),
                new BusOrders(evacuation, noPlan.buses(), noPlan.middle()).plan());
    }

    private Forecast.Result result(Simulated simulated, HazardReport.@Nullable Case hazard) {
        Run run = simulated.middle();
        TripLog trips = run.trips();
        List<Forecast.Zone> zones = IntStream.range(0, evacuation.zones().size())
                .mapToObj(zone -> zone(run, zone))
                .toList();

        int caught = hazard == null ? 0 : hazard.caught();
        int safe = safe(evacuation, run);
        Plan.Times times = run.toSafety();
        QueuePlaces places = new QueuePlaces(evacuation.network(), run.queues());
        return new Forecast.Result(
                times.p90(),
                times.p100(),
                run.outOfZones(),
                simulated.slow(),
                simulated.slowOutOfZones(),
                safe,
                driving(evacuation) - safe,
                caught,
                hazard == null ? null : hazard.spareMinutes(),
                people(run, trips::wasTurnedAway),
                curve(run, vehicle -> true, trips::safeMillis),
                zones,
                IntStream.range(0, evacuation.network().destinations().size())
                        .mapToObj(d -> destination(run, d))
                        .toList(),
                places.worstQueues(),
                places.gridlocks());
    }

    static int driving(Evacuation evacuation) {
        return evacuation.zones().stream().mapToInt(Feature.Zone::driving).sum();
    }

    /** Rounding never hides the last person who is caught. */
    static int safe(Evacuation evacuation, Run run) {
        return (int) Math.min(
                driving(evacuation)
                        - (run.peopleCaught() > 0 ? Math.max(1, Math.round(run.peopleCaught())) : 0)
                        - evacuation.cutOffAndCaught(),
                Math.round(run.peopleSafe()));
    }

    private Forecast.Zone zone(Run run, int zone) {
        IntPredicate own = vehicle -> run.fleet().zone(vehicle) == zone;
        TripLog trips = run.trips();
        return new Forecast.Zone(
                evacuation.zones().get(zone).name(),
                people(run, own.and(trips::isSafe)),
                run.times(own, trips::safeMillis),
                run.times(own, trips::leftZonesMillis),
                curve(run, own, trips::leftZonesMillis),
                curve(run, own, trips::safeMillis));
    }

    /** A shelter's last vehicle may hold more people than it has places left. */
    private Forecast.Destination destination(Run run, int index) {
        Destination place = evacuation.network().destinations().get(index);
        int most = Objects.requireNonNullElse(place.capacity(), Integer.MAX_VALUE);
        List<Integer> arrived =
                curve(run, vehicle -> run.trips().destination(vehicle) == index, run.trips()::safeMillis).stream()
                        .map(people -> Math.min(most, people))
                        .toList();
        return new Forecast.Destination(place.name(), arrived.get(arrived.size() - 1), arrived);
    }

    private static int people(Run run, IntPredicate chosen) {
        return (int) Math.round(run.people(chosen));
    }

    private List<Integer> curve(Run run, IntPredicate chosen, IntUnaryOperator millis) {
        int[] vehicles = IntStream.range(0, run.fleet().size())
                .filter(chosen.and(run.trips()::isSafe))
                .toArray();
        IntUnaryOperator step = vehicle -> (int) (Math.max(0, millis.applyAsInt(vehicle) - 1) / (stepMinutes * 60_000));
        double[] people = new double[Arrays.stream(vehicles).map(step).max().orElse(0) + 1];
        Arrays.stream(vehicles)
                .forEach(vehicle ->
                        people[step.applyAsInt(vehicle)] += run.fleet().people(vehicle));
        return Arrays.stream(Curve.ofEachStep(stepMinutes, people).people())
                .mapToObj(sum -> (int) Math.round(sum))
                .toList();
    }

    static List<String> warnings(Forecast forecast) {
        List<String> warnings = new ArrayList<>();
        Forecast.Result plan = forecast.withPlan();
        if (!plan.gridlocks().isEmpty()) {
            warnings.add(
                    "Under the plan, traffic gridlocks at "
                            + Words.list(
                                    plan.gridlocks().stream()
                                            .map(Forecast.Gridlock::place)
                                            .distinct()
                                            .toList(),
                                    3)
                            + ". The forecast lets drivers edge out of it, which may take far longer. Keep those junctions clear.");
        }
        return warnings;
    }
}
