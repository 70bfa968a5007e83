package io.clearway.keeping.file;

import io.clearway.input.Ceiling;
import io.clearway.roads.Extract;
import io.clearway.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario file holds. docs/saving.md gives the format.
 *
 * @param origin null for plain GeoJSON, which does not say what roads it was made on
 * @param roads null unless they were exported with it
 */
public record ScenarioFile(
        Scenario scenario,
        @Nullable Origin origin,
        @Nullable Extract roads) {
    public static final String EXTENSION = ".clearway";
    public static final String MEDIA_TYPE = "application/zip";
    public static final int MAX_BYTES = Ceiling.FILE_BYTES.most();

    /** The revision that was exported, and its area. */
    public record Origin(int revision, String area, boolean fictional, int segments, String fingerprint) {}

    /** A name that every file system takes. */
    public static String nameFor(Scenario scenario) {
        String stem = scenario.name().replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
        stem = stem.substring(0, stem.offsetByCodePoints(0, Math.min(60, stem.codePointCount(0, stem.length()))))
                .replaceAll("^-|-$", "");
        return (stem.isEmpty() ? "scenario" : stem) + EXTENSION;
    }
}
