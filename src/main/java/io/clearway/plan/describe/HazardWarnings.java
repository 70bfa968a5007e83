package io.clearway.plan.describe;

import io.clearway.plan.Forecast;
import io.clearway.plan.HazardReport;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Home;
import io.clearway.plan.network.People;
import io.clearway.plan.streets.Exposure;
import io.clearway.plan.streets.Streets;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** What the planner must know of the hazard even if they read nothing else of it. */
final class HazardWarnings {

    /** Embers and a model's coarse cells both carry about this far. */
    private static final double NEAR_METRES = 200;

    /** So many of the people must live that near for it to look as if the hazard stops at the built-up area. */
    private static final double NEAR_SHARE = 0.05;

    /** Nobody draws an outline of so many corners by hand, so it comes from a model. */
    private static final int MODELLED_VERTICES = 500;

    private HazardWarnings() {}

    /** The people at homes that a modelled hazard comes close to, and never reaches. */
    private static int justSpared(Evacuation evacuation) {
        List<Geometry> areas = evacuation.scenario().hazardsOf("").stream()
                .map(Feature::geometry)
                .toList();
        if (areas.stream().mapToInt(Geometry::getNumPoints).sum() < MODELLED_VERTICES) {
            return 0;
        }
        Streets streets = evacuation.network().streets();
        GeometryFactory shapes = areas.get(0).getFactory();
        IndexedFacetDistance edges = new IndexedFacetDistance(shapes.buildGeometry(areas));
        return evacuation.commodities().stream()
                .flatMap(commodity -> commodity.homes().stream())
                .filter(home ->
                        Double.isInfinite(evacuation.network().exposure().reachedMinute(home.node())))
                .filter(home -> {
                    Coordinate[] nearest = edges.nearestPoints(shapes.createPoint(streets.position(home.node())));
                    return streets.plane().metres(nearest[0], nearest[1]) <= NEAR_METRES;
                })
                .mapToInt(Home::people)
                .sum();
    }

    static List<String> of(Evacuation evacuation, HazardReport hazard, Forecast forecast) {
        List<String> warnings = new ArrayList<>();
        if (hazard.withPlan().caught() > 0) {
            warnings.add(Words.format(
                    "Even with this plan the hazard catches %s, and the times leave them out. Give the order earlier,"
                            + " or find them a refuge.",
                    People.count(hazard.withPlan().caught())));
        }
        for (HazardReport.Reached place : hazard.reached()) {
            if (place.kind() == HazardReport.Reached.Kind.SHELTER) {
                int people = forecast.withPlan().destinations().stream()
                        .filter(destination -> destination.name().equals(place.name()))
                        .mapToInt(Forecast.Destination::people)
                        .sum();
                warnings.add(Words.format(
                        "The hazard reaches shelter '%s' after %s.%s Delete it from the scenario unless it is safe"
                                + " inside.",
                        place.name(),
                        Words.duration(place.minute()),
                        people == 0 ? "" : " The plan sends " + People.count(people) + " there, who count as safe."));
            } else if (place.kind() == HazardReport.Reached.Kind.EXIT) {
                warnings.add(Words.format(
                        "The hazard reaches exit '%s' or the road beyond it after %s, and those who have passed the"
                                + " exit count as safe. Move it farther out.",
                        place.name(), Words.duration(place.minute())));
            }
        }
        Exposure exposure = evacuation.network().exposure();
        int arcs = evacuation.network().streets().graph().arcs();
        if (!exposure.isEmpty()
                && hazard.withPlan().caught() == 0
                && Double.isInfinite(exposure.firstMinuteOn(IntStream.range(0, arcs)))) {
            warnings.add("The hazard touches no road that the plan could use, so it catches nobody. Check that it lies"
                    + " where it should.");
        }
        int near = justSpared(evacuation);
        if (near > NEAR_SHARE * evacuation.people()) {
            warnings.add(Words.format(
                    "The hazard stops within %.0f m of the homes of %s, who count as never reached. Fire models often take built-up land as unable to burn. If this one does, draw the hazard over those homes.",
                    NEAR_METRES, People.count(near)));
        }
        if (exposure.isEmpty()) {
            warnings.add("Every hazard belongs to another future, so the plan is made against none. Clear the future"
                    + " of the one to plan against.");
        }
        if (evacuation.scenario().hazardsOf("").stream().anyMatch(Feature.Hazard::sketch)) {
            warnings.add("The hazard is a sketch from a direction and a speed, and no fire or flood model. Replace it"
                    + " with a specialist's forecast when there is one.");
        }
        return warnings;
    }
}
