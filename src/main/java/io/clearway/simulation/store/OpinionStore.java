package io.clearway.simulation.store;

import io.clearway.simulation.SecondOpinion;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Each plan's latest second opinion. It goes when its plan does. */
public final class OpinionStore {
    private final JdbcClient jdbc;

    public OpinionStore(DataSource database) {
        jdbc = JdbcClient.create(database);
    }

    /** Does nothing if the plan is gone. */
    public void save(UUID plan, SecondOpinion opinion) {
        jdbc.sql("""
                        insert into second_opinion select id, ? from plan where id = ?
                        on conflict (plan_id) do update set opinion_json = excluded.opinion_json""").params(opinion.json(), plan).update();
    }

    public Optional<SecondOpinion> find(UUID plan) {
        return jdbc.sql("select opinion_json from second_opinion where plan_id = ?")
                .param(plan)
                .query(String.class)
                .optional()
                .map(SecondOpinion::parse);
    }
}
