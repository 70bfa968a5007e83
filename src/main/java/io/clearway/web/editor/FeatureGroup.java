package io.clearway.web.editor;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.Icon;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Units;
import io.clearway.web.map.MapArea;
import io.clearway.web.map.Shape;
import io.clearway.web.map.Shapes;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The features of one kind, under the buttons that add to them. Lines are reused, so that the keyboard keeps its place. */
final class FeatureGroup extends Div {
    private static final int PAGE = 25;

    private final Kind kind;
    private final FeatureEditor editor;
    private final MapArea map;
    private final List<Button> adders = new ArrayList<>();
    private final Div list = new Div();
    private final List<Line> lines = new ArrayList<>();
    private final Paragraph advice = Parts.muted("");
    private final Button more = Parts.smallButton("", this::showMore);
    private List<? extends Feature> features = List.of();
    private Units units = Units.METRIC;
    private int mostLines = PAGE;

    FeatureGroup(Kind kind, FeatureEditor editor, MapArea map) {
        this.kind = kind;
        this.editor = editor;
        this.map = map;
        Div heading = Parts.row(new H2(kind == Kind.POPULATION ? kind.title() : kind.title() + "s"));
        if (kind == Kind.SHELTER || kind == Kind.STATION) {
            Button suggest = Parts.smallButton("Suggest", () -> editor.suggest(kind));
            suggest.setAriaLabel("Suggest " + kind.noun + "s");
            adders.add(suggest);
        }
        kind.shapes().forEach(shape -> adders.add(addButton(shape)));
        adders.forEach(heading::add);
        addClassName("group");
        add(heading, list, more, advice);
    }

    void show(Scenario scenario) {
        features = scenario.all(kind.type);
        units = scenario.settings().units();
        advice.setText(features.isEmpty() && editor.mayEdit() ? kind.advice(scenario) : "");
        advice.setVisible(!advice.getText().isEmpty());
        adders.forEach(button -> button.setVisible(editor.mayEdit()));
        setVisible(!features.isEmpty() || (kind != Kind.POPULATION && editor.mayEdit()));
        fill();
    }

    private void showMore() {
        mostLines += 4 * PAGE;
        fill();
    }

    private void fill() {
        int all = kind == Kind.POPULATION ? Math.min(1, features.size()) : features.size();
        int count = Math.min(all, mostLines);
        while (lines.size() > count) {
            list.remove(lines.remove(lines.size() - 1));
        }
        while (lines.size() < count) {
            var line = new Line(lines.size());
            lines.add(line);
            list.add(line);
        }
        lines.forEach(Line::refresh);
        more.setText("Show more (" + Wording.count(all - count) + " left)");
        more.setVisible(count < all);
    }

    private Button addButton(Shape shape) {
        String verb = shape == Shape.POINT ? "Place" : "Draw";
        String outline = shape == Shape.POLYGON ? "Area" : Wording.of(shape);
        boolean choice = kind.shapes().size() > 1;
        Button button = Parts.smallButton("+ " + (choice ? outline : verb), () -> editor.add(kind, shape));
        button.setAriaLabel(verb + " " + kind.noun + (choice ? " " + outline.toLowerCase(Locale.ROOT) : ""));
        return button;
    }

    /** The feature at one place in the list, or the whole population layer. */
    private final class Line extends Div {
        private final int index;
        private final Span name = Parts.styled("name", new Span());
        private final Span detail = Parts.styled("muted", new Span());
        private final Button edit;
        private final Button details;
        private final Button delete;

        Line(int index) {
            this.index = index;
            Icon mark = kind.icon.create();
            mark.addClassNames("mark", kind.name().toLowerCase(Locale.ROOT));
            NativeButton pick = Parts.styled("pick", new NativeButton());
            pick.add(mark, Parts.styled("words", new Span(name, detail)));
            pick.addClickListener(click -> showOnMap());
            edit = Parts.iconButton(VaadinIcon.PENCIL, "Edit", () -> editor.edit(features.get(index)));
            details = Parts.iconButton(VaadinIcon.INFO_CIRCLE_O, "Details", () -> editor.edit(features.get(index)));
            delete = Parts.iconButton(VaadinIcon.TRASH, "Delete", () -> editor.delete(features.get(index)));
            addClassName("row");
            add(pick, details, edit, delete);
        }

        void refresh() {
            boolean layer = kind == Kind.POPULATION;
            name.setText(layer ? "Population layer" : features.get(index).name());
            detail.setText(layer ? Descriptions.ofLayer(features) : Descriptions.of(features.get(index), units));
            details.setVisible(!layer && !editor.mayEdit());
            edit.setVisible(!layer && editor.mayEdit());
            delete.setVisible(editor.mayEdit());
            Parts.label(details, "Details of " + name.getText());
            Parts.label(edit, "Edit " + name.getText());
            Parts.label(delete, "Delete " + name.getText());
        }

        private void showOnMap() {
            if (kind == Kind.POPULATION) {
                map.flyOver(
                        Shapes.together(features.stream().map(Feature::geometry).toList()));
            } else {
                map.flyTo(features.get(index).geometry());
            }
        }
    }
}
