package io.clearway.keeping;

import io.clearway.access.Action;
import io.clearway.access.Activity;
import io.clearway.access.Caller;
import io.clearway.access.RefusedException;
import io.clearway.access.Rights;
import io.clearway.access.Role;
import io.clearway.plan.store.PlanStore;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.change.Change;
import io.clearway.scenario.store.Revision;
import io.clearway.scenario.store.RevisionStore;
import io.clearway.scenario.store.ScenarioStore;
import io.clearway.scenario.store.StoredScenario;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The stores of one database, and the steps that all use cases of a scenario share. */
final class Stores {
    final AreaStore areas;
    final ScenarioStore scenarios;
    final RevisionStore revisions;
    final PlanStore plans;
    final Rights rights;
    final Activity activity;
    private final TransactionTemplate transaction;

    Stores(DataSource database) {
        areas = new AreaStore(database);
        scenarios = new ScenarioStore(database);
        revisions = new RevisionStore(database);
        plans = new PlanStore(database);
        rights = new Rights(database);
        activity = new Activity(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
    }

    <T> T atomically(Supplier<T> work) {
        return Objects.requireNonNull(transaction.execute(status -> work.get()));
    }

    /** Runs in one transaction, during which nobody else changes the scenario, if the caller has the right. */
    <T> T holding(Caller caller, Action action, long scenario, Supplier<T> work) {
        return atomically(() -> {
            scenarios.lock(scenario);
            rights.require(caller, action, scenario);
            return work.get();
        });
    }

    /** The same for work that has no result, and that {@code deed} describes in the record of activity. */
    void holding(Caller caller, Action action, long scenario, String deed, Runnable work) {
        holding(caller, action, scenario, () -> {
            work.run();
            activity.record(caller, scenario, deed);
            return deed;
        });
    }

    StoredScenario latest(long scenario) {
        return scenarios.find(scenario).orElseThrow(() -> RefusedException.notFound("scenario"));
    }

    /** The latest version, or a {@link ClashException} if that is not the one that was seen. */
    StoredScenario unchangedSince(long scenario, int seen) {
        StoredScenario latest = latest(scenario);
        if (latest.version() != seen) {
            Revision last = revisions.find(scenario, latest.version()).orElseThrow();
            String news = "Meanwhile, " + last.author().name() + " saved revision " + last.number() + ": "
                    + last.summary() + ".";
            throw new ClashException(List.of(news), latest.version(), false);
        }
        return latest;
    }

    StoredScenario revision(long scenario, int number) {
        return revisions.content(scenario, number).orElseThrow(() -> RefusedException.notFound("revision"));
    }

    List<String> ownNames(Caller caller, long area) {
        return rights.scenarios(caller).stream()
                .filter(seen -> !seen.binned() && seen.area() == area && seen.role() == Role.OWNER)
                .map(Rights.Seen::name)
                .toList();
    }

    StoredScenario create(Caller caller, long area, Scenario scenario, String summary) {
        return atomically(() -> {
            rights.requireInArea(caller, Action.EDIT, area);
            return recorded(caller, scenarios.create(area, scenario, caller.author(), summary));
        });
    }

    /** Call it while {@link #holding} the scenario. What changes nothing makes no revision. */
    StoredScenario save(
            Caller caller, StoredScenario latest, Scenario edited, long area, Function<List<Change>, String> summary) {
        if (area == latest.area() && edited.equals(latest.scenario())) {
            return latest;
        }
        return recorded(caller, scenarios.save(latest, edited, area, caller.author(), summary));
    }

    private StoredScenario recorded(Caller caller, StoredScenario saved) {
        activity.record(
                caller,
                saved.id(),
                revisions.find(saved.id(), saved.version()).orElseThrow().summary());
        return saved;
    }
}
