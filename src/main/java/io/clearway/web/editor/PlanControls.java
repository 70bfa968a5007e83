package io.clearway.web.editor;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.jobs.JobSlot;
import io.clearway.jobs.Planning;
import io.clearway.jobs.queue.JobState;
import io.clearway.scenario.Developments;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import io.clearway.web.editor.fields.SettingsForm;
import io.clearway.web.editor.fields.StaffFields;
import io.clearway.web.forms.FormDialog;
import io.clearway.web.parts.JobProgress;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;

/** The primary button, which gives way to the progress while a plan is made, and to what stood in its way. */
final class PlanControls extends Div {
    private final OpenScenario open;
    private final JobSlot<?> job;
    private final JobProgress progress;
    private final Button plan;
    private final Div outcome = new Div();

    PlanControls(OpenScenario open, Planning planning) {
        this.open = open;
        job = planning.of(open.caller(), open.stored().id());
        progress = new JobProgress(job);
        plan = Parts.primaryButton("Plan evacuation", () -> open.planWith(planning));
        var people = Parts.styled("muted spacer", new Span());
        Button settings = Parts.smallButton("Settings", this::openSettings);
        settings.setIcon(VaadinIcon.SLIDERS.create());
        var crews = Parts.styled("muted spacer", new Span());
        Button staff = Parts.smallButton("Staff", this::openStaff);
        staff.setIcon(VaadinIcon.USERS.create());
        staff.setVisible(open.mayEdit());
        open.showIn(scenario -> {
            crews.setText(staffAndSetUp(scenario.settings()));
            List<Feature.Zone> zones = Developments.counted(scenario).all(Feature.Zone.class);
            long leaving = zones.stream().mapToLong(Feature.Zone::leaving).sum() + scenario.peopleAtFacilities();
            people.setText(
                    zones.isEmpty()
                            ? (!scenario.all(Feature.InactiveZone.class).isEmpty()
                                    ? "No zone is ordered out"
                                    : open.mayEdit() ? "Draw a zone first" : "No zone yet")
                            : Wording.count((double) leaving) + " to evacuate");
            plan.setEnabled(!zones.isEmpty());
            plan.setVisible(open.mayEdit() && !progress.isVisible());
        });
        addClassNames("plan-controls", "stack");
        add(
                outcome,
                Parts.styled("asked", new Div(Parts.row(crews, staff), Parts.row(people, settings))),
                progress,
                plan);
        if (open.isPast()) {
            progress.setVisible(false);
            outcome.setVisible(false);
        } else {
            JobProgress.follow(job, this, this::refresh);
        }
    }

    private static String staffAndSetUp(Settings settings) {
        Integer staff = settings.directing().staff();
        return (staff == null ? "No staff limit" : Wording.count(staff) + " staff") + ", ready "
                + (settings.setUpMinutes() > 0 ? "in " + Wording.duration(settings.setUpMinutes()) : "at once");
    }

    private void openStaff() {
        var pending = new PendingEdit(open);
        var form = new StaffFields(open.scenario().settings());
        pending.askingIn(new FormDialog(
                        "Staff and set-up time",
                        form,
                        () -> pending.save(
                                old -> new Scenario(old.name(), old.features(), form.appliedTo(old.settings())))))
                .open();
    }

    private void openSettings() {
        var pending = new PendingEdit(open);
        var form = new SettingsForm(open.scenario().settings());
        FormDialog dialog = pending.askingIn(new FormDialog(
                "Settings",
                form,
                () -> pending.save(old -> new Scenario(old.name(), old.features(), form.settings()))));
        if (!open.mayEdit()) {
            Reading.only(dialog, form);
        }
        dialog.setWidth("800px");
        dialog.open();
    }

    private void refresh() {
        progress.refresh();
        plan.setVisible(open.mayEdit() && !progress.isVisible());
        outcome.removeAll();
        job.state().ifPresent(state -> {
            if (state.status() == JobState.Status.FAILED) {
                outcome.add(heading("No plan was made"), Parts.problems(state.problems()));
            } else if (state.status() == JobState.Status.CANCELLED) {
                outcome.add(heading("Planning was cancelled"));
            }
        });
        outcome.setVisible(open.mayEdit() && outcome.getComponentCount() > 0);
    }

    private Div heading(String words) {
        return Parts.row(
                Parts.styled("strong spacer", new Span(words)),
                Parts.iconButton(VaadinIcon.CLOSE, "Dismiss", job::dismiss));
    }
}
