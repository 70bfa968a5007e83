package io.clearway.web.editor;

import com.vaadin.flow.component.UI;
import io.clearway.keeping.Revisions;
import io.clearway.scenario.store.Revision;
import io.clearway.web.parts.Parts;

/** Asks whether an earlier revision is to become the latest, and makes it so. */
public final class Restoring {
    private Restoring() {}

    public static void ask(OpenScenario open, int number, Runnable restored) {
        Refusals.toasting(() -> {
            Revisions revisions = open.scenarios().revisions();
            long scenario = open.stored().id();
            Revision latest = revisions.of(open.caller(), scenario).get(0);
            Parts.confirm(
                    "Restore revision " + number + "?",
                    "It is saved again as the latest revision. Everything up to revision " + latest.number() + " (by "
                            + latest.author().name() + ") stays in the history.",
                    "Restore",
                    () -> Refusals.toasting(() -> {
                        revisions.restore(open.caller(), scenario, number, latest.number());
                        restored.run();
                        Parts.toast("Restored revision " + number + ".");
                        showLatest(open);
                    }));
        });
    }

    static void showLatest(OpenScenario open) {
        if (open.isPast()) {
            UI.getCurrent().navigate("scenarios/" + open.stored().id());
        } else {
            open.refresh();
        }
    }
}
