package io.clearway.roads.address;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A street or a mapped building.
 *
 * @param near the nearest named town or district, which tells namesakes apart; empty if the area has none
 * @param point the building, or the street's point nearest to its middle
 * @param metresOff how far from that point a house on the street can be
 */
public record Location(String name, String near, Geometry shape, Point point, double metresOff) {
    public boolean isBuilding() {
        return shape instanceof Point;
    }
}
