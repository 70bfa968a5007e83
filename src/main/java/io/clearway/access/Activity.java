package io.clearway.access;

import io.clearway.scenario.store.Author;
import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The record of who did what. An entry is part of the transaction that is open on the same data source. */
public final class Activity {
    private final JdbcClient jdbc;
    private final Rights rights;

    public Activity(DataSource database) {
        jdbc = JdbcClient.create(database);
        rights = new Rights(database);
    }

    public record Entry(Instant at, String who, String what) {}

    /** {@code what} is a sentence without its subject or full stop: "Moved the scenario to the bin" */
    public void record(Caller caller, long scenario, String what) {
        record(caller.author(), scenario, what);
    }

    public void record(Author author, long scenario, String what) {
        insert(author, scenario, what);
    }

    /** For what belongs to no scenario: accounts, tokens and areas. Administrators read it. */
    public void recordForTeam(Caller caller, String what) {
        insert(caller.author(), null, what);
    }

    /** The newest first. */
    public List<Entry> of(Caller caller, long scenario, int limit) {
        rights.require(caller, Action.READ, scenario);
        return newest("scenario_id = " + scenario, limit);
    }

    /** The newest first. */
    public List<Entry> ofTeam(Caller caller, int limit) {
        rights.requireAdministrator(caller);
        return newest("scenario_id is null", limit);
    }

    private List<Entry> newest(String condition, int limit) {
        return jdbc.sql("select happened_at as at, who, what from activity where " + condition
                        + " order by id desc limit ?")
                .param(limit)
                .query(Entry.class)
                .list();
    }

    private void insert(Author author, @Nullable Long scenario, String what) {
        jdbc.sql("insert into activity (account_id, who, scenario_id, what) values (?, ?, ?, ?)")
                .params(author.account(), author.name(), scenario, what)
                .update();
    }
}
