package io.clearway.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.clearway.cli.Clearway;
import io.clearway.cli.ClearwayProcess;
import io.clearway.input.FullDisk;
import io.clearway.keeping.NoRoom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class FullDiskTest {
    @Test
    void theSystemsOwnErrorIsRecognised() {
        Throwable full = catchThrowable(() -> Files.write(Path.of("/dev/full"), new byte[1]));
        Throwable other = catchThrowable(() -> Files.write(Path.of("/"), new byte[1]));

        assertThat(NoRoom.explain(new IllegalStateException(full))).contains(FullDisk.MESSAGE);
        assertThat(NoRoom.explain(other)).isEmpty();
    }

    @Test
    void anEarlierPlanStaysWholeWhenTheNextDoesNotFit(@TempDir Path folder) throws IOException, InterruptedException {
        Path out = Files.createDirectory(folder.resolve("plan"));
        Files.writeString(out.resolve("plan.json"), "The earlier plan");

        try (var plan = withSmallFiles(
                folder,
                "plan",
                "--osm",
                Containers.CAUSEWAY.toAbsolutePath().toString(),
                "--scenario",
                Containers.SCENARIO.toAbsolutePath().toString(),
                "--out",
                out.toString())) {
            assertThat(plan.process().waitFor()).as(plan.log()).isEqualTo(1);
            assertThat(plan.log()).contains("disk", "Nothing there was changed").doesNotContain("\tat ");
        }
        assertThat(out.toFile().list()).containsExactly("plan.json");
        assertThat(out.resolve("plan.json")).hasContent("The earlier plan");
    }

    @Test
    void aGeoPackageThatCannotBeCopiedIsNotCalledDamaged(@TempDir Path folder)
            throws IOException, InterruptedException {
        String file = Containers.SAMPLES.resolve("town.gpkg").toAbsolutePath().toString();

        try (var convert = withSmallFiles(folder, "convert", file, "--role", "zone")) {
            assertThat(convert.process().waitFor()).isNotZero();
            assertThat(convert.log()).contains("disk is full").doesNotContain("\tat ");
        }
    }

    /** The system lets this process write no file beyond a few kilobytes. */
    private static ClearwayProcess withSmallFiles(Path folder, String... arguments) throws IOException {
        List<String> program = new ArrayList<>(List.of("sh", "-c", "ulimit -f 8 && exec \"$@\"", "sh"));
        program.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Clearway.class.getName()));
        return ClearwayProcess.start(program, folder, Map.of(), arguments);
    }
}
