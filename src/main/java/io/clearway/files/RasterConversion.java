package io.clearway.files;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.ask.Unanswered;
import io.clearway.files.crs.Crs;
import io.clearway.files.hazard.ArrivalRaster;
import io.clearway.files.hazard.HazardChoices;
import io.clearway.files.raster.Grid;
import io.clearway.files.raster.Raster;
import io.clearway.files.raster.RasterFile;
import io.clearway.files.raster.Window;
import io.clearway.input.BadInputException;
import io.clearway.scenario.Feature;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** From a raster to features, once its coordinate system is beyond doubt. */
final class RasterConversion {
    /** About 5 km around the area, so that the hazard is seen to approach. */
    private static final double NEAR_DEGREES = 0.05;

    private final RasterFile file;
    private final Role role;
    private final Interview interview;
    private final @Nullable Envelope near;

    RasterConversion(RasterFile file, Role role, Interview interview, @Nullable Envelope area) {
        this.file = file;
        this.role = role;
        this.interview = interview;
        near = area == null ? null : area.copy();
        if (near != null && role == Role.HAZARD) {
            near.expandBy(NEAR_DEGREES / Math.cos(Math.toRadians(near.centre().y)), NEAR_DEGREES);
        }
    }

    List<Feature> features() {
        Raster raster = file.open(interview);
        Grid grid = raster.grid();
        Coordinate middle = grid.at(grid.columns() / 2.0, grid.rows() / 2.0);
        Crs crs = crs(grid, middle);
        String place = Placement.place(position(grid, crs).orElseThrow());
        Window window = near == null
                ? grid.whole()
                : grid.over(near, crs)
                        .orElseThrow(() -> askForCrs(
                                "In " + crs.name() + " it lies outside this area, near " + place + ".", middle));
        interview.settle(Topic.CRS, crs.name());
        interview.note(String.format(
                Locale.ROOT,
                "Its %,d by %,d cells are in %s, and lie near %s.%s",
                grid.columns(),
                grid.rows(),
                crs.name(),
                place,
                window.equals(grid.whole()) ? "" : " Only those in or near this area were read."));
        crs.caution(middle).ifPresent(interview::note);
        if (role == Role.POPULATION) {
            return new PopulationRaster(file, raster, crs, interview).features(window, near);
        }
        return new ArrivalRaster(raster, crs, window, interview)
                .features(HazardChoices.name(file.name()), file.allowance());
    }

    private Crs crs(Grid grid, Coordinate middle) {
        String named = interview
                .answer(Topic.CRS)
                .or(() -> Optional.ofNullable(grid.crs()))
                .orElseThrow(() -> askForCrs("It names no coordinate system that Clearway can read.", middle));
        Crs crs;
        try {
            crs = Crs.named(named);
        } catch (BadInputException unknown) {
            throw askForCrs(unknown.problems().get(0), middle);
        }
        if (position(grid, crs).isEmpty() || (crs.isProjected() && mayBeDegrees(grid))) {
            throw askForCrs(
                    "Its coordinates, such as " + Placement.text(middle) + ", are not in " + crs.name() + ".", middle);
        }
        return crs;
    }

    /** Its middle in degrees. A tile at the edge of a world map may have only a corner on the globe. */
    private static Optional<Coordinate> position(Grid grid, Crs crs) {
        Stream<Coordinate> corners = Stream.of(
                grid.at(0, 0),
                grid.at(grid.columns(), 0),
                grid.at(0, grid.rows()),
                grid.at(grid.columns(), grid.rows()));
        return Stream.concat(
                        Stream.of(grid.at(grid.columns() / 2.0, grid.rows() / 2.0)),
                        corners.filter(corner -> crs.isProjected()))
                .map(crs::toDegrees)
                .filter(Crs::isOnGlobe)
                .findFirst();
    }

    private static boolean mayBeDegrees(Grid grid) {
        return Crs.isOnGlobe(grid.at(0, 0))
                && Crs.isOnGlobe(grid.at(grid.columns(), grid.rows()))
                && grid.at(0, 0).distance(grid.at(1, 0)) < 0.1;
    }

    private Unanswered askForCrs(String cause, Coordinate middle) {
        if (!Crs.isOnGlobe(middle)) {
            return Placement.askForCrs(cause, middle, near);
        }
        return new Unanswered(
                Topic.CRS,
                cause + " Which coordinate system is it in?",
                List.of(new Choice("EPSG:4326", "Degrees (WGS 84): " + Placement.place(middle))));
    }
}
