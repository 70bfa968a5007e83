package io.clearway.flow.earliest;

import java.util.Arrays;

/**
 * The tree that a search grows from the sinks, with a bucket queue of the entries that are still to be scanned. An
 * entry is the copy of a node, and says how flow gets from it to its parent.
 */
final class SearchTree {
    /** {@link #via} of a sink's copy at which flow arrives. */
    static final int ROOT = Integer.MIN_VALUE;
    /** {@link #via} of a copy whose departure or arrival moves to the parent's layer. */
    static final int RETIME = ROOT + 1;
    /** {@link #via} of an entry that is only a reminder to offer {@link #RETIME} children to its parent. */
    static final int REMINDER = ROOT + 2;

    int[] node = new int[256];
    int[] layer = new int[256];
    int[] parent = new int[256];
    /** An arc a to follow, or ~a to take flow back from, or one of the constants. */
    int[] via = new int[256];

    boolean[] blocked = new boolean[256];
    int size;

    private int[] firstChild = new int[256];
    private int[] sibling = new int[256];
    private int[] nextQueued = new int[256];
    private int[] bucketFirst = new int[64];
    private int[] bucketLast = new int[64];
    private int bucket;
    private int lastBucket = -1;

    void clear() {
        size = 0;
        bucket = 0;
        lastBucket = -1;
    }

    /** Adds an entry, to be scanned {@code delay} buckets after the present one. */
    void add(int v, int at, int above, int how, int delay) {
        if (size == node.length) {
            grow();
        }
        int entry = size++;
        node[entry] = v;
        layer[entry] = at;
        parent[entry] = above;
        via[entry] = how;
        blocked[entry] = false;
        firstChild[entry] = -1;
        nextQueued[entry] = -1;
        if (above >= 0) {
            sibling[entry] = firstChild[above];
            firstChild[above] = entry;
        }
        int into = bucket + delay;
        if (into > lastBucket) {
            if (into >= bucketFirst.length) {
                bucketFirst = Arrays.copyOf(bucketFirst, 2 * into);
                bucketLast = Arrays.copyOf(bucketLast, 2 * into);
            }
            Arrays.fill(bucketFirst, lastBucket + 1, into + 1, -1);
            lastBucket = into;
        }
        if (bucketFirst[into] < 0) {
            bucketFirst[into] = entry;
        } else {
            nextQueued[bucketLast[into]] = entry;
        }
        bucketLast[into] = entry;
    }

    /** The next entry that is not blocked, or -1. */
    int poll() {
        while (bucket <= lastBucket) {
            int entry = bucketFirst[bucket];
            if (entry < 0) {
                bucket++;
            } else {
                bucketFirst[bucket] = nextQueued[entry];
                if (!blocked[entry]) {
                    return entry;
                }
            }
        }
        return -1;
    }

    /** Marks an entry whose way to its parent is full, and everything below it. */
    void block(int top) {
        int entry = top;
        while (true) {
            if (!blocked[entry]) {
                blocked[entry] = true;
                if (firstChild[entry] >= 0) {
                    entry = firstChild[entry];
                    continue;
                }
            }
            while (entry != top && sibling[entry] < 0) {
                entry = parent[entry];
            }
            if (entry == top) {
                return;
            }
            entry = sibling[entry];
        }
    }

    private void grow() {
        int length = size + size / 2;
        node = Arrays.copyOf(node, length);
        layer = Arrays.copyOf(layer, length);
        parent = Arrays.copyOf(parent, length);
        via = Arrays.copyOf(via, length);
        blocked = Arrays.copyOf(blocked, length);
        firstChild = Arrays.copyOf(firstChild, length);
        sibling = Arrays.copyOf(sibling, length);
        nextQueued = Arrays.copyOf(nextQueued, length);
    }
}
