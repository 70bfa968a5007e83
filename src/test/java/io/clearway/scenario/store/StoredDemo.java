package io.clearway.scenario.store;

import io.clearway.roads.Extract;
import io.clearway.roads.osm.OsmImport;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.ScenarioGeoJson;
import java.nio.file.Path;
import javax.sql.DataSource;

/** The demo town and its scenario, for tests that need something stored. */
public final class StoredDemo {
    private static final Extract TOWN = OsmImport.read(Path.of("data/demo.osm.gz"));

    private StoredDemo() {}

    public static StoredScenario in(DataSource database) {
        long area = new AreaStore(database).save("Demo", true, TOWN).id();
        return new ScenarioStore(database)
                .create(area, ScenarioGeoJson.read(Path.of("data/demo.geojson")), Author.THIS_MACHINE);
    }
}
