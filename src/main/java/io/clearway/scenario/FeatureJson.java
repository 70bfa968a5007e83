package io.clearway.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import io.clearway.roads.RoadClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** One feature of a scenario file. */
final class FeatureJson {
    private enum Role {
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
        List<String> properties() {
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
    }

    static final int FROM_LAYER = -1;

    private FeatureJson() {}

    static boolean isPopulation(JsonNode json, Members file) {
        var properties = new Members(json, file.place(), new ArrayList<>()).child("properties");
        return properties.choice("role", Role.values(), false) == Role.POPULATION;
    }

    /** Null once a fault has been noted. Features count from 1. */
    static @Nullable Feature read(JsonNode json, int number, Members file, boolean hasPopulation) {
        var feature = new Members(json, file.place() + ", feature " + number, file.problems());
        Members properties = feature.child("properties").at(feature.place());
        String givenName = properties.text("name");
        if (givenName != null) {
            properties = properties.at(feature.place() + " (" + Words.quote(givenName) + ")");
        }
        Role role = properties.choice("role", Role.values(), true);
        Geometry geometry = null;
        try {
            geometry = GeometryJson.read(feature.child("geometry"));
            geometry = role == null ? geometry : fit(geometry, role);
        } catch (BadInputException e) {
            e.problems().forEach(properties::fault);
            geometry = null;
        }
        if (role == null) {
            return null;
        }
        refuseStrayProperties(properties, role);
        if (role == Role.ZONE && !hasPopulation && !properties.has("people")) {
            required(properties, "people", Limit.PEOPLE, "the number of people in the zone");
        }
        String name = givenName != null
                ? givenName
                : role.name().charAt(0) + Members.word(role).substring(1).replace('_', ' ') + " " + number;
        // The properties are read even when the shape is at fault, for the sake of their own faults.
        Geometry standIn = role == Role.REVERSAL || role == Role.ROAD || role == Role.ROUTE || role == Role.NEW_ROAD
                ? new GeometryFactory().createLineString()
                : new GeometryFactory().createPoint();
        Feature read = build(role, name, Objects.requireNonNullElse(geometry, standIn), properties);
        return geometry == null ? null : read;
    }

