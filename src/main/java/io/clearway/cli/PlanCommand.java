package io.clearway.cli;

import io.clearway.input.BadInputException;
import io.clearway.plan.Outcome;
import io.clearway.plan.Plan;
import io.clearway.plan.Planner;
import io.clearway.report.LanesGeoJson;
import io.clearway.report.PlanJson;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.osm.OsmImport;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "plan", description = "Plans a scenario on the roads of an OpenStreetMap extract.")
@SuppressWarnings("NullAway.Init")
final class PlanCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--osm",
            required = true,
            paramLabel = "EXTRACT",
            description = "An .osm.pbf, .osm, .osm.gz or .osm.bz2.")
    Path osm;

    @Option(names = "--scenario", required = true, paramLabel = "FILE", description = "The scenario, as GeoJSON.")
    Path scenarioFile;

    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "Where the plan's files go.")
    Path out;

    @Override
    public Integer call() throws IOException {
        Scenario scenario = ScenarioGeoJson.read(scenarioFile);
        prepareFolder();
        RoadNetwork roads = OsmImport.read(osm).network();
        Outcome outcome;
        try {
            outcome = Planner.plan(roads, scenario, (doing, done) -> {});
        } catch (BadInputException e) {
            throw new BadInputException(
                    scenarioFile + " cannot be planned:\n- " + String.join("\n- ", e.problems()), e);
        }
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(out.resolve("plan.json")))) {
            PlanJson.write(outcome.plan(), file);
        }
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(out.resolve("lanes.geojson")))) {
            LanesGeoJson.write(outcome.lanes(), file);
        }
        summarise(outcome.plan());
        return 0;
    }

    private void prepareFolder() {
        try {
            Files.createDirectories(out);
        } catch (IOException e) {
            throw new BadInputException(
                    out + " cannot be made a folder. Give --out a folder that you may write to.", e);
        }
        if (!Files.isWritable(out)) {
            throw new BadInputException(out + " is read-only. Give --out a folder that you may write to.");
        }
    }

    private void summarise(Plan plan) {
        PrintWriter text = spec.commandLine().getOut();
        text.printf(Locale.ROOT, "%s%n%n%-18s %8s %8s%n", plan.method().verdict(), "Minutes until safe", "90%", "100%");
        row(text, "No reversal", plan.minutes().baseline());
        row(text, "This plan", plan.minutes().plan());
        row(text, "Bound", plan.minutes().bound());
        text.printf(
                Locale.ROOT,
                "%n%,d people evacuated, %,d stranded.%n",
                plan.people().evacuated(),
                plan.people().stranded());
        Plan.Deadline deadline = plan.deadline();
        if (deadline != null) {
            text.printf(
                    Locale.ROOT,
                    "%,d are safe by the deadline, and %,d are not.%n",
                    deadline.safe().plan(),
                    deadline.left());
        }
        for (Plan.Corridor corridor : plan.corridors()) {
            text.printf(
                    Locale.ROOT,
                    "Corridor %d: %s (%.1f km; saves %s%.1f min)%n",
                    corridor.id(),
                    corridor.title(),
                    corridor.metres() / 1000,
                    corridor.ifLeftOut().estimated() ? "about " : "",
                    corridor.minutesSaved());
        }
        plan.bottlenecks().forEach(bottleneck -> text.println("Bottleneck: " + bottleneck.description()));
        text.printf("%n%s. %s%n", plan.method().algorithm(), plan.method().guarantee());
        plan.warnings().forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
    }

    private static void row(PrintWriter text, String label, Plan.Times times) {
        text.printf(Locale.ROOT, "%-18s %8.1f %8.1f%n", label, times.p90(), times.p100());
    }
}
