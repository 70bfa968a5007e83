package io.clearway.keeping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void oneWorksOneWaitsAndTheThirdIsTurnedAway() throws Exception {
        var turns = new Turns(1, 1);
        var second = new FutureTask<>(() -> turns.take(() -> "second"));
        var waiter = new Thread(second);

        turns.take(() -> {
            waiter.start();
            await().until(() -> waiter.getState() == Thread.State.WAITING);
            assertThat(second).isNotDone();
            return assertThatThrownBy(() -> turns.take(() -> "third")).isInstanceOf(BusyException.class);
        });

        assertThat(second.get()).isEqualTo("second");
        assertThat(turns.take(() -> "later")).isEqualTo("later");
    }
}
