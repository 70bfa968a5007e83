package io.clearway.access;

import io.clearway.access.Caller.Person;
import io.clearway.database.TestDatabase;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A database with one shared scenario. Its rows hold only what rights depend on. */
final class Team implements AutoCloseable {
    final TestDatabase server = TestDatabase.create();
    final SingleConnectionDataSource database =
            new SingleConnectionDataSource(server.url(), server.user(), server.password(), true);
    final JdbcClient jdbc = JdbcClient.create(database);
    final Rights rights = new Rights(database);
    final Shares shares = new Shares(database);
    final Activity activity = new Activity(database);
    final Person administrator = TestAccounts.administrator(database, "administrator");
    final Person owner = TestAccounts.person(database, "owner");
    final Person editor = TestAccounts.person(database, "editor");
    final Person viewer = TestAccounts.person(database, "viewer");
    final Person stranger = TestAccounts.person(database, "stranger");
    final long area = area();
    final long scenario = scenario(area, owner.account());

    Team() {
        shares.share(owner, scenario, editor.account(), Role.EDITOR);
        shares.share(owner, scenario, viewer.account(), Role.VIEWER);
    }

    /** For work on several threads. */
    DataSource connections() {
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

    UUID plan(long ofScenario, boolean provisional) {
        UUID id = UUID.randomUUID();
        jdbc.sql("insert into plan (id, scenario_id, scenario_geojson, plan_json, provisional)"
                        + " values (?, ?, '{}', '{}', ?)")
                .params(id, ofScenario, provisional)
                .update();
        return id;
    }

    Caller.LinkHolder link(String label) {
        return new Caller.LinkHolder(
                shares.createLink(owner, scenario, label, null).token());
    }

    @Override
    public void close() {
        database.destroy();
    }
}
