package io.clearway.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import org.locationtech.jts.geom.Geometry;

/** A zone's properties in a scenario file. */
final class ZoneJson {
    static final int FROM_LAYER = -1;

    private ZoneJson() {}

    /** With a population layer in the file, a zone may leave its head count to that: it is {@link #FROM_LAYER} at first. */
    static Feature.Zone read(String name, Geometry geometry, Members properties) {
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

    static void write(Feature.Zone zone, ObjectNode properties) {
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

    static void writeDestination(Feature.Origin origin, ObjectNode properties) {
        if (origin.destination() != null) {
            properties.put("destination", origin.destination());
        }
    }
}
