package io.clearway.web.api;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import io.clearway.input.Ceiling;
import io.clearway.keeping.Moves;
import io.clearway.keeping.Scenarios;
import io.clearway.keeping.Transfers;
import io.clearway.keeping.file.ScenarioFile;
import io.clearway.keeping.file.ScenarioFileReader;
import io.clearway.keeping.fit.Misfit;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.api.http.Answers;
import io.clearway.web.api.http.IfMatch;
import io.clearway.web.api.http.Upload;
import io.clearway.web.printing.Attachment;
import io.clearway.web.security.Callers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(produces = APPLICATION_JSON_VALUE)
@Tag(name = "Transfers", description = "A scenario to another installation, or to other roads.")
final class TransfersController {
    private final Scenarios scenarios;

    record Placement(
            long scenario,
            int revision,
            long area,

            @Schema(description = "What does not do on these roads what it did")
            List<Misfit> misfits) {
        static Placement of(Moves.Report report) {
            return new Placement(
                    report.scenario().id(),
                    report.scenario().version(),
                    report.area().id(),
                    report.misfits());
        }
    }

    record Arrival(
            long scenario,
            long area,

            @Schema(description = "It is on exactly the roads that it came from, and gives the same plan")
            boolean sameRoads,

            List<Misfit> misfits) {}

    TransfersController(Scenarios scenarios) {
        this.scenarios = scenarios;
    }

    @GetMapping(path = "/api/scenarios/{scenario}/export", produces = MediaType.ALL_VALUE)
    @Operation(summary = "Export a scenario as one file")
    @ApiResponse(
            responseCode = "200",
            description = "The file",
            content = @Content(schema = @Schema(type = "string", format = "binary")))
    ResponseEntity<byte[]> exportScenario(
            @PathVariable long scenario,
            @Parameter(description = "By default, the latest") @RequestParam(required = false) @Nullable
                    Integer revision,
            @Parameter(description = "Whether the file carries its roads") @RequestParam(defaultValue = "false")
                    boolean roads) {
        StoredScenario latest = scenarios.get(Callers.current(), scenario);
        Transfers.Exported file = scenarios
                .files()
                .export(Callers.current(), scenario, Objects.requireNonNullElse(revision, latest.version()), roads);
        return Attachment.of(latest.scenario().name(), "scenario" + ScenarioFile.EXTENSION, ScenarioFile.MEDIA_TYPE)
                .body(file.content());
    }

    @PostMapping(
            path = Upload.SCENARIOS,
            consumes = {
                MediaType.MULTIPART_FORM_DATA_VALUE,
                MediaType.APPLICATION_OCTET_STREAM_VALUE,
                ScenarioFile.MEDIA_TYPE
            })
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make an exported file a scenario of yours")
    ResponseEntity<Arrival> importScenario(
            @Parameter(description = "By default, its own roads, here or in the file")
                    @RequestParam(required = false)
                    @Nullable
                    Long area,
            HttpServletRequest request)
            throws IOException {
        try (Upload file = Upload.of(request, "The upload", Ceiling.FILE_BYTES)) {
            Transfers.Opened opened = scenarios
                    .files()
                    .open(Callers.current(), ScenarioFileReader.read(file.content(), file.name()), area);
            long id = opened.scenario().id();
            return ResponseEntity.created(Answers.address("scenarios/" + id))
                    .body(new Arrival(id, opened.area().id(), opened.sameRoads(), opened.misfits()));
        }
    }

    @GetMapping("/api/scenarios/{scenario}/move")
    @Operation(summary = "See what would not fit another area's roads", description = "Changes nothing.")
    Placement previewMove(@PathVariable long scenario, @RequestParam long area) {
        return Placement.of(scenarios.moves().preview(Callers.current(), scenario, area));
    }

    @PostMapping("/api/scenarios/{scenario}/move")
    @Operation(summary = "Move a scenario to another area, as a new revision")
    ResponseEntity<Placement> moveScenario(
            @PathVariable long scenario,
            @RequestParam long area,
            @Parameter(description = IfMatch.DESCRIPTION)
                    @RequestHeader(name = HttpHeaders.IF_MATCH, required = false)
                    @Nullable
                    String seen) {
        int revision = IfMatch.revision(seen);
        Moves.Report preview = scenarios.moves().preview(Callers.current(), scenario, area);
        IfMatch.require(revision, preview.scenario().version());
        Placement moved = Placement.of(scenarios.moves().move(Callers.current(), preview));
        return ResponseEntity.ok().eTag(String.valueOf(moved.revision())).body(moved);
    }
}
