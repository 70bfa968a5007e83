package io.clearway.scenario.store;

import org.jspecify.annotations.Nullable;

/**
 * Who made a change.
 *
 * @param account null where Clearway runs without accounts
 */
public record Author(@Nullable Long account, String name) {
    public static final Author THIS_MACHINE = new Author(null, "This machine");
}
