package io.clearway.web.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import io.clearway.jobs.JobSlot;
import io.clearway.jobs.queue.JobState;

/** What a running job is doing, how far it has come, and a button that cancels it. Hidden when none runs. */
public final class JobProgress extends Div {
    private final JobSlot<?> job;
    private final Button cancel;
    private final Span doing = new Span();
    private final Div soFar = Parts.styled("muted", new Div());
    private final ProgressBar bar = new ProgressBar();

    public JobProgress(JobSlot<?> job) {
        this.job = job;
        addClassName("job");
        doing.getElement().setAttribute("role", "status");
        soFar.getElement().setAttribute("aria-live", "polite");
        bar.getElement().setAttribute("aria-label", "Progress");
        cancel = Parts.smallButton("Cancel", job::cancel);
        add(Parts.row(doing, cancel), bar, soFar);
    }

    /** Runs {@code update} with the page's lock when the owner is attached, and then whenever the job changes. */
    public static void follow(JobSlot<?> job, Component owner, Runnable update) {
        owner.addAttachListener(attached -> {
            UI page = attached.getUI();
            Runnable stop = job.watch(() -> access(page, update));
            owner.addDetachListener(detached -> {
                stop.run();
                detached.unregisterListener();
            });
            update.run();
        });
    }

    public void refresh() {
        var running = job.state().filter(JobState::running);
        setVisible(running.isPresent());
        running.ifPresent(state -> {
            String[] lines = state.doing().split("\n", 2);
            doing.setText(lines[0] + "…");
            soFar.setText(lines.length > 1 ? lines[1] : "");
            soFar.setVisible(lines.length > 1);
            cancel.setVisible(job.mayCancel());
            bar.setValue(state.done());
        });
    }

    private static void access(UI page, Runnable update) {
        try {
            var unused = page.access(update::run);
        } catch (UIDetachedException closed) {
            // The page was closed a moment ago; the job goes on without it.
        }
    }
}
