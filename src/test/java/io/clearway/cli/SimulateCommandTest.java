package io.clearway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.simulation.SecondOpinion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    private static final String MOTORWAY = "src/test/resources/scenarios/divided-motorway";

    private final StringWriter out = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void printsWhatItWritesAndAnExportLeavesNoOldResult() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("few.geojson"),
                Files.readString(Path.of(MOTORWAY + ".geojson")).replace("24000", "1000"));
        Path result = folder.resolve("with space/simulation.json");

        assertThat(simulate(scenario, "--json")).isZero();

        assertThat(result).hasContent(out.toString());
        SecondOpinion opinion = SecondOpinion.parse(out.toString());
        assertThat(opinion.plan().simulated().p100())
                .isLessThan(opinion.baseline().simulated().p100());
        assertThat(opinion.plan().teleports()).isZero();

        assertThat(simulate(scenario, "--export-only")).isZero();

        assertThat(result).doesNotExist();
        assertThat(result.resolveSibling("plan/evacuation.sumocfg")).exists();
        assertThat(result.resolveSibling("plan/trips.out.xml")).doesNotExist();
    }

    private int simulate(Path scenario, String flag) {
        return Clearway.run(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "simulate",
                "--osm=" + MOTORWAY + ".osm",
                "--scenario=" + scenario,
                "--out=" + folder.resolve("with space"),
                flag);
    }
}
