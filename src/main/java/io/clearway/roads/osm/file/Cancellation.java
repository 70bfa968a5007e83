package io.clearway.roads.osm.file;

import java.util.concurrent.CancellationException;

/** An import stops when its thread is interrupted. The thread's flag stays set. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The import was cancelled.");
        }
    }
}
