package io.clearway.jobs.queue;

import io.clearway.roads.Bounds;
import io.clearway.roads.download.Overpass;
import org.jspecify.annotations.Nullable;

/**
 * What a worker needs to know for an import.
 *
 * @param fileName what messages call the file
 * @param bytes the size of an upload
 * @param download null for an upload
 */
public record ImportRequest(
        String areaName,
        String fileName,
        long bytes,
        @Nullable Download download) {
    public record Download(Overpass.Server server, Bounds box) {}
}
