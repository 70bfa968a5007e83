package io.clearway.web.editor;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.jobs.JobSlot;
import io.clearway.jobs.JobState;
import io.clearway.jobs.Planning;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.web.editor.fields.SettingsForm;
import io.clearway.web.parts.JobProgress;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;

/** The primary button, which gives way to the progress while a plan is made, and to what stood in its way. */
final class PlanControls extends Div {
    private final JobSlot<?> job;
    private final JobProgress progress;
    private final Button plan;
    private final Div outcome = new Div();

    PlanControls(OpenScenario open, Planning planning) {
        job = planning.of(open.stored().id());
        progress = new JobProgress(job);
        plan = Parts.primaryButton("Plan evacuation", () -> open.planWith(planning));
        var people = Parts.styled("muted spacer", new Span());
        Button settings = Parts.smallButton(
                "Settings",
                () -> SettingsForm.open(
                        open.scenario().settings(),
                        chosen -> open.edit(old -> new Scenario(old.name(), old.features(), chosen))));
        settings.setIcon(VaadinIcon.SLIDERS.create());
        open.showIn(scenario -> {
            List<Feature.Zone> zones = scenario.all(Feature.Zone.class);
            long leaving = zones.stream().mapToLong(Feature.Zone::leaving).sum();
            people.setText(zones.isEmpty() ? "Draw a zone first" : Wording.count((double) leaving) + " to evacuate");
            plan.setEnabled(!zones.isEmpty());
        });
        addClassNames("plan-controls", "stack");
        add(outcome, Parts.row(people, settings), progress, plan);
        JobProgress.follow(job, this, this::refresh);
    }

    private void refresh() {
        progress.refresh();
        plan.setVisible(!progress.isVisible());
        outcome.removeAll();
        job.state().ifPresent(state -> {
            if (state.status() == JobState.Status.FAILED) {
                outcome.add(heading("No plan was made"), Parts.problems(state.problems()));
            } else if (state.status() == JobState.Status.CANCELLED) {
                outcome.add(heading("Planning was cancelled"));
            }
        });
        outcome.setVisible(outcome.getComponentCount() > 0);
    }

    private Div heading(String words) {
        return Parts.row(
                Parts.styled("strong spacer", new Span(words)),
                Parts.iconButton(VaadinIcon.CLOSE, "Dismiss", job::dismiss));
    }
}
