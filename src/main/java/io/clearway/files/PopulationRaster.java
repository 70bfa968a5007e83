package io.clearway.files;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.crs.Crs;
import io.clearway.files.raster.CellBlocks;
import io.clearway.files.raster.NoData;
import io.clearway.files.raster.Raster;
import io.clearway.files.raster.RasterFile;
import io.clearway.files.raster.Window;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** From a raster of people, as WorldPop and GHSL publish them, to a polygon for each inhabited cell. */
final class PopulationRaster {
    private static final int MOST_FEATURES = 100_000;
    /** Zones are often no wider than a kilometre or two, so larger merged cells would misplace their people. */
    private static final double WIDEST_MERGED_METRES = 1_000;
    /** Twice the density of the densest city districts. */
    private static final double IMPLAUSIBLE_PER_SQUARE_KILOMETRE = 200_000;

    private static final double METRES_PER_DEGREE = 111_195;
    /** WorldPop's names have "pd" for density, and "pph" for people per hectare. */
    private static final Pattern DENSITY_NAME = Pattern.compile("(?i)dens|dichte|(?<![a-z])(pd|pph)(?![a-z])");

    private static final List<Choice> UNITS = List.of(
            new Choice("people", "The number of people in the cell"),
            new Choice("per-km2", "People per square kilometre"),
            new Choice("per-hectare", "People per hectare"));
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final RasterFile file;
    private final Raster raster;
    private final Crs crs;
    private final Interview interview;
    private long inhabitedCells;
    private long negativeCells;
    private double highest;

    PopulationRaster(RasterFile file, Raster raster, Crs crs, Interview interview) {
        this.file = file;
        this.raster = raster;
        this.crs = crs;
        this.interview = interview;
    }

    /** Cells that do not touch the {@code area} are left out. */
    List<Feature> features(Window window, @Nullable Envelope area) {
        CellBlocks cells = read(window);
        Map<CellBlocks.Block, Polygon> outlines = new LinkedHashMap<>();
        for (CellBlocks.Block block : cells.blocks()) {
            file.allowance().spend(Ceiling.FEATURES, 1);
            Polygon outline = outline(block.cells());
            if (area == null || area.intersects(outline.getEnvelopeInternal())) {
                outlines.put(block, outline);
            }
        }
        if (outlines.isEmpty()) {
            throw new BadInputException("None of its cells" + (area == null ? "" : " in this area")
                    + " holds any people. Check that it is the right file and band.");
        }
        Map.Entry<CellBlocks.Block, Polygon> first =
                outlines.entrySet().iterator().next();
        double cellSquareMetres =
                squareMetres(first.getValue()) / (double) first.getKey().cells().cells();
        noteMerging(cells.side(), Math.sqrt(cellSquareMetres));
        double mean = cells.blocks().stream().mapToDouble(CellBlocks.Block::sum).sum() / (double) inhabitedCells;
        String unit = unit(mean / cellSquareMetres * 1e6);
        List<Feature> features = new ArrayList<>();
        outlines.forEach((block, outline) -> {
            double each = squareMetres(outline) / (double) block.cells().cells();
            double people = block.sum() * (unit.equals("people") ? 1 : each / (unit.equals("per-km2") ? 1e6 : 1e4));
            if (people > Ceiling.PEOPLE.most()) {
                throw new BadInputException("A cell holds more than " + Ceiling.PEOPLE.figure()
                        + " people. Check that it is a raster of population.");
            }
            features.add(new Feature.Population("Cell " + (features.size() + 1), outline, people));
        });
        interview.note(String.format(
                Locale.ROOT,
                "Each value was read as %s, which gives %,.0f people in %s.",
                unit.equals("people") ? "the people in its cell, not as a density" : "people " + unit.replace('-', ' '),
                features.stream()
                        .mapToDouble(cell -> ((Feature.Population) cell).people())
                        .sum(),
                Tally.of(features.size(), "cell")));
        return features;
    }

