package io.clearway.web.editor;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.select.Select;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Reversal;
import io.clearway.scenario.Limit;
import io.clearway.scenario.Scenario;
import io.clearway.web.forms.AmountField;
import io.clearway.web.forms.NameField;
import io.clearway.web.parts.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The fields of one feature, new or existing. */
final class FeatureForm extends Div {
    private final NameField name;
    private final Function<Geometry, Feature> reader;

    FeatureForm(Kind kind, @Nullable Feature old, String proposedName, Scenario scenario) {
        List<String> taken = new ArrayList<>(Edits.namesLike(scenario, kind));
        if (old != null) {
            taken.removeIf(old.name()::equals);
        }
        name = new NameField(proposedName, taken);
        addClassName("form");
        add(name);
        reader = switch (kind) {
            case ZONE -> zoneFields((Feature.Zone) old, scenario);
            case SHELTER -> shelterFields((Feature.Shelter) old);
            case CLOSURE -> closureFields((Feature.Closure) old);
            case REVERSAL -> reversalFields((Reversal) old);
            case EXIT -> place -> new Feature.Exit(name.name(), (Point) place);
            case STATION -> place -> new Feature.Station(name.name(), (Point) place);
            case CROSSOVER -> place -> new Feature.Crossover(name.name(), (Point) place);
        };
    }

    Feature featureAt(Geometry place) {
        return reader.apply(place);
    }

    static String describe(Reversal.Rule rule) {
        return switch (rule) {
            case FORCE -> "Always reverse";
            case ALLOW -> "Reverse if it helps, even on a minor road";
            case FORBID -> "Never reverse";
        };
    }

    private Function<Geometry, Feature> zoneFields(Feature.@Nullable Zone old, Scenario scenario) {
        var people = new AmountField("Head count", "people", Limit.PEOPLE, old == null ? null : old.people());
        var leaving = new AmountField("Share who leave", "%", Limit.PERCENT, old == null ? 100 : old.leavingPercent());
        leaving.setHelperText("100 under an order, about 50 under a warning");
        var start = new AmountField("Ordered to leave at", "min", Limit.MINUTE, old == null ? 0 : old.startMinute());
        var destination = new Select<String>();
        destination.setLabel("Destination");
        destination.setItems(Edits.namesLike(scenario, Kind.SHELTER));
        destination.setEmptySelectionAllowed(true);
        destination.setEmptySelectionCaption("Any safe place");
        destination.setValue(old == null ? null : old.destination());
        var departures = new DeparturesField(old == null ? null : old.departures(), true);
        add(people, leaving, start, destination, departures);
        return place -> new Feature.Zone(
                name.name(),
                place,
                (int) people.amount(),
                destination.getValue(),
                leaving.amount(),
                start.amount(),
                departures.departures());
    }

    private Function<Geometry, Feature> shelterFields(Feature.@Nullable Shelter old) {
        var capacity = new AmountField("Capacity", "people", Limit.PEOPLE, old == null ? null : old.capacity());
        add(capacity.orEmpty("No limit"));
        return place -> new Feature.Shelter(name.name(), (Point) place, capacity.countOrNull());
    }

    private Function<Geometry, Feature> closureFields(Feature.@Nullable Closure old) {
        var from = new AmountField("Closed from", "min", Limit.MINUTE, old == null ? 0 : old.fromMinute());
        from.setHelperText("Minutes after the first order");
        add(from);
        return place -> new Feature.Closure(name.name(), place, from.amount());
    }

    private Function<Geometry, Feature> reversalFields(@Nullable Reversal old) {
        var rule = new RadioButtonGroup<>("Roads along this line", Reversal.Rule.values());
        rule.setItemLabelGenerator(FeatureForm::describe);
        rule.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        rule.setValue(old == null ? Reversal.Rule.FORCE : old.rule());
        add(Parts.styled("wide", rule));
        return place -> new Reversal(name.name(), (LineString) place, rule.getValue());
    }
}
