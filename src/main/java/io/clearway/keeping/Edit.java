package io.clearway.keeping;

import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;

/**
 * A change that is to be made to a scenario, whatever else has happened to it meanwhile.
 *
 * @param since the revision whose content {@code from} is
 * @param area the area of that revision
 * @param overruled the last revision whose clashes with this edit its author has seen, and wants to replace
 */
public record Edit(int since, long area, Scenario from, Scenario to, int overruled) {
    public static Edit of(StoredScenario base, Scenario edited) {
        return new Edit(base.version(), base.area(), base.scenario(), edited, base.version());
    }

    public Edit overruling(int revision) {
        return new Edit(since, area, from, to, Math.max(overruled, revision));
    }
}
