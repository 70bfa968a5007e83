package io.clearway.keeping;

import io.clearway.access.Action;
import io.clearway.access.Caller;
import io.clearway.input.BadInputException;
import io.clearway.keeping.fit.Fit;
import io.clearway.keeping.fit.Misfit;
import io.clearway.roads.store.Area;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;
import java.util.List;
import java.util.stream.Collectors;

/** Moves a scenario to another area, such as a newer extract. Every feature goes with it, whether it fits or not. */
public final class Moves {
    private static final int MOST_IN_SUMMARY = 20;

    private final Stores stores;

    Moves(Stores stores) {
        this.stores = stores;
    }

    /** A scenario, and what in it does not fit an area's roads. */
    public record Report(StoredScenario scenario, Area area, List<Misfit> misfits) {}

    /** The other areas that cover the scenario, the last imported first. */
    public List<Area> targets(Caller caller, long scenario) {
        stores.rights.require(caller, Action.READ, scenario);
        StoredScenario latest = stores.latest(scenario);
        Area present = stores.areas.get(latest.area());
        return covering(latest.scenario()).stream()
                .filter(area -> area.id() != present.id()
                        && area.bounds().envelope().intersects(present.bounds().envelope()))
                .toList();
    }

    /** What a move would report. Changes nothing. */
    public Report preview(Caller caller, long scenario, long area) {
        stores.rights.require(caller, Action.READ, scenario);
        stores.rights.requireInArea(caller, Action.READ, area);
        StoredScenario latest = stores.latest(scenario);
        Area target = stores.areas.get(area);
        if (latest.area() == area) {
            throw new BadInputException("The scenario is in “" + target.name() + "” already. Choose another area.");
        }
        requireCovered(latest.scenario(), target);
        return new Report(
                latest,
                target,
                Fit.misfits(latest.scenario(), stores.areas.network(latest.area()), stores.areas.network(area)));
    }

    /**
     * Makes the move as a new revision, and gives the report with that revision.
     *
     * @throws ClashException if the scenario was changed after the preview
     */
    public Report move(Caller caller, Report preview) {
        StoredScenario seen = preview.scenario();
        return stores.holding(caller, Action.EDIT, seen.id(), () -> {
            stores.rights.requireInArea(caller, Action.EDIT, preview.area().id());
            StoredScenario latest = stores.unchangedSince(seen.id(), seen.version());
            String summary = "Moved to the roads of “" + preview.area().name() + "”" + toCheck(preview.misfits());
            StoredScenario moved = stores.save(
                    caller, latest, latest.scenario(), preview.area().id(), changes -> summary);
            return new Report(moved, preview.area(), preview.misfits());
        });
    }

    /** The end of a revision's summary, so that the history keeps what did not fit. */
    static String toCheck(List<Misfit> misfits) {
        List<String> subjects = misfits.stream().map(Misfit::subject).distinct().toList();
        if (subjects.isEmpty()) {
            return "";
        }
        return subjects.stream().limit(MOST_IN_SUMMARY).collect(Collectors.joining(", ", ". To check: ", ""))
                + (subjects.size() > MOST_IN_SUMMARY ? " and " + (subjects.size() - MOST_IN_SUMMARY) + " more" : "");
    }

    List<Area> covering(Scenario scenario) {
        return stores.areas.all().stream()
                .filter(area -> covers(area, scenario))
                .sorted((one, other) -> Long.compare(other.id(), one.id()))
                .toList();
    }

    void requireCovered(Scenario scenario, Area area) {
        if (!covers(area, scenario)) {
            throw new BadInputException("“" + scenario.name() + "” is for another area: “" + area.name()
                    + "” has no roads where it lies. Import an area that covers it.");
        }
    }

    /** One zone with roads is enough, because the report names the others. */
    private boolean covers(Area area, Scenario scenario) {
        List<Feature.Zone> zones = scenario.zonesOrderedOutOrNot();
        if (!zones.isEmpty()) {
            return zones.stream().anyMatch(zone -> stores.areas.hasRoadsIn(area.id(), zone.geometry()));
        }
        return scenario.features().isEmpty()
                || scenario.features().stream()
                        .anyMatch(feature -> area.bounds()
                                .envelope()
                                .intersects(feature.geometry().getEnvelopeInternal()));
    }
}
