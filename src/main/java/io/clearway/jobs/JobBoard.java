package io.clearway.jobs;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * Runs jobs one at a time, in order, and remembers the latest under each key so that any page can find it again. Jobs
 * end with the process.
 */
final class JobBoard<T> implements AutoCloseable {
    private static final long SHUTDOWN_MILLISECONDS = 3000;

    private final Semaphore turn = new Semaphore(1, true);
    private final Map<Long, Job<T>> jobs = new ConcurrentHashMap<>();
    private final Map<Long, Set<Runnable>> watchers = new ConcurrentHashMap<>();

    /** Returns false, and starts nothing, if the key's job is still running. {@code tidyUp} runs however it ends. */
    boolean start(long key, Function<Job<T>, T> work, Runnable tidyUp) {
        var job = new Job<>(work, tidyUp, turn, () -> tell(key));
        if (!job.equals(jobs.merge(key, job, (old, fresh) -> old.state().running() ? old : fresh))) {
            return false;
        }
        job.start();
        tell(key);
        return true;
    }

    JobSlot<T> slot(long key) {
        return new JobSlot<>(this, key);
    }

    Optional<JobState<T>> state(long key) {
        return Optional.ofNullable(jobs.get(key)).map(Job::state);
    }

    void cancel(long key) {
        Optional.ofNullable(jobs.get(key)).ifPresent(Job::cancel);
    }

    void dismiss(long key) {
        jobs.computeIfPresent(key, (k, job) -> job.state().running() ? job : null);
        tell(key);
    }

    Runnable watch(long key, Runnable watcher) {
        Set<Runnable> ofKey = watchers.computeIfAbsent(key, k -> ConcurrentHashMap.newKeySet());
        ofKey.add(watcher);
        return () -> ofKey.remove(watcher);
    }

    private void tell(long key) {
        watchers.getOrDefault(key, Set.of()).forEach(Runnable::run);
    }

    @Override
    public void close() {
        jobs.values().forEach(Job::cancel);
        try {
            for (Job<T> job : jobs.values()) {
                job.awaitEnd(SHUTDOWN_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
