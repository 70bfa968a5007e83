package io.clearway.scenario.store;

import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Keeps each scenario as its GeoJSON file. Only text that reads back as a scenario is ever written. */
public final class ScenarioStore {
    private static final String SOURCE_NAME = "The scenario";

    private final JdbcClient jdbc;

    public ScenarioStore(DataSource database) {
        jdbc = JdbcClient.create(database);
    }

    public record Listed(long id, long area, String name) {}

    public StoredScenario create(long area, Scenario scenario) {
        String text = ScenarioGeoJson.write(scenario);
        Scenario readBack = ScenarioGeoJson.parse(text, SOURCE_NAME);
        long id = jdbc.sql("insert into scenario (area_id, name, geojson) values (?, ?, ?) returning id")
                .params(area, readBack.name(), text)
                .query(Long.class)
                .single();
        return new StoredScenario(id, area, 1, text, readBack);
    }

    /** Writes the version after {@code base}, or throws {@link StaleScenarioException} if there is one already. */
    public StoredScenario save(StoredScenario base, Scenario edited) {
        String text = ScenarioGeoJson.write(edited);
        Scenario readBack = ScenarioGeoJson.parse(text, SOURCE_NAME);
        int written = jdbc.sql("""
                        update scenario set name = ?, geojson = ?, version = version + 1, saved_at = clock_timestamp()
                        where id = ? and version = ?""")
                .params(readBack.name(), text, base.id(), base.version())
                .update();
        if (written == 0) {
            throw new StaleScenarioException(base);
        }
        return new StoredScenario(base.id(), base.area(), base.version() + 1, text, readBack);
    }

    public Optional<StoredScenario> find(long id) {
        return jdbc.sql("select area_id, version, geojson from scenario where id = ?")
                .param(id)
                .query((row, n) -> {
                    String text = row.getString("geojson");
                    Scenario scenario = ScenarioGeoJson.parse(text, SOURCE_NAME);
                    return new StoredScenario(id, row.getLong("area_id"), row.getInt("version"), text, scenario);
                })
                .optional();
    }

    /** The most recently saved first. */
    public List<Listed> all() {
        return jdbc.sql("select id, area_id as area, name from scenario order by saved_at desc")
                .query(Listed.class)
                .list();
    }

    /** Deletes the scenario and its plans. */
    public void delete(long id) {
        jdbc.sql("delete from scenario where id = ?").param(id).update();
    }
}
