package io.clearway.flow.graph;

import java.util.Arrays;

/** A binary heap of numbers by key, for Dijkstra's algorithm. A number may be in it more than once. */
public final class NodeHeap {
    private int[] nodes = new int[64];
    private double[] keys = new double[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(int node, double key) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) / 2] > key) {
            nodes[at] = nodes[(at - 1) / 2];
            keys[at] = keys[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        nodes[at] = node;
        keys[at] = key;
    }

    public double smallestKey() {
        return keys[0];
    }

    public int poll() {
        int smallest = nodes[0];
        int node = nodes[--size];
        double key = keys[size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            nodes[at] = nodes[child];
            keys[at] = keys[child];
            at = child;
        }
        nodes[at] = node;
        keys[at] = key;
        return smallest;
    }
}
