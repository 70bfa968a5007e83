package io.clearway.jobs;

import io.clearway.input.BadInputException;
import io.clearway.jobs.JobState.Status;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One piece of background work on a thread of its own, which is interrupted to cancel it. */
public final class Job<T> {
    private static final Logger LOG = LoggerFactory.getLogger(Job.class);

    private final Thread thread;
    private final Runnable changed;
    private volatile JobState<T> state = new JobState<>(Status.RUNNING, "Waiting for other work", 0, null, List.of());
    private boolean cancelled;
    private boolean finishing;

    Job(Function<Job<T>, T> work, Runnable tidyUp, Semaphore turn, Runnable changed) {
        this.changed = changed;
        thread = new Thread(() -> finish(attempt(work, turn), tidyUp), "clearway-job");
        thread.setDaemon(true);
    }

    /** Reports progress. Watchers hear of it only when the words or the whole percentage change. */
    public void stage(String doing, double done) {
        double share = Math.floor(Math.max(0, Math.min(1, done)) * 100) / 100;
        synchronized (this) {
            if (cancelled || finishing || (doing.equals(state.doing()) && share == state.done())) {
                return;
            }
            state = new JobState<>(Status.RUNNING, doing, share, state.result(), List.of());
        }
        changed.run();
    }

    /** Reports the best result so far. */
    public void provisional(T result) {
        synchronized (this) {
            if (cancelled || finishing) {
                return;
            }
            state = new JobState<>(Status.RUNNING, state.doing(), state.done(), result, List.of());
        }
        changed.run();
    }

    JobState<T> state() {
        return state;
    }

    void start() {
        thread.start();
    }

    void cancel() {
        synchronized (this) {
            if (cancelled || finishing) {
                return;
            }
            cancelled = true;
            state = new JobState<>(Status.RUNNING, "Stopping", state.done(), state.result(), List.of());
            thread.interrupt();
        }
        changed.run();
    }

    void awaitEnd(long milliseconds) throws InterruptedException {
        thread.join(milliseconds);
    }

    private JobState<T> attempt(Function<Job<T>, T> work, Semaphore turn) {
        try {
            turn.acquire();
            try {
                return ended(Status.DONE, work.apply(this), List.of());
            } finally {
                turn.release();
            }
        } catch (InterruptedException | RuntimeException | Error failure) {
            // An interrupt surfaces as whatever the interrupted library makes of it.
            return wasCancelled()
                    ? ended(Status.CANCELLED, null, List.of())
                    : ended(Status.FAILED, null, explain(failure));
        }
    }

    private synchronized boolean wasCancelled() {
        return cancelled;
    }

    private void finish(JobState<T> last, Runnable tidyUp) {
        synchronized (this) {
            finishing = true;
            // Clears a late interrupt, which would keep tidyUp from the database.
            Thread.interrupted();
        }
        try {
            tidyUp.run();
        } catch (RuntimeException e) {
            LOG.warn("Could not tidy up after a job", e);
        }
        state = last;
        changed.run();
    }

    private JobState<T> ended(Status status, @Nullable T result, List<String> problems) {
        return new JobState<>(status, "", 1, result, problems);
    }

    private static List<String> explain(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            return bad.problems();
        }
        LOG.error("A job failed", failure);
        return List.of(
                failure instanceof OutOfMemoryError
                        ? "Clearway ran out of memory. Use a smaller area, or give Java more memory."
                        : "Clearway met a fault of its own, and nothing was saved. Its log has the details: "
                                + failure);
    }
}
