package io.clearway.flow;

import io.clearway.flow.model.Instance;
import io.clearway.input.BadInputException;

/** The sizes past which an instance is refused, and the work after which a search settles for what it has. */
final class Limits {
    static final long SEARCH_WORK = 5_000_000_000L;
    static final long EXACT_WORK = 60_000_000_000L;

    private static final int LAST_STEP = 100_000;
    private static final int ROAD_COPIES_FOR_ONE_SINK = 20_000_000;
    private static final int ROAD_COPIES = 4_000_000;

    private Limits() {}

    /** The latest clearance of a transshipment. */
    static int lastStep(Instance instance) {
        return Math.min(
                LAST_STEP,
                ROAD_COPIES_FOR_ONE_SINK / Math.max(1, instance.roads().size()));
    }

    static void requireHorizon(Instance instance, int horizon, long layers) {
        if (horizon > LAST_STEP) {
            throw new BadInputException("The horizon " + horizon + " is past the limit of " + LAST_STEP
                    + ". Use longer steps: less transit and more laneCapacity.");
        }
        if (layers * instance.roads().size() > ROAD_COPIES) {
            throw new BadInputException(instance.roads().size() + " roads in " + layers
                    + " layers of time are past the limit of " + ROAD_COPIES
                    + " copies of roads. Condense time with a larger --delta.");
        }
    }
}