    static void write(Feature feature, ObjectNode json) {
        if (feature instanceof Feature.InactiveZone inactive) {
            write(inactive.zone(), json);
            json.withObject("/properties").put("orderedOut", false);
            return;
        }
        ObjectNode properties = json.put("type", "Feature").putObject("properties");
        properties.put(
                "role",
                feature instanceof Feature.RoadEdit
                        ? Members.word(Role.ROAD)
                        : feature instanceof Feature.NewRoad
                                ? Members.word(Role.NEW_ROAD)
                                : feature.getClass().getSimpleName().toLowerCase(Locale.ROOT));
        properties.put("name", feature.name());
        if (feature instanceof Feature.NewRoad || (feature instanceof Feature.RoadEdit && feature.proposal())) {
            properties.put("proposal", feature.proposal());
        }
        if (feature instanceof Feature.Zone zone) {
            writeZone(zone, properties);
        } else if (feature instanceof Feature.Shelter shelter) {
            Members.put(properties, "capacity", shelter.capacity());
            if (shelter.streetOnlyAddress() != null) {
                properties.put("streetOnlyAddress", shelter.streetOnlyAddress());
            }
        } else if (feature instanceof Feature.Closure closure) {
            Members.put(properties, "fromMinute", closure.fromMinute() == 0 ? null : closure.fromMinute());
            Members.put(properties, "untilMinute", closure.untilMinute());
        } else if (feature instanceof Feature.Hazard hazard) {
            HazardJson.write(hazard, properties);
        } else if (feature instanceof Feature.Facility facility) {
            TransportJson.writeFacility(facility, properties);
        } else if (feature instanceof Feature.Depot depot) {
            properties.put("vehicles", depot.vehicles());
        } else if (feature instanceof Feature.Reversal reversal) {
            properties.put("rule", Members.word(reversal.rule()));
        } else if (feature instanceof Feature.Post post) {
            properties.put("rule", Members.word(post.rule()));
        } else if (feature instanceof Feature.Sector sector) {
            writeDestination(sector, properties);
            Members.put(properties, "startMinute", sector.startMinute());
        } else if (feature instanceof Feature.Population cell) {
            Members.put(properties, "people", cell.people());
        } else if (feature instanceof Feature.Development development) {
            properties.put("people", development.people());
        } else if (feature instanceof Feature.NewRoad road) {
            properties.put("lanesForward", road.lanesForward());
            properties.put("lanesBackward", road.lanesBackward());
            properties.put("roadClass", Members.word(road.roadClass()));
            Members.put(properties, "kilometresPerHour", road.kilometresPerHour());
        } else if (feature instanceof Feature.RoadEdit edit) {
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
        GeometryJson.write(feature.geometry(), json.putObject("geometry"));
    }

    private static void writeZone(Feature.Zone zone, ObjectNode properties) {
        properties.put("people", zone.people());
        if (zone.source() != Feature.Zone.Source.TYPED) {
            properties.put("peopleSource", Members.word(zone.source()));
        }
        writeDestination(zone, properties);
        if (zone.leavingPercent() != 100) {
            Members.put(properties, "leavingPercent", zone.leavingPercent());
        }
        if (zone.withoutCarPercent() != 0) {
            Members.put(properties, "withoutCarPercent", zone.withoutCarPercent());
        }
        if (zone.startMinute() != 0) {
            Members.put(properties, "startMinute", zone.startMinute());
        }
        if (zone.departures() != null) {
            SettingsJson.writeDepartures(zone.departures(), properties);
        }
    }

    private static void writeDestination(Feature.Origin origin, ObjectNode properties) {
        if (origin.destination() != null) {
            properties.put("destination", origin.destination());
        }
    }

    private static Feature build(Role role, String name, Geometry geometry, Members properties) {
        return switch (role) {
            case ZONE ->
                readZone(name, geometry, properties)
                        .orderedOut(!properties.has("orderedOut") || properties.flag("orderedOut"));
            case POPULATION ->
                new Feature.Population(
                        name, geometry, required(properties, "people", Limit.POPULATION, "the number of people there"));
            case NEW_ROAD -> readNewRoad(name, (LineString) geometry, properties);
            case DEVELOPMENT ->
                new Feature.Development(name, geometry, (int)
                        required(properties, "people", Limit.PEOPLE, "the number who will live there"));
            case ROAD -> readRoad(name, (LineString) geometry, properties);
            case SHELTER ->
                new Feature.Shelter(
                        name,
                        (Point) geometry,
                        properties.whole("capacity", Limit.PEOPLE),
                        properties.text("streetOnlyAddress"));
            case EXIT -> new Feature.Exit(name, (Point) geometry);
            case STATION -> new Feature.Station(name, (Point) geometry);
            case CLOSURE -> {
                double from = properties.number("fromMinute", Limit.MINUTE, 0);
                yield new Feature.Closure(name, geometry, from, readUntil(properties, from));
            }
            case HAZARD -> HazardJson.read(name, geometry, properties);
            case FACILITY -> TransportJson.readFacility(name, (Point) geometry, properties);
            case DEPOT ->
                new Feature.Depot(name, (Point) geometry, (int) properties.number("vehicles", Limit.VEHICLES, 1));
            case PICKUP -> new Feature.Pickup(name, (Point) geometry);
            case CROSSOVER -> new Feature.Crossover(name, (Point) geometry);
            case SECTOR ->
                new Feature.Sector(
                        name, geometry, properties.text("destination"), properties.number("startMinute", Limit.MINUTE));
            case POST ->
                new Feature.Post(
                        name,
                        (Point) geometry,
                        Objects.requireNonNullElse(
                                properties.choice("rule", Feature.Post.Rule.values(), true), Feature.Post.Rule.PIN));
            case ROUTE -> new Feature.Route(name, (LineString) geometry);
            case REVERSAL ->
                new Feature.Reversal(
                        name,
                        (LineString) geometry,
                        Objects.requireNonNullElse(
                                properties.choice("rule", Feature.Reversal.Rule.values(), true),
                                Feature.Reversal.Rule.FORBID));
        };
    }

    private static Feature.RoadEdit readRoad(String name, LineString line, Members properties) {
        if (properties.has("closedUntilMinute")) {
            properties.fault("\"closedUntilMinute\" is not known. Rename it to \"untilMinute\".");
        }
        Double closedFrom = properties.number("closedFromMinute", Limit.MINUTE);
        return new Feature.RoadEdit(
                name,
                line,
                (long) required(properties, "osmWay", Limit.OSM_ID, "the id of the OpenStreetMap way that it corrects"),
                properties.whole("lanesForward", Limit.LANES),
                properties.whole("lanesBackward", Limit.LANES),
                properties.number("kilometresPerHour", Limit.KILOMETRES_PER_HOUR),
                properties.number("laneVehiclesPerHour", Limit.LANE_VEHICLES_PER_HOUR),
                closedFrom,
                readUntil(properties, closedFrom),
                properties.flag("open"),
                properties.flag("proposal"));
    }

    private static Feature.NewRoad readNewRoad(String name, LineString line, Members properties) {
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

    private static @Nullable Double readUntil(Members properties, @Nullable Double from) {
        Double until = properties.number("untilMinute", Limit.MINUTE);
        Optional<String> problem = Limit.reopeningProblem(from, until);
        problem.ifPresent(words -> properties.fault("untilMinute", words));
        return problem.isPresent() ? null : until;
    }

    private static double required(Members properties, String name, Limit limit, String what) {
        if (!properties.has(name)) {
            properties.fault("It has no \"" + name + "\". Give " + what + ".");
        }
        return properties.number(name, limit, 0);
    }

    /** With a population layer in the file, a zone may leave its head count to that: it is {@link #FROM_LAYER} at first. */
    private static Feature.Zone readZone(String name, Geometry geometry, Members properties) {
        int people = properties.has("people") ? (int) properties.number("people", Limit.PEOPLE, 0) : FROM_LAYER;
        double leavingPercent = properties.number("leavingPercent", Limit.PERCENT, 100);
        if (leavingPercent > 0 && leavingPercent < 1) {
            properties.fault(
                    "leavingPercent",
                    Limit.plain(leavingPercent) + " looks like a fraction. Give a percentage: 50 for half.");
        }
        return new Feature.Zone(
                name,
                geometry,
                people,
                properties.text("destination"),
                leavingPercent,
                properties.number("startMinute", Limit.MINUTE, 0),
                SettingsJson.readDepartures(properties),
                Objects.requireNonNullElse(
                        properties.choice("peopleSource", Feature.Zone.Source.values(), false),
                        Feature.Zone.Source.TYPED),
                properties.number("withoutCarPercent", Limit.PERCENT, 0));
    }

    /** A capacity on an exit would be ignored in silence, while its author counts on it. */
    private static void refuseStrayProperties(Members properties, Role role) {
        List<String> known = new ArrayList<>(role.properties());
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

    private static Geometry fit(Geometry geometry, Role role) {
        return switch (role) {
            case ZONE, SECTOR, HAZARD, DEVELOPMENT ->
                require(geometry instanceof Polygonal, geometry, role, "a polygon");
            case CLOSURE -> require(hasNoPoints(geometry), geometry, role, "a polygon or a line");
            case POPULATION ->
                require(
                        geometry instanceof Polygonal || (geometry instanceof Puntal && geometry.getNumPoints() == 1),
                        geometry,
                        role,
                        "a point or a polygon");
            case REVERSAL, ROAD, ROUTE, NEW_ROAD ->
                joined(require(geometry instanceof Lineal, geometry, role, "a line"));
            case SHELTER, EXIT, STATION, CROSSOVER, POST, FACILITY, DEPOT, PICKUP ->
                require(geometry instanceof Puntal && geometry.getNumPoints() == 1, geometry, role, "a single point")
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

    private static Geometry require(boolean fits, Geometry geometry, Role role, String wanted) {
        if (!fits) {
            throw new BadInputException("It is a " + geometry.getGeometryType() + ", but the role " + Members.word(role)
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
