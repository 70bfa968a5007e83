package io.clearway.web.printing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.report.PlanFile;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.parts.Parts;
import java.util.UUID;

/** The link to a finished plan's PDF, and the button that offers its other files. */
public final class PrintButtons extends Div {
    public PrintButtons(OpenScenario open, UUID plan) {
        Anchor print = Parts.styled("print-plan", new FileLink(plan, PlanFile.PDF, FileLink.PRINT));
        print.addComponentAsFirst(VaadinIcon.PRINT.create());
        Button export = Parts.smallButton("Export", () -> new ExportDialog(open, plan).open());
        export.setIcon(VaadinIcon.DOWNLOAD.create());
        addClassName("printing");
        add(print, export);
    }
}
