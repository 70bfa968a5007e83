package io.clearway.web.keeping;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.access.Caller;
import io.clearway.keeping.Bin;
import io.clearway.keeping.Scenarios;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.store.ScenarioStore.Listed;
import io.clearway.web.editor.Refusals;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;
import java.util.Objects;

/** The planner's deleted scenarios, to restore or to delete for good. */
public final class BinDialog extends Dialog {
    private final Bin bin;
    private final AreaStore areas;
    private final Caller caller;
    private final Runnable changed;
    private final Div list = Parts.stack();

    public BinDialog(Scenarios scenarios, AreaStore areas, Caller caller, Runnable changed) {
        bin = scenarios.bin();
        this.areas = areas;
        this.caller = caller;
        this.changed = changed;
        setHeaderTitle("Bin");
        setWidth("520px");
        add(list);
        getFooter().add(new Button("Close", click -> close()));
        fill();
    }

    private void fill() {
        List<Listed> binned = bin.list(caller);
        list.removeAll();
        list.add(Parts.muted(
                binned.isEmpty()
                        ? "The bin is empty."
                        : "Scenarios stay here, with their history and plans, until you delete them for good."));
        binned.forEach(entry -> list.add(line(entry)));
    }

    private Div line(Listed entry) {
        String facts = areas.get(entry.area()).name() + " · deleted "
                + Wording.moment(Objects.requireNonNull(entry.binnedAt()));
        Button restore = Parts.smallButton(
                "Restore",
                () -> change(() -> {
                    bin.restore(caller, entry.id());
                    Parts.toast("Restored “" + entry.name() + "”.");
                }));
        restore.setAriaLabel("Restore " + entry.name());
        return Parts.row(
                Parts.styled(
                        "spacer", new Div(Parts.styled("strong", new Paragraph(entry.name())), Parts.muted(facts))),
                restore,
                Parts.iconButton(
                        VaadinIcon.TRASH,
                        "Delete " + entry.name() + " for good",
                        () -> Parts.confirmDeletion(
                                entry.name(),
                                "The scenario, its history and its plans are deleted for good. This cannot be undone.",
                                () -> change(() -> bin.deleteForGood(caller, entry.id())))));
    }

    private void change(Runnable change) {
        Refusals.toasting(change);
        fill();
        changed.run();
    }
}
