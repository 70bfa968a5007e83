package io.clearway.scenario.store;

import io.clearway.scenario.Scenario;

/** One version of a saved scenario, with the GeoJSON text that it was read from. */
public record StoredScenario(long id, long area, int version, String geoJson, Scenario scenario) {}
