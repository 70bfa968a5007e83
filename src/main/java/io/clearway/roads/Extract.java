package io.clearway.roads;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * All that Clearway takes from one OpenStreetMap file.
 *
 * @param bounds the rectangle around the roads
 * @param dataDate when the data left OpenStreetMap, if the file says
 */
public record Extract(
        RoadNetwork network,
        List<MapFeature> features,
        List<Site> sites,
        ImportReport report,
        Bounds bounds,
        Optional<Instant> dataDate) {
    public Extract {
        features = List.copyOf(features);
        sites = List.copyOf(sites);
    }

    /** Whether the map says so in its town's name, as the demo does at every size and in every format. */
    public boolean isFictional() {
        return features.stream()
                .anyMatch(feature ->
                        feature.kind().equals("town") && feature.name().endsWith(" (fictional)"));
    }
}
