package io.clearway.flow;

import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Road;
import io.clearway.flow.model.Route;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import io.clearway.input.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The delta-condensed network, in which a layer stands for delta steps, and the way back to the original steps. */
final class Condensation {
    private final Instance instance;
    private final int delta;
    private final int lastLayer;

    Condensation(Instance instance, int delta, Waiting waiting) {
        this.instance = instance;
        this.delta = delta;
        int horizon = instance.horizon()
                .orElseThrow(() -> new BadInputException(
                        "mdmcf needs a \"horizon\". Add the last step at which flow may arrive."));
        long steps = horizon + 1L;
        if (delta < 1 || delta > steps) {
            throw new BadInputException(
                    "--delta " + delta + " is not possible. Give 1 to " + steps + ", the steps up to the horizon.");
        }
        Limits.requireHorizon(instance, horizon, steps / delta);
        lastLayer = (int) (steps / delta) - 1;
        if (waiting == Waiting.AT_SOURCE) {
            requireNoRounding();
        }
    }

    private void requireNoRounding() {
        for (int r = 0; r < instance.roads().size(); r++) {
            if (instance.roads().get(r).transit() % delta != 0) {
                throw new BadInputException("--delta " + delta + " rounds up the transit of roads[" + r
                        + "], so flow would wait at its end. Leave out --no-waiting, or choose a delta that divides"
                        + " every transit.");
            }
        }
    }

    int lastLayer() {
        return lastLayer;
    }

    Instance condensed() {
        List<Road> roads = instance.roads().stream()
                .map(road -> new Road(
                        road.from(),
                        road.to(),
                        -Math.floorDiv(-road.transit(), delta),
                        road.forward(),
                        road.backward(),
                        road.laneCapacity() * delta,
                        road.reversible()))
                .toList();
        return new Instance(instance.nodes(), roads, instance.commodities(), OptionalInt.of(lastLayer));
    }

    /** Sends an equal part of each path at each step of its layers, which fills the same lanes. */
    Solution spread(Solution condensed) {
        List<Route> routes = new ArrayList<>();
        for (Route route : condensed.routes()) {
            for (int step = 0; step < delta; step++) {
                int offset = step;
                int[] enters = Arrays.stream(route.enters())
                        .map(layer -> layer * delta + offset)
                        .toArray();
                routes.add(new Route(route.commodity(), route.amount() / delta, route.arcs(), enters));
            }
        }
        return new Solution(routes, condensed.bound(), condensed.optimal(), condensed.lanes());
    }
}
