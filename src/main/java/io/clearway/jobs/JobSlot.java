package io.clearway.jobs;

import java.util.Optional;

/** A page's view of one line of work, such as the planning of one scenario, whoever started it. */
public final class JobSlot<T> {
    private final JobBoard<T> board;
    private final long key;

    JobSlot(JobBoard<T> board, long key) {
        this.board = board;
        this.key = key;
    }

    /** The running job, or the last one until it is dismissed. */
    public Optional<JobState<T>> state() {
        return board.state(key);
    }

    public boolean running() {
        return state().filter(JobState::running).isPresent();
    }

    public void cancel() {
        board.cancel(key);
    }

    /** Forgets a job that has ended. */
    public void dismiss() {
        board.dismiss(key);
    }

    /** Calls the watcher, on any thread, whenever the state changes. Run the result to stop watching. */
    public Runnable watch(Runnable watcher) {
        return board.watch(key, watcher);
    }
}
