package io.clearway.roads;

import org.locationtech.jts.geom.Geometry;

/**
 * Something drawn on the base map that takes no part in planning.
 *
 * @param kind OSM's word for it, such as {@code river} or {@code village}; {@code sea} for the sea
 * @param name the name, or empty
 * @param shape in longitude and latitude
 */
public record MapFeature(Layer layer, String kind, String name, Geometry shape) {
    public enum Layer {
        /** Polygons. */
        WATER,
        /** Lines. */
        WATERWAYS,
        /** Polygons. */
        BUILTUP,
        /** Points. */
        PLACES
    }
}
