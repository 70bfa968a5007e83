package io.clearway.web.editor;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.select.Select;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Reversal;
import io.clearway.scenario.Limit;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Transport;
import io.clearway.web.editor.fields.DeparturesField;
import io.clearway.web.editor.fields.FutureFields;
import io.clearway.web.editor.fields.HeadCountField;
import io.clearway.web.editor.fields.NewRoadFields;
import io.clearway.web.editor.fields.OutlineFields;
import io.clearway.web.editor.fields.RiderFields;
import io.clearway.web.forms.AmountField;
import io.clearway.web.forms.NameField;
import io.clearway.web.map.Ground;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The fields of one feature, new or existing. */
final class FeatureForm extends Div {
    private final NameField name;
    private final OutlineFields outline;
    private final Function<Geometry, Feature> reader;
    private Runnable outlineChanged = () -> {};

    FeatureForm(
            Kind kind, @Nullable Feature old, String proposedName, Geometry drawn, Scenario scenario, Ground ground) {
        name = new NameField(proposedName, Edits.namesTaken(scenario, kind, old));
        outline = new OutlineFields(drawn, scenario.settings().units());
        outline.onRetyped(() -> outlineChanged.run());
        addClassName("form");
        add(name, outline);
        reader = switch (kind) {
            case ZONE ->
                zoneFields(
                        old == null ? null : Feature.Zone.of(old).orElseThrow(),
                        !(old instanceof Feature.InactiveZone),
                        scenario,
                        ground);
            case SHELTER -> shelterFields((Feature.Shelter) old);
            case CLOSURE -> closureFields((Feature.Closure) old);
            case HAZARD -> hazardFields((Feature.Hazard) old, scenario);
            case REVERSAL -> reversalFields((Reversal) old);
            case SECTOR -> sectorFields((Feature.Sector) old, scenario);
            case POST -> postFields((Feature.Post) old);
            case FACILITY -> facilityFields((Feature.Facility) old, scenario);
            case DEPOT -> depotFields((Feature.Depot) old, scenario);
            case PICKUP -> place -> new Feature.Pickup(name.name(), (Point) place);
            case NEW_ROAD -> newRoadFields((Feature.NewRoad) old, scenario);
            case DEVELOPMENT -> developmentFields((Feature.Development) old);
            case ROUTE -> place -> new Feature.Route(name.name(), (LineString) place);
            case EXIT -> place -> new Feature.Exit(name.name(), (Point) place);
            case STATION -> place -> new Feature.Station(name.name(), (Point) place);
            case CROSSOVER -> place -> new Feature.Crossover(name.name(), (Point) place);
            case POPULATION, ROAD_EDIT -> throw new IllegalArgumentException("This form is not for a " + kind.noun);
        };
    }

    Feature feature() {
        return reader.apply(outline.place());
    }

    Geometry place() {
        return outline.preview();
    }

    void onOutlineRetyped(Consumer<Geometry> listener) {
        outline.onRetyped(() -> listener.accept(place()));
    }

    void moveTo(Geometry place) {
        outline.show(place);
        outlineChanged.run();
    }

    private Function<Geometry, Feature> zoneFields(
            Feature.@Nullable Zone old, boolean orderedOut, Scenario scenario, Ground ground) {
        var people = new HeadCountField(old, scenario, ground, outline::preview);
        people.followOutline();
        outlineChanged = people::followOutline;
        var leaving = new AmountField("Share who leave", "%", Limit.PERCENT, old == null ? 100 : old.leavingPercent());
        leaving.setHelperText("100 under an order, about 50 under a warning");
        var start = new AmountField("Ordered to leave at", "min", Limit.MINUTE, old == null ? 0 : old.startMinute());
        Select<String> destination = destinationField(old, scenario, "Any safe place");
        var departures = new DeparturesField(old == null ? null : old.departures(), true);
        var withoutCar =
                new AmountField("Without a car", "%", Limit.PERCENT, old == null ? 0 : old.withoutCarPercent());
        withoutCar.setHelperText("Of those who leave. They need a bus.");
        name.setHelperText("Residents read it in their alert, so use a name that they know.");
        var ordered = new Checkbox("Ordered out", orderedOut);
        add(
                people,
                Parts.styled("form two wide", new Div(leaving, withoutCar, start, destination)),
                departures,
                Parts.styled("wide", ordered));
        return place -> {
            people.followOutline();
            return new Feature.Zone(
                            name.name(),
                            place,
                            people.people(),
                            destination.getValue(),
                            leaving.amount(),
                            start.amount(),
                            departures.departures(),
                            people.source(),
                            withoutCar.amount())
                    .orderedOut(ordered.getValue());
        };
    }

    private static Select<String> destinationField(
            Feature.@Nullable HasDestination old, Scenario scenario, String ifNone) {
        var destination = new Select<String>();
        destination.setLabel("Destination");
        destination.setItems(Edits.namesLike(scenario, Kind.SHELTER));
        destination.setEmptySelectionAllowed(true);
        destination.setEmptySelectionCaption(ifNone);
        destination.setValue(old == null ? null : old.destination());
        return destination;
    }

