package io.clearway.flow.earliest;

import io.clearway.flow.graph.Digraph;
import java.util.List;

/**
 * One commodity that must get from its sources to any of the sinks. Flow waits only at its source.
 *
 * @param sources several may share a node
 * @param sinks each on a node of its own; flow never leaves one
 * @param steadyFrom the step from which no capacity changes any more
 */
public record Transshipment(
        Digraph graph, int[] transit, Capacity capacity, int steadyFrom, List<Source> sources, List<Sink> sinks) {

    /** What an arc admits at a step. */
    @FunctionalInterface
    public interface Capacity {
        double at(int arc, int step);
    }

    /** {@code amounts[i]} may leave from {@code steps[i]} on; the steps ascend. */
    public record Source(int node, int[] steps, double[] amounts) {
        public double total() {
            double total = 0;
            for (double amount : amounts) {
                total += amount;
            }
            return total;
        }
    }

    /** Takes in {@code capacity} in all, which may be infinite. */
    public record Sink(int node, double capacity) {}

    public double supply() {
        return sources.stream().mapToDouble(Source::total).sum();
    }
}
