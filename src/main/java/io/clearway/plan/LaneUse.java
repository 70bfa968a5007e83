package io.clearway.plan;

import io.clearway.roads.Segment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the lanes of one segment do under a plan: a feature of lanes.geojson. The four counts add up to today's lanes.
 *
 * @param segment an imported segment, or the part of one up to a zone's edge, an exit or a crossover. A part keeps
 *     the segment's id, and its new junctions have negative ids.
 * @param emergencyForward how many of the emergency lanes run forward
 * @param corridor the corridor's id where a lane runs against its normal direction
 * @param peakForward vehicles per hour, as are the capacities
 * @param load for each of the plan's load intervals, the traffic in percent of the capacity, in the busier direction;
 *     without trailing zeros
 */
public record LaneUse(
        Segment segment,
        int planForward,
        int planBackward,
        int emergency,
        int emergencyForward,
        int free,
        @Nullable Integer corridor,
        double peakForward,
        double peakBackward,
        double capacityForward,
        double capacityBackward,
        double vehicles,
        List<Integer> load) {}
