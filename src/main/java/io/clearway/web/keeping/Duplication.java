package io.clearway.web.keeping;

import com.vaadin.flow.component.html.Div;
import io.clearway.access.Caller;
import io.clearway.keeping.Scenarios;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.editor.Refusals;
import io.clearway.web.forms.FormDialog;
import io.clearway.web.forms.NameField;
import io.clearway.web.parts.Parts;
import java.util.List;
import java.util.function.LongConsumer;

/** Asks for the name of a copy, and makes it. */
public final class Duplication {
    private Duplication() {}

    public static void ask(Scenarios scenarios, Caller caller, StoredScenario source, LongConsumer made) {
        List<String> taken = scenarios.ownNames(caller, source.area());
        String proposed = source.scenario().name() + " (copy)";
        for (int n = 2; taken.contains(proposed); n++) {
            proposed = source.scenario().name() + " (copy " + n + ")";
        }
        var name = new NameField(proposed, taken);
        var note = Parts.muted("The copy is yours alone, and starts without history or plans.");
        Runnable copy = () -> made.accept(scenarios
                .duplicate(caller, source.id(), source.version(), name.name())
                .id());
        new FormDialog(
                        "Duplicate scenario",
                        "Duplicate",
                        Parts.styled("form", new Div(name, Parts.styled("wide", note))),
                        () -> Refusals.asBadInput(copy))
                .open();
    }
}
