package io.clearway.web.editor;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import io.clearway.web.forms.FormDialog;

/** Shows a form to someone who may not change the scenario. */
final class Reading {
    private Reading() {}

    static void only(FormDialog dialog, Component form) {
        freeze(form);
        dialog.getFooter().removeAll();
        dialog.getFooter().add(new Button("Close", click -> dialog.close()));
        dialog.setCloseOnOutsideClick(true);
    }

    private static void freeze(Component part) {
        if (part instanceof HasValue<?, ?> field) {
            field.setReadOnly(true);
        } else if (part instanceof Button button) {
            button.setVisible(false);
        } else {
            part.getChildren().forEach(Reading::freeze);
        }
    }
}
