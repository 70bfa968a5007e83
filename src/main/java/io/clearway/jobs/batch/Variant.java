package io.clearway.jobs.batch;

import io.clearway.scenario.Departures;
import io.clearway.scenario.Feature;
import io.clearway.scenario.OtherTraffic.TimeOfDay;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import io.clearway.scenario.Weather;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one cell of a batch changes in the scenario. A null time of day keeps the scenario's. */
public record Variant(
        Matrix.Zones zones,
        Weather weather,
        Matrix.Curve curve,
        @Nullable TimeOfDay timeOfDay) {
    /** The other zones are left out with their facilities, so their ground counts as safe. A chosen curve replaces the zones' own, too. */
    public Scenario of(Scenario scenario) {
        List<Feature> features = scenario.features().stream()
                .filter(feature ->
                        !(feature instanceof Feature.Zone) || zones.names().contains(feature.name()))
                .filter(feature -> !(feature instanceof Feature.Facility) || !staysPut(feature, scenario))
                .map(feature -> feature instanceof Feature.Zone zone && curve.departures() != null
                        ? with(zone, zone.people(), null)
                        : feature)
                .toList();
        return new Scenario(scenario.name(), features, settings(scenario.settings()));
    }

    /** Whether it lies only in zones that are left out. */
    private boolean staysPut(Feature facility, Scenario scenario) {
        List<String> around = scenario.all(Feature.Zone.class).stream()
                .filter(zone -> zone.geometry().intersects(facility.geometry()))
                .map(Feature::name)
                .toList();
        return !around.isEmpty() && around.stream().noneMatch(zones.names()::contains);
    }

    private Settings settings(Settings old) {
        Departures departures = curve.departures();
        return old.withWeather(weather)
                .withDepartures(departures == null ? old.departures() : departures)
                .withOtherTraffic(
                        timeOfDay == null
                                ? old.otherTraffic()
                                : old.otherTraffic().at(timeOfDay));
    }

    static Feature.Zone with(Feature.Zone zone, int people, @Nullable Departures departures) {
        return new Feature.Zone(
                zone.name(),
                zone.geometry(),
                people,
                zone.destination(),
                zone.leavingPercent(),
                zone.startMinute(),
                departures,
                zone.source(),
                zone.withoutCarPercent());
    }
}
