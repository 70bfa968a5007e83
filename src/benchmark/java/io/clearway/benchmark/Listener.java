package io.clearway.benchmark;

import io.clearway.plan.Outcome;
import io.clearway.plan.Progress;

/** Asks for first forecasts and provisional plans, as the browser does. */
record Listener(Runnable onForecast, Runnable onProvisional) implements Progress {
    @Override
    public void stage(String doing, double done) {}

    @Override
    public void provisional(Outcome outcome) {
        onProvisional.run();
    }

    @Override
    public void firstForecast(String sentences) {
        onForecast.run();
    }

    @Override
    public boolean wantsProvisional() {
        return true;
    }
}
