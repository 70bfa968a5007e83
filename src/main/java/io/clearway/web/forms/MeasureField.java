package io.clearway.web.forms;

import com.vaadin.flow.component.html.Span;
import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import io.clearway.scenario.Units;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A measure that is typed in one unit and kept in another. It is shown rounded, yet stays exact until it is retyped. */
public final class MeasureField extends CheckedField {
    /** A unit to type in, which is {@code size} of the unit that is kept. */
    public record Unit(String symbol, double size) {
        public static final Unit DEGREES = new Unit("°", 1);

        /** For a distance that is kept in metres. */
        public static Unit distance(Units units) {
            return units == Units.US ? new Unit("mi", Units.METRES_PER_MILE) : new Unit("km", 1000);
        }

        /** For a speed that is kept in kilometres per hour. */
        public static Unit speed(Units units) {
            return units == Units.US ? new Unit("mph", Units.METRES_PER_MILE / 1000) : new Unit("km/h", 1);
        }

        private String show(double kept, RoundingMode rounding) {
            return Wording.plain(
                    BigDecimal.valueOf(kept / size).setScale(2, rounding).doubleValue());
        }
    }

    private final Unit unit;
    private final double min;
    private final double max;
    private @Nullable Double given;
    private String shown = "";
    private boolean optional;

    public MeasureField(String label, Unit unit, double min, double max) {
        super(label);
        this.unit = unit;
        this.min = min;
        this.max = max;
        setSuffixComponent(Parts.styled("unit", new Span(unit.symbol())));
        setAutoselect(true);
    }

    public void show(@Nullable Double measure) {
        given = measure;
        shown = measure == null ? "" : unit.show(measure, RoundingMode.HALF_UP);
        setValue(shown);
    }

    /** Lets the field stay empty, and says what that means. */
    public MeasureField orEmpty(String meaning) {
        optional = true;
        setPlaceholder(meaning);
        return this;
    }

    public boolean isRetyped() {
        return !getValue().equals(shown);
    }

    public double measure() {
        return Objects.requireNonNull(measureOrNull());
    }

    public @Nullable Double measureOrNull() {
        return isRetyped() ? typed().orElse(null) : given;
    }

    @Override
    protected Optional<String> fault() {
        boolean fits = getValue().isBlank() ? optional : measureOrNull() != null;
        return fits
                ? Optional.empty()
                : Optional.of("Use a number from " + unit.show(min, RoundingMode.CEILING) + " to "
                        + unit.show(max, RoundingMode.FLOOR) + ", with at most two decimals.");
    }

    private Optional<Double> typed() {
        try {
            return Optional.of(NumberText.parse(getValue()) * unit.size()).filter(kept -> kept >= min && kept <= max);
        } catch (BadInputException notANumber) {
            return Optional.empty();
        }
    }
}
