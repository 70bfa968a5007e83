package io.clearway.flow.model;

/** A road between two nodes. Each lane admits {@code laneCapacity} per step, which leaves {@code transit} steps later. */
public record Road(int from, int to, int transit, int forward, int backward, double laneCapacity, boolean reversible) {
    public int lanes() {
        return forward + backward;
    }
}
