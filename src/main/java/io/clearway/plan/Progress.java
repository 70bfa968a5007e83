package io.clearway.plan;

/** Hears how planning goes. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
    /** What is being done, in the planner's words, and the share of the work behind us, from 0 to 1. */
    void stage(String doing, double done);

    /** An audited plan that later ones improve on. */
    default void provisional(Outcome outcome) {}

    /** Provisional plans cost time, so they are made only for a listener that shows them. */
    default boolean wantsProvisional() {
        return false;
    }
}
