package io.clearway.access.accounts;

import io.clearway.access.Activity;
import io.clearway.access.Caller.Person;
import io.clearway.access.Given;
import io.clearway.access.RefusedException;
import io.clearway.input.BadInputException;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Establishes who somebody is, by a password or by a provider's word. */
public final class SignIns {
    private static final String SIGN_IN = "id as account, name, generation";

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Passwords passwords;
    private final Throttle throttle;
    private final Activity activity;

    public SignIns(DataSource database) {
        this(database, Passwords.STRONG);
    }

    SignIns(DataSource database, Passwords passwords) {
        this.passwords = passwords;
        jdbc = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        throttle = new Throttle(database);
        activity = new Activity(database);
    }

    /**
     * Empty alike for a wrong password, an unknown username and a disabled account.
     *
     * @throws ThrottledException after too many of those
     */
    public Optional<SignIn> withPassword(String typedUsername, String password, String address) {
        String username = Passwords.username(typedUsername);
        throttle.admit(username, address);
        String hash = jdbc.sql("select password_hash from account where username = ? and status = 'ACTIVE'")
                .param(username)
                .query(String.class)
                .optional()
                .orElse(null);
        if (!passwords.matches(password, hash)) {
            return Optional.empty();
        }
        throttle.succeeded(username, address);
        // The password may have been changed while it was being checked.
        return active("username = ? and password_hash = ?", username, Objects.requireNonNull(hash));
    }

    /** Makes the account on a first visit. Empty while it waits for an administrator, or is disabled. */
    public Optional<SignIn> withProvider(Identity identity, Admission admission) {
        String name = Stream.of(identity.name(), identity.email(), identity.subject(), "Unnamed")
                .map(Given::shortened)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElseThrow();
        String address = Given.shortened(identity.email());
        String email = address.isEmpty() ? null : identity.emailVerified() ? address : address + ", unverified";
        boolean admitted = admission.admits(identity);
        transaction.executeWithoutResult(status -> {
            jdbc.sql("""
                            insert into account (issuer, subject, name, status) values (?, ?, ?, ?)
                            on conflict (issuer, subject) do nothing returning id""")
                    .params(identity.issuer(), identity.subject(), name, admitted ? "ACTIVE" : "WAITING")
                    .query(Long.class)
                    .optional()
                    .ifPresent(id -> activity.recordForTeam(
                            new Person(id, name),
                            (admitted ? "Joined through " : "Asked to join through ") + identity.issuer()));
            jdbc.sql("update account set name = ?, email = ? where issuer = ? and subject = ?")
                    .params(name, email, identity.issuer(), identity.subject())
                    .update();
        });
        return active("issuer = ? and subject = ?", identity.issuer(), identity.subject());
    }

    /** Ends all of the person's sessions, and gives the sign-in for a new one. */
    public SignIn changePassword(Person person, String current, String wanted, String address) {
        String username = jdbc.sql("select username from account where id = ? and username is not null")
                .param(person.account())
                .query(String.class)
                .optional()
                .orElseThrow(() -> RefusedException.forbidden("Change your password where you sign in."));
        var wrong = new BadInputException("The current password is wrong. Type it again.");
        SignIn before = withPassword(username, current, address).orElseThrow(() -> wrong);
        String hash = passwords.hash(wanted, username);
        return Objects.requireNonNull(transaction.execute(status -> {
            activity.recordForTeam(person, "Changed their password");
            return jdbc.sql("update account set password_hash = ?, generation = generation + 1"
                            + " where id = ? and generation = ? returning " + SIGN_IN)
                    .params(hash, before.account(), before.generation())
                    .query(SignIn.class)
                    .optional()
                    .orElseThrow(() -> wrong);
        }));
    }

    /** Those of the sign-ins that still hold. */
    public Set<SignIn> holding(Collection<SignIn> signIns) {
        Set<String> current = jdbc.sql(
                        "select id || ' ' || generation from account where status = 'ACTIVE' and id = any (?)")
                .param(signIns.stream().map(SignIn::account).toArray(Long[]::new))
                .query(String.class)
                .set();
        return Set.copyOf(signIns.stream()
                .filter(signIn -> current.contains(signIn.account() + " " + signIn.generation()))
                .toList());
    }

    public void noteSessionStart(SignIn signIn) {
        jdbc.sql("update account set signed_in_at = clock_timestamp() where id = ?")
                .param(signIn.account())
                .update();
    }

    private Optional<SignIn> active(String condition, String first, String second) {
        return jdbc.sql("select " + SIGN_IN + " from account where status = 'ACTIVE' and " + condition)
                .params(first, second)
                .query(SignIn.class)
                .optional();
    }
}
