package io.clearway.web.forms;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import io.clearway.input.BadInputException;
import io.clearway.web.parts.Parts;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A form with Save and Cancel. It stays open, with all that was typed, until the save has succeeded. */
public final class FormDialog extends Dialog {
    private final Component form;
    private final Runnable save;
    private final Div problems = new Div();

    /** {@code save} runs once every field is in order, and may refuse with a {@link BadInputException}. */
    public FormDialog(String title, Component form, Runnable save) {
        this(title, "Save", form, save);
    }

    public FormDialog(String title, String verb, Component form, Runnable save) {
        this.form = form;
        this.save = save;
        setHeaderTitle(title);
        setWidth("440px");
        setCloseOnOutsideClick(false);
        add(problems, form);
        getFooter().add(new Button("Cancel", click -> close()), Parts.primaryButton(verb, this::submit));
        form.getElement()
                .addEventListener("keydown", key -> submit())
                .setFilter(
                        "event.key === 'Enter' && event.target.tagName === 'INPUT' && !event.target.closest('.search')");
    }

    public static void askForName(String title, String name, Collection<String> taken, Consumer<String> save) {
        var field = new NameField(name, taken);
        new FormDialog(title, Parts.styled("form", new Div(field)), () -> save.accept(field.name())).open();
    }

    private void submit() {
        if (!isOpened()) {
            return;
        }
        problems.removeAll();
        List<CheckedField> wrong = fields(form).filter(field -> !field.check()).toList();
        if (!wrong.isEmpty()) {
            wrong.get(0).focus();
            return;
        }
        try {
            save.run();
            close();
        } catch (BadInputException refused) {
            problems.add(Parts.problems(refused.problems()));
            problems.scrollIntoView();
        }
    }

    private static Stream<CheckedField> fields(Component component) {
        if (!component.isVisible()) {
            return Stream.empty();
        }
        return component instanceof CheckedField field
                ? Stream.of(field)
                : component.getChildren().flatMap(FormDialog::fields);
    }
}
