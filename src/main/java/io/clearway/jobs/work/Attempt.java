package io.clearway.jobs.work;

import io.clearway.jobs.work.Claims.Claim;
import io.clearway.jobs.work.Claims.Result;
import io.clearway.plan.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One worker's go at one job. It belongs to the thread that made it, which is interrupted to stop it. */
final class Attempt implements Progress {
    private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);

    private final Claims claims;
    private final Claim claim;
    private final Executor reporter;
    private final Thread thread = Thread.currentThread();
    private final AtomicBoolean reportDue = new AtomicBoolean();
    private volatile Stage stage = new Stage("", 0);
    private volatile String note = "";
    private boolean stopped;
    private boolean over;

    private record Stage(String doing, double done) {}

    /** @param reporter writes progress, so that the work never waits for that, nor hides it in a transaction */
    Attempt(Claims claims, Claim claim, Executor reporter) {
        this.claims = claims;
        this.claim = claim;
        this.reporter = reporter;
    }

    Claim claim() {
        return claim;
    }

    /** Watchers hear of progress only when the words or the whole percentage change. */
    @Override
    public void stage(String doing, double done) {
        var next = new Stage(doing, Math.floor(Math.max(0, Math.min(1, done)) * 100) / 100);
        if (!next.equals(stage)) {
            stage = next;
            reportSoon();
        }
    }

    /** What is known so far. Watchers see it below the stage, until another note replaces it. */
    void note(String sentences) {
        note = sentences;
        reportSoon();
    }

    private void reportSoon() {
        if (reportDue.compareAndSet(false, true)) {
            reporter.execute(this::report);
        }
    }

    private void report() {
        reportDue.set(false);
        Stage latest = stage;
        try {
            claims.report(claim, (latest.doing() + "\n" + note).strip(), latest.done());
        } catch (RuntimeException e) {
            LOG.debug("Could not report on job {}", claim.job(), e);
        }
    }

    void saveSoFar(Supplier<Result> saving) {
        claims.commit(claim, false, saving);
    }

    void finish(Supplier<Result> saving) {
        claims.commit(claim, true, () -> {
            Result result = saving.get();
            if (end()) {
                throw new CancellationException("Stopped");
            }
            return result;
        });
    }

    void stopUnlessWanted() {
        if (!claims.isWanted(claim)) {
            stop();
        }
    }

    synchronized void stop() {
        if (!over && !stopped) {
            stopped = true;
            thread.interrupt();
        }
    }

    /** Takes no more interrupts, which would keep the thread from the database. Returns whether it was stopped. */
    synchronized boolean end() {
        over = true;
        Thread.interrupted();
        return stopped;
    }
}