    private Function<Geometry, Feature> sectorFields(Feature.@Nullable Sector old, Scenario scenario) {
        Select<String> destination = destinationField(old, scenario, "As for its zone");
        var start = new AmountField("Told to leave at", "min", Limit.MINUTE, old == null ? null : old.startMinute());
        start.setHelperText("Never before its zone is");
        add(destination, start.orEmpty("With its zone"));
        return place -> new Feature.Sector(name.name(), place, destination.getValue(), start.amountOrNull());
    }

    private Function<Geometry, Feature> facilityFields(Feature.@Nullable Facility old, Scenario scenario) {
        var use = new Select<Feature.Facility.Kind>();
        use.setLabel("Kind");
        use.setItems(Feature.Facility.Kind.values());
        use.setItemLabelGenerator(Wording::of);
        use.setValue(old == null ? Feature.Facility.Kind.CARE_HOME : old.kind());
        Select<String> destination = destinationField(old, scenario, "The nearest");
        var riders = new RiderFields(old);
        add(
                use,
                destination,
                riders,
                Parts.styled(
                        "wide",
                        Parts.muted("They count on top of any zone's people. Set the fleet under “Settings”.")));
        return place ->
                riders.facility(name.name(), (Point) place, use.getValue()).withDestination(destination.getValue());
    }

    private Function<Geometry, Feature> depotFields(Feature.@Nullable Depot old, Scenario scenario) {
        int fleet = scenario.settings().transport().fleets().values().stream()
                .mapToInt(Transport.Fleet::count)
                .sum();
        var vehicles = new AmountField(
                "Vehicles here",
                "",
                Limit.VEHICLES,
                old == null ? (int) Math.min(Limit.VEHICLES.max(), Math.max(1, fleet)) : old.vehicles());
        vehicles.setHelperText(
                "The fleet, which is set under “Settings”, is divided among the depots in this proportion.");
        add(Parts.styled("wide", vehicles));
        return place -> new Feature.Depot(name.name(), (Point) place, (int) vehicles.amount());
    }

    private Function<Geometry, Feature> newRoadFields(Feature.@Nullable NewRoad old, Scenario scenario) {
        var fields = new NewRoadFields(old, scenario.settings().units());
        add(fields);
        return place -> fields.road(name.name(), (LineString) place);
    }

    private Function<Geometry, Feature> developmentFields(Feature.@Nullable Development old) {
        var people = new AmountField("Residents", "people", Limit.PEOPLE, old == null ? null : old.people());
        people.setHelperText("On top of the head count of the zone around it");
        add(people);
        return place -> new Feature.Development(name.name(), place, (int) people.amount());
    }

    private Function<Geometry, Feature> postFields(Feature.@Nullable Post old) {
        var rule = choice(
                "The nearest junction",
                Feature.Post.Rule.values(),
                Descriptions::ofRule,
                old == null ? Feature.Post.Rule.PIN : old.rule());
        return place -> new Feature.Post(name.name(), (Point) place, rule.getValue());
    }

    private <R> RadioButtonGroup<R> choice(String label, R[] rules, ItemLabelGenerator<R> words, R chosen) {
        var rule = new RadioButtonGroup<>(label, rules);
        rule.setItemLabelGenerator(words);
        rule.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        rule.setValue(chosen);
        add(Parts.styled("wide", rule));
        return rule;
    }

    private Function<Geometry, Feature> shelterFields(Feature.@Nullable Shelter old) {
        var capacity = new AmountField("Capacity", "people", Limit.PEOPLE, old == null ? null : old.capacity());
        add(capacity.orEmpty("No limit"));
        return place -> new Feature.Shelter(
                name.name(),
                (Point) place,
                capacity.countOrNull(),
                old != null && old.geometry().equalsExact(place) ? old.streetOnlyAddress() : null);
    }

    private Function<Geometry, Feature> closureFields(Feature.@Nullable Closure old) {
        var from = new AmountField("Closed from", "min", Limit.MINUTE, old == null ? 0 : old.fromMinute());
        from.setHelperText("Minutes after the first order");
        var until = new AmountField("Opens again at", "min", Limit.MINUTE, old == null ? null : old.untilMinute());
        add(from, until.orEmpty("Never"));
        return place -> new Feature.Closure(name.name(), place, from.amount(), until.amountOrNull());
    }

    private Function<Geometry, Feature> hazardFields(Feature.@Nullable Hazard old, Scenario scenario) {
        name.setHelperText("Areas with one name and future are one hazard that moves.");
        var from = new AmountField("Arrives at", "min", Limit.MINUTE, old == null ? null : old.fromMinute());
        from.setHelperText("The earliest minute anywhere in it");
        var until = new AmountField("Has passed at", "min", Limit.MINUTE, old == null ? null : old.untilMinute());
        var bridges = HazardForm.bridgesField(old != null && old.sparesBridges());
        var future =
                new FutureFields(old == null ? "" : old.future(), HazardEdits.freeFuture(scenario, "Other future"));
        add(from, until.orEmpty("Never"), bridges, future);
        return place -> new Feature.Hazard(
                name.name(),
                place,
                from.amount(),
                until.amountOrNull(),
                future.future(),
                bridges.getValue(),
                old != null && old.sketch());
    }

    private Function<Geometry, Feature> reversalFields(@Nullable Reversal old) {
        var rule = choice(
                "Roads along this line",
                Reversal.Rule.values(),
                Descriptions::ofRule,
                old == null ? Reversal.Rule.FORCE : old.rule());
        return place -> new Reversal(name.name(), (LineString) place, rule.getValue());
    }
}
