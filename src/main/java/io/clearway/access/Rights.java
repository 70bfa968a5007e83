package io.clearway.access;

import io.clearway.access.Caller.LinkHolder;
import io.clearway.access.Caller.Local;
import io.clearway.access.Caller.Person;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The one place that decides who may do what. Every answer comes from the database, so a change holds at once on all
 * machines. A {@code require} method refuses by throwing {@link RefusedException}.
 */
public final class Rights {
    /** Each scenario with the role of the caller, or null. */
    private static final String ROLES = """
            select s.id, s.area_id, s.name, s.saved_at, s.binned_at is not null as binned, o.name as owner,
                   case when :local or s.owner_id = me.id or s.owner_id is null and me.administrator then 'OWNER'
                        when s.binned_at is null and h.role is not null then h.role
                        when s.id = (select scenario_id from live_link where token = :token) then 'LINK_HOLDER'
                   end as role
            from scenario s
            left join account o on o.id = s.owner_id
            left join account me on me.id = :account and me.status = 'ACTIVE'
            left join share h on h.scenario_id = s.id and h.account_id = me.id""";

    private final JdbcClient jdbc;

    public Rights(DataSource database) {
        jdbc = JdbcClient.create(database);
    }

    /** A scenario as one caller sees it. One that was made without accounts has no owner's name. */
    public record Seen(
            long scenario,
            long area,
            String name,
            Role role,
            boolean binned,
            @Nullable String owner) {}

    /** The scenarios that the caller may read, their own binned ones too; the most recently saved first. */
    public List<Seen> scenarios(Caller caller) {
        return seen(caller, "role <> 'LINK_HOLDER'", 0);
    }

    /** The scenario that a link opens; empty if the link is unknown, expired or revoked, or the scenario binned. */
    public Optional<Long> scenarioOf(LinkHolder holder) {
        return jdbc.sql("select scenario_id from live_link where token = ?")
                .param(token(holder))
                .query(Long.class)
                .optional();
    }

    public boolean may(Caller caller, Action action, long scenario) {
        return refusal(seen(caller, scenario), action, "scenario").isEmpty();
    }

    public void require(Caller caller, Action action, long scenario) {
        raise(refusal(seen(caller, scenario), action, "scenario"));
    }

    public boolean may(Caller caller, Action action, UUID plan) {
        return planRefusal(caller, action, plan).isEmpty();
    }

    public void require(Caller caller, Action action, UUID plan) {
        raise(planRefusal(caller, action, plan));
    }

    public void requireInArea(Caller caller, Action action, long area) {
        raise(areaRefusal(caller, action, area));
    }

    /** Members list and import areas, and make scenarios. */
    public boolean isMember(Caller caller) {
        return caller instanceof Local || administratorFlag(caller).isPresent();
    }

    public void requireMember(Caller caller) {
        if (!isMember(caller)) {
            throw RefusedException.forbidden("Sign in to do this.");
        }
    }

    public boolean isAdministrator(Caller caller) {
        return caller instanceof Local || administratorFlag(caller).orElse(false);
    }

    public void requireAdministrator(Caller caller) {
        if (!isAdministrator(caller)) {
            throw RefusedException.forbidden("Only an administrator can do this.");
        }
    }

    private static Optional<RefusedException> refusal(Optional<Seen> found, Action action, String thing) {
        if (found.isEmpty()) {
            return Optional.of(RefusedException.notFound(thing));
        }
        Seen seen = found.get();
        if (!seen.role().allows(action)) {
            return forbidden(
                    seen.role() == Role.LINK_HOLDER
                            ? "A link opens the plan's map and PDF, and nothing else."
                            : action == Action.EDIT
                                    ? "You can view this scenario but not change it. Ask its owner, or make a copy."
                                    : "Only the scenario's owner can do this.");
        }
        return seen.binned() && action == Action.EDIT
                ? forbidden("This scenario is in the bin. Restore it to work on it.")
                : Optional.empty();
    }

    private Optional<RefusedException> planRefusal(Caller caller, Action action, UUID plan) {
        Optional<Seen> seen = jdbc.sql(
                        "select scenario_id from plan where id = ? and not ((provisional or in_batch) and ?)")
                .params(plan, caller instanceof LinkHolder)
                .query(Long.class)
                .optional()
                .flatMap(scenario -> seen(caller, scenario));
        return refusal(seen, action, "plan");
    }

    private Optional<RefusedException> areaRefusal(Caller caller, Action action, long area) {
        if (caller instanceof LinkHolder holder) {
            Optional<Seen> linked = scenarioOf(holder).flatMap(scenario -> seen(caller, scenario));
            return refusal(linked.filter(seen -> seen.area() == area), action, "area");
        }
        if (!isMember(caller) || count("area where id = ?", area) == 0) {
            return Optional.of(RefusedException.notFound("area"));
        }
        if (action != Action.DELETE && action != Action.SHARE) {
            return Optional.empty();
        }
        if (!isAdministrator(caller)) {
            return forbidden("Only an administrator can delete an area.");
        }
        // Deleting an area deletes its scenarios.
        int own = seen(caller, "area_id = :id and role = 'OWNER'", area).size();
        return own < count("scenario where area_id = ?", area)
                ? forbidden("Other people have scenarios in this area, perhaps in their bins. They must delete or move"
                        + " them first.")
                : Optional.empty();
    }

    /** Empty where the caller has no access at all. */
    public Optional<Seen> seen(Caller caller, long scenario) {
        return seen(caller, "id = :id and role is not null", scenario).stream().findFirst();
    }

    private List<Seen> seen(Caller caller, String condition, long id) {
        return jdbc.sql("select * from (" + ROLES + ") roles where " + condition + " order by saved_at desc, id desc")
                .param("local", caller instanceof Local)
                .param("account", caller instanceof Person person ? person.account() : -1)
                .param("token", caller instanceof LinkHolder holder ? token(holder) : "")
                .param("id", id)
                .query((row, n) -> new Seen(
                        row.getLong("id"),
                        row.getLong("area_id"),
                        row.getString("name"),
                        Role.valueOf(row.getString("role")),
                        row.getBoolean("binned"),
                        row.getString("owner")))
                .list();
    }

    /** Empty unless the caller has an active account. */
    private Optional<Boolean> administratorFlag(Caller caller) {
        return caller instanceof Person person
                ? jdbc.sql("select administrator from account where id = ? and status = 'ACTIVE'")
                        .param(person.account())
                        .query(Boolean.class)
                        .optional()
                : Optional.empty();
    }

    private int count(String rows, long id) {
        return jdbc.sql("select count(*) from " + rows)
                .param(id)
                .query(Integer.class)
                .single();
    }

    /** PostgreSQL refuses some text outright, and a token comes straight from an address. */
    static String token(LinkHolder holder) {
        return holder.token().matches("[\\w-]{1,100}") ? holder.token() : "";
    }

    private static Optional<RefusedException> forbidden(String message) {
        return Optional.of(RefusedException.forbidden(message));
    }

    private static void raise(Optional<RefusedException> refusal) {
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }
}
