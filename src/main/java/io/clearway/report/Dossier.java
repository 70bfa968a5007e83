package io.clearway.report;

import io.clearway.plan.Outcome;
import io.clearway.roads.MapFeature;
import io.clearway.roads.RoadNetwork;
import io.clearway.scenario.Scenario;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a plan's files are made from. Equal dossiers give equal files.
 *
 * @param scenario as it was planned
 * @param roads as imported, before the scenario's edits
 * @param link the address of a share link to print as a QR code
 */
public record Dossier(
        Outcome outcome,
        Scenario scenario,
        RoadNetwork roads,
        List<MapFeature> scenery,
        Provenance provenance,
        @Nullable String link) {
    public Dossier {
        scenario = scenario.withoutInactiveZones();
    }

    /**
     * Where the plan comes from.
     *
     * @param revision such as "14" or "14, Agreed with the county"; for a scenario file, its name and a checksum
     * @param dataDate when the roads left OpenStreetMap, if known
     */
    public record Provenance(
            String area,
            boolean fictional,
            String revision,
            ZonedDateTime madeAt,
            @Nullable Instant dataDate) {

        /** What a file says of its roads. OpenStreetMap's licence asks for it. */
        public String credit() {
            return fictional
                    ? "Fictional: the roads and people are made up."
                    : "Map data © OpenStreetMap contributors, under the Open Database License (openstreetmap.org/copyright).";
        }
    }
}
