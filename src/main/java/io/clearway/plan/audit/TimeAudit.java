package io.clearway.plan.audit;

import static io.clearway.plan.audit.Audit.ROUNDING;
import static io.clearway.plan.audit.Audit.failure;
import static io.clearway.plan.audit.Audit.require;

import io.clearway.plan.audit.Evidence.Home;
import io.clearway.plan.audit.Evidence.Journey;
import io.clearway.plan.audit.Evidence.Route;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks that no journey leaves before its people are ready, or arrives sooner than they could drive there. */
final class TimeAudit {
    /** A home's people may get ready in parties, one person larger for each so many people in the scenario. */
    private static final int PEOPLE_PER_PARTY_MEMBER = 100_000;
    /** Driving times are rounded to steps, so a journey may gain this many steps and this share of its time. */
    private static final int STEPS_GAINED = 2;

    private static final double SHARE_GAINED = 0.25;

    private final Scenario scenario;
    private final Legs legs;
    private final Places places;
    private final double stepMinutes;
    private final long partySize;
    /** By junction: how soon the route that is being timed has reached it. Infinite between routes. */
    private final double[] reachedSeconds;

    TimeAudit(Scenario scenario, Legs legs, Places places, double stepMinutes) {
        this.scenario = scenario;
        this.legs = legs;
        this.places = places;
        this.stepMinutes = stepMinutes;
        reachedSeconds = new double[legs.junctions()];
        Arrays.fill(reachedSeconds, Double.POSITIVE_INFINITY);
        long leaving = scenario.all(Feature.Zone.class).stream()
                .mapToLong(Feature.Zone::leaving)
                .sum();
        partySize = 1 + leaving / PEOPLE_PER_PARTY_MEMBER;
    }

    void check(List<Journey> journeys, Map<Home, Integer> homes) {
        Map<Home, List<Journey>> byHome = new LinkedHashMap<>();
        for (Journey journey : journeys) {
            require(journey.people() > 0 && journey.departs() >= 0, "a journey has no people or no start");
            require(runsForward(journey), "a journey goes back in time");
            byHome.computeIfAbsent(journey.home(), home -> new ArrayList<>()).add(journey);
        }
        byHome.forEach((home, leaving) -> checkHome(home, homes.getOrDefault(home, 0), leaving));
    }

    private static boolean runsForward(Journey journey) {
        Route route = journey.route();
        int last = 0;
        for (int after : route.entersAfter()) {
            if (after < last) {
                return false;
            }
            last = after;
        }
        return last <= route.steps() && journey.departs() + route.steps() <= journey.arrives();
    }

    /** The first to be ready leave first. Of those who leave in one step, any journey may hold the earliest. */
    private void checkHome(Home home, int living, List<Journey> journeys) {
        Audit.stopIfCancelled();
        Feature.Zone zone = places.zone(home.zone());
        journeys.sort(Comparator.comparingInt(Journey::departs));
        double gone = 0;
        double goneInEarlierSteps = 0;
        int step = -1;
        for (Journey journey : journeys) {
            goneInEarlierSteps = journey.departs() > step ? gone : goneInEarlierSteps;
            step = journey.departs();
            gone += journey.people();
            require(gone <= living + ROUNDING, "more people leave a home of zone '%s' than live there", zone.name());
            require(
                    (step + 1) * stepMinutes >= readyMinute(zone, gone, living) - 1e-6,
                    "people leave zone '%s' before they are ready",
                    zone.name());
            double ready = readyMinute(zone, goneInEarlierSteps + journey.people(), living);
            double driving = drivingMinutes(journey);
            double arrival = (journey.arrives() + 1) * stepMinutes;
            if (ready + driving > arrival + STEPS_GAINED * stepMinutes + SHARE_GAINED * driving + 1e-6) {
                throw failure(
                        "people of zone '%s' who are ready at minute %.1f and must drive %.1f minutes are safe at"
                                + " minute %.1f, quicker than the roads allow",
                        zone.name(), ready, driving, arrival);
            }
        }
    }

    /** The earliest minute at which so many of a home's people can be ready. */
    private double readyMinute(Feature.Zone zone, double people, int living) {
        Departures curve = Objects.requireNonNullElse(
                zone.departures(), scenario.settings().departures());
        double share = (people - partySize - ROUNDING) / living;
        return zone.startMinute() + (share > 0 ? curve.minuteOf(share) : 0);
    }

    /** Up to the first safe junction. Loops are cut out, since a flow over time may drive one instead of waiting. */
    private double drivingMinutes(Journey journey) {
        int[] route = journey.route().legs();
        int home = legs.junction(journey.home().junction());
        int at = home;
        reachedSeconds[at] = 0;
        BitSet safe = places.safeFor(journey.home());
        for (int i = 0; i < route.length && !safe.get(at); i++) {
            double seconds = reachedSeconds[at] + legs.road(route[i]).travelSeconds();
            at = legs.end(route[i]);
            reachedSeconds[at] = Math.min(reachedSeconds[at], seconds);
        }
        double minutes = reachedSeconds[at] / 60;
        reachedSeconds[home] = Double.POSITIVE_INFINITY;
        for (int leg : route) {
            reachedSeconds[legs.end(leg)] = Double.POSITIVE_INFINITY;
        }
        return minutes;
    }
}
