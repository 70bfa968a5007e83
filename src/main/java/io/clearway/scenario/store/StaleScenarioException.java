package io.clearway.scenario.store;

/** The scenario was changed or deleted since the version that a save started from. Nothing was written. */
final class StaleScenarioException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StaleScenarioException(StoredScenario base) {
        super("Scenario " + base.id() + " is no longer at version " + base.version());
    }
}
