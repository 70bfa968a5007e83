package io.clearway.web.forms;

import com.vaadin.flow.component.html.Span;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import io.clearway.scenario.Limit;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number within a limit. The browser's own number field would read "2,5" as 25 without a word. */
public final class AmountField extends CheckedField {
    private static final Pattern ONE_SEPARATOR = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private final Limit limit;
    private boolean optional;

    public AmountField(String label, String unit, Limit limit, @Nullable Number value) {
        super(label);
        this.limit = limit;
        setSuffixComponent(Parts.styled("unit", new Span(unit)));
        setAutoselect(true);
        setValue(value == null ? "" : Wording.plain(value.doubleValue()));
    }

    /** Lets the field stay empty, and says what that means. */
    public AmountField orEmpty(String meaning) {
        optional = true;
        setPlaceholder(meaning);
        return this;
    }

    public double amount() {
        return read(getValue(), limit).orElseThrow();
    }

    public @Nullable Double amountOrNull() {
        return getValue().isBlank() ? null : amount();
    }

    public @Nullable Integer countOrNull() {
        return getValue().isBlank() ? null : (int) amount();
    }

    @Override
    protected Optional<String> fault() {
        boolean fits = getValue().isBlank() ? optional : read(getValue(), limit).isPresent();
        return fits ? Optional.empty() : Optional.of(limit.remedy());
    }

    /** The pages write "12,000" and "2.125", so those mean the same here. In a count, "12.000" is thousands too. */
    static Optional<Double> read(String typed, Limit limit) {
        String text = typed.strip();
        try {
            double amount;
            if (ONE_SEPARATOR.matcher(text).matches()) {
                boolean count = !limit.allows(limit.min() + 0.5);
                amount = Double.parseDouble(text.replaceAll(count ? "[.,]" : ",", ""));
            } else {
                amount = NumberText.parse(text);
            }
            return Optional.of(amount).filter(limit::allows);
        } catch (BadInputException notANumber) {
            return Optional.empty();
        }
    }
}
