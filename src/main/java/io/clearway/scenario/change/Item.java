package io.clearway.scenario.change;

import io.clearway.scenario.Feature;
import io.clearway.scenario.MovingHazard;
import io.clearway.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What changes as a whole: one feature, all the areas of a hazard, or all of the population layer. */
record Item(List<Feature> features) {
    static List<Item> of(Scenario scenario) {
        List<Item> items = new ArrayList<>();
        boolean layerPlaced = false;
        Map<Feature, MovingHazard> byFirstArea = new HashMap<>();
        MovingHazard.allIn(scenario)
                .forEach(hazard -> byFirstArea.put(hazard.areas().get(0), hazard));
        for (Feature feature : scenario.features()) {
            if (feature instanceof Feature.Hazard) {
                MovingHazard begun = byFirstArea.remove(feature);
                if (begun != null) {
                    items.add(new Item(List.copyOf(begun.areas())));
                }
            } else if (!(feature instanceof Feature.Population)) {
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

    /** Empty unless it is one. */
    Optional<MovingHazard> hazard() {
        return first() instanceof Feature.Hazard
                ? Optional.of(new MovingHazard(
                        features.stream().map(Feature.Hazard.class::cast).toList()))
                : Optional.empty();
    }

    String noun() {
        if (first() instanceof Feature.InactiveZone) {
            return "zone";
        }
        if (first() instanceof Feature.RoadEdit) {
            return "road edit";
        }
        if (first() instanceof Feature.NewRoad) {
            return "new road";
        }
        if (first() instanceof Feature.Pickup) {
            return "pick-up point";
        }
        return first() instanceof Feature.Reversal
                ? "reversal rule"
                : first().getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** Such as: zone “Harbour”. */
    String subject() {
        String future = first() instanceof Feature.Hazard area && !area.future().isEmpty()
                ? " of the future “" + area.future() + "”"
                : "";
        return isLayer() ? "the population layer" : noun() + " “" + first().name() + "”" + future;
    }
}
