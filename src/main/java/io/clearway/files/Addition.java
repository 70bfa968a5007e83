package io.clearway.files;

import io.clearway.input.Ceiling;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Hazard;
import io.clearway.scenario.Feature.Zone;
import io.clearway.scenario.HazardTiming;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file's features as one edit, beside those of their role or in place of them. A hazard replaces only those of its own future.
 *
 * @param minuteZero the clock time of minute 0; null leaves the scenario's as it is
 */
public record Addition(
        Role role,
        List<Feature> features,
        boolean replacing,
        @Nullable LocalDateTime minuteZero) {

    public Addition(Role role, List<Feature> features, boolean replacing) {
        this(role, features, replacing, null);
    }

    /** How many features such an addition would replace. */
    public static int present(Scenario scenario, Role role, String future) {
        return role == Role.HAZARD
                ? scenario.hazardsOf(future).size()
                : (int) scenario.features().stream().filter(role::includes).count();
    }

    public Scenario applyTo(Scenario scenario) {
        return role == Role.HAZARD ? withHazard(scenario) : withPlaces(scenario);
    }

    private Scenario withHazard(Scenario scenario) {
        Set<String> futures =
                features.stream().map(feature -> ((Hazard) feature).future()).collect(Collectors.toSet());
        List<Feature> all = new ArrayList<>(scenario.features());
        all.removeIf(feature -> replacing && feature instanceof Hazard old && futures.contains(old.future()));
        all.addAll(features);
        Settings settings = scenario.settings();
        return new Scenario(
                scenario.name(),
                all,
                minuteZero == null
                        ? settings
                        : settings.withHazardTiming(
                                new HazardTiming(settings.hazardTiming().marginMinutes(), minuteZero)));
    }

    private Scenario withPlaces(Scenario scenario) {
        List<Feature> all = new ArrayList<>(scenario.features());
        all.removeIf(feature -> replacing && role.includes(feature));
        var names = new Names(all.stream()
                .filter(feature -> role.includes(feature) || (role == Role.SHELTER && isDestination(feature)))
                .map(Feature::name)
                .toList());
        features.forEach(feature -> all.add(named(feature, names.free(feature.name()))));
        var added = new Scenario(scenario.name(), all, scenario.settings());
        Ceiling.ZONES.check(added.zonesOrderedOutOrNot().size());
        all.replaceAll(feature ->
                feature instanceof Feature.HasDestination origin ? withKnownDestination(origin, added) : feature);
        all.replaceAll(feature -> Zone.changed(feature, zone -> updated(zone, added)));
        return new Scenario(scenario.name(), all, scenario.settings());
    }

    /** A typed head count stays. */
    private static Zone updated(Zone zone, Scenario scenario) {
        OptionalInt counted = zone.people() == 0 || zone.source() == Zone.Source.LAYER
                ? scenario.peopleIn(zone.geometry())
                : OptionalInt.empty();
        return counted.isPresent() ? zone.withPeople(counted.getAsInt(), Zone.Source.LAYER) : zone;
    }

    /** A destination that was replaced by none of the same name is forgotten. */
    private static Feature withKnownDestination(Feature.HasDestination origin, Scenario scenario) {
        boolean destinationStays = scenario.features().stream()
                .anyMatch(place -> isDestination(place) && place.name().equals(origin.destination()));
        return destinationStays ? origin : origin.withDestination(null);
    }

    private static boolean isDestination(Feature feature) {
        return feature instanceof Feature.Shelter || feature instanceof Feature.Exit;
    }

    private static Feature named(Feature feature, String name) {
        if (feature instanceof Zone zone) {
            return new Zone(name, zone.geometry(), zone.people()).withWithoutCarPercent(zone.withoutCarPercent());
        }
        if (feature instanceof Feature.Shelter shelter) {
            return new Feature.Shelter(name, shelter.geometry(), shelter.capacity(), shelter.streetOnlyAddress());
        }
        return new Feature.Population(name, feature.geometry(), ((Feature.Population) feature).people());
    }
}
