package io.clearway.plan;

import java.util.List;

/** A plan, with the lanes of every segment that it uses or changes. */
public record Outcome(Plan plan, List<LaneUse> lanes) {}
