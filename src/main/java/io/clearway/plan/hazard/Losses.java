package io.clearway.plan.hazard;

import io.clearway.plan.HazardReport;
import io.clearway.plan.HazardReport.Reached.Kind;
import io.clearway.plan.Staffing;
import io.clearway.plan.describe.Words;
import io.clearway.plan.network.Evacuation;
import io.clearway.plan.network.Network;
import io.clearway.plan.streets.Exposure;
import io.clearway.plan.streets.RoadNames;
import io.clearway.plan.streets.Streets;
import io.clearway.plan.traffic.Orders;
import io.clearway.plan.traffic.Run;
import io.clearway.roads.Segment;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The roads, places and posts that one hazard reaches. */
record Losses(Evacuation evacuation, List<Feature.Hazard> hazards, Exposure exposure) {

    private static final int MOST_ROADS = 10;

    /** A road matters if this share of all people drive it, under the orders or with no plan. */
    private static final double LEAST_SHARE = 0.02;

    /** Each name once, where it is first reached. */
    List<HazardReport.RoadLost> roads(Orders orders, Run noPlan) {
        Network network = evacuation.network();
        Streets streets = network.streets();
        double[] people = IntStream.range(0, streets.graph().arcs())
                .mapToDouble(arc -> exposure.on(arc).isEmpty()
                        ? 0
                        : Math.max(
                                network.movements()
                                        .outOf(arc)
                                        .mapToDouble(orders::people)
                                        .sum(),
                                network.movements()
                                        .into(arc)
                                        .mapToDouble(orders::people)
                                        .sum()))
                .toArray();
        Set<String> listed = new HashSet<>();
        return IntStream.range(0, people.length)
                .filter(arc -> !exposure.on(arc).isEmpty()
                        && Math.max(
                                        people[arc],
                                        noPlan.queues().vehicles(arc)
                                                * network.settings().peoplePerVehicle())
                                >= LEAST_SHARE * evacuation.people())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                arc -> exposure.on(arc).get(0).fromMinute())
                        .thenComparingDouble(arc -> -people[arc]))
                .filter(arc -> streets.roadOf(arc).form() == Segment.Form.ROAD
                        && listed.add(RoadNames.of(streets.roadOf(arc))))
                .limit(MOST_ROADS)
                .map(arc -> {
                    Exposure.Stretch first = exposure.on(arc).get(0);
                    return new HazardReport.RoadLost(
                            RoadNames.of(streets.roadOf(arc)),
                            Words.position(CaughtPeople.pointOn(streets, arc, (first.start() + first.end()) / 2)),
                            first.fromMinute(),
                            first.stays() ? null : first.untilMinute(),
                            (int) Math.round(people[arc] / network.settings().peoplePerVehicle()));
                })
                .toList();
    }

    List<HazardReport.Reached> places(List<Staffing.Post> posts) {
        Network network = evacuation.network();
        Streets streets = network.streets();
        List<HazardReport.Reached> reached = new ArrayList<>();
        Map<String, Double> roadBeyond = new HashMap<>();
        network.destinations()
                .forEach(place ->
                        roadBeyond.merge(place.name(), exposure.firstMinuteOn(place.roadBeyond().stream()), Math::min));
        for (Feature place : evacuation.scenario().features()) {
            Kind kind = place instanceof Feature.Station
                    ? Kind.STATION
                    : place instanceof Feature.Shelter
                            ? Kind.SHELTER
                            : place instanceof Feature.Exit ? Kind.EXIT : null;
            if (kind != null) {
                double minute = hazards.stream()
                        .filter(hazard -> hazard.geometry().intersects(place.geometry()))
                        .mapToDouble(Feature.Hazard::fromMinute)
                        .reduce(Double.POSITIVE_INFINITY, Math::min);
                reached.add(new HazardReport.Reached(
                        kind,
                        place.name(),
                        Words.position(place.geometry().getCoordinate()),
                        kind == Kind.EXIT ? Math.min(minute, roadBeyond.getOrDefault(place.name(), minute)) : minute,
                        null));
            }
        }
        for (Staffing.Post post : posts) {
            int node = streets.node(post.junction());
            if (Double.isFinite(exposure.reachedMinute(node))) {
                reached.add(new HazardReport.Reached(
                        Kind.POST,
                        RoadNames.junction(network.overlay(), node, streets.roadOf(streets.around(node)[0])),
                        Words.position(streets.position(node)),
                        exposure.reachedMinute(node),
                        post.junction()));
            }
        }
        return reached.stream()
                .filter(place -> Double.isFinite(place.minute()))
                .sorted(Comparator.comparingDouble(HazardReport.Reached::minute))
                .toList();
    }
}
