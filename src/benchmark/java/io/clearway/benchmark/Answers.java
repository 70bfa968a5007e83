package io.clearway.benchmark;

import io.clearway.plan.Plan;
import io.clearway.plan.Planner;
import io.clearway.plan.describe.FirstForecast;
import io.clearway.roads.RoadNetwork;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Times the first and the final answer on stored roads. */
public final class Answers {
    private Answers() {}

    static void run(Path shared) throws IOException, InterruptedException {
        Table.start(
                "First and final answer",
                "From the start of loading the roads from PostGIS; the job queue, storing and drawing are left out. A cold"
                        + " JVM has only imported the area, and a warm one has planned the scenario. The first forecast is"
                        + " that of no plan. In the last row of a town, a post is pinned at a new place, and the first forecast"
                        + " is that of the scenario's own orders.",
                "Scenario",
                "JVM",
                "Roads loaded",
                "First forecast",
                "Provisional plan",
                "Final plan");
        for (Exercise exercise : List.of(Exercise.MARYSVILLE, Exercise.MANNHEIM)) {
            Jvm.run(Answers.class, shared.toString(), exercise.name());
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path shared = Path.of(arguments[0]);
        Exercise exercise = Exercise.valueOf(arguments[1]);
        Scenario scenario = exercise.scenario(shared);
        ScratchDatabase.use(database -> {
            AreaStore areas = new AreaStore(database);
            long area =
                    areas.save(exercise.area, false, exercise.extract(shared)).id();
            measure(exercise.title, "cold", areas, area, scenario, true);
            // A city's later answers take minutes, and gain little from a warm JVM.
            boolean isTown = exercise != Exercise.MANNHEIM;
            Optional<Plan> plan = measure(exercise.title, "warm", areas, area, scenario, isTown);
            if (isTown) {
                measure(
                        exercise.title + ", a post moved",
                        "warm",
                        areas,
                        area,
                        withAPost(scenario, plan.orElseThrow()),
                        false);
            }
        });
    }

    private static Scenario withAPost(Scenario scenario, Plan plan) {
        Plan.Position place = plan.junctions().get(0).position();
        List<Feature> features = new ArrayList<>(scenario.features());
        features.add(new Feature.Post(
                "Moved post",
                new GeometryFactory().createPoint(new Coordinate(place.lon(), place.lat())),
                Feature.Post.Rule.PIN));
        return new Scenario(scenario.name(), features, scenario.settings());
    }

    /** Unless {@code toTheEnd}, the run is cancelled after its first forecasts. */
    private static Optional<Plan> measure(
            String title, String jvm, AreaStore areas, long area, Scenario scenario, boolean toTheEnd) {
        int expected = FirstForecast.hasOwnOrders(scenario) ? 2 : 1;
        List<String> forecasts = new CopyOnWriteArrayList<>();
        List<String> provisional = new ArrayList<>();
        Thread caller = Thread.currentThread();
        Stopwatch watch = new Stopwatch();
        RoadNetwork roads = areas.network(area);
        String loaded = Table.time(watch.seconds());
        Listener listener = new Listener(
                () -> {
                    forecasts.add(Table.time(watch.seconds()));
                    if (!toTheEnd && forecasts.size() == expected) {
                        caller.interrupt();
                    }
                },
                () -> provisional.add(Table.time(watch.seconds())));
        try {
            Plan plan = Planner.plan(roads, scenario, listener).plan();
            Table.row(
                    title,
                    jvm,
                    loaded,
                    forecasts.get(expected - 1),
                    provisional.isEmpty() ? "none made" : provisional.get(0),
                    Table.time(watch.seconds()));
            return Optional.of(plan);
        } catch (CancellationException asked) {
            Thread.interrupted();
            Table.row(title, jvm, loaded, forecasts.get(expected - 1), "", "");
            return Optional.empty();
        }
    }
}
