package io.clearway.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.roads.Basis;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Lanes;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

public class LaneTest {
    /** A road that runs 11 km due north. */
    public static LaneUse use(
            int forward, int backward, int shared, int planForward, int planBackward, int inboundEmergency) {
        var line = new GeometryFactory()
                .createLineString(new Coordinate[] {new Coordinate(0.005, 0.001), new Coordinate(0.005, 0.1)});
        var lanes = new Lanes(forward, backward, shared, Basis.TAGGED);
        var segment = new Segment(
                7,
                70,
                -1,
                2,
                "Causeway",
                "A1",
                RoadClass.PRIMARY,
                Segment.Form.ROAD,
                Segment.Access.PUBLIC,
                true,
                lanes,
                60,
                Basis.ASSUMED,
                11_000,
                line);
        int free = lanes.total() - planForward - planBackward - inboundEmergency;
        return new LaneUse(
                segment,
                planForward,
                planBackward,
                inboundEmergency,
                0,
                free,
                1,
                900,
                10,
                1300,
                20,
                2500,
                List.of(0, 1, 49, 50, 89, 90, 100));
    }

    private static List<String> picture(LaneUse use, DrivingSide side) {
        return Lane.planned(use, side).stream()
                .map(lane -> lane.role() + " " + lane.heading())
                .toList();
    }

    @Test
    void theEmergencyLaneKeepsItsKerbOnEitherSideOfTheRoad() {
        LaneUse threeOut = use(2, 2, 0, 3, 0, 1);
        assertThat(picture(threeOut, DrivingSide.RIGHT))
                .containsExactly("EMERGENCY BACKWARD", "REVERSED FORWARD", "EVACUATION FORWARD", "EVACUATION FORWARD");
        assertThat(picture(threeOut, DrivingSide.LEFT))
                .containsExactly("EVACUATION FORWARD", "EVACUATION FORWARD", "REVERSED FORWARD", "EMERGENCY BACKWARD");
    }

    @Test
    void aSharedLaneIsNeverReversed() {
        assertThat(picture(use(0, 0, 1, 0, 1, 0), DrivingSide.RIGHT)).containsExactly("EVACUATION BACKWARD");
    }

    @Property(seed = "2", tries = 400)
    void onlyTheLanesBeyondADirectionsOwnAreReversed(
            @ForAll @IntRange(min = 1, max = 4) int forward,
            @ForAll @IntRange(max = 4) int backward,
            @ForAll @IntRange(max = 5) int planForward,
            @ForAll @IntRange(max = 3) int planBackward,
            @ForAll DrivingSide side) {
        Assume.that(planForward + planBackward <= forward + backward);
        List<Lane> lanes = Lane.planned(use(forward, backward, 0, planForward, planBackward, 0), side);
        assertThat(lanes)
                .hasSize(forward + backward)
                .filteredOn(lane -> lane.role() == Lane.Role.REVERSED)
                .hasSize(Math.max(0, planForward - forward) + Math.max(0, planBackward - backward));
    }
}
