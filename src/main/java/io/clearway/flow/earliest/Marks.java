package io.clearway.flow.earliest;

import java.util.Arrays;

/** Which copies of the nodes the present search has seen, and which are dead. One byte each keeps them in the cache. */
final class Marks {
    private static final byte DEAD = Byte.MAX_VALUE;

    private final int nodes;
    private byte[][] marks = new byte[0][];
    private byte search;

    Marks(int nodes) {
        this.nodes = nodes;
    }

    void startSearch(int layers) {
        int known = marks.length;
        if (known < layers) {
            marks = Arrays.copyOf(marks, layers);
            for (int layer = known; layer < layers; layer++) {
                marks[layer] = new byte[nodes];
            }
        }
        if (++search == DEAD) {
            search = 1;
            for (byte[] layer : marks) {
                for (int node = 0; node < nodes; node++) {
                    layer[node] = layer[node] == DEAD ? DEAD : 0;
                }
            }
        }
    }

    /** Marks a copy as seen. Returns false if it was already, or is dead. */
    boolean see(int node, int layer) {
        if (marks[layer][node] >= search) {
            return false;
        }
        marks[layer][node] = search;
        return true;
    }

    void bury(int node, int layer) {
        marks[layer][node] = DEAD;
    }
}
