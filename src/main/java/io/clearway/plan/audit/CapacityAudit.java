package io.clearway.plan.audit;

import static io.clearway.plan.audit.Audit.ROUNDING;
import static io.clearway.plan.audit.Audit.failure;
import static io.clearway.plan.audit.Audit.require;

import io.clearway.plan.audit.Evidence.Journey;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.Arrays;
import java.util.List;

/** Checks that in no step a road, a turn or a shelter takes more traffic than it can, and a closed road none. */
final class CapacityAudit {
    private static final double INSTANT_MINUTES = 1e-6;

    private final Scenario scenario;
    private final Settings settings;
    private final Legs legs;
    private final Places places;
    private final OpenLanes lanes;
    private final double stepMinutes;

    CapacityAudit(Scenario scenario, Legs legs, Places places, OpenLanes lanes, double stepMinutes) {
        this.scenario = scenario;
        this.legs = legs;
        this.places = places;
        this.lanes = lanes;
        this.stepMinutes = stepMinutes;
        settings = scenario.settings();
    }

    void check(List<Journey> journeys) {
        int steps = 1 + journeys.stream().mapToInt(Journey::arrives).max().orElse(0);
        double[][] entering = new double[legs.count()][];
        double[][] arriving = new double[places.entrances().size()][steps];
        TurnLoads turns = new TurnLoads(scenario, legs, steps);
        for (Journey journey : journeys) {
            Audit.stopIfCancelled();
            double vehicles = journey.people() / settings.peoplePerVehicle();
            int[] route = journey.route().legs();
            boolean beyondAnExit = false;
            for (int i = 0; i < route.length; i++) {
                int step = journey.departs() + journey.route().entersAfter()[i];
                if (entering[route[i]] == null) {
                    entering[route[i]] = new double[steps];
                }
                entering[route[i]][step] += vehicles;
                beyondAnExit |= places.isExit(legs.start(route[i]), journey.home());
                if (i > 0 && !beyondAnExit) {
                    turns.add(route[i - 1], route[i], step, vehicles);
                }
            }
            arriving[journey.destination()][journey.departs() + journey.route().steps()] += journey.people();
        }
        for (int leg = 0; leg < entering.length; leg++) {
            if (entering[leg] != null) {
                checkRoad(leg, entering[leg]);
            }
        }
        turns.check(lanes, stepMinutes);
        for (int d = 0; d < places.features().size(); d++) {
            if (places.features().get(d) instanceof Feature.Shelter shelter) {
                checkShelter(shelter, arriving[d]);
            }
        }
    }

    private void checkRoad(int leg, double[] vehicles) {
        long way = legs.road(leg).osmWay();
        double beforeSetUp = lanes.vehiclesPerHour(leg, false) * stepMinutes / 60;
        double afterSetUp = lanes.vehiclesPerHour(leg, true) * stepMinutes / 60;
        double minutesOnIt = Math.max(stepMinutes, legs.road(leg).travelSeconds() / 60);
        List<Legs.Closed> closures = legs.closed(leg);
        for (int step = 0; step < vehicles.length; step++) {
            double minute = step * stepMinutes;
            for (Legs.Closed closed : closures) {
                if (vehicles[step] > ROUNDING
                        && minute + minutesOnIt > closed.fromMinute() + INSTANT_MINUTES
                        && minute < closed.untilMinute() - INSTANT_MINUTES) {
                    throw failure("way %d is closed to those who enter it at minute %.1f", way, minute);
                }
            }
            boolean setUp = minute >= settings.setUpMinutes() - INSTANT_MINUTES;
            if (vehicles[step] > (setUp ? afterSetUp : beforeSetUp) + ROUNDING) {
                throw failure("way %d is over capacity at minute %.1f", way, minute);
            }
        }
    }

    private void checkShelter(Feature.Shelter shelter, double[] people) {
        require(
                shelter.capacity() == null || Arrays.stream(people).sum() <= shelter.capacity() + ROUNDING,
                "shelter '%s' is overfull",
                shelter.name());
        Double intake = settings.shelterVehiclesPerHour();
        double vehicles = Arrays.stream(people).max().orElse(0) / settings.peoplePerVehicle();
        require(
                intake == null || vehicles <= intake * stepMinutes / 60 + ROUNDING,
                "shelter '%s' fills too fast",
                shelter.name());
    }
}
