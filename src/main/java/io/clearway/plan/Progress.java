package io.clearway.plan;

/** Hears how planning goes. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
    /** What is being done, in the planner's words, and the share of the work behind us, from 0 to 1. */
    void stage(String doing, double done);

    /** Sentences on the traffic with no plan and under the scenario's own orders. Each call replaces the last. */
    default void firstForecast(String sentences) {}

    /** An audited plan that later ones improve on. */
    default void provisional(Outcome outcome) {}

    /** First forecasts and provisional plans cost time, so they are made only for a listener that shows them. */
    default boolean wantsProvisional() {
        return false;
    }
}
