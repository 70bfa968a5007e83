package io.clearway.jobs.work;

import io.clearway.simulation.Sumo;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A worker's entry among the living. */
final class Roster {
    private final JdbcClient jdbc;
    private final String name;
    private volatile Duration clockError = Duration.ZERO;

    Roster(DataSource database, String name) {
        jdbc = JdbcClient.create(database);
        this.name = name;
    }

    void sign(int solves, long heapBytes, Duration validFor) {
        jdbc.sql("""
                        insert into worker values (?, ?, ?, clock_timestamp() + ? * interval '1 millisecond', ?)
                        on conflict (name) do update set alive_until = excluded.alive_until, has_sumo = excluded.has_sumo""")
                .params(
                        name,
                        solves,
                        heapBytes,
                        validFor.toMillis(),
                        Sumo.installed().isPresent())
                .update();
        Instant before = Instant.now();
        Instant theirs = jdbc.sql("select clock_timestamp()")
                .query(Timestamp.class)
                .single()
                .toInstant();
        Instant after = Instant.now();
        // A slow answer says little about the clocks.
        if (Duration.between(before, after).compareTo(validFor.dividedBy(8)) < 0) {
            clockError = Duration.between(after, theirs);
        }
    }

    /** The database's time, so that machines whose clocks differ do not take each other for dead. */
    Instant now() {
        return Instant.now().plus(clockError);
    }

    boolean anotherIsIdle() {
        return jdbc.sql("""
                        select exists (select from live_worker where name <> ? and not exists (
                            select from job where worker = name and state = 'running' and active))""").param(name).query(Boolean.class).single();
    }

    /** Whether this worker lacks SUMO, and another has it. */
    boolean onlyOthersHaveSumo() {
        return jdbc.sql(
                        "select coalesce(bool_or(name <> ?) and not bool_or(name = ?), false) from live_worker where has_sumo")
                .params(name, name)
                .query(Boolean.class)
                .single();
    }

    void leave() {
        jdbc.sql("delete from worker where name = ?").param(name).update();
    }
}
