package io.clearway.web.editor.fields;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import io.clearway.scenario.Departures;
import io.clearway.scenario.Limit;
import io.clearway.web.forms.AmountField;
import io.clearway.web.forms.CheckedField;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** When people are ready to leave: one of the usual curves, or the planner's own. */
public final class DeparturesField extends Div {
    private static final String INHERITED = "As in the settings";
    private static final String OWN = "My own curve";

    private final Map<String, Departures> usual = new LinkedHashMap<>();
    private final Select<String> choice = new Select<>();
    private final AmountField interval;
    private final Percents percents;

    /** With {@code mayInherit}, null stands for the scenario's curve. */
    public DeparturesField(@Nullable Departures value, boolean mayInherit) {
        usual.put("Residents: within " + span(Departures.RESIDENTS), Departures.RESIDENTS);
        usual.put("Workers and visitors: within " + span(Departures.WORKERS), Departures.WORKERS);
        usual.put("Everyone at once", Departures.IMMEDIATE);
        choice.setLabel("When people are ready to leave");
        choice.setItems();
        if (mayInherit) {
            choice.getListDataView().addItem(INHERITED);
        }
        choice.getListDataView().addItems(usual.keySet()).addItem(OWN);

        Departures start = value == null || value.percents().isEmpty() ? Departures.RESIDENTS : value;
        interval = new AmountField("Interval", "min", Limit.INTERVAL_MINUTES, start.intervalMinutes());
        percents = new Percents(start.percents());
        Div own = Parts.styled("form three", new Div(interval, Parts.styled("double", percents)));
        own.setVisible(false);
        choice.addValueChangeListener(chosen -> own.setVisible(OWN.equals(chosen.getValue())));
        choice.setValue(value == null ? INHERITED : label(value));
        choice.setWidthFull();
        addClassName("wide");
        add(choice, own);
    }

    @Nullable
    public Departures departures() {
        return OWN.equals(choice.getValue())
                ? new Departures(interval.amount(), percents.read())
                : usual.get(choice.getValue());
    }

    private String label(Departures value) {
        return usual.keySet().stream()
                .filter(label -> Objects.equals(usual.get(label), value))
                .findFirst()
                .orElse(OWN);
    }

    private static String span(Departures curve) {
        return Wording.duration(curve.minuteOf(1));
    }

    private static final class Percents extends CheckedField {
        private static final Pattern SEPARATOR = Pattern.compile("[,;%\\s]+");

        Percents(List<Double> percents) {
            super("Percent ready in each interval");
            setValue(percents.stream().map(Wording::plain).collect(Collectors.joining(", ")));
        }

        List<Double> read() {
            return Arrays.stream(words()).map(Double::valueOf).toList();
        }

        @Override
        protected Optional<String> fault() {
            if (words().length == 0 || !Arrays.stream(words()).allMatch(word -> word.matches("\\d+(\\.\\d+)?"))) {
                return Optional.of("List percentages, such as 20, 50, 30.");
            }
            return Limit.curveProblem(read());
        }

        private String[] words() {
            return SEPARATOR.splitAsStream(getValue().strip()).toArray(String[]::new);
        }
    }
}
