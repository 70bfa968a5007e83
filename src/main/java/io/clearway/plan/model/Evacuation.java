package io.clearway.plan.model;

import io.clearway.flow.graph.ShortestPaths;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.List;

/**
 * A scenario as a flow problem.
 *
 * @param commodities the people who have a way to safety
 * @param cutOff the people who have none
 * @param readiness for each zone
 * @param warnings sentences for the planner
 * @param marginMetres how far beyond the scenario's places roads are used; infinite if all of them are
 */
public record Evacuation(
        Scenario scenario,
        List<Feature.Zone> zones,
        List<Readiness> readiness,
        Network network,
        List<Commodity> commodities,
        List<Origin> cutOff,
        List<String> warnings,
        double marginMetres) {

    /** The same problem, held up at junctions by their timing. */
    public Evacuation with(Timing timing) {
        return new Evacuation(
                scenario, zones, readiness, new Network(network, timing), commodities, cutOff, warnings, marginMetres);
    }

    public int people() {
        return commodities.stream().mapToInt(Commodity::people).sum();
    }

    public double startMinute(Origin origin) {
        return zones.get(origin.zone()).startMinute();
    }

    public Readiness readinessOf(Origin origin) {
        return readiness.get(origin.zone());
    }

    /** The people who would have no way to safety under these capacities. */
    List<Origin> cutOffBy(double[] capacity) {
        return commodities.stream()
                .flatMap(commodity -> {
                    ShortestPaths out = network.toSafety(commodity, capacity);
                    return commodity.origins().stream().filter(origin -> !out.reaches(origin.node()));
                })
                .toList();
    }
}
