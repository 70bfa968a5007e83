package io.clearway.jobs.batch;

import io.clearway.plan.Plan;

/** The two times that evacuation studies print, each in a table of its own. */
public enum Share {
    NINETY,
    ALL;

    public String label() {
        return this == NINETY ? "90%" : "100%";
    }

    public double of(Plan.Times times) {
        return this == NINETY ? times.p90() : times.p100();
    }
}
