package io.clearway.access.accounts;

import io.clearway.access.Activity;
import io.clearway.access.Caller;
import io.clearway.access.Caller.Person;
import io.clearway.access.Given;
import io.clearway.access.RefusedException;
import io.clearway.access.Rights;
import io.clearway.access.Secrets;
import io.clearway.access.Shares.Colleague;
import io.clearway.access.accounts.Account.Status;
import io.clearway.input.BadInputException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The administration of accounts. Accounts are disabled and never deleted, so the record keeps its names. */
public final class Accounts {
    private static final String ACCOUNTS = "select id, name, " + Colleague.HANDLE + """
             as handle, issuer, administrator, status, signed_in_at,
            (select count(*) from scenario where owner_id = account.id) as scenarios from account\s""";

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Passwords passwords;
    private final Throttle throttle;
    private final Rights rights;
    private final Activity activity;

    public Accounts(DataSource database) {
        this(database, Passwords.STRONG);
    }

    Accounts(DataSource database, Passwords passwords) {
        this.passwords = passwords;
        jdbc = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        throttle = new Throttle(database);
        rights = new Rights(database);
        activity = new Activity(database);
    }

    public Account of(Person person) {
        return find(person.account());
    }

    /** Those who wait come first, the disabled last. */
    public List<Account> all(Caller caller) {
        rights.requireAdministrator(caller);
        return jdbc.sql(ACCOUNTS + "order by status <> 'WAITING', status, lower(name), id")
                .query(Account.class)
                .list();
    }

    public boolean anyoneCanSignIn() {
        return anyActive("true");
    }

    public boolean hasAdministrator() {
        return anyActive("administrator");
    }

    /** Refused once there is an administrator. The caller has made sure that it is the operator who asks. */
    public SignIn createFirstAdministrator(String typedUsername, String name, String password) {
        String username = Passwords.newUsername(typedUsername);
        String hash = passwords.hash(password, username);
        return alone(() -> {
            if (hasAdministrator()) {
                throw RefusedException.forbidden("This Clearway has its administrator already. Sign in.");
            }
            Account made = insert(username, name, hash, true);
            var signIn = new SignIn(made.id(), made.name(), 1);
            activity.recordForTeam(signIn.person(), "Became the first administrator");
            return signIn;
        });
    }

    /** Returns the generated password, which is kept only as a hash. */
    public String add(Caller caller, String typedUsername, String name, boolean administrator) {
        rights.requireAdministrator(caller);
        String username = Passwords.newUsername(typedUsername);
        String password = Secrets.typable();
        String hash = passwords.hash(password, username);
        return alone(() -> {
            Account made = insert(username, name, hash, administrator);
            activity.recordForTeam(caller, "Added " + made.label() + (administrator ? " as an administrator" : ""));
            return password;
        });
    }

    /** Ends the account's sessions and tokens, and returns its new password. */
    public String resetPassword(Caller caller, long id) {
        String password = Secrets.typable();
        change(caller, id, account -> {
            if (!account.hasPassword()) {
                throw new BadInputException(account.name() + " signs in through a provider. Reset the password there.");
            }
            replacePassword(account, password);
            activity.recordForTeam(caller, "Reset the password of " + account.label());
        });
        return password;
    }

    /**
     * The way back for whoever has the database but cannot sign in. Makes the account if there is none, and makes it
     * an active administrator. Returns its new password.
     */
    public String recover(String typedUsername) {
        String username = Passwords.newUsername(typedUsername);
        String password = Secrets.typable();
        return alone(() -> {
            Account account = jdbc.sql(ACCOUNTS + "where username = ?")
                    .param(username)
                    .query(Account.class)
                    .optional()
                    .orElseGet(() -> insert(username, username, "", true));
            update(account.id(), "administrator = true, status = 'ACTIVE'");
            replacePassword(account, password);
            activity.recordForTeam(Caller.LOCAL, "Made " + account.label() + " an administrator with a new password");
            return password;
        });
    }

