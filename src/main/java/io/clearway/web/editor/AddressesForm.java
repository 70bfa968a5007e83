package io.clearway.web.editor;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.clearway.files.address.AddressedShelter;
import io.clearway.roads.address.Gazetteer;
import io.clearway.roads.address.Location;
import io.clearway.roads.address.Match;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Units;
import io.clearway.web.map.MapArea;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Each address with its match in the area, for the planner to confirm, change or leave out. */
final class AddressesForm extends Div {
    private static final int MOST_NAMED = 8;

    private final int positioned;
    private final MapArea map;
    private final Units units;
    private final Gazetteer gazetteer;
    private final List<Entry> entries;
    private final PagedLines<Line> lines = new PagedLines<>(Line::new, Line::refresh);
    private final Paragraph tally = new Paragraph();

    /** One shelter, and what the planner has made of it so far. */
    private static final class Entry {
        final AddressedShelter shelter;
        final List<Match> matches;

        @Nullable
        Match chosen;

        boolean confirmed;

        Entry(AddressedShelter shelter, List<Match> matches) {
            this.shelter = shelter;
            this.matches = matches;
            chosen = matches.isEmpty() ? null : matches.get(0);
        }

        long equallyGood() {
            return matches.stream()
                    .filter(match -> chosen != null && match.grade() == chosen.grade())
                    .count();
        }

        boolean isBeyondDoubt() {
            return chosen != null && chosen.grade().isExact() && equallyGood() == 1;
        }
    }

    /** {@code positioned} counts the file's other shelters, which need no match. */
    AddressesForm(List<AddressedShelter> shelters, int positioned, MapArea map, Units units) {
        this.positioned = positioned;
        this.map = map;
        this.units = units;
        gazetteer = new Gazetteer(
                map.ground().network(), map.ground().sites(), map.ground().scenery());
        entries = shelters.stream()
                .map(shelter -> new Entry(shelter, gazetteer.matches(shelter.name(), shelter.address())))
                .sorted(Comparator.comparing(entry -> entry.matches.isEmpty()))
                .toList();
        Button exact = Parts.smallButton("Confirm all exact matches", () -> {
            entries.forEach(entry -> entry.confirmed |= entry.isBeyondDoubt());
            refresh();
        });
        exact.setVisible(entries.stream().anyMatch(Entry::isBeyondDoubt));
        tally.getElement().setAttribute("role", "status");
        addClassNames("addresses", "stack");
        add(
                Parts.muted("Tick each shelter whose match is right, or type another street or building. The map has no"
                        + " house numbers: drag a shelter that is placed by its street to its building afterwards."),
                new Div(exact),
                Parts.styled("listed search", new Div(lines)),
                Parts.notice(tally));
        refresh();
    }

    List<Feature> confirmed() {
        List<Feature> placed = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.confirmed) {
                Location place = Objects.requireNonNull(entry.chosen).location();
                placed.add(entry.shelter.at(place.point(), place.isBuilding()));
            }
        }
        return placed;
    }

    /** A sentence that names those who are not confirmed; empty if all are. */
    String leftOut() {
        List<String> names = entries.stream()
                .filter(entry -> !entry.confirmed)
                .map(entry -> entry.shelter.name())
                .toList();
        return names.isEmpty()
                ? ""
                : Wording.count(names.size()) + " left out: "
                        + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                        + (names.size() > MOST_NAMED
                                ? " and " + Wording.count(names.size() - MOST_NAMED) + " more."
                                : ".");
    }

    private void refresh() {
        lines.show(entries.size());
        tally.setText(Wording.count(confirmed().size()) + " confirmed"
                + (positioned == 0 ? "" : ", beside " + Wording.count(positioned) + " with a position") + ". "
                + leftOut());
    }

    private String exactness(Entry entry) {
        if (entry.chosen == null) {
            return (entry.matches.isEmpty() ? "No match in this area." : "Nothing chosen.")
                    + " Type a street, or leave it out.";
        }
        Location place = entry.chosen.location();
        String grounds = switch (entry.chosen.grade()) {
            case BUILDING_ON_STREET -> "Exact: the mapped building, on that street.";
            case STREET -> "Exact street name.";
            case STREET_IN_UNKNOWN_TOWN -> "Check it: that street name, but perhaps in another town.";
            case BUILDING_BY_NAME -> "Check it: a building of that name, not found on that street.";
            case SIMILAR_STREET -> "Check it: only a similar name.";
            case SEARCHED -> "Your choice.";
        };
        return grounds
                + (entry.equallyGood() > 1 ? " One of " + entry.equallyGood() + " that fit as well." : "")
                + (place.isBuilding() ? "" : " Street only: up to " + units.distance(place.metresOff()) + " off.");
    }

    private static String label(Match match) {
        Location place = match.location();
        return place.name() + (place.near().isEmpty() ? "" : ", near " + place.near());
    }

    private final class Line extends Div {
        private final Entry entry;
        private final Checkbox confirm = new Checkbox();
        private final ComboBox<Match> choice = new ComboBox<>();
        private final Span exactness = new Span();
        private final Button show = Parts.smallButton("Show", this::showOnMap);

        Line(int index) {
            entry = entries.get(index);
            confirm.setLabel(entry.shelter.name());
            confirm.setHelperText(entry.shelter.address());
            confirm.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    entry.confirmed = change.getValue();
                    AddressesForm.this.refresh();
                }
            });
            choice.setAriaLabel("Match for " + entry.shelter.name());
            choice.setPlaceholder("Street or building");
            choice.setItemLabelGenerator(AddressesForm::label);
            choice.setItems(query ->
                    query
                            .getFilter()
                            .filter(typed -> !typed.isBlank())
                            .map(gazetteer::search)
                            .orElse(entry.matches)
                            .stream()
                            .skip(query.getOffset())
                            .limit(query.getLimit()));
            choice.setValue(entry.chosen);
            choice.addValueChangeListener(change -> {
                entry.chosen = change.getValue();
                entry.confirmed = false;
                showOnMap();
                AddressesForm.this.refresh();
            });
            show.setAriaLabel("Show the match for " + entry.shelter.name());
            addClassName("address");
            add(confirm, new Div(Parts.row(choice, show), exactness));
        }

        private void showOnMap() {
            if (entry.chosen != null) {
                map.flyTo(entry.chosen.location().shape());
            }
        }

        void refresh() {
            confirm.setValue(entry.confirmed);
            confirm.setEnabled(entry.chosen != null);
            show.setEnabled(entry.chosen != null);
            exactness.setText(exactness(entry));
            exactness.setClassName(entry.isBeyondDoubt() || entry.confirmed ? "muted" : "doubtful");
        }
    }
}
