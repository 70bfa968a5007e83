package io.clearway.scenario.store;

import io.clearway.scenario.change.Change;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The history of scenarios. {@link ScenarioStore} adds to it with each save; only a revision's name ever changes. */
public final class RevisionStore {
    private static final String SELECT =
            "select number, area_id, author_id, author, saved_at, summary, name from revision where scenario_id = ? ";

    private final JdbcClient jdbc;

    public RevisionStore(DataSource database) {
        jdbc = JdbcClient.create(database);
    }

    void add(StoredScenario saved, Author author, String summary, List<Change> changes) {
        String[] subjects = changes.stream()
                .flatMap(change -> change.subjects().stream())
                .map(RevisionStore::oneLine)
                .distinct()
                .toArray(String[]::new);
        jdbc.sql("""
                        insert into revision (scenario_id, number, area_id, pieces, summary, subjects, author, author_id)
                        values (?, ?, ?, ?::uuid[], ?, ?, ?, ?)""")
                .params(saved.id(), saved.version(), saved.area(), Pieces.store(jdbc, saved.id(), saved.geoJson()))
                .params(oneLine(summary), subjects, author.name())
                .param(author.account())
                .update();
    }

    /** The newest first. */
    public List<Revision> of(long scenario) {
        return jdbc.sql(SELECT + "order by number desc")
                .param(scenario)
                .query(RevisionStore::revision)
                .list();
    }

    public Optional<Revision> find(long scenario, int number) {
        return jdbc.sql(SELECT + "and number = ?")
                .params(scenario, number)
                .query(RevisionStore::revision)
                .optional();
    }

    /** The scenario as that revision left it, even if it is in the bin. */
    public Optional<StoredScenario> content(long scenario, int number) {
        return jdbc.sql("select scenario_id as id, area_id, number as version, " + Pieces.TEXT
                        + " as geojson from revision where scenario_id = ? and number = ?")
                .params(scenario, number)
                .query(ScenarioStore::stored)
                .optional();
    }

    /** The newest revision after {@code since} that touched what the change is about. */
    public Optional<Revision> behind(long scenario, int since, Change change) {
        return jdbc.sql(SELECT + "and number > ? and subjects && ?::text[] order by number desc limit 1")
                .params(
                        scenario,
                        since,
                        change.subjects().stream().map(RevisionStore::oneLine).toArray(String[]::new))
                .query(RevisionStore::revision)
                .optional();
    }

    /** Null takes the name away. */
    public void name(long scenario, int number, @Nullable String name) {
        jdbc.sql("update revision set name = ? where scenario_id = ? and number = ?")
                .param(name)
                .params(scenario, number)
                .update();
    }

    /** A name in a file may hold any character, and PostgreSQL stores no zero. */
    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    private static Revision revision(ResultSet row, int index) throws SQLException {
        return new Revision(
                row.getInt("number"),
                row.getLong("area_id"),
                new Author(row.getObject("author_id", Long.class), row.getString("author")),
                row.getTimestamp("saved_at").toInstant(),
                row.getString("summary"),
                row.getString("name"));
    }
}
