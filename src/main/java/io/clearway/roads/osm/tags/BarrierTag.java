package io.clearway.roads.osm.tags;

import io.clearway.roads.osm.file.Tags;
import java.util.Set;

/** What a node on a road does to cars. */
public enum BarrierTag {
    OPEN,
    /** Residents can open it. */
    GATE,
    BLOCK;

    private static final Set<String> GATES =
            Set.of("gate", "lift_gate", "swing_gate", "sliding_gate", "sliding_beam", "chain", "rope");
    private static final Set<String> BLOCKS = Set.of(
            "bollard",
            "block",
            "jersey_barrier",
            "cycle_barrier",
            "motorcycle_barrier",
            "bus_trap",
            "sump_buster",
            "planter",
            "log",
            "debris",
            "fence",
            "wall",
            "guard_rail",
            "ditch",
            "stile",
            "turnstile",
            "kissing_gate");

    /** On a main road, a gate with no access tag is a snow gate or a level crossing, and stands open */
    public static BarrierTag parse(Tags tags, boolean mainRoad) {
        String barrier = tags.get("barrier");
        if (barrier.isEmpty() || barrier.equals("no")) {
            return OPEN;
        }
        return switch (AccessTag.parse(tags)) {
            case EVERYONE -> OPEN;
            case PRIVATE -> GATE;
            case NOBODY -> BLOCK;
            case UNTAGGED -> {
                if (BLOCKS.contains(barrier)) {
                    yield BLOCK;
                }
                yield GATES.contains(barrier) && (!mainRoad || tags.is("locked", "yes")) ? GATE : OPEN;
            }
        };
    }

    public static boolean isGate(Tags tags) {
        return GATES.contains(tags.get("barrier"));
    }
}
