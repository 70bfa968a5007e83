package io.clearway.keeping;

import io.clearway.input.FullDisk;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Words a failure to save that comes of a full disk, whether the server's or the database's. */
public final class NoRoom {
    private static final String DISK_FULL_STATE = "53100";

    private NoRoom() {}

    /** Empty for a failure of any other kind. */
    public static Optional<String> explain(Throwable failure) {
        if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLException sql && DISK_FULL_STATE.equals(sql.getSQLState()))) {
            return Optional.of("The database's disk is full, and nothing was saved. Make room on it, then try again.");
        }
        return FullDisk.isCauseOf(failure) ? Optional.of(FullDisk.MESSAGE) : Optional.empty();
    }
}
