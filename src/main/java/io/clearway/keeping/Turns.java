package io.clearway.keeping;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets a few threads work at once and a few more wait in line, and turns the rest away. */
final class Turns {
    private final Semaphore working;
    private final Semaphore admitted;

    Turns(int atOnce, int waiting) {
        working = new Semaphore(atOnce, true);
        admitted = new Semaphore(atOnce + waiting);
    }

    /** Throws {@link BusyException} if the line is full. */
    <T> T take(Supplier<T> work) {
        if (!admitted.tryAcquire()) {
            throw new BusyException("Many plans are being printed or exported just now. Try again in a minute.");
        }
        working.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            working.release();
            admitted.release();
        }
    }
}
