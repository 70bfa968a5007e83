package io.clearway.web.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.clearway.input.TextFile;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.api.http.Answers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;

/** A scenario file with three more members, so that what was got can be changed and put back. */
@Schema(name = "Scenario", description = "A GeoJSON FeatureCollection; docs/scenario-format.md describes it.")
record ScenarioDocument(
        @Schema(accessMode = Schema.AccessMode.READ_ONLY) long id,
        @Schema(accessMode = Schema.AccessMode.READ_ONLY) long area,
        @Schema(accessMode = Schema.AccessMode.READ_ONLY) int revision,

        @Schema(allowableValues = "FeatureCollection", requiredMode = Schema.RequiredMode.REQUIRED)
        String type,

        @Schema(example = "1") int clearwayVersion,
        @Schema(example = "River flood") String name,

        @Schema(example = "{\"peoplePerVehicle\": 2.1, \"departures\": \"residents\"}")
        Map<String, Object> settings,

        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) List<GeoJsonFeature> features) {

    private static final ObjectMapper JSON = new ObjectMapper();

    record GeoJsonFeature(
            @Schema(allowableValues = "Feature") String type,

            @Schema(example = "{\"role\": \"exit\", \"name\": \"North bridge\"}")
            Map<String, Object> properties,

            @Schema(example = "{\"type\": \"Point\", \"coordinates\": [8.47, 49.49]}")
            Map<String, Object> geometry) {}

    static Scenario read(byte[] body) {
        return ScenarioGeoJson.parse(TextFile.decode(body, "Scenario"), "Scenario");
    }

    static ResponseEntity<ScenarioDocument> answer(StoredScenario stored) {
        return ResponseEntity.ok().eTag(String.valueOf(stored.version())).body(of(stored));
    }

    static ResponseEntity<ScenarioDocument> created(StoredScenario stored) {
        return ResponseEntity.created(Answers.address("scenarios/" + stored.id()))
                .eTag(String.valueOf(stored.version()))
                .body(of(stored));
    }

    static ScenarioDocument of(StoredScenario stored) {
        try {
            ScenarioDocument file = JSON.readValue(ScenarioGeoJson.write(stored.scenario()), ScenarioDocument.class);
            return new ScenarioDocument(
                    stored.id(),
                    stored.area(),
                    stored.version(),
                    file.type,
                    file.clearwayVersion,
                    file.name,
                    file.settings,
                    file.features);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
