package io.clearway.web.editor;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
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
import java.util.stream.Stream;

/** The features of one kind, under the buttons that add to them.  */
final class FeatureGroup extends Div {

    private final Kind kind;
    private final FeatureEditor editor;
    private final MapArea map;
    private final List<Button> adders = new ArrayList<>();
    private final PagedLines<Line> lines = new PagedLines<>(Line::new, Line::refresh);
    private final Paragraph advice = Parts.muted("");

    private List<? extends Feature> features = List.of();
    private Units units = Units.METRIC;

    FeatureGroup(Kind kind, FeatureEditor editor, MapArea map) {
        this.kind = kind;
        this.editor = editor;
        this.map = map;
        Div heading = Parts.row(new H2(kind.heading()));
        if (kind == Kind.SHELTER || kind == Kind.STATION || kind == Kind.FACILITY) {
            Button suggest = Parts.smallButton("Suggest", () -> editor.suggest(kind));
            suggest.setAriaLabel("Suggest " + kind.plural());
            adders.add(suggest);
        }
        kind.shapes().forEach(shape -> adders.add(addButton(shape)));
        adders.forEach(heading::add);
        addClassName("group");
        add(heading, lines, advice);
    }

    void show(Scenario scenario) {
        features = kind == Kind.ZONE
                ? Stream.<Feature>concat(
                                scenario.all(kind.type).stream(), scenario.all(Feature.InactiveZone.class).stream())
                        .toList()
                : scenario.all(kind.type);
        units = scenario.settings().units();
        advice.setText(features.isEmpty() && editor.mayEdit() ? kind.advice(scenario) : "");
        advice.setVisible(!advice.getText().isEmpty());
        adders.forEach(button -> button.setVisible(editor.mayEdit()));
        setVisible(!features.isEmpty() || (kind != Kind.POPULATION && editor.mayEdit()));
        lines.show(kind == Kind.POPULATION ? Math.min(1, features.size()) : features.size());
    }

    /** Puts a line between the heading and the list. */
    void addUnderHeading(Component line) {
        addComponentAtIndex(1, line);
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
    private final class Line extends Composite<PanelLine> {
        private final int index;

        Line(int index) {
            this.index = index;
        }

        @Override
        protected PanelLine initContent() {
            return new PanelLine(
                    kind,
                    this::showOnMap,
                    () -> editor.edit(features.get(index)),
                    () -> editor.delete(features.get(index)));
        }

        void refresh() {
            boolean layer = kind == Kind.POPULATION;
            String name = layer ? "Population layer" : features.get(index).name();
            getContent()
                    .show(name, layer ? Descriptions.ofLayer(features) : Descriptions.of(features.get(index), units));
            getContent().setClassName("inactive", features.get(index) instanceof Feature.InactiveZone);
            getContent().offer(name, !layer, editor.mayEdit());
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
