package io.clearway.flow.model;

/** What goes from one node to another. The demand caps it, and is infinite where there is no cap. */
public record Commodity(int source, int sink, double demand) {
    public Commodity {
        if (source == sink) {
            throw new IllegalArgumentException("Node " + source + " is a commodity's source and its sink");
        }
    }
}
