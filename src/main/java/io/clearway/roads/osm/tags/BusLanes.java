package io.clearway.roads.osm.tags;

import io.clearway.roads.DrivingSide;
import io.clearway.roads.osm.file.Tags;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The lanes that {@code lanes} counts but cars may not use. OSM has three schemes for them, which often describe the
 * same lane, so the largest count holds and not the sum.
 *
 * @param total at least {@code forward + backward}; more where the tags do not give a lane's direction
 */
record BusLanes(int forward, int backward, int total) {
    static BusLanes parse(Tags tags, DirectionTag direction, DrivingSide side) {
        boolean right = side == DrivingSide.RIGHT;
        int forward = counted(tags, ":forward");
        int backward = counted(tags, ":backward");
        int onLeft = tags.is("busway:left", "lane") || tags.is("busway:both", "lane") ? 1 : 0;
        int onRight = tags.is("busway:right", "lane") || tags.is("busway:both", "lane") ? 1 : 0;
        int unsided = tags.is("busway", "lane") ? 1 : 0;
        int opposite = tags.is("busway", "opposite_lane")
                        || tags.is("busway:left", "opposite_lane")
                        || tags.is("busway:right", "opposite_lane")
                ? 1
                : 0;
        if (direction == DirectionTag.BOTH) {
            List<Boolean> lanes = reserved(tags, "");
            int half = lanes.size() / 2;
            onLeft = Math.max(Math.max(onLeft, unsided), count(lanes.subList(0, half)));
            onRight = Math.max(Math.max(onRight, unsided), count(lanes.subList(lanes.size() - half, lanes.size())));
            forward = Math.max(forward, right ? onRight : onLeft);
            backward = Math.max(Math.max(backward, opposite), right ? onLeft : onRight);
        } else if (direction == DirectionTag.BACKWARD) {
            backward = Math.max(backward, Math.max(onLeft + onRight, unsided));
            forward = Math.max(forward, opposite);
        } else {
            forward = Math.max(forward, Math.max(onLeft + onRight, unsided));
            backward = Math.max(backward, opposite);
        }
        return new BusLanes(forward, backward, Math.max(forward + backward, counted(tags, "")));
    }

    private static int counted(Tags tags, String direction) {
        String number = tags.first("lanes:psv" + direction, "lanes:bus" + direction);
        return Math.max(isCount(number) ? Integer.parseInt(number) : 0, count(reserved(tags, direction)));
    }

    private static boolean isCount(String value) {
        return value.length() == 1 && value.charAt(0) >= '0' && value.charAt(0) <= '9';
    }

    /** For each lane from the left, whether it is closed to cars. */
    private static List<Boolean> reserved(Tags tags, String direction) {
        String cars = tags.first(
                "motorcar:lanes" + direction,
                "motor_vehicle:lanes" + direction,
                "vehicle:lanes" + direction,
                "access:lanes" + direction);
        List<Boolean> closed = each(cars, "no");
        // A list longer than the lane count includes cycle lanes, which that count leaves out.
        if (closed.contains(true) && tags.is("lanes" + direction, String.valueOf(closed.size()))) {
            return closed;
        }
        List<Boolean> bus = each(tags.get("bus:lanes" + direction), "designated");
        return bus.contains(true) ? bus : each(tags.get("psv:lanes" + direction), "designated");
    }

    private static List<Boolean> each(String lanes, String value) {
        return lanes.isEmpty()
                ? List.of()
                : Arrays.stream(lanes.split("\\|", -1))
                        .map(lane -> lane.strip().equals(value))
                        .toList();
    }

    private static int count(List<Boolean> lanes) {
        return Collections.frequency(lanes, true);
    }
}
