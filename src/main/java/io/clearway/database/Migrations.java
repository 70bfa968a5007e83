package io.clearway.database;

import io.clearway.input.BadInputException;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;

/** Brings a database to this version's schema. Processes that do so at once take turns. */
public final class Migrations {
    private Migrations() {}

    /** For the commands that run without Spring. */
    public static void apply(Login login) {
        apply(Flyway.configure()
                .dataSource(login.connect())
                // A PostGIS server has PostGIS's own tables in its schema before our first migration.
                .baselineOnMigrate(true)
                .baselineVersion("0")
                .load());
    }

    /** Refuses a database that a newer Clearway has changed, since this one could damage it. */
    public static void apply(Flyway flyway) {
        if (Arrays.stream(flyway.info().all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new BadInputException("This database was written by a newer Clearway. Upgrade this one to open it.");
        }
        flyway.migrate();
    }
}
