package io.clearway.web.editor;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.clearway.input.SearchKey;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.web.map.MapArea;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes the panel's place while the planner picks zones, on the map or in its list, and edits them together. */
final class ZonePicker extends Div {
    private final OpenScenario open;
    private final MapArea map;
    private final FeatureEditor editor;
    private final Runnable closed;
    private final Set<ZoneEdits.Key> picked = new HashSet<>();
    private final TextField filter = new TextField();
    private final PagedLines<Line> lines = new PagedLines<>(Line::new, Line::refresh);
    private final Paragraph noneListed = Parts.muted("No zone has that name.");
    private final Paragraph tally = Parts.styled("strong", new Paragraph());
    private final Button all = Parts.smallButton("", this::pickListed);
    private final Button none = Parts.smallButton("Clear", this::clear);
    private final List<Button> actions;
    private List<Feature> listed = List.of();

    ZonePicker(OpenScenario open, MapArea map, FeatureEditor editor, Runnable closed) {
        this.open = open;
        this.map = map;
        this.editor = editor;
        this.closed = closed;
        filter.setAriaLabel("Filter by name");
        filter.setPlaceholder("Filter by name");
        filter.setClearButtonVisible(true);
        filter.setValueChangeMode(ValueChangeMode.LAZY);
        filter.addValueChangeListener(typed -> refresh());
        tally.getElement().setAttribute("role", "status");
        actions = List.of(
                Parts.smallButton(
                        "Order out only these",
                        () -> open.editOrSayWhyNot(scenario -> ZoneEdits.orderingOutOnly(scenario, picked))),
                Parts.smallButton("Edit", this::edit),
                Parts.smallButton("Delete", this::delete));
        Div buttons = Parts.row();
        actions.forEach(buttons::add);
        addClassNames("zone-picker", "group");
        add(
                Parts.row(new H2("Pick zones"), Parts.smallButton("Done", this::close)),
                Parts.muted("Click zones on the map, or tick them here."),
                filter,
                Parts.row(all, none),
                Parts.styled("picked-zones", new Div(tally, buttons)),
                Parts.styled("listed", new Div(lines, noneListed)));
        setVisible(false);
        map.onZoneToggled(index -> open.scenario().features().stream()
                .skip(index)
                .limit(1)
                .forEach(zone -> pick(zone, !ZoneEdits.isAmong(picked, zone))));
        open.showIn(scenario -> refresh());
    }

    void open() {
        setVisible(true);
        refresh();
        filter.focus();
    }

    private void close() {
        setVisible(false);
        picked.clear();
        filter.clear();
        map.stopPickingZones();
        closed.run();
    }

    private void pick(Feature zone, boolean wanted) {
        if (wanted) {
            picked.add(ZoneEdits.Key.of(zone));
        } else {
            picked.remove(ZoneEdits.Key.of(zone));
        }
        refresh();
    }

    private void pickListed() {
        listed.forEach(zone -> picked.add(ZoneEdits.Key.of(zone)));
        refresh();
    }

    private void clear() {
        picked.clear();
        refresh();
        all.focus();
    }

    private void refresh() {
        if (!isVisible()) {
            return;
        }
        List<Feature> features = open.scenario().features();
        List<Feature> zones = features.stream()
                .filter(feature -> Kind.of(feature) == Kind.ZONE)
                .toList();
        if (!open.mayEdit() || zones.isEmpty()) {
            close();
            return;
        }
        picked.retainAll(zones.stream().map(ZoneEdits.Key::of).collect(Collectors.toSet()));
        String wanted = SearchKey.of(filter.getValue());
        listed = zones.stream()
                .filter(zone -> wanted.isEmpty() || SearchKey.of(zone.name()).contains(wanted))
                .toList();
        lines.show(listed.size());
        noneListed.setVisible(listed.isEmpty());
        all.setText(
                listed.size() == zones.size()
                        ? "Pick all " + Wording.count(zones.size())
                        : "Pick the " + Wording.count(listed.size()) + " listed");
        all.setEnabled(!listed.isEmpty());
        none.setEnabled(!picked.isEmpty());
        actions.forEach(button -> button.setEnabled(!picked.isEmpty()));
        List<Feature.Zone> chosen = chosen(open.scenario());
        tally.setText(
                chosen.isEmpty()
                        ? "None picked"
                        : Wording.count(chosen.size(), "zone") + " picked, with "
                                + Wording.count(chosen.stream()
                                        .mapToDouble(Feature.Zone::people)
                                        .sum()) + " people");
        map.pickZones(IntStream.range(0, features.size())
                .filter(index -> ZoneEdits.isAmong(picked, features.get(index)))
                .boxed()
                .toList());
    }

    private List<Feature.Zone> chosen(Scenario scenario) {
        return scenario.zonesOrderedOutOrNot().stream()
                .filter(zone -> ZoneEdits.isAmong(picked, zone))
                .toList();
    }

    private String counted() {
        return Wording.count(chosen(open.scenario()).size(), "zone");
    }

    private void edit() {
        var form = new ZonesForm(picked, open.scenario());
        editor.dialog("Edit " + counted(), form, form::appliedTo).open();
    }

    private void delete() {
        var pending = new PendingEdit(open);
        Set<ZoneEdits.Key> doomed = Set.copyOf(picked);
        Parts.confirm(
                "Delete " + counted() + "?",
                "To keep zones for later without evacuating them, edit them to be not ordered out instead.",
                "Delete",
                () -> pending.saveOrSayWhyNot(scenario -> ZoneEdits.deleting(scenario, doomed)));
    }

    /** The zone at one place in the list. */
    private final class Line extends Composite<Checkbox> {
        private final int index;

        Line(int index) {
            this.index = index;
            getContent().addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    pick(listed.get(index), change.getValue());
                }
            });
        }

        void refresh() {
            Feature zone = listed.get(index);
            getContent().setLabel(zone.name());
            getContent()
                    .setHelperText(
                            Descriptions.of(zone, open.scenario().settings().units()));
            getContent().setValue(ZoneEdits.isAmong(picked, zone));
        }
    }
}
