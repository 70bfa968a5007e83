package io.clearway.keeping;

import io.clearway.access.Caller;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;

/** Saves a whole scenario as an edit of the version that it was made from. */
public final class Saving {
    private Saving() {}

    public static StoredScenario save(Scenarios scenarios, Caller caller, StoredScenario base, Scenario edited) {
        return scenarios.save(caller, base, Edit.of(base, edited)).after();
    }
}
