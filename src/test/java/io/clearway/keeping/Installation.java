package io.clearway.keeping;

import io.clearway.access.Caller;
import io.clearway.database.TestDatabase;
import io.clearway.plan.Planner;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.Extract;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.osm.OsmImport;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.store.StoredScenario;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A database of its own, and the causeway to put into it. */
final class Installation implements AutoCloseable {
    static final Path CAUSEWAY_FILE = Path.of("src/test/resources/scenarios/causeway-with-station.osm");
    static final Extract CAUSEWAY = OsmImport.read(CAUSEWAY_FILE);
    static final Scenario ISLAND =
            ScenarioGeoJson.read(Path.of("src/test/resources/scenarios/causeway-with-station.geojson"));

    final TestDatabase server = TestDatabase.create();
    final SingleConnectionDataSource database =
            new SingleConnectionDataSource(server.url(), server.user(), server.password(), true);
    final JdbcClient jdbc = JdbcClient.create(database);
    final Scenarios scenarios = new Scenarios(database);
    final AreaStore areas = new AreaStore(database);
    final PlanStore plans = new PlanStore(database);

    long area(String name, Extract extract) {
        return areas.save(name, false, extract).id();
    }

    StoredScenario island(Caller owner) {
        return scenarios.create(owner, area("Causeway", CAUSEWAY), ISLAND);
    }

    StoredPlan plan(StoredScenario source) {
        RoadNetwork roads = areas.network(source.area());
        return plans.save(
                source, Planner.plan(roads, source.scenario(), (doing, done) -> {}), roads.drivingSide(), false);
    }

    long count(String table) {
        return jdbc.sql("select count(*) from " + table).query(Long.class).single();
    }

    static Scenario withPeople(Scenario scenario, int people) {
        return new Scenario(
                scenario.name(),
                scenario.features().stream()
                        .map(feature ->
                                feature instanceof Feature.Zone zone ? zone.withPeople(people, zone.source()) : feature)
                        .toList(),
                scenario.settings());
    }

    static Scenario plus(Scenario scenario, List<? extends Feature> more) {
        return new Scenario(
                scenario.name(),
                Stream.<Feature>concat(scenario.features().stream(), more.stream())
                        .toList(),
                scenario.settings());
    }

    @Override
    public void close() {
        database.destroy();
    }
}
