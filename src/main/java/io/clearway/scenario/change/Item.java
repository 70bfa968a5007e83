package io.clearway.scenario.change;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What changes as a whole: one feature, or all of the population layer. */
record Item(List<Feature> features) {
    static List<Item> of(Scenario scenario) {
        List<Item> items = new ArrayList<>();
        boolean layerPlaced = false;
        for (Feature feature : scenario.features()) {
            if (!(feature instanceof Feature.Population)) {
                items.add(new Item(List.of(feature)));
            } else if (!layerPlaced) {
                layerPlaced = true;
                items.add(new Item(List.copyOf(scenario.all(Feature.Population.class))));
            }
        }
        return items;
    }

    Feature first() {
        return features.get(0);
    }

    boolean isLayer() {
        return first() instanceof Feature.Population;
    }

    String noun() {
        if (first() instanceof Feature.RoadEdit) {
            return "road edit";
        }
        return first() instanceof Feature.Reversal
                ? "reversal rule"
                : first().getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** Such as: zone “Harbour”. */
    String subject() {
        return isLayer() ? "the population layer" : noun() + " “" + first().name() + "”";
    }
}
