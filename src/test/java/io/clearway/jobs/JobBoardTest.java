package io.clearway.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.clearway.input.BadInputException;
import io.clearway.jobs.JobState.Status;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JobBoardTest {
    private final JobBoard<String> board = new JobBoard<>();
    private final List<String> log = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        board.close();
    }

    private static String improveForEver(Job<String> job) {
        job.provisional("first answer");
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        throw new CancellationException();
    }

    private JobState<String> awaitState(long key, Predicate<JobState<String>> wanted) {
        return await().forever().until(() -> board.state(key).orElseThrow(), wanted);
    }

    @Test
    void cancellingDropsTheProvisionalResultAndTidiesUpUninterrupted() {
        board.start(1, JobBoardTest::improveForEver, () -> log.add("interrupted: " + Thread.interrupted()));
        awaitState(1, state -> "first answer".equals(state.result()));
        assertThat(board.start(1, job -> "twice", () -> log.add("twice"))).isFalse();

        board.cancel(1);

        JobState<String> last = awaitState(1, state -> !state.running());
        assertThat(last.status()).isEqualTo(Status.CANCELLED);
        assertThat(last.result()).isNull();
        assertThat(log).containsExactly("interrupted: false");
    }

    @Test
    void aWaitingJobCanBeCancelledAndTheNextStillGetsItsTurn() {
        board.start(1, JobBoardTest::improveForEver, () -> {});
        awaitState(1, state -> state.result() != null);
        board.start(2, job -> "never", () -> {});
        board.start(3, job -> "answer", () -> {});

        board.cancel(2);
        assertThat(awaitState(2, state -> !state.running()).status()).isEqualTo(Status.CANCELLED);
        assertThat(board.slot(3).running()).isTrue();
        board.cancel(1);
        assertThat(awaitState(3, state -> !state.running()).result()).isEqualTo("answer");
    }

    @Test
    void aFailureKeepsAllItsProblemsUntilItIsDismissed() {
        board.start(
                1,
                job -> {
                    throw new BadInputException(List.of("One", "Two"));
                },
                () -> {});
        assertThat(awaitState(1, state -> !state.running()).problems()).containsExactly("One", "Two");
        board.dismiss(1);
        assertThat(board.state(1)).isEmpty();
    }
}
