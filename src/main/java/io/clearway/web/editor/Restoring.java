package io.clearway.web.editor;

import io.clearway.keeping.Revisions;
import io.clearway.scenario.store.Revision;
import io.clearway.web.parts.Addresses;
import io.clearway.web.parts.Parts;

/** Asks whether an earlier revision is to become the latest, and makes it so. */
public final class Restoring {
    private Restoring() {}

    public static void ask(OpenScenario open, int number, Runnable restored) {
        Refusals.toasting(() -> {
            Revisions revisions = open.scenarios().revisions();
            long scenario = open.stored().id();
            Revision latest = revisions.of(open.caller(), scenario).get(0);
            Parts.confirmHarmless(
                    "Restore revision " + number + "?",
                    "It is saved again as revision " + (latest.number() + 1)
                            + ". The revisions before it stay in the history.",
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
            Addresses.open(open.stored().id());
        } else {
            open.refresh();
        }
    }
}
