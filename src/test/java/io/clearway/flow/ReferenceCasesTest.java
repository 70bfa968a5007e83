package io.clearway.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.clearway.cli.solve.InstanceJson;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances whose optima other solvers found. Each file lists its runs under "expected". */
class ReferenceCasesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Path> smallCases() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("smallCases")
    void reachesTheKnownOptima(Path file) throws IOException {
        Instance instance = InstanceJson.read(file);
        JsonNode runs = JSON.readTree(file.toFile()).get("expected");
        assertThat(runs).isNotEmpty();
        for (JsonNode run : runs) {
            Reversal reversal = Reversal.valueOf(run.get("reversal").asText().toUpperCase(Locale.ROOT));
            if (run.get("problem").asText().equals("eamct")) {
                checkTransshipment(instance, reversal, run);
            } else {
                checkMaximum(instance, reversal, run, 0);
                checkMaximum(instance, reversal, run, 0.05);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"city/harrisburg.json", "medium/grid-six-pairs.json", "medium/harrisburg-sixteen-pairs.json"})
    void reachesTheKnownOptimaOfLargerCases(String name) throws IOException {
        Path file = Path.of("../shared/cases", name);
        assumeTrue(Files.exists(file), file + " is absent");
        reachesTheKnownOptima(file);
    }

    private static void checkMaximum(Instance instance, Reversal reversal, JsonNode run, double epsilon) {
        Solution solution;
        if (run.get("problem").asText().equals("msmcf")) {
            solution = epsilon > 0 ? Msmcf.approximate(instance, reversal, epsilon) : Msmcf.exact(instance, reversal);
            FlowAudit.checkStatic(instance, reversal, solution);
        } else {
            Waiting waiting = run.path("waiting").asBoolean(true) ? Waiting.ANYWHERE : Waiting.AT_SOURCE;
            int delta = run.path("delta").asInt(1);
            solution = epsilon > 0
                    ? Mdmcf.approximate(instance, reversal, waiting, delta, epsilon)
                    : Mdmcf.exact(instance, reversal, waiting, delta);
            FlowAudit.checkOverTime(
                    instance, reversal, waiting, instance.horizon().orElseThrow(), solution);
        }
        FlowAudit.checkValue(solution, run.get("value").asDouble(), epsilon);
    }

    private static void checkTransshipment(Instance instance, Reversal reversal, JsonNode run) {
        Solution solution = Eamct.solve(instance, reversal, Waiting.ANYWHERE);
        int clearance = run.get("clearance").asInt();
        FlowAudit.checkOverTime(instance, reversal, Waiting.ANYWHERE, clearance, solution);
        assertThat(solution.clearance(instance)).as("%s", run).isEqualTo(clearance);
        assertThat(solution.bound()).isEqualTo(clearance);
        assertThat(solution.optimal()).isTrue();
        assertThat(solution.value()).isCloseTo(run.get("value").asDouble(), within(1e-5));
        if (reversal != Reversal.FIXED) {
            assertThat(solution.arrivals(instance))
                    .containsExactly(JSON.convertValue(run.get("arrivals"), double[].class), within(1e-5));
        }
    }
}
