package io.clearway.roads.download;

import io.clearway.roads.Bounds;

/**
 * A place that the search found.
 *
 * @param kind OSM's word for it, such as {@code county}; may be empty
 * @param within the larger places around it; may be empty
 * @param outline a GeoJSON geometry
 */
public record Place(String name, String kind, String within, Bounds bounds, String outline) {}