    private CellBlocks read(Window window) {
        if (window.cells() > Ceiling.RASTER_CELLS.most()) {
            throw tooLarge(String.format(
                    Locale.ROOT,
                    "It has %,d cells to read, and the limit is %s.",
                    window.cells(),
                    Ceiling.RASTER_CELLS.figure()));
        }
        var noData = new NoData(interview, "no data", "number of people");
        var cells = new CellBlocks(MOST_FEATURES, file.allowance());
        raster.read(window, (column, row, value) -> {
            if (value != 0 && !noData.marks((float) value)) {
                if (value < 0) {
                    negativeCells++;
                } else {
                    inhabitedCells++;
                    highest = Math.max(highest, value);
                    cells.add(column, row, value);
                }
            }
        });
        noData.settle(NoData.isUsualMark(highest) ? List.of((float) highest) : List.of(), "have no data");
        if (negativeCells > 0) {
            interview.note("Nobody is counted in " + Tally.of((int) negativeCells, "cell") + " with a negative value.");
        }
        return cells;
    }

    private void noteMerging(long side, double cellMetres) {
        if (side > 1) {
            double metres = (double) side * cellMetres;
            String cause = String.format(Locale.ROOT, "It has more than %,d inhabited cells", MOST_FEATURES);
            if (metres > WIDEST_MERGED_METRES) {
                throw tooLarge(cause + ", even when they are merged into cells of up to 1 km.");
            }
            interview.note(String.format(
                    Locale.ROOT,
                    "%s, so they were merged %d by %d, into cells of about %.0f m. Their people are added up.",
                    cause,
                    side,
                    side,
                    metres));
        }
    }

    private static BadInputException tooLarge(String cause) {
        return new BadInputException(
                cause + " Read a smaller part: give convert --area WEST,SOUTH,EAST,NORTH in degrees,"
                        + " open a smaller area, or clip it in a GIS.");
    }

    /** A raster does not say whether it holds counts or densities; its name or its values may raise the doubt. */
    private String unit(double meanPerSquareKilometre) {
        boolean named =
                DENSITY_NAME.matcher(file.name().replaceFirst(".*[/\\\\]", "")).find();
        boolean crowded = meanPerSquareKilometre > IMPLAUSIBLE_PER_SQUARE_KILOMETRE;
        if (!named && !crowded && interview.answer(Topic.CELL_UNIT).isEmpty()) {
            return interview.settle(Topic.CELL_UNIT, "people");
        }
        String doubt = named
                ? "Its name suggests a density. "
                : crowded ? "Its values are too high for cells of this size. " : "";
        return interview.choose(Topic.CELL_UNIT, doubt + "What does a cell's value give?", UNITS);
    }

    private Polygon outline(Window cells) {
        int right = cells.left() + cells.columns();
        int bottom = cells.top() + cells.rows();
        Coordinate[] corners = {
            corner(cells.left(), bottom),
            corner(right, bottom),
            corner(right, cells.top()),
            corner(cells.left(), cells.top()),
            corner(cells.left(), bottom)
        };
        if (Stream.of(corners).allMatch(Crs::isOnGlobe)) {
            Polygon outline = SHAPES.createPolygon(corners);
            if (outline.getEnvelopeInternal().getWidth() < 180 && outline.isValid() && squareMetres(outline) >= 1) {
                return outline;
            }
        }
        throw new BadInputException(
                "An inhabited cell lies off the globe, crosses the 180th meridian or is smaller than"
                        + " a square metre. Check its coordinate system, or clip it to your area in a GIS.");
    }

    private Coordinate corner(int column, int row) {
        return crs.toDegrees(raster.grid().at(column, row));
    }

    private static double squareMetres(Polygon degrees) {
        double latitude = degrees.getEnvelopeInternal().centre().y;
        return degrees.getArea() * METRES_PER_DEGREE * METRES_PER_DEGREE * Math.cos(Math.toRadians(latitude));
    }
}
