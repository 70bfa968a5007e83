package io.clearway.plan.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.clearway.plan.LaneUse;
import io.clearway.plan.Outcome;
import io.clearway.plan.Plan;
import io.clearway.plan.RoadFailures.Failure;
import io.clearway.roads.DrivingSide;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.store.StoredScenario;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Keeps plans. Each is written whole or not at all, and never changed. */
public final class PlanStore {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final JdbcTemplate batches;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;

    public PlanStore(DataSource database) {
        batches = new JdbcTemplate(database);
        jdbc = JdbcClient.create(batches);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
    }

    public StoredPlan save(StoredScenario source, Outcome outcome, DrivingSide side, boolean provisional) {
        UUID id = UUID.randomUUID();
        List<LaneUse> lanes = outcome.lanes();
        double mostVehicles =
                lanes.stream().mapToDouble(LaneUse::vehicles).max().orElse(0);
        var rows = IntStream.range(0, lanes.size())
                .mapToObj(number -> LaneRows.values(id, number, lanes.get(number), side, mostVehicles))
                .toList();
        transaction.executeWithoutResult(status -> {
            jdbc.sql(
                            "insert into plan (id, scenario_id, scenario_geojson, plan_json, provisional) values (?, ?, ?, ?, ?)")
                    .params(id, source.id(), source.geoJson(), write(outcome.plan()), provisional)
                    .update();
            batches.batchUpdate(LaneRows.INSERT, rows);
        });
        return new StoredPlan(id, outcome.plan(), source.scenario(), provisional);
    }

    /** The scenario's newest finished plan. */
    public Optional<StoredPlan> latest(long scenario) {
        return jdbc.sql("select * from plan where scenario_id = ? and not provisional order by made_at desc limit 1")
                .param(scenario)
                .query((row, n) -> new StoredPlan(
                        row.getObject("id", UUID.class),
                        read(row.getString("plan_json"), Plan.class),
                        ScenarioGeoJson.parse(row.getString("scenario_geojson"), "The plan's scenario"),
                        false))
                .optional();
    }

    /** An element of the outcome's lanes, by the position that tiles give as {@code use}. */
    public Optional<LaneUse> lane(UUID plan, int number) {
        return jdbc.sql(LaneRows.SELECT + " where plan_id = ? and number = ?")
                .params(plan, number)
                .query((row, n) -> LaneRows.read(row))
                .optional();
    }

    /** The segments that crews must set up: those with a reversed lane or an emergency lane. */
    public List<LaneUse> changedLanes(UUID plan) {
        return jdbc.sql(LaneRows.SELECT
                        + " where plan_id = ? and (corridor is not null or emergency > 0) order by number")
                .param(plan)
                .query((row, n) -> LaneRows.read(row))
                .list();
    }

    /** The segments with the most vehicles, in the order of the outcome's lanes. */
    public List<LaneUse> busiestLanes(UUID plan, int most) {
        return jdbc.sql("select * from (" + LaneRows.SELECT
                        + " where plan_id = ? order by vehicles desc, number limit ?) as busiest order by number")
                .params(plan, most)
                .query((row, n) -> LaneRows.read(row))
                .list();
    }

    /** Does nothing if the plan is gone, or has its ranking already. */
    public void saveFailures(UUID plan, List<Failure> ranking) {
        jdbc.sql("insert into road_failures select id, ? from plan where id = ? on conflict do nothing")
                .params(write(ranking), plan)
                .update();
    }

    public Optional<List<Failure>> failures(UUID plan) {
        return jdbc.sql("select failures_json from road_failures where plan_id = ?")
                .param(plan)
                .query((row, n) -> List.of(read(row.getString(1), Failure[].class)))
                .optional();
    }

    public void discardProvisional(long scenario) {
        jdbc.sql("delete from plan where scenario_id = ? and provisional")
                .param(scenario)
                .update();
    }

    private static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T read(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
