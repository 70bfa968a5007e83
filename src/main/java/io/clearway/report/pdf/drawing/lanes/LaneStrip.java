package io.clearway.report.pdf.drawing.lanes;

import io.clearway.plan.Lane;
import io.clearway.plan.Lane.Heading;
import io.clearway.plan.LaneUse;
import io.clearway.report.crews.Arm;
import io.clearway.roads.DrivingSide;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One lane as it is drawn. A road's are listed from left to right, looking forward: away from its arm's junction. */
record LaneStrip(Paint paint, Heading heading) {
    static List<LaneStrip> today(Arm arm, DrivingSide side) {
        return seenFrom(
                arm,
                Lane.today(arm.segment().lanes(), side).stream()
                        .map(lane -> new LaneStrip(Paint.OPEN, lane.heading()))
                        .toList());
    }

    /** In the order of the map on the screen. A lane that the plan does not need runs as today, unless it is shut. */
    static List<LaneStrip> planned(Arm arm, DrivingSide side) {
        Arm along = arm.forward() ? arm : arm.farEnd();
        List<Lane> today = Lane.today(arm.segment().lanes(), side);
        LaneUse use = arm.use();
        List<Lane> lanes = use == null ? today : Lane.planned(use, side);
        List<LaneStrip> strips = new ArrayList<>();
        for (int i = 0; i < lanes.size(); i++) {
            Heading heading = lanes.get(i).heading();
            strips.add(
                    switch (lanes.get(i).role()) {
                        case REVERSED -> new LaneStrip(Paint.REVERSED, heading);
                        case EVACUATION -> new LaneStrip(Paint.EVACUATION, heading);
                        case EMERGENCY -> new LaneStrip(Paint.EMERGENCY, heading);
                        case TODAY, FREE -> spare(along, today.get(i).heading(), use);
                    });
        }
        return seenFrom(arm, strips);
    }

    private static LaneStrip spare(Arm along, Heading usual, @Nullable LaneUse use) {
        boolean forward = usual != Heading.BACKWARD && along.lanesOut() > (use == null ? 0 : use.planForward());
        boolean backward = usual != Heading.FORWARD && along.lanesIn() > (use == null ? 0 : use.planBackward());
        return new LaneStrip(forward || backward ? Paint.OPEN : Paint.CLOSED, usual);
    }

    private static List<LaneStrip> seenFrom(Arm arm, List<LaneStrip> alongSegment) {
        if (arm.forward()) {
            return alongSegment;
        }
        List<LaneStrip> turned =
                new ArrayList<>(alongSegment.stream().map(LaneStrip::turned).toList());
        Collections.reverse(turned);
        return turned;
    }

    private LaneStrip turned() {
        return new LaneStrip(
                paint,
                switch (heading) {
                    case FORWARD -> Heading.BACKWARD;
                    case BACKWARD -> Heading.FORWARD;
                    case EITHER -> Heading.EITHER;
                });
    }

    boolean opposes(LaneStrip other) {
        return heading != other.heading && paint != Paint.CLOSED && other.paint != Paint.CLOSED;
    }

    /** Whether two neighbours meet head-on where no centre line parts them today. */
    boolean needsConesBeside(LaneStrip other) {
        return opposes(other) && (paint == Paint.REVERSED || other.paint == Paint.REVERSED);
    }
}
