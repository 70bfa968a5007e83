package io.clearway.benchmark;

import io.clearway.plan.Outcome;
import io.clearway.plan.Progress;
import java.util.function.Consumer;

/** Asks for provisional plans, as the browser does. */
record Listener(Consumer<Outcome> shown) implements Progress {
    @Override
    public void stage(String doing, double done) {}

    @Override
    public void provisional(Outcome outcome) {
        shown.accept(outcome);
    }

    @Override
    public boolean wantsProvisional() {
        return true;
    }
}
