package io.clearway.web.editor;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import io.clearway.scenario.Limit;
import io.clearway.scenario.Scenario;
import io.clearway.web.forms.AmountField;
import io.clearway.web.parts.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that many zones can be given at once. A field that is left alone changes none of them. */
final class ZonesForm extends Div {
    private static final String UNCHANGED = "Unchanged";

    /** {@code name} is null for any safe place. */
    private record Destination(@Nullable String name) {}

    private final Set<ZoneEdits.Key> picked;
    private final Select<Boolean> ordered = select("Order", List.of(true, false));
    private final Select<Destination> destination;
    private final AmountField start =
            new AmountField("Ordered to leave at", "min", Limit.MINUTE, null).orEmpty(UNCHANGED);
    private final AmountField withoutCar =
            new AmountField("Without a car", "%", Limit.PERCENT, null).orEmpty(UNCHANGED);

    ZonesForm(Set<ZoneEdits.Key> picked, Scenario scenario) {
        this.picked = Set.copyOf(picked);
        List<Destination> places = new ArrayList<>(List.of(new Destination(null)));
        Edits.namesLike(scenario, Kind.SHELTER).forEach(name -> places.add(new Destination(name)));
        destination = select("Destination", places);
        destination.setItemLabelGenerator(
                place -> place == null ? UNCHANGED : place.name() == null ? "Any safe place" : place.name());
        ordered.setItemLabelGenerator(out -> out == null ? UNCHANGED : out ? "Ordered out" : "Not ordered out");
        withoutCar.setHelperText("Of those who leave. They need a bus.");
        addClassName("form");
        add(
                Parts.styled("wide", Parts.muted("Each zone keeps its own value where you leave a field unchanged.")),
                ordered,
                start,
                destination,
                withoutCar);
    }

    private static <T> Select<T> select(String label, List<T> choices) {
        var select = new Select<T>();
        select.setLabel(label);
        select.setItems(choices);
        select.setEmptySelectionAllowed(true);
        select.setEmptySelectionCaption(UNCHANGED);
        return select;
    }

    Scenario appliedTo(Scenario scenario) {
        Scenario edited = scenario;
        if (!ordered.isEmpty()) {
            edited = ZoneEdits.orderingOut(edited, picked, ordered.getValue());
        }
        if (start.amountOrNull() != null) {
            edited = ZoneEdits.changing(edited, picked, zone -> zone.withStartMinute(start.amount()));
        }
        if (!destination.isEmpty()) {
            edited = ZoneEdits.changing(
                    edited,
                    picked,
                    zone -> zone.withDestination(destination.getValue().name()));
        }
        if (withoutCar.amountOrNull() != null) {
            edited = ZoneEdits.changing(edited, picked, zone -> zone.withWithoutCarPercent(withoutCar.amount()));
        }
        return edited;
    }
}
