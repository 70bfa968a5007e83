package io.clearway.web.api;

import io.clearway.input.Words;
import io.clearway.report.PlanFile;
import io.clearway.scenario.Printing;
import io.clearway.web.printing.Downloads;
import io.clearway.web.security.Callers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@Tag(name = "Plans")
final class PlanFilesController {
    private final Downloads downloads;

    PlanFilesController(Downloads downloads) {
        this.downloads = downloads;
    }

    @GetMapping("/api/plans/{plan}/files/{name}")
    @Operation(summary = "Download the PDF or an export")
    @ApiResponse(
            responseCode = "200",
            description = "The file",
            content = @Content(schema = @Schema(type = "string", format = "binary")))
    ResponseEntity<byte[]> getPlanFile(
            @PathVariable UUID plan,
            @Parameter(description = "One of the plan's files", example = "plan.pdf") @PathVariable String name,
            @Parameter(description = "By default, the scenario's") @RequestParam(required = false)
                    Printing.@Nullable Paper paper) {
        PlanFile file = PlanFile.named(name)
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND,
                        "A plan has no file " + Words.quote(name) + ". Choose from "
                                + Stream.of(PlanFile.values())
                                        .map(PlanFile::fileName)
                                        .collect(Collectors.joining(", ")) + "."));
        return downloads.of(Callers.current(), plan, file, paper);
    }
}
