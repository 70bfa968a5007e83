package io.clearway.scenario;

import java.util.List;

/** What the planner asks. It never changes the roads that it is laid over. */
public record Scenario(String name, List<Feature> features, Settings settings) {
    public Scenario {
        features = List.copyOf(features);
    }

    public <F extends Feature> List<F> all(Class<F> kind) {
        return features.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
