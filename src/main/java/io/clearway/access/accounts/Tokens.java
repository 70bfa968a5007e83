package io.clearway.access.accounts;

import io.clearway.access.Activity;
import io.clearway.access.Caller.Person;
import io.clearway.access.Given;
import io.clearway.access.RefusedException;
import io.clearway.access.Rights;
import io.clearway.access.Secrets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Lets a script act as the person who made its token. A token is too long to guess, so a plain digest keeps it. */
public final class Tokens {
    private static final String PREFIX = "cw_";
    private static final int SYMBOLS = 40;

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Rights rights;
    private final Activity activity;

    public Tokens(DataSource database) {
        jdbc = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        rights = new Rights(database);
        activity = new Activity(database);
    }

    /** The last use is right to a minute. */
    public record Token(
            long id,
            String name,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Instant usedAt) {}

    /** Returns the secret, which cannot be had again. Refused unless the sign-in still holds. */
    public String create(SignIn signIn, String typedName, @Nullable Instant expires) {
        Person person = signIn.person();
        rights.requireMember(person);
        String name = Given.name(typedName, "the token a name");
        String secret = PREFIX + Secrets.random(SYMBOLS);
        transaction.executeWithoutResult(status -> {
            // A reset of the password either waits for this token and deletes it, or comes first and is seen here.
            long account = jdbc.sql("select id from account where id = ? and generation = ? for share")
                    .params(signIn.account(), signIn.generation())
                    .query(Long.class)
                    .optional()
                    .orElseThrow(() -> RefusedException.forbidden(SignIn.ENDED));
            jdbc.sql("insert into api_token (account_id, name, digest, expires_at) values (?, ?, ?, ?)")
                    .params(account, name, Secrets.digest(secret), Given.expiry(expires))
                    .update();
            activity.recordForTeam(person, "Made the token “" + name + "”");
        });
        return secret;
    }

    /** The newest first. */
    public List<Token> of(Person person) {
        rights.requireMember(person);
        return jdbc.sql("select id, name, created_at, expires_at, used_at from api_token where account_id = ?"
                        + " order by id desc")
                .param(person.account())
                .query(Token.class)
                .list();
    }

    public void revoke(Person person, long token) {
        transaction.executeWithoutResult(status -> {
            String name = jdbc.sql("delete from api_token where id = ? and account_id = ? returning name")
                    .params(token, person.account())
                    .query(String.class)
                    .optional()
                    .orElseThrow(() -> RefusedException.notFound("token"));
            activity.recordForTeam(person, "Revoked the token “" + name + "”");
        });
    }

    /** Whose token this is, if it is valid. Notes the use. */
    public Optional<Person> use(String secret) {
        return jdbc.sql("""
                        with valid as (
                            select t.id, a.id as account, a.name from api_token t join account a on a.id = account_id
                            where digest = ? and status = 'ACTIVE' and coalesce(expires_at > clock_timestamp(), true)),
                        noted as (
                            update api_token set used_at = clock_timestamp() where id in (select id from valid)
                            and coalesce(used_at < clock_timestamp() - interval '1 minute', true))
                        select account, name from valid""").param(Secrets.digest(secret)).query(Person.class).optional();
    }
}