    /** Ends the account's sessions and tokens for good. Its scenarios stay shared as they are. */
    public void disable(Caller caller, long id) {
        change(caller, id, account -> {
            update(id, "status = 'DISABLED'");
            shutOut(id);
            activity.recordForTeam(caller, "Disabled " + account.label());
        });
    }

    /** Lets in someone who waits, or who was disabled. */
    public void enable(Caller caller, long id) {
        change(caller, id, account -> {
            update(id, "status = 'ACTIVE'");
            activity.recordForTeam(caller, "Let in " + account.label());
        });
    }

    public void setAdministrator(Caller caller, long id, boolean administrator) {
        change(caller, id, account -> {
            update(id, "administrator = " + administrator);
            activity.recordForTeam(
                    caller, "Made " + account.label() + (administrator ? " an administrator" : " a planner"));
        });
    }

    /** Gives all scenarios of a disabled account, with their shares and links, to an active one. */
    public void handOver(Caller caller, long from, long to) {
        change(caller, from, leaver -> {
            Account heir = find(to);
            if (leaver.status() != Status.DISABLED || heir.status() != Status.ACTIVE) {
                throw new BadInputException("Scenarios can be handed only from a disabled account to an active one.");
            }
            List<Long> scenarios = jdbc.sql("update scenario set owner_id = ? where owner_id = ? returning id")
                    .params(to, from)
                    .query(Long.class)
                    .list();
            jdbc.sql("delete from share using scenario s where s.id = scenario_id and owner_id = account_id")
                    .update();
            String between = " from " + leaver.label() + " to " + heir.label();
            scenarios.forEach(scenario -> activity.record(caller, scenario, "Handed the scenario" + between));
            activity.recordForTeam(
                    caller,
                    "Handed " + scenarios.size() + (scenarios.size() == 1 ? " scenario" : " scenarios") + between);
        });
    }

    private void change(Caller caller, long id, Consumer<Account> change) {
        alone(() -> {
            rights.requireAdministrator(caller);
            Account account = find(id);
            change.accept(account);
            if (account.administrator() && !hasAdministrator()) {
                throw new BadInputException(
                        account.name() + " is the last administrator. Make someone else an administrator first.");
            }
            return account;
        });
    }

    /** One change at a time, or two administrators could remove each other. */
    private <T> T alone(Supplier<T> change) {
        return Objects.requireNonNull(transaction.execute(status -> {
            jdbc.sql("select pg_advisory_xact_lock('account'::regclass::oid::bigint)")
                    .query()
                    .singleRow();
            return change.get();
        }));
    }

    private Account insert(String username, String name, String hash, boolean administrator) {
        return find(jdbc.sql("""
                        insert into account (username, name, password_hash, administrator) values (?, ?, ?, ?)
                        on conflict (username) do nothing returning id""")
                .params(username, Given.name(name, "a name"), hash, administrator)
                .query(Long.class)
                .optional()
                .orElseThrow(() -> new BadInputException("The username " + username + " is taken. Choose another.")));
    }

    private void replacePassword(Account account, String password) {
        jdbc.sql("update account set password_hash = ? where id = ?")
                .params(passwords.hash(password, account.handle()), account.id())
                .update();
        shutOut(account.id());
        throttle.forget(account.handle());
    }

    private void shutOut(long id) {
        update(id, "generation = generation + 1");
        jdbc.sql("delete from api_token where account_id = ?").param(id).update();
    }

    private void update(long id, String assignments) {
        jdbc.sql("update account set " + assignments + " where id = ?")
                .param(id)
                .update();
    }

    private Account find(long id) {
        return jdbc.sql(ACCOUNTS + "where id = ?")
                .param(id)
                .query(Account.class)
                .optional()
                .orElseThrow(() -> RefusedException.notFound("account"));
    }

    private boolean anyActive(String condition) {
        return jdbc.sql("select exists (select from account where status = 'ACTIVE' and " + condition + ")")
                .query(Boolean.class)
                .single();
    }
}
