package io.clearway.web.editor;

import io.clearway.input.BadInputException;
import io.clearway.jobs.Planning;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.ScenarioStore;
import io.clearway.scenario.store.StaleScenarioException;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.parts.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/** The scenario on one page. Every edit goes through {@link #edit}, which saves it before anything shows it. */
public final class OpenScenario {
    public static final String DELETED = "This scenario was deleted in another window. Open another one.";

    private static final Logger LOG = LoggerFactory.getLogger(OpenScenario.class);

    private final ScenarioStore store;
    private final List<Consumer<Scenario>> views = new ArrayList<>();
    private StoredScenario stored;
    private History history;

    public OpenScenario(ScenarioStore store, StoredScenario stored) {
        this.store = store;
        this.stored = stored;
        history = new History(stored.scenario());
    }

    public StoredScenario stored() {
        return stored;
    }

    public Scenario scenario() {
        return stored.scenario();
    }

    /** Shows the scenario in the view, now and after every change. */
    public void showIn(Consumer<Scenario> view) {
        views.add(view);
        view.accept(scenario());
    }

    /** Saves the edit, or throws {@link BadInputException} with the reason why it was not saved. */
    public void edit(UnaryOperator<Scenario> change) {
        StoredScenario saved = save(change.apply(scenario()));
        history.add(saved.scenario());
        moveTo(saved);
    }

    boolean canUndo() {
        return history.beside(-1).isPresent();
    }

    boolean canRedo() {
        return history.beside(1).isPresent();
    }

    /** Saves the version before the last edit, if there is one, and says what that edit was. */
    Optional<String> undo() {
        return step(-1);
    }

    Optional<String> redo() {
        return step(1);
    }

    private Optional<String> step(int direction) {
        return history.beside(direction).map(version -> {
            StoredScenario saved = save(version);
            String edit = history.move(direction);
            moveTo(saved);
            return edit;
        });
    }

    private StoredScenario save(Scenario edited) {
        try {
            return store.save(stored, edited);
        } catch (StaleScenarioException stale) {
            reload();
            throw new BadInputException(
                    "Not saved: this scenario was changed in another window. It now shows those changes;"
                            + " check them, then make yours again.",
                    stale);
        } catch (DataAccessException down) {
            LOG.error("Could not save scenario {}", stored.id(), down);
            throw new BadInputException("Not saved: the database did not take the change. Try again.", down);
        }
    }

    /** For an edit that has no form to show a refusal in. */
    public void editOrSayWhyNot(UnaryOperator<Scenario> change) {
        try {
            edit(change);
        } catch (BadInputException refused) {
            refused.problems().forEach(Parts::toast);
        }
    }

    /** Plans the latest saved version, which may be another window's. */
    public void planWith(Planning planning) {
        try {
            reload();
            planning.start(stored);
        } catch (BadInputException deleted) {
            deleted.problems().forEach(Parts::toast);
        }
    }

    private void reload() {
        StoredScenario latest = store.find(stored.id()).orElseThrow(() -> new BadInputException(DELETED));
        if (latest.version() != stored.version()) {
            // An undo would wipe out the other window's work.
            history = new History(latest.scenario());
            moveTo(latest);
        }
    }

    private void moveTo(StoredScenario version) {
        stored = version;
        views.forEach(view -> view.accept(scenario()));
    }
}
