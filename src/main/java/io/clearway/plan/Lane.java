package io.clearway.plan;

import io.clearway.roads.DrivingSide;
import io.clearway.roads.Lanes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** One lane of a cross-section. Cross-sections are listed from left to right, looking along the segment. */
public record Lane(Role role, Heading heading) {
    public enum Role {
        TODAY,
        EVACUATION,
        REVERSED,
        EMERGENCY,
        FREE;

        /** The name in map tiles and style sheets. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum Heading {
        FORWARD,
        BACKWARD,
        EITHER
    }

    public static List<Lane> today(Lanes lanes, DrivingSide side) {
        List<Lane> across = new ArrayList<>();
        add(across, lanes.backward(), Role.TODAY, Heading.BACKWARD);
        add(across, lanes.shared(), Role.TODAY, Heading.EITHER);
        add(across, lanes.forward(), Role.TODAY, Heading.FORWARD);
        return mirroredFor(side, across);
    }

    /** Each direction fills the road from its own kerb, so free lanes lie between the two streams. */
    public static List<Lane> planned(LaneUse use, DrivingSide side) {
        List<Lane> across = new ArrayList<>();
        add(across, use.planBackward(), Role.EVACUATION, Heading.BACKWARD);
        add(across, use.emergency() - use.emergencyForward(), Role.EMERGENCY, Heading.BACKWARD);
        add(across, use.free(), Role.FREE, Heading.EITHER);
        add(across, use.emergencyForward(), Role.EMERGENCY, Heading.FORWARD);
        add(across, use.planForward(), Role.EVACUATION, Heading.FORWARD);

        List<Lane> today = today(use.segment().lanes(), DrivingSide.RIGHT);
        for (int i = 0; i < Math.min(across.size(), today.size()); i++) {
            Lane lane = across.get(i);
            Heading normal = today.get(i).heading;
            if (lane.role == Role.EVACUATION && normal != Heading.EITHER && normal != lane.heading) {
                across.set(i, new Lane(Role.REVERSED, lane.heading));
            }
        }
        return mirroredFor(side, across);
    }

    private static void add(List<Lane> across, int count, Role role, Heading heading) {
        across.addAll(Collections.nCopies(count, new Lane(role, heading)));
    }

    private static List<Lane> mirroredFor(DrivingSide side, List<Lane> keepingRight) {
        if (side == DrivingSide.LEFT) {
            Collections.reverse(keepingRight);
        }
        return List.copyOf(keepingRight);
    }
}
