package io.clearway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.clearway.scenario.Feature;
import io.clearway.scenario.ScenarioGeoJson;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void asksEachQuestionWithItsFlagAndThenPrintsAScenario(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("halls.csv"), "name,x,y,beds\nHall,500000,5316300,40 in / 9 out\n");

        assertThat(convert(file, "")).isEqualTo(2);
        assertThat(err.toString()).contains("halls.csv", "--column capacity=beds");
        assertThat(convert(file, "--column capacity=beds")).isEqualTo(2);
        assertThat(err.toString()).contains("names no coordinate system", "--crs EPSG:");
        assertThat(convert(file, "--column capacity=beds --crs EPSG:25832")).isEqualTo(2);
        assertThat(err.toString()).contains("40 in / 9 out", "--figure sum");
        assertThat(out.toString()).isEmpty();

        assertThat(convert(file, "--column capacity=beds --crs EPSG:25832 --figure sum"))
                .isZero();
        Feature.Shelter hall = ScenarioGeoJson.parse(out.toString(), "output")
                .all(Feature.Shelter.class)
                .get(0);
        assertThat(hall.capacity()).isEqualTo(49);
        assertThat(hall.geometry().getX()).isCloseTo(9, within(1e-6));
        assertThat(hall.geometry().getY()).isCloseTo(48, within(1e-4));
    }

    @Test
    void anAreaDropsNoShelterThatHasOnlyAnAddress(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("halls.csv"),
                "name,lon,lat,address\nHall,9.1,48.1,1 Main Street\nFar,9.9,48.9,3 Long Road\nGym,,,2 Mill Road\n");

        assertThat(convert(file, "--area 9,48,9.5,48.5")).isEqualTo(2);
        assertThat(err.toString()).contains("Gym", "--bad-rows skip");

        assertThat(convert(file, "--area 9,48,9.5,48.5 --bad-rows skip")).isZero();
        assertThat(err.toString()).contains("They were left out");
        assertThat(ScenarioGeoJson.parse(out.toString(), "output").all(Feature.Shelter.class))
                .extracting(Feature::name)
                .containsExactly("Hall");
    }

    private int convert(Path file, String options) {
        String line = "convert\n" + file
                + ("\n--role shelter " + options).stripTrailing().replace(' ', '\n');
        return Clearway.run(new PrintWriter(out), new PrintWriter(err), line.split("\n", -1));
    }
}
