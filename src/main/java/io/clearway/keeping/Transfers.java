package io.clearway.keeping;

import io.clearway.access.Action;
import io.clearway.access.Caller;
import io.clearway.input.BadInputException;
import io.clearway.keeping.file.ScenarioFile;
import io.clearway.keeping.file.ScenarioFile.Origin;
import io.clearway.keeping.file.ScenarioFileWriter;
import io.clearway.keeping.fit.Fit;
import io.clearway.keeping.fit.Misfit;
import io.clearway.roads.Extract;
import io.clearway.roads.store.Area;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.store.StoredScenario;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Scenarios to files, and files to scenarios. {@link io.clearway.keeping.file.ScenarioFileReader} reads one. */
public final class Transfers {
    private final Stores stores;
    private final Moves moves;

    Transfers(Stores stores) {
        this.stores = stores;
        moves = new Moves(stores);
    }

    public record Exported(String fileName, byte[] content) {}

    /**
     * Where a file can be opened.
     *
     * @param identical the area here that has exactly its roads
     * @param choices the areas that cover it; empty if it has its own roads, here or in the file
     */
    public record Arrival(@Nullable Area identical, List<Area> choices) {}

    /** With {@code sameRoads}, it is on exactly the roads that it was exported from, and gives the same plan. */
    public record Opened(StoredScenario scenario, Area area, boolean sameRoads, List<Misfit> misfits) {}

    public Exported export(Caller caller, long scenario, int revision, boolean withRoads) {
        stores.rights.require(caller, Action.READ, scenario);
        StoredScenario source = stores.revision(scenario, revision);
        Area area = stores.areas.get(source.area());
        var origin = new Origin(
                revision, area.name(), area.fictional(), area.segmentCount(), stores.areas.fingerprint(area.id()));
        return new Exported(
                ScenarioFile.nameFor(source.scenario()),
                ScenarioFileWriter.write(
                        source.scenario(), origin, withRoads ? stores.areas.extract(area.id()) : null));
    }

    /** Stores nothing. Throws {@link BadInputException} if there is nowhere to open the file. */
    public Arrival examine(Caller caller, ScenarioFile file) {
        stores.rights.requireMember(caller);
        Optional<Area> identical = identical(file);
        if (identical.isPresent() || file.roads() != null) {
            return new Arrival(identical.orElse(null), List.of());
        }
        List<Area> choices = moves.covering(file.scenario());
        if (choices.isEmpty()) {
            Origin origin = file.origin();
            throw new BadInputException("“" + file.scenario().name() + "” is for another area"
                    + (origin == null ? "" : ", “" + origin.area() + "”")
                    + ": no area here has roads where it lies. Import an area that covers it, or ask for the file"
                    + " with its roads.");
        }
        return new Arrival(null, choices);
    }

    /** What would not fit if the file were opened in this area. Stores nothing. */
    public List<Misfit> preview(Caller caller, ScenarioFile file, long area) {
        stores.rights.requireInArea(caller, Action.READ, area);
        if (hasRoadsOf(file, area)) {
            return List.of();
        }
        moves.requireCovered(file.scenario(), stores.areas.get(area));
        Extract roads = file.roads();
        return Fit.misfits(file.scenario(), roads == null ? null : roads.network(), stores.areas.network(area));
    }

    /**
     * Makes the file a new scenario of the caller's, and its roads an area unless they are here already.
     *
     * @param chosen the area to open it in; null for its own roads
     */
    public Opened open(Caller caller, ScenarioFile file, @Nullable Long chosen) {
        stores.rights.requireMember(caller);
        List<Misfit> misfits = chosen == null ? List.of() : preview(caller, file, chosen);
        return stores.atomically(() -> {
            Area area = chosen == null ? ownArea(caller, file) : stores.areas.get(chosen);
            boolean sameRoads = hasRoadsOf(file, area.id());
            Origin origin = file.origin();
            String summary = (origin == null
                            ? "Opened from a GeoJSON file"
                            : "Opened from a file of revision " + origin.revision()
                                    + (sameRoads ? "" : ", on other roads than its own"))
                    + Moves.toCheck(misfits);
            Scenario named = namedApart(file.scenario(), stores.ownNames(caller, area.id()));
            return new Opened(stores.create(caller, area.id(), named, summary), area, sameRoads, misfits);
        });
    }

    private static Scenario namedApart(Scenario scenario, List<String> taken) {
        String name = scenario.name();
        for (int n = 2; taken.stream().anyMatch(name::equalsIgnoreCase); n++) {
            name = scenario.name() + " (" + n + ")";
        }
        return new Scenario(name, scenario.features(), scenario.settings());
    }

    private Area ownArea(Caller caller, ScenarioFile file) {
        Origin origin = file.origin();
        Extract roads = file.roads();
        if (origin != null && roads != null) {
            stores.areas.reserve(origin.fingerprint());
            return identical(file).orElseGet(() -> {
                Area added = stores.areas.save(origin.area(), origin.fictional(), roads);
                stores.activity.recordForTeam(caller, "Added the area “" + added.name() + "” from a scenario file");
                return added;
            });
        }
        return identical(file)
                .orElseThrow(() -> new BadInputException(examine(caller, file).choices().stream()
                        .map(area -> "“" + area.name() + "” (" + area.id() + ")")
                        .collect(Collectors.joining(
                                ", ",
                                "The roads that this scenario was made on are neither in the file nor here. Choose an"
                                        + " area that covers it: ",
                                ". The plan may differ."))));
    }

    private Optional<Area> identical(ScenarioFile file) {
        return Optional.ofNullable(file.origin())
                .flatMap(origin -> stores.areas.identical(origin.fingerprint(), origin.segments()));
    }

    private boolean hasRoadsOf(ScenarioFile file, long area) {
        Origin origin = file.origin();
        return origin != null && stores.areas.fingerprint(area).equals(origin.fingerprint());
    }
}
