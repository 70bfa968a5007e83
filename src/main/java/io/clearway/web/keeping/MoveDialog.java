package io.clearway.web.keeping;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import io.clearway.input.BadInputException;
import io.clearway.keeping.Moves;
import io.clearway.keeping.Scenarios;
import io.clearway.keeping.fit.Misfit;
import io.clearway.roads.store.Area;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.editor.Refusals;
import io.clearway.web.parts.Parts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows what would not fit another area's roads, and then moves the scenario there. */
final class MoveDialog extends Dialog {
    private final Moves moves;
    private final OpenScenario open;
    private final Div problems = new Div();
    private Moves.@Nullable Report preview;

    MoveDialog(Scenarios scenarios, OpenScenario open, Area present) {
        moves = scenarios.moves();
        this.open = open;
        setHeaderTitle("Move to newer roads");
        setWidth("620px");
        List<Area> targets = moves.targets(open.caller(), open.stored().id());
        Div content =
                Parts.stack(new Paragraph("The scenario is on the roads of " + AreaChoice.describe(present) + "."));
        add(problems, content);
        if (targets.isEmpty()) {
            content.add(new Paragraph(
                    "No other area covers it. Import a newer extract with “Import your area”, then come back."));
            getFooter().add(new Button("Close", click -> close()));
            return;
        }
        var choice = new AreaChoice("Move it to", targets, this::check);
        content.add(choice, Parts.muted("The move is a new revision. Earlier revisions and plans keep their roads."));
        getFooter().add(new Button("Cancel", click -> close()), Parts.primaryButton("Move", () -> move(choice)));
    }

    private List<Misfit> check(Area area) {
        preview = null;
        preview = moves.preview(open.caller(), open.stored().id(), area.id());
        return preview.misfits();
    }

    private void move(AreaChoice choice) {
        Moves.Report seen = preview;
        if (seen == null || !isOpened()) {
            return;
        }
        problems.removeAll();
        try {
            Refusals.asBadInput(() -> moves.move(open.caller(), seen));
        } catch (BadInputException refused) {
            problems.add(Parts.problems(refused.problems()));
            choice.refresh();
            return;
        }
        close();
        Parts.toast("Moved to “" + seen.area().name() + "”. Plan again to use its roads.");
        open.refresh();
    }
}
