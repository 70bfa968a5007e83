package io.clearway.web.editor;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.clearway.jobs.Planning;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Proposals;
import io.clearway.web.map.MapArea;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;

/** The left panel: what the scenario holds, kind by kind, above the button that plans it. */
public final class ScenarioPanel extends Aside {
    public ScenarioPanel(OpenScenario open, MapArea map, Planning planning) {
        var editor = new FeatureEditor(open, map);
        Div groups = Parts.styled("groups", new Div());
        Button pick = Parts.smallButton("Pick zones", () -> groups.setVisible(false));
        var picker = new ZonePicker(open, map, editor, () -> {
            groups.setVisible(true);
            pick.focus();
        });
        pick.addClickListener(click -> picker.open());
        for (Kind kind : Kind.values()) {
            if (kind == Kind.HAZARD) {
                var hazards = new HazardGroup(new HazardEditor(open, map, editor));
                open.showIn(hazards::show);
                groups.add(hazards);
            } else {
                var group = new FeatureGroup(kind, editor, map);
                open.showIn(group::show);
                groups.add(group);
                if (kind == Kind.ZONE) {
                    group.addUnderHeading(orderedOutLine(open, pick));
                }
            }
        }
        var whatIf = new WhatIfDialog(open, map, planning);
        Button ask = Parts.smallButton(WhatIfDialog.TITLE, whatIf::open);
        open.showIn(scenario -> ask.setEnabled(!scenario.all(Feature.Zone.class).isEmpty()));
        groups.add(Parts.styled("group", new Div(ask)));
        addClassName("scenario-panel");
        getElement().setAttribute("aria-label", "Scenario");
        map.area()
                .reimportNotice()
                .ifPresent(notice -> groups.addComponentAsFirst(Parts.styled(
                        "old-import", Parts.notice(new Details("Import this area again", new Paragraph(notice))))));
        add(
                new ReadOnlyNotice(open),
                new PanelTools(open, map),
                groups,
                picker,
                proposalsNotice(open, whatIf),
                new PlanControls(open, planning));
        map.onFeaturePicked(index ->
                open.scenario().features().stream().skip(index).limit(1).forEach(editor::edit));
        map.onFeatureMoved((index, place) -> open.scenario().features().stream()
                .skip(index)
                .limit(1)
                .forEach(feature -> editor.move(feature, place)));
        map.onRoadToEdit(editor::editRoad);
        map.onRoadDecided(editor::decide);
    }

    private static Div orderedOutLine(OpenScenario open, Button pick) {
        Span count = Parts.styled("muted spacer", new Span());
        Div line = Parts.styled("ordered-out", Parts.row(count, pick));
        open.showIn(scenario -> {
            int zones = scenario.zonesOrderedOutOrNot().size();
            count.setText(Wording.count(scenario.all(Feature.Zone.class).size()) + " of " + Wording.count(zones)
                    + " ordered out");
            pick.setVisible(open.mayEdit());
            line.setVisible(zones > 1);
        });
        return line;
    }

    private static Div proposalsNotice(OpenScenario open, WhatIfDialog whatIf) {
        Div notice = Parts.styled(
                "proposals",
                Parts.notice(
                        new Span("Plans count on roads or homes that do not exist yet."),
                        Parts.smallButton("With and without", whatIf::open)));
        open.showIn(scenario -> notice.setVisible(!Proposals.in(scenario).isEmpty()));
        return notice;
    }
}
