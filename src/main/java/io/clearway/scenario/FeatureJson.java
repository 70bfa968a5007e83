package io.clearway.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** One feature of a scenario file. */
final class FeatureJson {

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
            geometry = role == null ? geometry : role.fit(geometry);
        } catch (BadInputException e) {
            e.problems().forEach(properties::fault);
            geometry = null;
        }
        if (role == null) {
            return null;
        }
        role.refuseStrayProperties(properties);
        if (role == Role.ZONE && !hasPopulation && !properties.has("people")) {
            properties.required("people", Limit.PEOPLE, "the number of people in the zone");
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
            ZoneJson.write(zone, properties);
        } else if (feature instanceof Feature.Shelter shelter) {
            Members.put(properties, "capacity", shelter.capacity());
            if (shelter.streetOnlyAddress() != null) {
                properties.put("streetOnlyAddress", shelter.streetOnlyAddress());
            }
        } else if (feature instanceof Feature.Closure closure) {
            RoadJson.writeClosure(closure, properties);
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
            ZoneJson.writeDestination(sector, properties);
            Members.put(properties, "startMinute", sector.startMinute());
        } else if (feature instanceof Feature.Population cell) {
            Members.put(properties, "people", cell.people());
        } else if (feature instanceof Feature.Development development) {
            properties.put("people", development.people());
        } else if (feature instanceof Feature.NewRoad road) {
            RoadJson.writeNewRoad(road, properties);
        } else if (feature instanceof Feature.RoadEdit edit) {
            RoadJson.writeEdit(edit, properties);
        }
        GeometryJson.write(feature.geometry(), json.putObject("geometry"));
    }

    private static Feature build(Role role, String name, Geometry geometry, Members properties) {
        return switch (role) {
            case ZONE ->
                ZoneJson.read(name, geometry, properties)
                        .orderedOut(!properties.has("orderedOut") || properties.flag("orderedOut"));
            case POPULATION ->
                new Feature.Population(
                        name, geometry, properties.required("people", Limit.POPULATION, "the number of people there"));
            case NEW_ROAD -> RoadJson.readNewRoad(name, (LineString) geometry, properties);
            case DEVELOPMENT ->
                new Feature.Development(name, geometry, (int)
                        properties.required("people", Limit.PEOPLE, "the number who will live there"));
            case ROAD -> RoadJson.readEdit(name, (LineString) geometry, properties);
            case SHELTER ->
                new Feature.Shelter(
                        name,
                        (Point) geometry,
                        properties.whole("capacity", Limit.PEOPLE),
                        properties.text("streetOnlyAddress"));
            case EXIT -> new Feature.Exit(name, (Point) geometry);
            case STATION -> new Feature.Station(name, (Point) geometry);
            case CLOSURE -> RoadJson.readClosure(name, geometry, properties);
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
}
