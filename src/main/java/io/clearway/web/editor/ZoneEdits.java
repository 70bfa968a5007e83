package io.clearway.web.editor;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Zone;
import io.clearway.scenario.Scenario;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;

/** Edits of many zones at once. Each is one change of the scenario, and so one step to undo. */
final class ZoneEdits {
    /** Recognises a zone after its figures have changed. Names alone would not: a scenario file may repeat them. */
    record Key(String name, Envelope box) {
        static Key of(Feature zone) {
            return new Key(zone.name(), zone.geometry().getEnvelopeInternal());
        }
    }

    private ZoneEdits() {}

    static boolean isAmong(Set<Key> picked, Feature feature) {
        return Zone.of(feature).isPresent() && picked.contains(Key.of(feature));
    }

    static Scenario changing(Scenario scenario, Set<Key> picked, UnaryOperator<Zone> change) {
        return mapping(scenario, feature -> isAmong(picked, feature) ? Zone.changed(feature, change) : feature);
    }

    static Scenario orderingOut(Scenario scenario, Set<Key> picked, boolean ordered) {
        return mapping(
                scenario,
                feature -> isAmong(picked, feature)
                        ? Zone.of(feature).orElseThrow().orderedOut(ordered)
                        : feature);
    }

    static Scenario orderingOutOnly(Scenario scenario, Set<Key> picked) {
        return mapping(
                scenario,
                feature -> Zone.of(feature)
                        .map(zone -> zone.orderedOut(isAmong(picked, zone)))
                        .orElse(feature));
    }

    static Scenario deleting(Scenario scenario, Set<Key> picked) {
        return new Scenario(
                scenario.name(),
                scenario.features().stream()
                        .filter(feature -> !isAmong(picked, feature))
                        .toList(),
                scenario.settings());
    }

    private static Scenario mapping(Scenario scenario, UnaryOperator<Feature> change) {
        return new Scenario(
                scenario.name(), scenario.features().stream().map(change).toList(), scenario.settings());
    }
}
