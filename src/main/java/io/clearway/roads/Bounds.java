package io.clearway.roads;

import org.locationtech.jts.geom.Envelope;

/** A rectangle in degrees of longitude and latitude. */
public record Bounds(double west, double south, double east, double north) {
    public static Bounds of(Envelope envelope) {
        return new Bounds(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
    }

    public Envelope envelope() {
        return new Envelope(west, east, south, north);
    }
}
