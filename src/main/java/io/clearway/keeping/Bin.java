package io.clearway.keeping;

import io.clearway.access.Action;
import io.clearway.access.Caller;
import io.clearway.access.RefusedException;
import io.clearway.access.Rights;
import io.clearway.input.BadInputException;
import io.clearway.roads.store.Area;
import io.clearway.scenario.store.ScenarioStore.Listed;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.dao.DataIntegrityViolationException;

/** Deleting. A scenario stays in its owner's bin, whole, until they delete it for good. */
public final class Bin {
    private final Stores stores;

    Bin(Stores stores) {
        this.stores = stores;
    }

    /** The most recently deleted first. */
    public List<Listed> list(Caller caller) {
        Set<Long> own = stores.rights.scenarios(caller).stream()
                .map(Rights.Seen::scenario)
                .collect(Collectors.toSet());
        return stores.scenarios.binned().stream()
                .filter(entry -> own.contains(entry.id()))
                .toList();
    }

    public void put(Caller caller, long scenario) {
        stores.holding(caller, Action.DELETE, scenario, "Moved the scenario to the bin", () -> {
            if (stores.scenarios.isBinned(scenario)) {
                throw RefusedException.notFound("scenario");
            }
            stores.scenarios.setBinned(scenario, true);
        });
    }

    public void restore(Caller caller, long scenario) {
        stores.holding(caller, Action.DELETE, scenario, "Restored the scenario from the bin", () -> {
            requireBinned(scenario);
            stores.scenarios.setBinned(scenario, false);
        });
    }

    /** Only from the bin. Its revisions and plans go with it. */
    public void deleteForGood(Caller caller, long scenario) {
        stores.holding(caller, Action.DELETE, scenario, "Deleted the scenario for good", () -> {
            requireBinned(scenario);
            stores.scenarios.delete(scenario);
        });
    }

    private void requireBinned(long scenario) {
        if (!stores.scenarios.isBinned(scenario)) {
            throw new BadInputException("This scenario is not in the bin. Look for it among the other scenarios.");
        }
    }

    /** Whether the caller may delete areas at all. */
    public boolean deletesAreas(Caller caller) {
        return stores.rights.isAdministrator(caller);
    }

    /**
     * The scenarios that would be deleted with an area, all of them the caller's own.
     *
     * @throws RefusedException if the caller may not delete the area
     * @throws BadInputException if the history of a scenario that has moved on needs its roads
     */
    public List<Listed> lostWith(Caller caller, long area) {
        stores.rights.requireInArea(caller, Action.DELETE, area);
        List<Listed> users = stores.scenarios.everOn(area);
        List<String> moved = users.stream()
                .filter(entry -> entry.area() != area)
                .map(entry -> stores.rights.may(caller, Action.READ, entry.id())
                        ? "“" + entry.name() + "”"
                        : "someone else's scenario")
                .distinct()
                .toList();
        if (!moved.isEmpty()) {
            throw new BadInputException("This area's roads are needed by earlier revisions and plans of "
                    + String.join(", ", moved) + ". To give that history up, duplicate the scenario and delete the"
                    + " original for good.");
        }
        return users;
    }

    /** Deletes an area for good, unless a scenario would go with it that is not among the {@code agreed}. */
    public void deleteArea(Caller caller, long area, Collection<Long> agreed) {
        try {
            stores.atomically(() -> {
                List<Listed> lost = lostWith(caller, area);
                for (Listed entry : lost) {
                    if (!agreed.contains(entry.id())) {
                        throw new BadInputException("Nothing was deleted: the scenario “" + entry.name()
                                + "” would go with the area. Move it to another area, or delete it first.");
                    }
                    stores.holding(caller, Action.DELETE, entry.id(), "Deleted the scenario with its area", () -> {
                        lostWith(caller, area);
                        stores.scenarios.delete(entry.id());
                    });
                }
                Area deleted = stores.areas.get(area);
                stores.areas.delete(area);
                stores.activity.recordForTeam(caller, "Deleted the area “" + deleted.name() + "”");
                return deleted;
            });
        } catch (DataIntegrityViolationException inUse) {
            throw new BadInputException(
                    "Nothing was deleted: someone has just begun a scenario in this area. Look again.", inUse);
        }
    }
}
