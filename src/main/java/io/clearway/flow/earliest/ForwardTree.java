package io.clearway.flow.earliest;

import java.util.Arrays;

/**
 * The copies that a {@link ForwardSearch} has reached, as a set of layers for each node, and a bucket queue of the nodes
 * that are still to be scanned. An entry holds the layers in which a node was first reached by one way.
 */
final class ForwardTree {
    /** {@link #via} of flow that waits at the node. */
    static final int WAITING = Integer.MIN_VALUE;
    /** {@link #via} of a departure that moves here from the entry's {@link #origin}. */
    static final int RETIME = WAITING + 1;

    private static final int NODE = 0;
    private static final int VIA = 1;
    private static final int ORIGIN = 2;
    private static final int EARLIER = 3;
    private static final int FIELDS = 4;
    private static final int NOT_QUEUED = -2;

    /** Each node's bucket, below the number of nodes. The lowest is scanned first. Change it only between searches. */
    final int[] rank;

    private final int words;
    private final long[] reached;
    private final long[] unscanned;
    private final int[] lastEntry;
    private int entries;
    private int[] fields = new int[16 * FIELDS];
    private long[] entryLayers;

    private final int[] bucketFirst;
    private final int[] bucketLast;
    private final int[] nextQueued;
    private int bucket;
    private int queued;

    ForwardTree(int nodes, int words) {
        this.words = words;
        rank = new int[nodes];
        reached = new long[nodes * words];
        unscanned = new long[nodes * words];
        lastEntry = new int[nodes];
        entryLayers = new long[fields.length / FIELDS * words];
        bucketFirst = new int[nodes];
        bucketLast = new int[nodes];
        nextQueued = new int[nodes];
        Arrays.fill(lastEntry, -1);
        Arrays.fill(bucketFirst, -1);
        Arrays.fill(nextQueued, NOT_QUEUED);
    }

    void clear() {
        for (int entry = 0; entry < entries; entry++) {
            int node = node(entry);
            for (int w = node * words; w < (node + 1) * words; w++) {
                reached[w] = 0;
                unscanned[w] = 0;
            }
            lastEntry[node] = -1;
            nextQueued[node] = NOT_QUEUED;
        }
        Arrays.fill(bucketFirst, -1);
        entries = 0;
        queued = 0;
    }

    int entries() {
        return entries;
    }

    int node(int entry) {
        return fields[entry * FIELDS + NODE];
    }

    /** An arc a that was followed, or ~a that flow was taken back from, or one of the constants. */
    int via(int entry) {
        return fields[entry * FIELDS + VIA];
    }

    int origin(int entry) {
        return fields[entry * FIELDS + ORIGIN];
    }

    boolean isReached(int node) {
        return lastEntry[node] >= 0;
    }

    boolean isReached(int node, int layer) {
        return has(reached, node, layer);
    }

    /** The first reached layer that is also in the node's set in the array, or {@code Integer.MAX_VALUE}. */
    int firstReached(int node, long[] sets) {
        for (int w = 0; w < words; w++) {
            long both = reached[node * words + w] & sets[node * words + w];
            if (both != 0) {
                return w * Long.SIZE + Long.numberOfTrailingZeros(both);
            }
        }
        return Integer.MAX_VALUE;
    }

    /** The entry of a copy that was reached. */
    int entryOf(int node, int layer) {
        int entry = lastEntry[node];
        while (!has(entryLayers, entry, layer)) {
            entry = fields[entry * FIELDS + EARLIER];
        }
        return entry;
    }

    private boolean has(long[] sets, int set, int layer) {
        return (sets[set * words + layer / Long.SIZE] & (1L << layer)) != 0;
    }

    /** Makes an entry of those of the layers that are new to the node, if there are any, and queues the node. */
    void add(int node, long[] layers, int via, int origin) {
        long any = 0;
        for (int w = 0; w < words; w++) {
            long fresh = layers[w] & ~reached[node * words + w];
            entryLayers[entries * words + w] = fresh;
            reached[node * words + w] |= fresh;
            unscanned[node * words + w] |= fresh;
            any |= fresh;
        }
        if (any == 0) {
            return;
        }
        fields[entries * FIELDS + NODE] = node;
        fields[entries * FIELDS + VIA] = via;
        fields[entries * FIELDS + ORIGIN] = origin;
        fields[entries * FIELDS + EARLIER] = lastEntry[node];
        lastEntry[node] = entries++;
        if (entries * FIELDS == fields.length) {
            fields = Arrays.copyOf(fields, 2 * fields.length);
            entryLayers = Arrays.copyOf(entryLayers, 2 * entryLayers.length);
        }
        if (nextQueued[node] == NOT_QUEUED) {
            enqueue(node);
        }
    }

    private void enqueue(int node) {
        int into = rank[node];
        if (bucketFirst[into] < 0) {
            bucketFirst[into] = node;
        } else {
            nextQueued[bucketLast[into]] = node;
        }
        bucketLast[into] = node;
        nextQueued[node] = -1;
        bucket = Math.min(bucket, into);
        queued++;
    }

    /** The node to scan next, or -1. It stays in the queue until {@link #remove}. */
    int peek() {
        if (queued == 0) {
            return -1;
        }
        while (bucketFirst[bucket] < 0) {
            bucket++;
        }
        return bucketFirst[bucket];
    }

    /** Takes out the node that {@link #peek} gave, and hands over the layers that it gained since its last scan. */
    void remove(int node, long[] gained) {
        bucketFirst[rank[node]] = nextQueued[node];
        nextQueued[node] = NOT_QUEUED;
        queued--;
        for (int w = 0; w < words; w++) {
            gained[w] = unscanned[node * words + w];
            unscanned[node * words + w] = 0;
        }
    }
}
