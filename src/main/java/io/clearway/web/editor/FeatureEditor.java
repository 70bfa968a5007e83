package io.clearway.web.editor;

import com.vaadin.flow.component.button.Button;
import io.clearway.scenario.Feature;
import io.clearway.web.forms.FormDialog;
import io.clearway.web.map.MapArea;
import io.clearway.web.map.Shape;
import io.clearway.web.parts.Parts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Leads the planner through adding, changing and deleting a feature: the map for its place, a form for the rest. */
final class FeatureEditor {
    private final OpenScenario open;
    private final MapArea map;

    FeatureEditor(OpenScenario open, MapArea map) {
        this.open = open;
        this.map = map;
    }

    void add(Kind kind, Shape shape) {
        map.draw(
                shape,
                kind.hint(shape),
                (place, nameOnMap) -> {
                    String name = Edits.freeName(open.scenario(), kind, nameOnMap.isEmpty() ? kind.title() : nameOnMap);
                    new Draft(kind, null, name, place).ask();
                },
                () -> {});
    }

    void edit(Feature feature) {
        new Draft(Kind.of(feature), feature, feature.name(), feature.geometry()).ask();
    }

    void delete(Feature feature) {
        List<String> followers = Edits.sentTo(open.scenario(), feature).stream()
                .map(Feature::name)
                .toList();
        String consequence = "The " + Kind.of(feature).noun + " is removed from this scenario."
                + (followers.isEmpty()
                        ? ""
                        : " People from " + String.join(", ", followers) + " will go to any safe place.");
        Parts.confirmDeletion(feature.name(), consequence, () -> {
            open.editOrSayWhyNot(scenario -> Edits.replacing(scenario, feature, null));
            map.clearPick();
        });
    }

    /** A feature that is not saved yet. It keeps what was typed while its place is drawn again. */
    private final class Draft {
        private final Kind kind;
        private final FormDialog dialog;
        private Geometry place;

        Draft(Kind kind, @Nullable Feature old, String name, Geometry drawn) {
            this.kind = kind;
            place = drawn;
            var form = new FeatureForm(kind, old, name, open.scenario());
            dialog = new FormDialog((old == null ? "New " : "Edit ") + kind.noun, form, () -> save(old, form));
            var redraw = new Button(Shape.of(drawn) == Shape.POINT ? "Move" : "Redraw", click -> redraw());
            redraw.getStyle().set("margin-right", "auto");
            dialog.getFooter().addComponentAsFirst(redraw);
            dialog.addOpenedChangeListener(change -> {
                if (!change.isOpened()) {
                    map.clearPick();
                }
            });
        }

        void ask() {
            map.highlight(place);
            dialog.open();
        }

        private void save(@Nullable Feature old, FeatureForm form) {
            Feature feature = form.featureAt(place);
            open.edit(scenario ->
                    old == null ? Edits.adding(scenario, feature) : Edits.replacing(scenario, old, feature));
        }

        private void redraw() {
            dialog.close();
            Shape shape = Shape.of(place);
            map.draw(
                    shape,
                    kind.hint(shape),
                    (drawn, nameOnMap) -> {
                        place = drawn;
                        ask();
                    },
                    this::ask);
        }
    }
}
