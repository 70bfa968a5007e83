package io.clearway.scenario.store;

import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Population;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.change.Change;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Keeps each scenario as its GeoJSON file. Only text that reads back as a scenario is ever written, and always in one
 * transaction with its revision.
 */
public final class ScenarioStore {
    private static final String SOURCE_NAME = "The scenario";
    private static final String LIST = "select id, area_id as area, name, saved_at, binned_at from scenario ";

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final RevisionStore revisions;

    public ScenarioStore(DataSource database) {
        jdbc = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        revisions = new RevisionStore(database);
    }

    public record Listed(
            long id,
            long area,
            String name,
            Instant savedAt,
            @Nullable Instant binnedAt) {}

    public StoredScenario create(long area, Scenario scenario, Author owner) {
        return create(area, scenario, owner, "Created the scenario");
    }

    public StoredScenario create(long area, Scenario scenario, Author owner, String summary) {
        String text = ScenarioGeoJson.write(scenario);
        Scenario readBack = ScenarioGeoJson.parse(text, SOURCE_NAME);
        return Objects.requireNonNull(transaction.execute(status -> {
            long id = jdbc.sql(
                            "insert into scenario (area_id, name, geojson, owner_id) values (?, ?, ?, ?) returning id")
                    .params(area, RevisionStore.oneLine(readBack.name()), text)
                    .param(owner.account())
                    .query(Long.class)
                    .single();
            var created = new StoredScenario(id, area, 1, text, readBack);
            revisions.add(created, owner, summary, List.of());
            return created;
        }));
    }

    /** Writes the version after {@code base}, or throws {@link StaleScenarioException} if there is one already. */
    public StoredScenario save(StoredScenario base, Scenario edited, Author author) {
        return save(base, edited, base.area(), author, Change::summary);
    }

    /** The same, on any area's roads, and with the revision's words chosen by the caller. */
    public StoredScenario save(
            StoredScenario base, Scenario edited, long area, Author author, Function<List<Change>, String> summary) {
        String text = ScenarioGeoJson.write(edited);
        Scenario readBack = readBack(edited, text, base.scenario());
        List<Change> changes = Change.between(base.scenario(), readBack);
        var saved = new StoredScenario(base.id(), area, base.version() + 1, text, readBack);
        transaction.executeWithoutResult(status -> {
            int written = jdbc.sql("""
                            update scenario
                            set name = ?, geojson = ?, area_id = ?, version = version + 1, saved_at = clock_timestamp()
                            where id = ? and version = ? and binned_at is null""")
                    .params(RevisionStore.oneLine(readBack.name()), text, area, base.id(), base.version())
                    .update();
            if (written == 0) {
                throw new StaleScenarioException(base);
            }
            revisions.add(saved, author, summary.apply(changes), changes);
        });
        return saved;
    }

    /** A population layer that is as it was has been read back before, and reading it is most of the work. */
    private static Scenario readBack(Scenario edited, String text, Scenario base) {
        if (!edited.all(Population.class).equals(base.all(Population.class))) {
            return ScenarioGeoJson.parse(text, SOURCE_NAME);
        }
        edited.checkSize(SOURCE_NAME);
        List<Feature> others = edited.features().stream()
                .filter(feature -> !(feature instanceof Population))
                .toList();
        Scenario rest = ScenarioGeoJson.parse(
                ScenarioGeoJson.write(new Scenario(edited.name(), others, edited.settings())), SOURCE_NAME);
        Iterator<Feature> read = rest.features().iterator();
        List<Feature> features = new ArrayList<>();
        edited.features().forEach(feature -> features.add(feature instanceof Population ? feature : read.next()));
        return new Scenario(rest.name(), features, rest.settings());
    }

    /** Empty for a scenario in the bin. */
    public Optional<StoredScenario> find(long id) {
        return jdbc.sql("select id, area_id, version, geojson from scenario where id = ? and binned_at is null")
                .param(id)
                .query(ScenarioStore::stored)
                .optional();
    }

    /** As {@link #find}, but reads no text if {@code known} is still the latest version. */
    public Optional<StoredScenario> latest(StoredScenario known) {
        return jdbc.sql("""
                        select id, area_id, version, case when version <> ? then geojson end as geojson
                        from scenario where id = ? and binned_at is null""")
                .params(known.version(), known.id())
                .query((row, index) -> row.getInt("version") == known.version() ? known : stored(row, index))
                .optional();
    }

    /** Makes other saves of the scenario wait until the caller's transaction ends. */
    public void lock(long id) {
        jdbc.sql("select id from scenario where id = ? for no key update")
                .param(id)
                .query(Long.class)
                .optional();
    }

    /** Those outside the bin, the most recently saved first. */
    public List<Listed> all() {
        return jdbc.sql(LIST + "where binned_at is null order by saved_at desc")
                .query(Listed.class)
                .list();
    }

    /** The most recently deleted first. */
    public List<Listed> binned() {
        return jdbc.sql(LIST + "where binned_at is not null order by binned_at desc")
                .query(Listed.class)
                .list();
    }

    /** Those with any revision on the area's roads, in the bin or not. */
    public List<Listed> everOn(long area) {
        return jdbc.sql(LIST + "where id in (select scenario_id from revision where area_id = ?) order by name")
                .param(area)
                .query(Listed.class)
                .list();
    }

    public boolean isBinned(long id) {
        return jdbc.sql("select exists (select from scenario where id = ? and binned_at is not null)")
                .param(id)
                .query(Boolean.class)
                .single();
    }

    public void setBinned(long id, boolean binned) {
        jdbc.sql("update scenario set binned_at = case when ? then clock_timestamp() end where id = ?")
                .params(binned, id)
                .update();
    }

    /** Deletes the scenario for good, with its revisions and plans. */
    public void delete(long id) {
        jdbc.sql("delete from scenario where id = ?").param(id).update();
    }

    static StoredScenario stored(ResultSet row, int index) throws SQLException {
        String text = row.getString("geojson");
        return new StoredScenario(
                row.getLong("id"),
                row.getLong("area_id"),
                row.getInt("version"),
                text,
                ScenarioGeoJson.parseStored(text));
    }
}
