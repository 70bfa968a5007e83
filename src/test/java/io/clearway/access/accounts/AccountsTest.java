package io.clearway.access.accounts;

import static io.clearway.access.TestAccounts.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.access.Action;
import io.clearway.access.Activity;
import io.clearway.access.Caller.LinkHolder;
import io.clearway.access.Caller.Person;
import io.clearway.access.RefusedException;
import io.clearway.access.Role;
import io.clearway.access.Team;
import io.clearway.database.TableLock;
import io.clearway.input.BadInputException;
import io.clearway.jobs.Office;
import java.sql.Connection;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AccountsTest {
    private static final Passwords QUICK = new Passwords(4);
    private static final String HERE = "192.0.2.1";
    private static final Executor OWN_THREAD = task -> new Thread(task).start();

    private final Team team = new Team();
    private final Person administrator = team.administrator;
    private final Accounts accounts = new Accounts(team.database, QUICK);
    private final SignIns signIns = new SignIns(team.database, QUICK);
    private final Tokens tokens = new Tokens(team.database);

    @AfterEach
    void close() {
        team.close();
    }

    @Test
    void aNewPasswordEndsEarlierSignIns() {
        String given = accounts.add(administrator, " Planner ", "A\nplanner", false);
        SignIn first = signIn("PLANNER", given).orElseThrow();
        Person person = first.person();
        String token = tokens.create(first, "Nightly", null);
        assertThat(first.name()).isEqualTo("A planner");
        for (String weak : List.of("short", "abababababababab", "long enough ".repeat(7))) {
            assertThatThrownBy(() -> signIns.changePassword(person, given, weak, HERE))
                    .hasMessageStartingWith("The password is too");
        }
        assertThatThrownBy(() -> signIns.changePassword(person, "wrong", PASSWORD, HERE))
                .hasMessageContaining("current password is wrong");

        SignIn second = signIns.changePassword(person, given, "café by the harbour", HERE);
        assertThat(signIns.holding(List.of(first, second))).containsExactly(second);
        assertThat(signIn("planner", given)).isEmpty();
        assertThat(signIn("planner", "cafe\u0301 by the harbour")).contains(second);
        assertThat(tokens.use(token)).contains(person);

        String reset = accounts.resetPassword(administrator, person.account());
        assertThat(signIns.holding(List.of(second))).isEmpty();
        assertThat(tokens.use(token)).isEmpty();
        assertThat(signIn("planner", reset)).isPresent();
        assertThat(signIn("planner\0", reset)).isEmpty();
        assertThat(signIn("planner", reset.repeat(100))).isEmpty();
        assertThatThrownBy(() -> accounts.add(administrator, "planner", "Twin", false))
                .hasMessageContaining("is taken");
    }

    @Test
    void aTokenThatIsAskedForDuringAResetIsRefused() throws Exception {
        SignIn session = signIn("owner", PASSWORD).orElseThrow();
        CompletableFuture<String> reset;
        CompletableFuture<String> token;
        // Holds the reset after it has ended the sign-ins, and before it has committed.
        try (Connection held = TableLock.againstWriters(team.connections(), "api_token")) {
            reset = CompletableFuture.supplyAsync(
                    () -> new Accounts(team.connections(), QUICK).resetPassword(administrator, session.account()),
                    OWN_THREAD);
            awaitBlocked(1);
            token = CompletableFuture.supplyAsync(
                    () -> new Tokens(team.connections()).create(session, "Late", null), OWN_THREAD);
            awaitBlocked(2);
            held.rollback();
        }
        assertThat(signIn("owner", reset.get())).isPresent();
        assertThatThrownBy(token::get).hasCauseInstanceOf(RefusedException.class);
        assertThat(tokens.of(team.owner)).isEmpty();
    }

    private void awaitBlocked(int statements) {
        String blocked =
                "select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
        Office.await(() -> team.jdbc.sql(blocked).query(Integer.class).single() >= statements);
    }

    @Test
    void aDisabledAccountLosesItsSessionsAndTokensForGoodAndItsScenariosCanBeHandedOver() {
        long owner = team.owner.account();
        SignIn session = signIn("owner", PASSWORD).orElseThrow();
        String token = tokens.create(session, "Nightly", null);
        LinkHolder link = team.link("Police");
        assertThatThrownBy(() -> accounts.handOver(administrator, owner, administrator.account()))
                .isInstanceOf(BadInputException.class);

        accounts.disable(administrator, owner);
        assertThat(signIn("owner", PASSWORD)).isEmpty();
        accounts.handOver(administrator, owner, team.viewer.account());
        accounts.enable(administrator, owner);

        assertThat(signIns.holding(List.of(session))).isEmpty();
        assertThat(tokens.use(token)).isEmpty();
        assertThat(signIn("owner", PASSWORD)).isPresent();
        assertThat(team.rights.seen(team.owner, team.scenario)).isEmpty();
        assertThat(team.rights.may(link, Action.SEE_PLAN, team.scenario)).isTrue();
        assertThat(team.shares.people(team.viewer, team.scenario))
                .extracting(member -> member.role())
                .containsExactly(Role.OWNER, Role.EDITOR);
        assertThat(team.activity.of(team.viewer, team.scenario, 1).get(0).what())
                .isEqualTo("Handed the scenario from owner to viewer");
        assertThat(team.activity.ofTeam(administrator, 3))
                .extracting(Activity.Entry::what)
                .containsExactly("Let in owner", "Handed 1 scenario from owner to viewer", "Disabled owner");
    }

    @Test
    void onlyAdministratorsAdministerAndOneAlwaysRemains() throws InterruptedException {
        Person other = team.editor;
        Stream.<Runnable>of(
                        () -> accounts.all(other),
                        () -> accounts.add(other, "new", "New", true),
                        () -> accounts.resetPassword(other, administrator.account()),
                        () -> accounts.setAdministrator(other, other.account(), true),
                        () -> team.activity.ofTeam(other, 1),
                        () -> accounts.createFirstAdministrator("second", "Second", PASSWORD))
                .forEach(attempt -> assertThatThrownBy(attempt::run).isInstanceOf(RefusedException.class));
        assertThatThrownBy(() -> accounts.disable(administrator, administrator.account()))
                .hasMessageContaining("last administrator");

        accounts.setAdministrator(administrator, other.account(), true);
        var parallel = new Accounts(team.connections(), QUICK);
        assertThat(successes(Stream.of(administrator, other)
                        .<Callable<Object>>map(each ->
                                Executors.callable(() -> parallel.setAdministrator(each, each.account(), false)))
                        .toList()))
                .isEqualTo(1);

        team.jdbc.sql("update account set administrator = false").update();
        assertThat(successes(IntStream.range(0, 4)
                        .<Callable<Object>>mapToObj(
                                n -> () -> parallel.createFirstAdministrator("first" + n, "First", PASSWORD))
                        .toList()))
                .isEqualTo(1);
    }

    @Test
    void parallelGuessesAreCountedAlikeForKnownAndUnknownUsernames() throws InterruptedException {
        var parallel = new SignIns(team.connections(), QUICK);
        for (String username : List.of("owner", "nobody")) {
            assertThat(successes(Collections.nCopies(8, () -> parallel.withPassword(username, "guess", HERE))))
                    .isEqualTo(Throttle.PER_PAIR);
            assertThatThrownBy(() -> signIn(username, PASSWORD))
                    .hasMessage("Too many wrong passwords. Try again in 15 minutes.");
        }
        assertThat(signIns.withPassword("owner", PASSWORD, "192.0.2.2")).isPresent();
        team.jdbc.sql("update sign_in_count set ends_at = now()").update();
        assertThat(signIn("owner", PASSWORD)).isPresent();
    }

    @Test
    void guessesAreLimitedPerUsernameAndPerNetworkAndTheOperatorHasAWayBack() {
        IntStream.range(0, Throttle.PER_ADDRESS)
                .forEach(n -> signIns.withPassword(
                        "user" + n, "x", n % 2 == 0 ? "2001:db8::" + n : "[2001:db8::" + n + "]:5000"));
        assertThatThrownBy(() -> signIns.withPassword("owner", PASSWORD, "2001:db8::ffff"))
                .isInstanceOf(ThrottledException.class);
        IntStream.range(0, Throttle.PER_USERNAME).forEach(n -> signIns.withPassword("owner", "x", "198.51.100." + n));
        assertThatThrownBy(() -> signIn("owner", PASSWORD)).isInstanceOf(ThrottledException.class);

        accounts.disable(administrator, team.owner.account());
        for (String username : List.of("owner", "rescuer")) {
            Person back =
                    signIn(username, accounts.recover(username)).orElseThrow().person();
            assertThat(team.rights.isAdministrator(back)).isTrue();
        }
    }

    @Test
    void aTokenIsKeptAsADigestAndEndsWhenItExpiresOrIsRevoked() {
        SignIn session = signIn("owner", PASSWORD).orElseThrow();
        String expiring = tokens.create(session, "Short", Instant.now().plusSeconds(600));
        String lasting = tokens.create(session, "Long", null);
        assertThat(team.jdbc
                        .sql("select t::text from api_token t")
                        .query(String.class)
                        .list())
                .hasSize(2)
                .noneMatch(row -> row.contains(lasting.substring(3)));
        assertThat(tokens.use(expiring)).contains(team.owner);
        assertThat(tokens.of(team.owner))
                .extracting(token -> token.usedAt() != null)
                .containsExactly(false, true);

        team.jdbc
                .sql("update api_token set expires_at = now() where name = 'Short'")
                .update();
        assertThat(tokens.use(expiring)).isEmpty();
        long id = tokens.of(team.owner).get(0).id();
        assertThatThrownBy(() -> tokens.revoke(team.editor, id)).isInstanceOf(RefusedException.class);
        assertThat(tokens.use(lasting)).contains(team.owner);
        tokens.revoke(team.owner, id);
        assertThat(tokens.use(lasting)).isEmpty();
    }

    @Test
    void aProvidersPeopleAreAdmittedByRuleAndKnownByIssuerAndSubjectAlone() {
        var rule = new Admission("@Example.org, @example.net");
        var identity = new Identity("https://a.example", "owner", "owner", "owner@example.org", true, "");
        SignIn first = signIns.withProvider(identity, rule).orElseThrow();
        var renamed = new Identity("https://a.example", "owner", "Renamed", "", false, "");
        var elsewhere = new Identity("https://b.example", "owner", "owner", "owner@example.org", true, "");
        assertThat(signIns.withProvider(renamed, rule)).contains(new SignIn(first.account(), "Renamed", 1));
        assertThat(List.of(
                        team.owner.account(),
                        first.account(),
                        signIns.withProvider(elsewhere, rule).orElseThrow().account()))
                .doesNotHaveDuplicates();

        assertThat(signIns.withProvider(new Identity("i", "1", "", "a@example.org", false, ""), rule))
                .isEmpty();
        assertThat(signIns.withProvider(new Identity("i", "2", "", "a@notexample.org", true, ""), rule))
                .isEmpty();
        assertThat(signIns.withProvider(new Identity("i", "3", "", "", false, ""), new Admission("everyone")))
                .isPresent();
        accounts.disable(administrator, first.account());
        assertThat(signIns.withProvider(identity, new Admission("everyone"))).isEmpty();
        assertThatThrownBy(() -> new Admission("tenant:9188040d-6c67-4c5b-b112-36a304b66dad"))
                .hasMessageContaining("your own Entra tenant");
        assertThatThrownBy(() -> new Admission("example.org")).hasMessageContaining("@example.org");
    }

    private Optional<SignIn> signIn(String username, String password) {
        return signIns.withPassword(username, password, HERE);
    }

    /** Runs all at once, and counts those that were not refused. */
    private static int successes(List<Callable<Object>> attempts) throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(attempts.size());
        int count = 0;
        for (Future<Object> attempt : threads.invokeAll(attempts)) {
            try {
                attempt.get();
                count++;
            } catch (ExecutionException e) {
                assertThat(e.getCause())
                        .isInstanceOfAny(BadInputException.class, RefusedException.class, ThrottledException.class);
            }
        }
        threads.shutdown();
        return count;
    }
}
