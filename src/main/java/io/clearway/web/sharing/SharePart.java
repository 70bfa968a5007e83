package io.clearway.web.sharing;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Section;
import io.clearway.input.BadInputException;
import io.clearway.web.parts.Parts;

/** A part of the share dialog. Each change is made at once, and the list then shows what the database holds. */
abstract class SharePart extends Section {
    final Div problems = new Div();
    private final Runnable changed;

    SharePart(String title, Runnable changed) {
        this.changed = changed;
        addClassName("stack");
        add(new H3(title));
        problems.setVisible(false);
    }

    abstract void list();

    final void change(Runnable change) {
        problems.removeAll();
        try {
            change.run();
        } catch (BadInputException refused) {
            problems.add(Parts.problems(refused.problems()));
        }
        problems.setVisible(problems.getComponentCount() > 0);
        list();
        changed.run();
    }
}
