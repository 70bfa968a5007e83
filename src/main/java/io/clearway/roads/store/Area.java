package io.clearway.roads.store;

import io.clearway.roads.Bounds;
import io.clearway.roads.DrivingSide;
import java.time.Instant;
import java.util.Optional;

/**
 * One imported OpenStreetMap file.
 *
 * @param dataDate when the data left OpenStreetMap, if the file said
 */
public record Area(
        long id,
        String name,
        boolean fictional,
        Bounds bounds,
        DrivingSide drivingSide,
        int segmentCount,
        Instant importedAt,
        Optional<Instant> dataDate) {}
