package io.clearway.access;

import io.clearway.access.Caller.Person;
import io.clearway.database.TestDatabase;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A database with one shared scenario. Its rows hold only what rights depend on. */
public final class Team implements AutoCloseable {
    final TestDatabase server = TestDatabase.create();
    public final SingleConnectionDataSource database =
            new SingleConnectionDataSource(server.url(), server.user(), server.password(), true);
    public final JdbcClient jdbc = JdbcClient.create(database);
    public final Rights rights = new Rights(database);
    public final Shares shares = new Shares(database);
    public final Activity activity = new Activity(database);
    public final Person administrator = TestAccounts.administrator(database, "administrator");
    public final Person owner = TestAccounts.person(database, "owner");
    public final Person editor = TestAccounts.person(database, "editor");
    public final Person viewer = TestAccounts.person(database, "viewer");
    public final Person stranger = TestAccounts.person(database, "stranger");
    public final long area = area();
    public final long scenario = scenario(area, owner.account());

    public Team() {
        shares.share(owner, scenario, editor.account(), Role.EDITOR);
        shares.share(owner, scenario, viewer.account(), Role.VIEWER);
    }

    /** For work on several threads. */
    public DataSource connections() {
        return server.connect();
    }

    long area() {
        return jdbc.sql("""
                        insert into area (name, fictional, west, south, east, north, segment_count, driving_side, report)
                        values ('Area', true, 0, 0, 1, 1, 0, 'RIGHT', '{}') returning id""").query(Long.class).single();
    }

    long scenario(long inArea, Long ownerId) {
        return jdbc.sql("insert into scenario (area_id, name, geojson, owner_id) values (?, 'Flood', '{}', ?)"
                        + " returning id")
                .params(inArea, ownerId)
                .query(Long.class)
                .single();
    }

    UUID plan(long ofScenario, boolean provisional, boolean inBatch) {
        jdbc.sql("""
                        insert into revision (scenario_id, number, area_id, pieces, author, summary)
                        values (?, 1, ?, '{}', '', '') on conflict do nothing""").params(ofScenario, area).update();
        return jdbc.sql("""
                        insert into plan
                        (id, scenario_id, revision, area_id, scenario_geojson, plan_json, provisional, in_batch)
                        values (gen_random_uuid(), ?, 1, ?, '{}', '{}', ?, ?) returning id""")
                .params(ofScenario, area, provisional, inBatch)
                .query(UUID.class)
                .single();
    }

    public Caller.LinkHolder link(String label) {
        return new Caller.LinkHolder(
                shares.createLink(owner, scenario, label, null).token());
    }

    @Override
    public void close() {
        database.destroy();
    }
}
