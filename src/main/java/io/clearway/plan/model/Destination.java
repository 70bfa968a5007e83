package io.clearway.plan.model;

import org.jspecify.annotations.Nullable;

/**
 * A place of safety, and the nodes from which it takes people in.
 *
 * @param capacity in people; null for no limit
 */
public record Destination(
        String name, Kind kind, int[] nodes, @Nullable Integer capacity) {
    public enum Kind {
        SHELTER,
        EXIT,
        OUT_OF_THE_ZONES
    }
}
