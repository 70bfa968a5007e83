package io.clearway.web.editor;

import com.vaadin.flow.component.checkbox.Checkbox;
import io.clearway.keeping.ClashException;
import io.clearway.keeping.Edit;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.forms.FormDialog;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The edit that an open form will make. It counts from the version that the form was filled in from, so a field that
 * was left alone never sets back what someone else has saved since.
 */
public final class PendingEdit {
    private final OpenScenario open;
    private final StoredScenario base;
    private final Checkbox insist = new Checkbox("Replace their change with mine");
    private List<String> clashesShown = List.of();

    public PendingEdit(OpenScenario open) {
        this.open = open;
        base = open.stored();
        insist.setVisible(false);
        insist.addClassName("insist");
    }

    /** Lets the dialog ask, after a clash, whose change is to stand. */
    public FormDialog askingIn(FormDialog dialog) {
        dialog.addComponentAtIndex(1, insist);
        return dialog;
    }

    /** Throws {@link io.clearway.input.BadInputException} with the reason if it is not saved. */
    public void save(UnaryOperator<Scenario> change) {
        attempt(Edit.of(base, change.apply(base.scenario())));
    }

    /** For a question that has no fields, and has closed by now. */
    void saveOrSayWhyNot(UnaryOperator<Scenario> change) {
        Refusals.toasting(() -> open.editFrom(base, change));
    }

    private void attempt(Edit edit) {
        try {
            open.save(edit);
        } catch (ClashException clash) {
            boolean agreed = insist.getValue() && clashesShown.containsAll(clash.clashes());
            insist.setValue(false);
            if (agreed && clash.canBeOverruled()) {
                attempt(edit.overruling(clash.revision()));
                return;
            }
            clashesShown = clash.clashes();
            insist.setVisible(clash.canBeOverruled());
            throw Refusals.of(
                    "Not saved.",
                    clash,
                    insist.isVisible() && insist.isAttached()
                            ? "Your entries are still here. Cancel to keep their change, or tick the box and save."
                            : "Your entries are still here.");
        }
    }
}
