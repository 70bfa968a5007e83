package io.clearway.flow.earliest;

import java.util.Arrays;

/**
 * The tree that a search grows from the sinks, with a bucket queue of the entries that are still to be scanned. An
 * entry is the copy of a node, and says how flow gets from it to its parent.
 *
 * <p>Large trees are read in no particular order, so an entry's fields lie side by side in one array.
 */
final class SearchTree {
    /** {@link #via} of a sink's copy at which flow arrives. */
    static final int ROOT = Integer.MIN_VALUE;
    /** {@link #via} of a copy whose departure or arrival moves to the parent's layer. */
    static final int RETIME = ROOT + 1;
    /** {@link #via} of an entry that is only a reminder to offer {@link #RETIME} children to its parent. */
    static final int REMINDER = ROOT + 2;

    private static final int NODE = 0;
    private static final int LAYER = 1;
    private static final int PARENT = 2;
    private static final int VIA = 3;
    private static final int BLOCKED = 4;
    private static final int FIRST_CHILD = 5;
    private static final int SIBLING = 6;
    private static final int NEXT_QUEUED = 7;
    private static final int FIELDS = 8;

    private int[] fields = new int[256 * FIELDS];
    private int end;
    private int[] bucketFirst = new int[64];
    private int[] bucketLast = new int[64];
    private int bucket;
    private int lastBucket = -1;

    int node(int entry) {
        return fields[entry + NODE];
    }

    int layer(int entry) {
        return fields[entry + LAYER];
    }

    /** -1 for a root. */
    int parent(int entry) {
        return fields[entry + PARENT];
    }

    /** An arc a to follow, or ~a to take flow back from, or one of the constants. */
    int via(int entry) {
        return fields[entry + VIA];
    }

    boolean isBlocked(int entry) {
        return fields[entry + BLOCKED] != 0;
    }

    void clear() {
        end = 0;
        bucket = 0;
        lastBucket = -1;
    }

    void bury(Marks marks) {
        for (int entry = 0; entry < end; entry += FIELDS) {
            marks.bury(node(entry), layer(entry));
        }
    }

    /** Adds an entry, to be scanned {@code delay} buckets after the present one. */
    void add(int node, int layer, int parent, int via, int delay) {
        if (end == fields.length) {
            fields = Arrays.copyOf(fields, end / FIELDS * 3 / 2 * FIELDS);
        }
        int entry = end;
        end += FIELDS;
        fields[entry + NODE] = node;
        fields[entry + LAYER] = layer;
        fields[entry + PARENT] = parent;
        fields[entry + VIA] = via;
        fields[entry + BLOCKED] = 0;
        fields[entry + FIRST_CHILD] = -1;
        fields[entry + NEXT_QUEUED] = -1;
        if (parent >= 0) {
            fields[entry + SIBLING] = fields[parent + FIRST_CHILD];
            fields[parent + FIRST_CHILD] = entry;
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
            fields[bucketLast[into] + NEXT_QUEUED] = entry;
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
                bucketFirst[bucket] = fields[entry + NEXT_QUEUED];
                if (!isBlocked(entry)) {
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
            if (!isBlocked(entry)) {
                fields[entry + BLOCKED] = 1;
                if (fields[entry + FIRST_CHILD] >= 0) {
                    entry = fields[entry + FIRST_CHILD];
                    continue;
                }
            }
            while (entry != top && fields[entry + SIBLING] < 0) {
                entry = parent(entry);
            }
            if (entry == top) {
                return;
            }
            entry = fields[entry + SIBLING];
        }
    }
}
