package io.clearway.web.editor;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.icon.Icon;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.jobs.Planning;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.web.map.MapArea;
import io.clearway.web.map.Shape;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The left panel: what the scenario holds, kind by kind, above the button that plans it. */
public final class ScenarioPanel extends Aside {
    private final FeatureEditor editor;
    private final MapArea map;
    private final Div groups = Parts.styled("groups", new Div());

    public ScenarioPanel(OpenScenario open, MapArea map, Planning planning) {
        this.map = map;
        editor = new FeatureEditor(open, map);
        addClassName("scenario-panel");
        getElement().setAttribute("aria-label", "Scenario");
        add(groups, new PlanControls(open, planning));
        open.showIn(this::show);
        map.onFeaturePicked(index ->
                open.scenario().features().stream().skip(index).limit(1).forEach(editor::edit));
    }

    private void show(Scenario scenario) {
        groups.removeAll();
        for (Kind kind : Kind.values()) {
            Div heading = Parts.row(new H2(kind.title() + "s"));
            kind.shapes().forEach(shape -> heading.add(addButton(kind, shape)));
            Div group = Parts.styled("group", new Div(heading));
            List<? extends Feature> features = scenario.all(kind.type);
            features.forEach(feature -> group.add(line(kind, feature)));
            if (features.isEmpty()) {
                advice(kind, scenario).forEach(words -> group.add(Parts.muted(words)));
            }
            groups.add(group);
        }
    }

    private Button addButton(Kind kind, Shape shape) {
        String verb = shape == Shape.POINT ? "Place" : "Draw";
        String outline = shape == Shape.LINE ? "Line" : "Area";
        boolean choice = kind.shapes().size() > 1;
        Button button = Parts.smallButton("+ " + (choice ? outline : verb), () -> editor.add(kind, shape));
        button.setAriaLabel(verb + " " + kind.noun + (choice ? " " + outline.toLowerCase(Locale.ROOT) : ""));
        return button;
    }

    private Div line(Kind kind, Feature feature) {
        NativeButton pick = Parts.pick(feature.name(), detail(feature), () -> map.flyTo(feature.geometry()));
        Icon mark = kind.icon.create();
        mark.addClassNames("mark", kind.name().toLowerCase(Locale.ROOT));
        pick.addComponentAsFirst(mark);
        return Parts.row(
                pick,
                Parts.iconButton(VaadinIcon.PENCIL, "Edit " + feature.name(), () -> editor.edit(feature)),
                Parts.iconButton(VaadinIcon.TRASH, "Delete " + feature.name(), () -> editor.delete(feature)));
    }

    private static List<String> advice(Kind kind, Scenario scenario) {
        if (kind == Kind.ZONE) {
            return List.of("Start here: draw the area that people must leave.");
        }
        if (kind == Kind.EXIT && scenario.all(Feature.Shelter.class).isEmpty()) {
            return List.of("With no shelter or exit, people are safe once they have left all zones.");
        }
        return kind == Kind.STATION ? List.of("Place one to keep a lane open for emergency vehicles.") : List.of();
    }

    private static String detail(Feature feature) {
        if (feature instanceof Feature.Zone zone) {
            return detail(zone);
        }
        if (feature instanceof Feature.Shelter shelter) {
            return shelter.capacity() == null ? "No limit" : Wording.count(shelter.capacity(), "place");
        }
        if (feature instanceof Feature.Closure closure) {
            return closure.fromMinute() == 0 ? "From the start" : "After " + Wording.duration(closure.fromMinute());
        }
        return feature instanceof Feature.Reversal reversal ? FeatureForm.describe(reversal.rule()) : "";
    }

    private static String detail(Feature.Zone zone) {
        List<String> facts = new ArrayList<>(List.of(Wording.people(zone.people())));
        if (zone.leavingPercent() != 100) {
            facts.add(Wording.plain(zone.leavingPercent()) + "% leave");
        }
        if (zone.startMinute() > 0) {
            facts.add("after " + Wording.duration(zone.startMinute()));
        }
        if (zone.destination() != null) {
            facts.add("to " + zone.destination());
        }
        return String.join(" · ", facts);
    }
}
