package io.clearway.benchmark;

import io.clearway.plan.LaneUse;
import io.clearway.plan.Outcome;
import io.clearway.plan.Planner;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.PlanTiles;
import io.clearway.roads.Extract;
import io.clearway.roads.Segment;
import io.clearway.roads.store.Area;
import io.clearway.roads.store.AreaStore;
import io.clearway.roads.store.BaseTiles;
import io.clearway.scenario.store.Author;
import io.clearway.scenario.store.ScenarioStore;
import io.clearway.scenario.store.StoredScenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.locationtech.jts.geom.Coordinate;

/** Times the map's tiles of the largest area and its plan. */
public final class Tiles {
    private static final int DEEPEST_ZOOM = 19;
    private static final int SAMPLES = 40;

    private interface Source {
        byte[] tile(int z, int x, int y);
    }

    private record Sample(String time, String size) {}

    private Tiles() {}

    public static void main(String[] arguments) throws IOException {
        Path shared = Path.of(arguments[0]);
        Exercise exercise = Exercise.MANNHEIM;
        Extract extract = exercise.extract(shared);
        Outcome outcome = Planner.plan(extract.network(), exercise.scenario(shared), (doing, done) -> {});
        List<Segment> planned = outcome.lanes().stream().map(LaneUse::segment).toList();
        Table.start(
                "Map tiles",
                "The 95th percentile of " + SAMPLES + " requests for each zoom, at random roads of " + exercise.title
                        + ". PostGIS cuts each tile anew; HTTP is left out.",
                "Zoom",
                "Base map",
                "Largest base tile",
                "Plan",
                "Largest plan tile");
        ScratchDatabase.use(database -> {
            Area area = new AreaStore(database).save(exercise.area, false, extract);
            StoredScenario source =
                    new ScenarioStore(database).create(area.id(), exercise.scenario(shared), Author.THIS_MACHINE);
            UUID plan = new PlanStore(database)
                    .save(source, outcome, area.drivingSide(), false)
                    .id();
            BaseTiles baseTiles = new BaseTiles(database);
            PlanTiles planTiles = new PlanTiles(database);
            for (int zoom = 0; zoom <= DEEPEST_ZOOM; zoom++) {
                Sample base =
                        sample(zoom, extract.network().segments(), (z, x, y) -> baseTiles.tile(area.id(), z, x, y));
                Sample lanes = sample(zoom, planned, (z, x, y) -> planTiles.tile(plan, z, x, y));
                Table.row(zoom, base.time(), base.size(), lanes.time(), lanes.size());
            }
        });
    }

    private static Sample sample(int zoom, List<Segment> roads, Source source) {
        Random random = new Random(zoom);
        double[] seconds = new double[SAMPLES];
        int largest = 0;
        for (int i = 0; i < SAMPLES; i++) {
            Coordinate place = roads.get(random.nextInt(roads.size())).line().getCoordinate();
            double mercator = Math.log(Math.tan(Math.PI / 4 + Math.toRadians(place.y) / 2));
            int x = (int) Math.scalb(0.5 + place.x / 360, zoom);
            int y = (int) Math.scalb(0.5 - mercator / (2 * Math.PI), zoom);
            Stopwatch watch = new Stopwatch();
            largest = Math.max(largest, source.tile(zoom, x, y).length);
            seconds[i] = watch.seconds();
        }
        Arrays.sort(seconds);
        return new Sample(Table.time(seconds[SAMPLES * 95 / 100 - 1]), Table.figure(largest / 1000.0) + " kB");
    }
}
