package io.clearway.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Geometry;

/** What the planner asks. It never changes the roads that it is laid over. */
public record Scenario(String name, List<Feature> features, Settings settings) {
    public Scenario {
        features = List.copyOf(features);
    }

    /** The people of the population layer in an area; empty if the scenario has no such layer. */
    public OptionalInt peopleIn(Geometry area) {
        List<Feature.Population> layer = all(Feature.Population.class);
        return layer.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of((int) Math.round(Arrays.stream(Feature.Population.peopleOfEach(layer, area))
                        .sum()));
    }

    public <F extends Feature> List<F> all(Class<F> kind) {
        return features.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
