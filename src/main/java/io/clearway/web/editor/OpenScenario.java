package io.clearway.web.editor;

import io.clearway.access.Action;
import io.clearway.access.Caller;
import io.clearway.access.RefusedException;
import io.clearway.input.BadInputException;
import io.clearway.jobs.Planning;
import io.clearway.keeping.ClashException;
import io.clearway.keeping.Edit;
import io.clearway.keeping.NoRoom;
import io.clearway.keeping.Scenarios;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.Revision;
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
import org.springframework.transaction.TransactionException;

/** The scenario on one page. Every edit goes through here, and is saved before anything shows it. */
public final class OpenScenario {
    private static final String DELETED =
            "This scenario was deleted in another window, or is no longer shared with you. Open another one.";

    private static final Logger LOG = LoggerFactory.getLogger(OpenScenario.class);

    private final Scenarios scenarios;
    private final Caller caller;
    private final boolean past;
    private final List<Consumer<Scenario>> views = new ArrayList<>();
    private final UndoSteps steps = new UndoSteps();
    private StoredScenario stored;
    private boolean mayEdit;

    public OpenScenario(Scenarios scenarios, Caller caller, StoredScenario stored) {
        this(scenarios, caller, stored, false);
    }

    private OpenScenario(Scenarios scenarios, Caller caller, StoredScenario stored, boolean past) {
        this.scenarios = scenarios;
        this.caller = caller;
        this.stored = stored;
        this.past = past;
        mayEdit = !past && scenarios.may(caller, Action.EDIT, stored.id());
    }

    /** One revision, to be looked at: it takes no edits, and does not follow later ones. */
    public static OpenScenario at(Scenarios scenarios, Caller caller, StoredScenario revision) {
        return new OpenScenario(scenarios, caller, revision, true);
    }

    Scenarios scenarios() {
        return scenarios;
    }

    public Caller caller() {
        return caller;
    }

    public StoredScenario stored() {
        return stored;
    }

    public Scenario scenario() {
        return stored.scenario();
    }

    /** Who saved the version that is shown, when, and what they changed. */
    public Revision revision() {
        return scenarios.revisions().describe(caller, stored.id(), stored.version());
    }

    public boolean isPast() {
        return past;
    }

    /** As of the last {@link #refresh}. It decides what is offered; each save asks again. */
    public boolean mayEdit() {
        return mayEdit;
    }

    /** Shows the scenario in the view, now and after every change. */
    public void showIn(Consumer<Scenario> view) {
        views.add(view);
        view.accept(scenario());
    }

    /** Takes in others' saves and a change of rights. False if the scenario is gone, or now hidden from the caller. */
    public boolean refresh() {
        if (past) {
            return scenarios.may(caller, Action.READ, stored.id());
        }
        Optional<StoredScenario> latest = scenarios.latest(caller, stored);
        boolean couldEdit = mayEdit;
        mayEdit = scenarios.may(caller, Action.EDIT, stored.id());
        if (mayEdit != couldEdit || latest.orElse(stored).version() != stored.version()) {
            moveTo(latest.orElse(stored));
        }
        return latest.isPresent();
    }

    /** Saves an edit of {@code base}, or throws {@link BadInputException} with the reason why not. */
    void editFrom(StoredScenario base, UnaryOperator<Scenario> change) {
        try {
            save(Edit.of(base, change.apply(base.scenario())));
        } catch (ClashException clash) {
            throw Refusals.of("Not saved.", clash, "The page now shows that. Check it, then make your change again.");
        }
    }

    /** For an edit that has no form. A form that is filled in from the scenario saves through a {@link PendingEdit}. */
    public void editOrSayWhyNot(UnaryOperator<Scenario> change) {
        Refusals.toasting(() -> editFrom(stored, change));
    }

    void save(Edit edit) {
        Scenarios.Saved saved = send(edit);
        steps.add(saved);
        moveTo(saved.after());
    }

    boolean canUndo() {
        return steps.beside(-1).isPresent();
    }

    boolean canRedo() {
        return steps.beside(1).isPresent();
    }

    /** Takes back this page's last edit, if there is one, and says what it was. Others' edits stay. */
    Optional<String> undo() {
        return step(-1);
    }

    Optional<String> redo() {
        return step(1);
    }

    private Optional<String> step(int direction) {
        return steps.beside(direction).map(edit -> {
            try {
                StoredScenario saved = send(edit).after();
                String words = steps.move(direction);
                moveTo(saved);
                return words;
            } catch (ClashException clash) {
                steps.drop(direction);
                moveTo(stored);
                throw Refusals.of(direction < 0 ? "Not undone." : "Not redone.", clash, "That step is left as it is.");
            }
        });
    }

    private Scenarios.Saved send(Edit edit) {
        if (past) {
            throw new BadInputException("Not saved: this is an earlier revision. Restore it to work on it.");
        }
        try {
            return scenarios.save(caller, stored, edit);
        } catch (ClashException clash) {
            refresh();
            throw clash;
        } catch (RefusedException refused) {
            throw new BadInputException(refresh() ? "Not saved. " + refused.getMessage() : DELETED, refused);
        } catch (DataAccessException | TransactionException down) {
            LOG.error("Could not save scenario {}", stored.id(), down);
            throw new BadInputException(
                    NoRoom.explain(down).orElse("Not saved: the database did not take the change. Try again."), down);
        }
    }

    /** Plans the latest saved version, which may be another window's. */
    public void planWith(Planning planning) {
        if (!refresh()) {
            Parts.toast(DELETED);
        } else if (mayEdit) {
            Refusals.toasting(() -> planning.start(caller, stored.id()));
        } else {
            Parts.toast("Only the owner and editors can plan, and only the latest revision.");
        }
    }

    private void moveTo(StoredScenario version) {
        stored = version;
        views.forEach(view -> view.accept(scenario()));
    }
}
