package io.clearway.flow.graph;

import java.util.concurrent.CancellationException;

/** Long loops ask here whether to go on. Interrupting a thread is how its solve is cancelled. */
public final class Interruption {
    private Interruption() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled");
        }
    }
}
