package io.clearway.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.roads.RoadClass;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** The properties of road edits, new roads and closures in a scenario file. */
final class RoadJson {
    private RoadJson() {}

    static Feature.RoadEdit readEdit(String name, LineString line, Members properties) {
        if (properties.has("closedUntilMinute")) {
            properties.fault("\"closedUntilMinute\" is not known. Rename it to \"untilMinute\".");
        }
        Double closedFrom = properties.number("closedFromMinute", Limit.MINUTE);
        return new Feature.RoadEdit(
                name,
                line,
                (long) properties.required("osmWay", Limit.OSM_ID, "the id of the OpenStreetMap way that it corrects"),
                properties.whole("lanesForward", Limit.LANES),
                properties.whole("lanesBackward", Limit.LANES),
                properties.number("kilometresPerHour", Limit.KILOMETRES_PER_HOUR),
                properties.number("laneVehiclesPerHour", Limit.LANE_VEHICLES_PER_HOUR),
                closedFrom,
                readUntil(properties, closedFrom),
                properties.flag("open"),
                properties.flag("proposal"));
    }

    static void writeEdit(Feature.RoadEdit edit, ObjectNode properties) {
        properties.put("osmWay", edit.osmWay());
        Members.put(properties, "lanesForward", edit.lanesForward());
        Members.put(properties, "lanesBackward", edit.lanesBackward());
        Members.put(properties, "kilometresPerHour", edit.kilometresPerHour());
        Members.put(properties, "laneVehiclesPerHour", edit.laneVehiclesPerHour());
        Members.put(properties, "closedFromMinute", edit.closedFromMinute());
        Members.put(properties, "untilMinute", edit.closedUntilMinute());
        if (edit.confirmsOpen()) {
            properties.put("open", true);
        }
    }

    static Feature.NewRoad readNewRoad(String name, LineString line, Members properties) {
        int forward = (int) properties.number("lanesForward", Limit.LANES, 1);
        if (forward == 0) {
            properties.fault("lanesForward", Feature.NewRoad.NO_LANE);
        }
        return new Feature.NewRoad(
                name,
                line,
                Math.max(1, forward),
                (int) properties.number("lanesBackward", Limit.LANES, 1),
                Objects.requireNonNullElse(
                        properties.choice("roadClass", RoadClass.values(), true), RoadClass.TERTIARY),
                properties.number(
                        "kilometresPerHour", Limit.KILOMETRES_PER_HOUR, Feature.NewRoad.USUAL_KILOMETRES_PER_HOUR),
                !properties.has("proposal") || properties.flag("proposal"));
    }

    static void writeNewRoad(Feature.NewRoad road, ObjectNode properties) {
        properties.put("lanesForward", road.lanesForward());
        properties.put("lanesBackward", road.lanesBackward());
        properties.put("roadClass", Members.word(road.roadClass()));
        Members.put(properties, "kilometresPerHour", road.kilometresPerHour());
    }

    static Feature.Closure readClosure(String name, Geometry geometry, Members properties) {
        double from = properties.number("fromMinute", Limit.MINUTE, 0);
        return new Feature.Closure(name, geometry, from, readUntil(properties, from));
    }

    static void writeClosure(Feature.Closure closure, ObjectNode properties) {
        Members.put(properties, "fromMinute", closure.fromMinute() == 0 ? null : closure.fromMinute());
        Members.put(properties, "untilMinute", closure.untilMinute());
    }

    private static @Nullable Double readUntil(Members properties, @Nullable Double from) {
        Double until = properties.number("untilMinute", Limit.MINUTE);
        Optional<String> problem = Limit.reopeningProblem(from, until);
        problem.ifPresent(words -> properties.fault("untilMinute", words));
        return problem.isPresent() ? null : until;
    }
}
