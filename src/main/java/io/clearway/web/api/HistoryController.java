package io.clearway.web.api;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import io.clearway.access.Activity;
import io.clearway.input.BadInputException;
import io.clearway.keeping.Scenarios;
import io.clearway.scenario.store.Revision;
import io.clearway.web.api.http.IfMatch;
import io.clearway.web.security.Callers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api/scenarios/{scenario}", produces = APPLICATION_JSON_VALUE)
@Tag(name = "History", description = "Every save is a revision.")
final class HistoryController {
    private static final int MOST_ENTRIES = 10_000;

    private final Scenarios scenarios;
    private final Activity activity;

    record RevisionName(
            @NotNull @Schema(description = "Empty to take the name away")
            String name) {}

    HistoryController(Scenarios scenarios, Activity activity) {
        this.scenarios = scenarios;
        this.activity = activity;
    }

    @GetMapping("/revisions")
    @Operation(summary = "List the revisions, the newest first")
    List<Revision> listRevisions(@PathVariable long scenario) {
        return scenarios.revisions().of(Callers.current(), scenario);
    }

    @GetMapping("/revisions/{revision}")
    @Operation(summary = "Get the scenario as a revision left it")
    ScenarioDocument getRevision(@PathVariable long scenario, @PathVariable int revision) {
        return ScenarioDocument.of(scenarios.revisions().get(Callers.current(), scenario, revision));
    }

    @PutMapping(path = "/revisions/{revision}/name", consumes = APPLICATION_JSON_VALUE)
    @Operation(summary = "Name a revision")
    Revision nameRevision(
            @PathVariable long scenario, @PathVariable int revision, @Valid @RequestBody RevisionName body) {
        scenarios.revisions().name(Callers.current(), scenario, revision, body.name());
        return scenarios.revisions().describe(Callers.current(), scenario, revision);
    }

    @PostMapping("/revisions/{revision}/restore")
    @Operation(summary = "Save a revision's content as a new revision")
    ResponseEntity<ScenarioDocument> restoreRevision(
            @PathVariable long scenario,
            @PathVariable int revision,
            @Parameter(description = IfMatch.DESCRIPTION)
                    @RequestHeader(name = HttpHeaders.IF_MATCH, required = false)
                    @Nullable
                    String seen) {
        return ScenarioDocument.answer(
                scenarios.revisions().restore(Callers.current(), scenario, revision, IfMatch.revision(seen)));
    }

    @GetMapping("/activity")
    @Operation(summary = "List who changed and shared what, the newest first")
    List<Activity.Entry> listActivity(@PathVariable long scenario, @RequestParam(defaultValue = "200") int limit) {
        if (limit < 1 || limit > MOST_ENTRIES) {
            throw new BadInputException(limit + " cannot be the limit. Give a number from 1 to " + MOST_ENTRIES + ".");
        }
        return activity.of(Callers.current(), scenario, limit);
    }
}
