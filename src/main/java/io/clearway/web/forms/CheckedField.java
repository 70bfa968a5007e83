package io.clearway.web.forms;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Optional;

/** A text field that a {@link FormDialog} checks before it saves. */
public abstract class CheckedField extends TextField {
    protected CheckedField(String label) {
        super(label);
        setManualValidation(true);
        // Enter saves the form, so the server must hold what has been typed so far.
        setValueChangeMode(ValueChangeMode.EAGER);
        addValueChangeListener(typed -> setInvalid(false));
    }

    /** What is wrong with the text, said as the remedy. */
    protected abstract Optional<String> fault();

    final boolean check() {
        Optional<String> fault = fault();
        setErrorMessage(fault.orElse(""));
        setInvalid(fault.isPresent());
        return fault.isEmpty();
    }
}
