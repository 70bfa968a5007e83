package io.clearway.plan.schedule;

import io.clearway.plan.model.Origin;

/**
 * People who leave one origin in one step and drive without waiting.
 *
 * @param arcs of the network; an origin's trips on the same route share the array
 */
public record Trip(Origin origin, double people, int departs, int arrives, int[] arcs, int destination) {}
