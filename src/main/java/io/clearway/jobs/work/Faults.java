package io.clearway.jobs.work;

import io.clearway.input.BadInputException;
import io.clearway.input.FullDisk;
import io.clearway.simulation.SimulationException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.springframework.transaction.TransactionException;

/** Tells what is worth another attempt from what is not, and puts the rest into the planner's words. */
public final class Faults {
    /** A lost connection, a server that stops or starts, too many connections, a deadlock, a stalled transaction. */
    private static final String PASSING_STATES = "08...|57P0.|53300|40...|25P03";

    private static final String DISK_FULL_STATE = "53100";

    private Faults() {}

    static boolean passes(Throwable failure) {
        return hasState(failure, PASSING_STATES)
                || causes(failure).anyMatch(SQLTransientConnectionException.class::isInstance)
                // What a pool says, without a state, when asked to roll back on a connection that it has dropped.
                || failure instanceof TransactionException;
    }

    public static List<String> explain(Throwable failure) {
        if (failure instanceof BadInputException bad) {
            return bad.problems();
        }
        if (failure instanceof SimulationException) {
            return List.of(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
            return List.of("Clearway ran out of memory. Use a smaller area, or give Java more memory.");
        }
        if (FullDisk.isCauseOf(failure)) {
            return List.of(FullDisk.MESSAGE);
        }
        if (hasState(failure, DISK_FULL_STATE)) {
            return List.of("The database's disk is full, and nothing was saved. Make room on it, then try again.");
        }
        return List.of("Clearway met a fault of its own, and nothing was saved. Its log has the details: " + failure);
    }

    public static void log(Logger log, String what, Throwable failure) {
        if (!(failure instanceof BadInputException)) {
            log.error("{} failed", what, failure);
        }
    }

    private static boolean hasState(Throwable failure, String pattern) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && Objects.requireNonNullElse(sql.getSQLState(), "").matches(pattern));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
