package io.clearway.web.live;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Finds out, with one query for all open pages, where something has changed. It reads the database, so it sees other
 * machines' work too. A stamp only says that a page should look again; it decides nothing.
 */
final class Pulse {
    /** No scenario has this id. */
    static final long ACCOUNTS = 0;

    private static final String STAMPS = """
            select id, concat_ws('|', version, area_id, owner_id, binned_at,
                (select max(made_at) from plan where scenario_id = s.id and not provisional),
                (select string_agg(account_id || role, ',' order by account_id) from share where scenario_id = s.id))
            from scenario s where id = any (?)
            union all
            select 0, md5(string_agg(concat_ws('|', id, status, generation, administrator), ',' order by id))
            from account""";

    private final JdbcClient jdbc;

    Pulse(DataSource database) {
        jdbc = JdbcClient.create(database);
    }

    /** A stamp for {@link #ACCOUNTS}, and one for each of the scenarios that exists. */
    Map<Long, String> stamps(Collection<Long> scenarios) {
        Map<Long, String> stamps = new HashMap<>();
        jdbc.sql(STAMPS).param(scenarios.toArray(Long[]::new)).query(row -> {
            stamps.put(row.getLong(1), row.getString(2));
        });
        return stamps;
    }
}
