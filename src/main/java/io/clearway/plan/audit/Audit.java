package io.clearway.plan.audit;

import io.clearway.plan.Outcome;
import io.clearway.plan.Plan;
import io.clearway.plan.audit.Evidence.Journey;
import io.clearway.roads.RoadNetwork;
import io.clearway.scenario.Developments;
import io.clearway.scenario.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Follows a plan's orders, and replays its best cases journey by journey, against the imported roads and the scenario. */
public final class Audit {
    /** The plan contradicts itself, its roads or its scenario. This is Clearway's fault, not the planner's. */
    public static final class FailedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String finding;

        FailedException(String finding) {
            super("The plan failed its audit and was discarded: " + finding + ". This is a fault in Clearway; please"
                    + " report it with the scenario file.");
            this.finding = finding;
        }
    }

    /** Sums of fractions of people or vehicles are off by less than this. */
    static final double ROUNDING = 1e-3;

    private final Scenario scenario;
    private final Evidence evidence;
    private final Outcome outcome;
    private final Legs legs;
    private final Places places;
    private final BannedTurns bans;
    private final RouteAudit routes;

    /** Throws a {@link FailedException} at the first fault. */
    public static void check(
            RoadNetwork imported, Scenario scenario, Outcome outcome, Evidence evidence, OrderEvidence orders) {
        Audit audit = new Audit(imported, scenario, outcome, evidence);
        audit.checkOrders(orders, audit.checkLanesAndBestCases());
    }

    Audit(RoadNetwork imported, Scenario scenario, Outcome outcome, Evidence evidence) {
        this.scenario = scenario;
        this.outcome = outcome;
        this.evidence = evidence;
        legs = new Legs(evidence.roads(), scenario);
        RoadAudit.check(imported, scenario, legs);
        stopIfCancelled();
        places = new Places(scenario, legs, evidence.entrances());
        bans = new BannedTurns(imported, legs);
        routes = new RouteAudit(legs, places, bans);
    }

    /** Returns the lanes that the plan gives to evacuees. */
    OpenLanes checkLanesAndBestCases() {
        Plan plan = outcome.plan();
        PlaceAudit.check(scenario, legs, places, evidence);
        PopulationAudit.check(Developments.uncounted(scenario));

        stopIfCancelled();
        OpenLanes lanes = OpenLanes.planned(scenario, legs, outcome.lanes());
        LaneAudit.check(outcome);
        ReversalAudit.check(scenario, outcome.lanes());
        EmergencyRouteAudit.check(scenario, legs, lanes, plan.emergencyRoutes(), evidence.emergencyRoutes());

        replay(evidence.journeys(), lanes.withFreeLanes());
        FigureAudit.checkPlan(scenario, plan, evidence.journeys());
        try {
            replay(evidence.baseline(), lanes.withoutReversals());
            FigureAudit.checkBaseline(plan, evidence.baseline(), evidence.journeys());
        } catch (FailedException failed) {
            throw failure("in the baseline, %s", failed.finding);
        }
        return lanes;
    }

    private void checkOrders(OrderEvidence orders, OpenLanes lanes) {
        Map<Evidence.Home, Integer> ordered = homesWithOrders(orders);
        DirectionsAudit directions = new DirectionsAudit(legs, places, bans);
        directions.check(orders, ordered.keySet());
        routes.checkRoads(directions.driven(), lanes);

        stopIfCancelled();
        SectorAudit printed = new SectorAudit(outcome.plan(), legs, places);
        printed.checkSectors(orders, ordered);
        printed.checkSplits(directions.forks());
        StaffAudit.check(scenario.settings(), outcome);
        ForecastAudit.check(scenario, legs, outcome.plan(), evidence.homes(), ordered);
        BusAudit.check(scenario, outcome.plan());
        HazardAudit.check(scenario, legs, outcome.plan(), evidence.homes());
        new DrivenTurnsAudit(legs, places).check(scenario, outcome.plan(), orders);
    }

    /** Only people whom the plan reports as stranded may go without an order. */
    private Map<Evidence.Home, Integer> homesWithOrders(OrderEvidence orders) {
        Map<Evidence.Home, Integer> ordered = new HashMap<>();
        int[] without = new int[outcome.plan().zones().size()];
        evidence.homes().forEach((home, people) -> {
            if (orders.directionsOf(home).fromJunction().containsKey(home.junction())) {
                ordered.put(home, people);
            } else {
                without[home.zone()] += people;
                require(
                        without[home.zone()]
                                <= outcome.plan()
                                        .zones()
                                        .get(home.zone())
                                        .people()
                                        .stranded(),
                        "a home of zone '%s' has a way out but no order",
                        places.zone(home.zone()).name());
            }
        });
        return ordered;
    }

    private void replay(List<Journey> journeys, OpenLanes lanes) {
        double stepMinutes = outcome.plan().curves().stepMinutes();
        stopIfCancelled();
        routes.check(journeys, lanes);
        new TimeAudit(scenario, legs, places, stepMinutes).check(journeys, evidence.homes());
        new CapacityAudit(scenario, legs, places, lanes, stepMinutes).check(journeys);
    }

    /** The audit of a city takes seconds, and interrupting the thread must end it sooner. */
    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled");
        }
    }

    static void require(boolean holds, String finding, Object... values) {
        if (!holds) {
            throw failure(finding, values);
        }
    }

    /** For loops over every leg of every journey, where {@link #require} would box its values millions of times. */
    static FailedException failure(String finding, Object... values) {
        return new FailedException(String.format(Locale.ROOT, finding, values));
    }
}
