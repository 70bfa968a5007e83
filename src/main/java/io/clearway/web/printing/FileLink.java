package io.clearway.web.printing;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Span;
import io.clearway.report.PlanFile;
import io.clearway.scenario.Printing;
import io.clearway.web.parts.Parts;
import java.util.Locale;
import java.util.UUID;

/** Downloads a file by the same route as a script would. */
final class FileLink extends Anchor {
    static final String PRINT = "Print the plan (PDF)";

    private final String address;

    FileLink(UUID plan, PlanFile file, String text) {
        address = "api/plans/" + plan + "/files/" + file.fileName();
        setHref(address);
        setRouterIgnore(true);
        getElement().setAttribute("download", true);
        add(new Span(text));
        if (file == PlanFile.PDF || file == PlanFile.ZIP) {
            getElement().addEventListener("click", click -> Parts.toast("Drawing the pages. The download follows."));
        }
    }

    void printOn(Printing.Paper paper) {
        setHref(address + "?paper=" + paper.name().toLowerCase(Locale.ROOT));
    }
}
