package io.clearway.web.api;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import io.clearway.access.Action;
import io.clearway.access.Rights;
import io.clearway.access.Role;
import io.clearway.keeping.Edit;
import io.clearway.keeping.Scenarios;
import io.clearway.report.export.gis.GeoJson;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.api.http.IfMatch;
import io.clearway.web.security.Callers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = "/api", produces = APPLICATION_JSON_VALUE)
@Tag(name = "Scenarios", description = "What is to be planned: zones, shelters, closures and settings.")
final class ScenariosController {
    private final Scenarios scenarios;
    private final Rights rights;
    private final TransactionTemplate transaction;

    @Schema(description = "A scenario in a list. The role is the caller's; one made without accounts has no owner.")
    record ScenarioEntry(
            long id,
            long area,
            String name,
            Role role,
            @Nullable String owner) {
        static ScenarioEntry of(Rights.Seen seen) {
            return new ScenarioEntry(seen.scenario(), seen.area(), seen.name(), seen.role(), seen.owner());
        }
    }

    record NewCopy(
            @NotBlank String name,

            @Schema(description = "By default, the latest") @Nullable
            Integer revision) {}

    ScenariosController(Scenarios scenarios, Rights rights, TransactionTemplate transaction) {
        this.scenarios = scenarios;
        this.rights = rights;
        this.transaction = transaction;
    }

    @GetMapping("/scenarios")
    @Operation(summary = "List your scenarios and those shared with you")
    List<ScenarioEntry> listScenarios() {
        return scenarios.list(Callers.current()).stream().map(ScenarioEntry::of).toList();
    }

    @PostMapping(
            path = "/scenarios",
            consumes = {APPLICATION_JSON_VALUE, GeoJson.MEDIA_TYPE})
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create a scenario in an area")
    ResponseEntity<ScenarioDocument> createScenario(
            @RequestParam long area, @RequestBody @Schema(implementation = ScenarioDocument.class) byte[] body) {
        return ScenarioDocument.created(scenarios.create(Callers.current(), area, ScenarioDocument.read(body)));
    }

    @GetMapping("/scenarios/{scenario}")
    @Operation(summary = "Get a scenario, with its ETag")
    ResponseEntity<ScenarioDocument> getScenario(@PathVariable long scenario) {
        return ScenarioDocument.answer(scenarios.get(Callers.current(), scenario));
    }

    @PutMapping(
            path = "/scenarios/{scenario}",
            consumes = {APPLICATION_JSON_VALUE, GeoJson.MEDIA_TYPE})
    @Operation(summary = "Replace a scenario, as a new revision")
    ResponseEntity<ScenarioDocument> replaceScenario(
            @PathVariable long scenario,
            @Parameter(description = IfMatch.DESCRIPTION)
                    @RequestHeader(name = HttpHeaders.IF_MATCH, required = false)
                    @Nullable
                    String seen,
            @RequestBody @Schema(implementation = ScenarioDocument.class) byte[] body) {
        rights.require(Callers.current(), Action.EDIT, scenario);
        int revision = IfMatch.revision(seen);
        StoredScenario base = scenarios.get(Callers.current(), scenario);
        IfMatch.require(revision, base.version());
        Edit edit = Edit.of(base, ScenarioDocument.read(body));
        // A save merges with one that has slipped in since. If-Match promises otherwise, so that is rolled back.
        return Objects.requireNonNull(transaction.execute(status -> {
            Scenarios.Saved saved = scenarios.save(Callers.current(), base, edit);
            IfMatch.require(revision, saved.before().version());
            return ScenarioDocument.answer(saved.after());
        }));
    }

    @PostMapping(path = "/scenarios/{scenario}/duplicate", consumes = APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make a private copy", description = "Without the history, plans and shares.")
    ResponseEntity<ScenarioDocument> duplicateScenario(@PathVariable long scenario, @Valid @RequestBody NewCopy copy) {
        return ScenarioDocument.created(
                copy.revision() == null
                        ? scenarios.duplicate(Callers.current(), scenario, copy.name())
                        : scenarios.duplicate(Callers.current(), scenario, copy.revision(), copy.name()));
    }

    @DeleteMapping("/scenarios/{scenario}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Put a scenario into the bin")
    void binScenario(@PathVariable long scenario) {
        scenarios.bin().put(Callers.current(), scenario);
    }

    @GetMapping("/bin")
    @Operation(summary = "List your scenarios in the bin")
    List<ScenarioEntry> listBin() {
        return rights.scenarios(Callers.current()).stream()
                .filter(Rights.Seen::binned)
                .map(ScenarioEntry::of)
                .toList();
    }

    @PostMapping("/bin/{scenario}/restore")
    @Operation(summary = "Take a scenario out of the bin")
    ResponseEntity<ScenarioDocument> restoreScenario(@PathVariable long scenario) {
        scenarios.bin().restore(Callers.current(), scenario);
        return getScenario(scenario);
    }

    @DeleteMapping("/bin/{scenario}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a scenario in the bin for good, with its revisions and plans")
    void deleteScenarioForGood(@PathVariable long scenario) {
        scenarios.bin().deleteForGood(Callers.current(), scenario);
    }
}
