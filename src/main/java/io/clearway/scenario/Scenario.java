package io.clearway.scenario;

import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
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
                : OptionalInt.of((int) Math.floor(0.5
                        + Arrays.stream(Feature.Population.peopleOfEach(layer, area))
                                .sum()));
    }

    /** The people who must be fetched from facilities. They count on top of the zones' head counts. */
    public int peopleAtFacilities() {
        return all(Feature.Facility.class).stream()
                .mapToInt(Feature.Facility::people)
                .sum();
    }

    /** Throws a {@link BadInputException} if the scenario as a whole is past a {@link Ceiling}. */
    public void checkSize(String sourceName) {
        List<Feature.Zone> zones = zonesOrderedOutOrNot();
        try {
            Ceiling.FEATURES.check(features.size());
            Ceiling.ZONES.check(zones.size());
            Ceiling.VERTICES.check(features.stream()
                    .mapToLong(feature -> feature.geometry().getNumPoints())
                    .sum());
            Ceiling.PEOPLE.check(all(Feature.Zone.class).stream()
                            .mapToLong(Feature.Zone::people)
                            .sum()
                    + all(Feature.Development.class).stream()
                            .mapToLong(Feature.Development::people)
                            .sum());
            Ceiling.NAME.check(name.length());
            Stream.concat(Stream.of(settings.departures()), zones.stream().map(Feature.Zone::departures))
                    .filter(Objects::nonNull)
                    .forEach(curve -> Ceiling.MINUTES.check((long)
                            Math.ceil(curve.intervalMinutes() * curve.percents().size())));
        } catch (BadInputException tooLarge) {
            throw tooLarge.at(sourceName);
        }
        for (Feature feature : features) {
            if (feature.name().length() > Ceiling.NAME.most()) {
                throw new BadInputException(Ceiling.NAME.refusal(feature.name().length()))
                        .at(sourceName + ", " + Words.quote(feature.name()));
            }
        }
    }

    /** The areas of one future. The empty name stands for the hazard that is planned against. */
    public List<Feature.Hazard> hazardsOf(String future) {
        return all(Feature.Hazard.class).stream()
                .filter(hazard -> hazard.future().equals(future))
                .toList();
    }

    /** The names of the hazards against which the orders are only tested, in the order of the features. */
    public List<String> futures() {
        return all(Feature.Hazard.class).stream()
                .map(Feature.Hazard::future)
                .filter(future -> !future.isEmpty())
                .distinct()
                .toList();
    }

    public List<Feature.Zone> zonesOrderedOutOrNot() {
        return features.stream()
                .flatMap(feature -> Feature.Zone.of(feature).stream())
                .toList();
    }

    /** All that a plan depends on, and all that it shows. */
    public Scenario withoutInactiveZones() {
        List<Feature> active = features.stream()
                .filter(feature -> !(feature instanceof Feature.InactiveZone))
                .toList();
        return active.size() == features.size() ? this : new Scenario(name, active, settings);
    }

    public <F extends Feature> List<F> all(Class<F> kind) {
        return features.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
