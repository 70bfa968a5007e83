package io.clearway.web.keeping;

import com.vaadin.flow.component.html.Div;
import io.clearway.keeping.Scenarios;
import io.clearway.web.editor.Edits;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.editor.PendingEdit;
import io.clearway.web.forms.FormDialog;
import io.clearway.web.forms.NameField;
import io.clearway.web.parts.Parts;
import java.util.List;

/** Asks for a scenario's new name, and saves it. */
public final class Renaming {
    private Renaming() {}

    public static void ask(Scenarios scenarios, OpenScenario target, Runnable renamed) {
        String present = target.scenario().name();
        List<String> others = scenarios
                .ownNames(target.caller(), target.stored().area())
                .stream()
                .filter(name -> !name.equals(present))
                .toList();
        var name = new NameField(present, others);
        var pending = new PendingEdit(target);
        pending.askingIn(new FormDialog("Rename scenario", Parts.styled("form", new Div(name)), () -> {
                    pending.save(scenario -> Edits.renamed(scenario, name.name()));
                    renamed.run();
                }))
                .open();
    }
}
