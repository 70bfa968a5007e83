package io.clearway.access;

import io.clearway.access.Caller.LinkHolder;
import io.clearway.input.BadInputException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Opens a scenario to people and by links. Each method asks {@link Rights}, and each change is recorded. */
public final class Shares {
    private static final int TOKEN_SYMBOLS = 26;
    private static final String COLLEAGUE = "a.id as account, a.name, " + Colleague.HANDLE + " as handle";
    private static final String LINK = """
            id, token, label, created_at, expires_at, revoked_at,
            revoked_at is null and coalesce(expires_at > clock_timestamp(), true) as live""";

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Rights rights;
    private final Activity activity;

    public Shares(DataSource database) {
        jdbc = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        rights = new Rights(database);
        activity = new Activity(database);
    }

    /** The handle tells namesakes apart: a username, or the e-mail address from a provider. */
    public record Colleague(long account, String name, String handle) {
        /** SQL over the table of accounts. No provider can make up a handle that looks like a username. */
        public static final String HANDLE = "coalesce(username, coalesce(email, subject) || ', single sign-on')";

        public String label() {
            return name.equals(handle) ? name : name + " (" + handle + ")";
        }
    }

    public record Member(Colleague person, Role role) {}

    /** A link is live until it expires or is revoked. */
    public record Link(
            long id,
            String token,
            String label,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Instant revokedAt,
            boolean live) {
        @Override
        public String toString() {
            return "Link " + id;
        }
    }

    public enum Standing {
        LIVE,
        EXPIRED,
        REVOKED,
        UNKNOWN
    }

    /** What to tell someone whose link opens nothing. A link to a binned scenario counts as revoked. */
    public Standing standing(String token) {
        return jdbc.sql("""
                        select case when id in (select id from live_link where token = :token) then 'LIVE'
                                    when revoked_at is null and expires_at <= clock_timestamp() then 'EXPIRED'
                                    else 'REVOKED' end
                        from share_link where token = :token""")
                .param("token", Rights.token(new LinkHolder(token)))
                .query((row, n) -> Standing.valueOf(row.getString(1)))
                .optional()
                .orElse(Standing.UNKNOWN);
    }

    /** Everyone with an active account, the caller too. */
    public List<Colleague> colleagues(Caller caller) {
        rights.requireMember(caller);
        return jdbc.sql("select " + COLLEAGUE + " from account a where status = 'ACTIVE' order by lower(name), id")
                .query(Colleague.class)
                .list();
    }

    /** The owner, where there is one, and then the others by name. */
    public List<Member> people(Caller caller, long scenario) {
        rights.require(caller, Action.READ, scenario);
        return jdbc.sql("select role, " + COLLEAGUE + """
                         from (select account_id, role from share where scenario_id = :id
                              union all select owner_id, 'OWNER' from scenario where id = :id) m
                        join account a on a.id = m.account_id order by role <> 'OWNER', lower(name), id""")
                .param("id", scenario)
                .query((row, n) -> new Member(
                        new Colleague(row.getLong("account"), row.getString("name"), row.getString("handle")),
                        Role.valueOf(row.getString("role"))))
                .list();
    }

    /** Adds a viewer or an editor, or changes their role. */
    public void share(Caller caller, long scenario, long account, Role role) {
        rights.require(caller, Action.SHARE, scenario);
        if (role != Role.VIEWER && role != Role.EDITOR) {
            throw new BadInputException("A scenario cannot be shared as " + role.word() + ". Choose viewer or editor.");
        }
        Colleague person = colleagues(caller).stream()
                .filter(colleague -> colleague.account() == account)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "No active account has the number " + account + ". Choose someone who can sign in."));
        if (people(caller, scenario).contains(new Member(person, Role.OWNER))) {
            throw new BadInputException(person.name() + " owns this scenario. Choose someone else.");
        }
        transaction.executeWithoutResult(status -> {
            int changed = jdbc.sql("""
                            insert into share (scenario_id, account_id, role) values (?, ?, ?)
                            on conflict (scenario_id, account_id) do update set role = excluded.role
                            where share.role <> excluded.role""").params(scenario, account, role.name()).update();
            if (changed > 0) {
                activity.record(caller, scenario, "Shared with " + person.label() + " as " + role.word());
            }
        });
    }

    public void unshare(Caller caller, long scenario, long account) {
        rights.require(caller, Action.SHARE, scenario);
        transaction.executeWithoutResult(status -> jdbc.sql("delete from share using account a"
                        + " where scenario_id = ? and account_id = ? and a.id = account_id returning " + COLLEAGUE)
                .params(scenario, account)
                .query(Colleague.class)
                .optional()
                .ifPresent(person -> activity.record(caller, scenario, "Stopped sharing with " + person.label())));
    }

    /** The newest first, expired and revoked ones too. */
    public List<Link> links(Caller caller, long scenario) {
        rights.require(caller, Action.SHARE, scenario);
        return jdbc.sql("select " + LINK + " from share_link where scenario_id = ? order by id desc")
                .param(scenario)
                .query(Link.class)
                .list();
    }

    /** The label says whom the link is for, and may be blank. */
    public Link createLink(Caller caller, long scenario, String label, @Nullable Instant expires) {
        rights.require(caller, Action.SHARE, scenario);
        String name = Given.line(label).isEmpty() ? "Link" : Given.name(label, "the link a label");
        String until = expires == null ? "" : ", valid until " + expires.truncatedTo(ChronoUnit.SECONDS);
        return Objects.requireNonNull(transaction.execute(status -> {
            activity.record(caller, scenario, "Made the link “" + name + "”" + until);
            return jdbc.sql("insert into share_link (scenario_id, token, label, expires_at) values (?, ?, ?, ?)"
                            + " returning " + LINK)
                    .params(scenario, Secrets.random(TOKEN_SYMBOLS), name, Given.expiry(expires))
                    .query(Link.class)
                    .single();
        }));
    }

    public void revokeLink(Caller caller, long scenario, long link) {
        if (links(caller, scenario).stream().noneMatch(known -> known.id() == link)) {
            throw RefusedException.notFound("link");
        }
        transaction.executeWithoutResult(status -> jdbc.sql("""
                        update share_link set revoked_at = clock_timestamp()
                        where id = ? and revoked_at is null returning label""")
                .param(link)
                .query(String.class)
                .optional()
                .ifPresent(label -> activity.record(caller, scenario, "Revoked the link “" + label + "”")));
    }

    /**
     * The token that this caller's PDF may carry. A link holder gets their own, and an owner the live link that lasts
     * longest. Viewers and editors get none: with it they could publish the plan, and keep access once removed.
     */
    public Optional<String> printableToken(Caller caller, long scenario) {
        if (caller instanceof LinkHolder holder) {
            return Optional.of(holder.token()).filter(token -> rights.may(caller, Action.SEE_PLAN, scenario));
        }
        if (!rights.may(caller, Action.SHARE, scenario)) {
            return Optional.empty();
        }
        return jdbc.sql("select token from live_link where scenario_id = ?"
                        + " order by expires_at desc nulls first, id desc limit 1")
                .param(scenario)
                .query(String.class)
                .optional();
    }
}
