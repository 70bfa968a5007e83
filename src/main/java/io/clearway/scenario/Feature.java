package io.clearway.scenario;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Something that the planner puts on the map. Geometries are in longitude and latitude. */
public sealed interface Feature {
    String name();

    Geometry geometry();

    /**
     * A danger zone: a polygon or several.
     *
     * @param destination the name of its shelter or exit; null for any safe place
     * @param leavingPercent the share of its people who leave, 0 to 100
     * @param startMinute when its order to leave is given
     * @param departures its own curve; null for the scenario's
     */
    record Zone(
            String name,
            Geometry geometry,
            int people,
            @Nullable String destination,
            double leavingPercent,
            double startMinute,
            @Nullable Departures departures)
            implements Feature {

        public Zone(String name, Geometry geometry, int people) {
            this(name, geometry, people, null, 100, 0, null);
        }

        public int leaving() {
            return (int) Math.round(people * leavingPercent / 100);
        }
    }

    /** A shelter for {@code capacity} people; null means no limit. */
    record Shelter(String name, Point geometry, @Nullable Integer capacity) implements Feature {}

    /** A place on a road beyond which people are safe. */
    record Exit(String name, Point geometry) implements Feature {}

    /** Where emergency vehicles start. */
    record Station(String name, Point geometry) implements Feature {}

    /** Nobody may use the roads that this polygon or line touches, from {@code fromMinute} on. */
    record Closure(String name, Geometry geometry, double fromMinute) implements Feature {}

    /** A gap that crews open in the median of a divided road. */
    record Crossover(String name, Point geometry) implements Feature {}

    /** The planner's word on reversing the roads along a line, which is drawn in the direction of the contraflow. */
    record Reversal(String name, LineString geometry, Rule rule) implements Feature {
        public enum Rule {
            FORCE,
            ALLOW,
            FORBID
        }
    }
}
