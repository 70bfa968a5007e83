package io.clearway.jobs.queue;

import io.clearway.jobs.queue.JobState.Status;
import io.clearway.scenario.store.Author;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One piece of background work, as the database has it.
 *
 * @param doing in the planner's words: what it does, or what it waits for; empty once it has ended. A second
 *     line tells what is known so far
 * @param done the share of the work behind it, from 0 to 1
 * @param problems why it failed, as sentences for the planner
 * @param scenario what it works on; an import has its area and that area's first scenario once it is done
 * @param plan the plan that it made, or a provisional one while it runs; for a ranking or a simulation, the
 *     plan that it examines
 * @param attempts how often a worker has begun it
 */
public record Job(
        UUID id,
        Kind kind,
        Status status,
        Author startedBy,
        String doing,
        double done,
        List<String> problems,
        @Nullable Long scenario,
        @Nullable Integer revision,
        @Nullable Long area,
        @Nullable UUID plan,
        int attempts,
        Instant queuedAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {

    public enum Kind {
        IMPORT,
        PLAN,
        ROAD_FAILURES,
        SIMULATION,
        BATCH_CELL,
        STUDY_PART
    }

    public <T> JobState<T> with(@Nullable T result) {
        return new JobState<>(status, doing, done, result, problems);
    }
}
