package io.clearway.web.editor;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import io.clearway.access.Action;
import io.clearway.scenario.store.Revision;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;

/** Stands in place of the panel's tools, and says why nothing can be changed. */
final class ReadOnlyNotice extends Div {
    ReadOnlyNotice(OpenScenario open) {
        addClassNames("notice", "read-only");
        if (open.isPast()) {
            describePast(open);
        } else {
            add(new Paragraph("You can view this scenario. To try changes, duplicate it from its menu."));
        }
        open.showIn(scenario -> setVisible(!open.mayEdit()));
    }

    private void describePast(OpenScenario open) {
        Revision revision = open.revision();
        Div actions = Parts.row(Parts.smallButton("Back to the latest", () -> Restoring.showLatest(open)));
        if (open.scenarios().may(open.caller(), Action.EDIT, open.stored().id())) {
            actions.add(Parts.smallButton("Restore this", () -> Restoring.ask(open, revision.number(), () -> {})));
        }
        add(
                Parts.styled("strong", new Paragraph("Revision " + revision.label())),
                new Paragraph(revision.author().name() + " · " + Wording.moment(revision.savedAt())),
                actions);
    }
}
