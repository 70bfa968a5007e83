package io.clearway.keeping;

import io.clearway.access.Action;
import io.clearway.access.Caller;
import io.clearway.access.RefusedException;
import io.clearway.access.Rights;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.change.Change;
import io.clearway.scenario.store.StoredScenario;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

/**
 * All that can be done with scenarios. Each method asks {@link Rights}, which refuses with a {@link RefusedException},
 * and records a change in the transaction that makes it.
 */
public final class Scenarios {
    private final Stores stores;

    public Scenarios(DataSource database) {
        stores = new Stores(database);
    }

    /** The versions on both sides of a save; they are the same if it changed nothing. */
    public record Saved(StoredScenario before, StoredScenario after) {}

    public Revisions revisions() {
        return new Revisions(stores);
    }

    public Bin bin() {
        return new Bin(stores);
    }

    public Transfers files() {
        return new Transfers(stores);
    }

    public Moves moves() {
        return new Moves(stores);
    }

    /** The caller's own and those shared with them, outside the bin; the most recently saved first. */
    public List<Rights.Seen> list(Caller caller) {
        return stores.rights.scenarios(caller).stream()
                .filter(seen -> !seen.binned())
                .toList();
    }

    /** The names that the caller's own scenarios in an area have taken. */
    public List<String> ownNames(Caller caller, long area) {
        return stores.ownNames(caller, area);
    }

    public boolean may(Caller caller, Action action, long scenario) {
        return stores.rights.may(caller, action, scenario);
    }

    /** Empty if it does not exist, is in the bin, or is hidden from the caller. */
    public Optional<StoredScenario> find(Caller caller, long scenario) {
        return may(caller, Action.READ, scenario) ? stores.scenarios.find(scenario) : Optional.empty();
    }

    /** As {@link #find}, and cheap while {@code known} is the latest version. */
    public Optional<StoredScenario> latest(Caller caller, StoredScenario known) {
        return may(caller, Action.READ, known.id()) ? stores.scenarios.latest(known) : Optional.empty();
    }

    public StoredScenario get(Caller caller, long scenario) {
        stores.rights.require(caller, Action.READ, scenario);
        return stores.latest(scenario);
    }

    public StoredScenario create(Caller caller, long area, Scenario scenario) {
        return stores.create(caller, area, scenario, "Created the scenario");
    }

    /**
     * Saves the edit, and keeps what others have saved since.
     *
     * @param known any version of the scenario; it spares reading the latest if it is that
     * @throws ClashException if they changed the same thing
     */
    public Saved save(Caller caller, StoredScenario known, Edit edit) {
        return stores.holding(caller, Action.EDIT, known.id(), () -> {
            StoredScenario latest = stores.scenarios.latest(known).orElseThrow();
            Scenario merged = new Merging(stores, caller.author(), latest).of(edit);
            return new Saved(latest, stores.save(caller, latest, merged, latest.area(), Change::summary));
        });
    }

    /** A private copy of a revision for the caller, without the history, plans and shares of the original. */
    public StoredScenario duplicate(Caller caller, long scenario, int revision, String name) {
        StoredScenario source = revisions().get(caller, scenario, revision);
        return stores.create(
                caller,
                source.area(),
                new Scenario(
                        name, source.scenario().features(), source.scenario().settings()),
                "Copied revision " + revision + " of “" + source.scenario().name() + "”");
    }

    public StoredScenario duplicate(Caller caller, long scenario, String name) {
        return duplicate(caller, scenario, get(caller, scenario).version(), name);
    }
}
