package io.clearway.scenario;

import io.clearway.input.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** What a feature of a scenario file is, with the properties and the kind of geometry that go with that. */
enum Role {
    ZONE,
    SHELTER,
    EXIT,
    STATION,
    CLOSURE,
    CROSSOVER,
    REVERSAL,
    POPULATION,
    ROAD,
    SECTOR,
    POST,
    ROUTE,
    HAZARD,
    FACILITY,
    DEPOT,
    PICKUP,
    NEW_ROAD,
    DEVELOPMENT;

    /** Without "open", "proposal", "roadClass", "future", "sketch" and "orderedOut": many lists have a column of their own by such a name. */
    private List<String> properties() {
        return switch (this) {
            case ZONE ->
                List.of(
                        "people",
                        "peopleSource",
                        "destination",
                        "leavingPercent",
                        "startMinute",
                        "departures",
                        "withoutCarPercent");
            case FACILITY ->
                Stream.concat(TransportJson.RIDERS.stream(), Stream.of("destination"))
                        .toList();
            case SHELTER -> List.of("capacity");
            case CLOSURE -> List.of("fromMinute", "untilMinute");
            case HAZARD -> List.of("fromMinute", "untilMinute", "sparesBridges");
            case REVERSAL, POST -> List.of("rule");
            case SECTOR -> List.of("destination", "startMinute");
            case POPULATION, DEVELOPMENT -> List.of("people");
            case NEW_ROAD -> List.of("lanesForward", "lanesBackward", "kilometresPerHour");
            case ROAD ->
                List.of(
                        "osmWay",
                        "lanesForward",
                        "lanesBackward",
                        "kilometresPerHour",
                        "laneVehiclesPerHour",
                        "closedFromMinute",
                        "untilMinute");
            case EXIT, STATION, CROSSOVER, ROUTE, DEPOT, PICKUP -> List.of();
        };
    }

    /** A capacity on an exit would be ignored in silence, while its author counts on it. */
    void refuseStrayProperties(Members properties) {
        List<String> known = new ArrayList<>(properties());
        known.add("role");
        properties.refuseSlipsOf(known);
        for (Role other : Role.values()) {
            for (String name : other.properties()) {
                // Zero is what a GIS puts in a number column that cannot be null.
                if (!known.contains(name)
                        && properties.has(name)
                        && properties.get(name).asDouble(1) != 0) {
                    known.add(name);
                    properties.fault(
                            name, "Only a " + rolesWith(name) + " has this. Empty it, or change the feature's role.");
                }
            }
        }
    }

    private static String rolesWith(String property) {
        return Arrays.stream(Role.values())
                .filter(role -> role.properties().contains(property))
                .map(Members::word)
                .collect(Collectors.joining(" or a "));
    }

    /** The geometry as this role holds it. Throws a {@link BadInputException} if it is of another kind. */
    Geometry fit(Geometry geometry) {
        return switch (this) {
            case ZONE, SECTOR, HAZARD, DEVELOPMENT -> require(geometry instanceof Polygonal, geometry, "a polygon");
            case CLOSURE -> require(hasNoPoints(geometry), geometry, "a polygon or a line");
            case POPULATION ->
                require(
                        geometry instanceof Polygonal || (geometry instanceof Puntal && geometry.getNumPoints() == 1),
                        geometry,
                        "a point or a polygon");
            case REVERSAL, ROAD, ROUTE, NEW_ROAD -> joined(require(geometry instanceof Lineal, geometry, "a line"));
            case SHELTER, EXIT, STATION, CROSSOVER, POST, FACILITY, DEPOT, PICKUP ->
                require(geometry instanceof Puntal && geometry.getNumPoints() == 1, geometry, "a single point")
                        .getGeometryN(0);
        };
    }

    private static boolean hasNoPoints(Geometry geometry) {
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            if (geometry.getGeometryN(i) instanceof Puntal) {
                return false;
            }
        }
        return true;
    }

    private Geometry require(boolean fits, Geometry geometry, String wanted) {
        if (!fits) {
            throw new BadInputException("It is a " + geometry.getGeometryType() + ", but the role " + Members.word(this)
                    + " needs " + wanted + ". Draw it again, or change its role.");
        }
        return geometry;
    }

    /** The line's direction is its meaning, so parts are joined only where each starts at the end of the last. */
    private static Geometry joined(Geometry lines) {
        if (lines instanceof LineString) {
            return lines;
        }
        var points = new CoordinateList();
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            Geometry part = lines.getGeometryN(i);
            if (i > 0 && !points.getCoordinate(points.size() - 1).equals2D(part.getCoordinate())) {
                throw new BadInputException("Its parts do not join into one line. Make each part its own feature.");
            }
            points.add(part.getCoordinates(), false);
        }
        return GeometryJson.narrow(lines.getFactory().createLineString(points.toCoordinateArray()));
    }
}
