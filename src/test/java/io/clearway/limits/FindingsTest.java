package io.clearway.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.files.PlannerFile;
import io.clearway.files.Reading;
import io.clearway.files.Role;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import io.clearway.scenario.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Small inputs that once crashed a reader, or that it accepted and could not read back. */
class FindingsTest {
    @Test
    void partsThatJoinIntoALineAroundTheGlobeAreRefusedAtOnce() {
        String road = """
                {"type": "Feature", "properties": {"role": "road", "osmWay": 7}, "geometry": {"type": "MultiLineString",
                 "coordinates": [[[-180, 1], [2, 2]], [[2, 2], [3, 2]]]}}""";

        assertThatThrownBy(() -> ScenarioGeoJson.parse(road, "f")).hasMessageContaining("half the globe");
    }

    @Test
    void anEmptyFirstPartIsPassedOver() {
        String zone = "wkt\n\"GEOMETRYCOLLECTION (POLYGON EMPTY, POLYGON ((11 48, 12 48, 12 49, 11 48)))\"";
        String shelter = "wkt\n\"GEOMETRYCOLLECTION (POINT EMPTY, POINT (11 48))\"";

        assertThat(read(zone, Role.ZONE).features().get(0).geometry().getArea()).isEqualTo(0.5);
        assertThat(read(shelter, Role.SHELTER).features().get(0).geometry().getCoordinate().y)
                .isEqualTo(48);
    }

    @Test
    void aQuotationMarkCannotBeTheSeparator() {
        assertThat(read("sep=\"\nx\"y\n11\"48", Role.SHELTER).problems())
                .singleElement()
                .asString()
                .contains("quotation mark");
    }

    @Test
    void whatWasStoredOpensEvenPastALimit() {
        String text = ScenarioGeoJson.write(new Scenario("a".repeat(2_000), List.of(), Settings.DEFAULTS));

        assertThatThrownBy(() -> ScenarioGeoJson.parse(text, "f")).hasMessageContaining("2,000 characters");
        assertThat(ScenarioGeoJson.parseStored(text).name()).hasSize(2_000);
    }

    private static Reading read(String text, Role role) {
        return new PlannerFile("f", Containers.utf8(text)).read(role, Map.of(), null);
    }
}
