package io.clearway.keeping;

import io.clearway.access.Action;
import io.clearway.access.Caller;
import io.clearway.access.RefusedException;
import io.clearway.input.BadInputException;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.scenario.change.Change;
import io.clearway.scenario.store.Revision;
import io.clearway.scenario.store.StoredScenario;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A scenario's history: its revisions, and the plans that were made from them. */
public final class Revisions {
    private static final int LONGEST_NAME = 200;

    private final Stores stores;

    Revisions(Stores stores) {
        this.stores = stores;
    }

    /** The newest first. */
    public List<Revision> of(Caller caller, long scenario) {
        stores.rights.require(caller, Action.READ, scenario);
        return stores.revisions.of(scenario);
    }

    public Revision describe(Caller caller, long scenario, int number) {
        stores.rights.require(caller, Action.READ, scenario);
        return stores.revisions.find(scenario, number).orElseThrow(() -> RefusedException.notFound("revision"));
    }

    /** The scenario as that revision left it. */
    public StoredScenario get(Caller caller, long scenario, int number) {
        stores.rights.require(caller, Action.READ, scenario);
        return stores.revision(scenario, number);
    }

    /** The finished plans, the newest first. */
    public List<PlanStore.Listed> plans(Caller caller, long scenario) {
        stores.rights.require(caller, Action.READ, scenario);
        return stores.plans.of(scenario);
    }

    public StoredPlan plan(Caller caller, UUID plan) {
        stores.rights.require(caller, Action.READ, plan);
        return stores.plans.find(plan).orElseThrow(() -> RefusedException.notFound("plan"));
    }

    /** The newest plan made from the revision; or else the last one before it, if that still answers it. */
    public Optional<StoredPlan> planOf(Caller caller, StoredScenario revision) {
        return plans(caller, revision.id()).stream()
                .filter(plan -> plan.revision() <= revision.version())
                .reduce((best, other) -> other.revision() > best.revision() ? other : best)
                .flatMap(plan -> stores.plans.find(plan.id()))
                .filter(plan -> !plan.isOutOfDate(revision));
    }

    /** A blank name takes the name away. */
    public void name(Caller caller, long scenario, int number, String name) {
        String title = name.replaceAll("\\p{Cc}+", " ").strip();
        if (title.length() > LONGEST_NAME) {
            throw new BadInputException("The name is longer than " + LONGEST_NAME + " characters. Shorten it.");
        }
        String deed = title.isEmpty()
                ? "Took the name off revision " + number
                : "Named revision " + number + " “" + title + "”";
        stores.holding(caller, Action.EDIT, scenario, deed, () -> {
            describe(caller, scenario, number);
            stores.revisions.name(scenario, number, title.isEmpty() ? null : title);
        });
    }

    /**
     * Saves a revision's content, on its roads, as a new revision.
     *
     * @param seen the latest revision that the caller knows of
     * @throws ClashException if there is a later one, which they would set aside unawares
     */
    public StoredScenario restore(Caller caller, long scenario, int number, int seen) {
        return stores.holding(caller, Action.EDIT, scenario, () -> {
            StoredScenario wanted = stores.revision(scenario, number);
            StoredScenario latest = stores.unchangedSince(scenario, seen);
            String roads = wanted.area() == latest.area()
                    ? ""
                    : ", on the roads of “" + stores.areas.get(wanted.area()).name() + "”";
            return stores.save(
                    caller,
                    latest,
                    wanted.scenario(),
                    wanted.area(),
                    changes -> "Restored revision " + number + roads
                            + (changes.isEmpty() ? "" : ". " + Change.summary(changes)));
        });
    }
}
