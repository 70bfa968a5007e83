package io.clearway.scenario.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The record of one save.
 *
 * @param number the scenario's version after it
 * @param summary what it changed, in words
 * @param name null unless someone has named it
 */
public record Revision(
        int number,
        long area,
        Author author,
        Instant savedAt,
        String summary,
        @Nullable String name) {
    /** Such as "14" or "14, Agreed with the county". */
    public String label() {
        return number + (name == null ? "" : ", " + name);
    }
}
