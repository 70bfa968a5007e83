package io.clearway.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** The flow library against its peers. A solver that gives a wrong answer fails the section. */
record Contests(Path shared, Duration peerLimit) {
    /** Named as text, so that everything outside that package compiles without OR-Tools. */
    private static final String PEERS = "io.clearway.benchmark.peers.";

    private static final double EPSILON = 0.05;
    private static final String METHOD = "One solve in a new JVM, without reading the file. ";

    private record Entry(Path file, int index, String label) {}

    void earliestArrival() throws IOException, InterruptedException {
        Table.start(
                "Earliest arrival",
                METHOD + "OR-Tools finds a minimum-cost flow on the time-expanded network; it is given the right"
                        + " horizon, and building the network is not timed. Both arrival curves are checked; on"
                        + " the cities cut from extracts, against each other.",
                "Case",
                "Clearway",
                "OR-Tools",
                "Times as fast");
        for (Entry entry : entries("city/harrisburg.json")) {
            raceOrTools(entry);
        }
        Path folder = Files.createTempDirectory("clearway-cities");
        try {
            for (CutCity city : CutCity.values()) {
                raceOrTools(entries(city.write(shared, folder)).get(0));
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private void raceOrTools(Entry entry) throws IOException, InterruptedException {
        double ours = ours(entry, 0);
        OptionalDouble peer = peer("MinimumCostFlow", entry);
        Table.row(entry.label(), Table.time(ours), time(peer), ratio(peer, ours));
    }

    void largeCity() throws IOException, InterruptedException {
        Table.start("Earliest arrival in a large city", METHOD + "The arrival curve is checked.", "Case", "Clearway");
        for (Entry entry : entries("city/mannheim.json")) {
            Table.row(entry.label(), Table.time(ours(entry, 0)));
        }
    }

    void multicommodity() throws IOException, InterruptedException {
        Table.start(
                "Several commodities",
                METHOD + "HiGHS solves the full linear programme with its default settings; writing the programme is"
                        + " not timed. Every value is checked.",
                "Case",
                "Clearway, exact",
                "HiGHS",
                "Times as fast",
                "Clearway, epsilon " + EPSILON);
        for (String file : List.of("medium/harrisburg-sixteen-pairs.json", "medium/grid-six-pairs.json")) {
            for (Entry entry : entries(file)) {
                double exact = ours(entry, 0);
                double approximate = ours(entry, EPSILON);
                OptionalDouble peer = peer("FullProgramme", entry);
                Table.row(entry.label(), Table.time(exact), time(peer), ratio(peer, exact), Table.time(approximate));
            }
        }
    }

    private List<Entry> entries(String name) throws IOException {
        return entries(shared.resolve("cases").resolve(name));
    }

    private static List<Entry> entries(Path file) throws IOException {
        JsonNode expected = Case.expectations(file);
        return IntStream.range(0, expected.size())
                .mapToObj(index -> new Entry(
                        file,
                        index,
                        "%s, `%s`, `%s`"
                                .formatted(
                                        file.getFileName(),
                                        expected.get(index).required("problem").asText(),
                                        expected.get(index).required("reversal").asText())))
                .toList();
    }

    private static double ours(Entry entry, double epsilon) throws IOException, InterruptedException {
        return solve(OurSolver.class.getName(), entry, epsilon, Duration.ofHours(1))
                .orElseThrow(() -> new IllegalStateException("Clearway took over an hour on " + entry.label()));
    }

    private OptionalDouble peer(String name, Entry entry) throws IOException, InterruptedException {
        return solve(PEERS + name, entry, 0, peerLimit);
    }

    /** The seconds that the solve took; empty if it was stopped at the limit. */
    private static OptionalDouble solve(String solver, Entry entry, double epsilon, Duration limit)
            throws IOException, InterruptedException {
        Process process = Jvm.of(solver, entry.file().toString(), "" + entry.index(), "" + epsilon)
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            if (output.lines().noneMatch(Case.STARTED::equals)) {
                throw new IllegalStateException(
                        solver + " did not start on " + entry.label() + "; see standard error.");
            }
            Stopwatch watch = new Stopwatch();
            String took = CompletableFuture.supplyAsync(() -> output.lines()
                            .filter(line -> line.startsWith(Case.TOOK))
                            .findFirst()
                            .orElse(""))
                    .completeOnTimeout("", limit.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            if (took.isEmpty() && watch.seconds() >= limit.toSeconds()) {
                process.destroyForcibly().waitFor();
                return OptionalDouble.empty();
            }
            Jvm.requireSuccess(process, solver + " on " + entry.label());
            return OptionalDouble.of(Double.parseDouble(took.substring(Case.TOOK.length())));
        }
    }

    private String time(OptionalDouble peer) {
        return peer.isPresent() ? Table.time(peer.getAsDouble()) : "over " + peerLimit.toSeconds() + " s";
    }

    private String ratio(OptionalDouble peer, double ours) {
        return (peer.isPresent() ? "" : "over ") + Table.figure(peer.orElse((double) peerLimit.toSeconds()) / ours);
    }
}
