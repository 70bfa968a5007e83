package io.clearway.web.forms;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A name that is not blank, and not one of those taken. */
public final class NameField extends CheckedField {
    private static final int LONGEST = 200;

    private final List<String> taken;

    public NameField(String name, Collection<String> taken) {
        super("Name");
        this.taken = List.copyOf(taken);
        addClassName("wide");
        setMaxLength(LONGEST);
        setAutoselect(true);
        setAutofocus(true);
        setValue(name);
    }

    public String name() {
        return getValue().replaceAll("\\p{Cntrl}", " ").strip();
    }

    @Override
    protected Optional<String> fault() {
        if (name().isEmpty()) {
            return Optional.of("Give it a name.");
        }
        return taken.stream()
                .filter(name()::equalsIgnoreCase)
                .findAny()
                .map(same -> "This name is taken. Choose another.");
    }
}
