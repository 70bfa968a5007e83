package io.clearway.benchmark;

import io.clearway.roads.Extract;
import io.clearway.roads.store.Area;
import io.clearway.roads.store.AreaStore;
import java.io.IOException;
import java.nio.file.Path;

/** Times the import of the largest extract. */
public final class Importing {
    private Importing() {}

    public static void main(String[] arguments) throws IOException {
        Table.start(
                "Import into PostGIS",
                "One import in a new JVM, into an empty database.",
                "Extract",
                "Segments",
                "Reading",
                "Reading and storing");
        Exercise exercise = Exercise.MANNHEIM;
        ScratchDatabase.use(database -> {
            Stopwatch watch = new Stopwatch();
            Extract extract = exercise.extract(Path.of(arguments[0]));
            double read = watch.seconds();
            Area area = new AreaStore(database).save(exercise.area, false, extract);
            double stored = watch.seconds();
            Table.row(exercise.area, Table.count(area.segmentCount()), Table.time(read), Table.time(stored));
        });
    }
}
