package io.clearway.web.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.plan.LaneUse;
import io.clearway.roads.Basis;
import io.clearway.roads.Lanes;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class LaneDifferenceTest {
    /** A part, between two marks in metres, of a segment with two lanes each way. */
    private static LaneUse part(int from, int to, int forward, int backward, int emergency) {
        var line = new GeometryFactory().createLineString(new Coordinate[] {
            new Coordinate(8, 49 + from / 111e3), new Coordinate(8, 49 + to / 111e3)
        });
        var segment = new Segment(
                7,
                70,
                -from,
                -to,
                "Causeway",
                "",
                RoadClass.PRIMARY,
                Segment.Form.ROAD,
                Segment.Access.PUBLIC,
                false,
                new Lanes(2, 2, 0, Basis.TAGGED),
                60,
                Basis.TAGGED,
                to - from,
                line);
        return new LaneUse(
                segment,
                forward,
                backward,
                emergency,
                0,
                4 - forward - backward - emergency,
                1,
                0,
                0,
                0,
                0,
                0,
                List.of());
    }

    private static List<String> between(List<LaneUse> first, List<LaneUse> second) {
        return LaneDifference.between(first, second).stream()
                .map(lane -> Math.round(lane.metres()) + " m: " + lane.first() + " / " + lane.second())
                .toList();
    }

    @Property(seed = "6", tries = 100)
    void theSameLanesCutAtOtherPlacesDoNotDiffer(
            @ForAll @IntRange(min = 5, max = 995) int first, @ForAll @IntRange(min = 5, max = 995) int second) {
        assertThat(between(
                        List.of(part(0, first, 4, 0, 0), part(first, 1000, 4, 0, 0)),
                        List.of(part(0, second, 4, 0, 0), part(second, 1000, 4, 0, 0))))
                .isEmpty();
    }

    @Test
    void eachMetreThatDiffersIsCountedOnce() {
        assertThat(between(List.of(part(0, 700, 4, 0, 0)), List.of(part(200, 1000, 3, 0, 1))))
                .containsExactly(
                        "500 m: 2 reversed lanes / 1 reversed lane, 1 emergency lane",
                        "300 m: As today / 1 reversed lane, 1 emergency lane",
                        "200 m: 2 reversed lanes / As today");
    }

    @Test
    void theDirectionOfAReversalCountsButTheTrafficBesideAnEmergencyLaneDoesNot() {
        assertThat(between(List.of(part(0, 100, 4, 0, 0)), List.of(part(0, 100, 0, 4, 0))))
                .containsExactly("100 m: 2 reversed lanes / 2 reversed lanes, the other way");
        assertThat(between(List.of(part(0, 100, 1, 0, 1)), List.of(part(0, 100, 2, 1, 1))))
                .isEmpty();
    }
}
