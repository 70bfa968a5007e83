package io.clearway.flow;

import io.clearway.flow.model.Instance;

/** The sizes past which an instance is refused, and the work after which a search settles for what it has. */
final class Limits {
    static final long SEARCH_WORK = 5_000_000_000L;

    private static final int LAST_STEP = 100_000;
    private static final int ROAD_COPIES = 20_000_000;

    private Limits() {}

    static int lastStep(Instance instance) {
        return Math.min(LAST_STEP, ROAD_COPIES / Math.max(1, instance.roads().size()));
    }
}
