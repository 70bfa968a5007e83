package io.clearway.flow.model;

/** An amount of one commodity that enters {@code arcs[i]} at step {@code enters[i]}. A static flow has only step 0. */
public record Route(int commodity, double amount, int[] arcs, int[] enters) {
    public Route carrying(double otherAmount) {
        return new Route(commodity, otherAmount, arcs, enters);
    }

    public int arrival(Instance instance) {
        return enters[arcs.length - 1] + instance.roadOf(arcs[arcs.length - 1]).transit();
    }
}
