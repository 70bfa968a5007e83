package io.clearway.files.raster;

import io.clearway.files.crs.Crs;
import io.clearway.input.BadInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Where a raster's cells lie.
 *
 * @param toMap from a column and a row, with (0, 0) at the outer corner of the first cell, to the file's coordinates
 * @param crs the coordinate system as the file names it: a code or WKT
 */
public record Grid(
        int columns,
        int rows,
        AffineTransformation toMap,
        @Nullable String crs) {
    private static final int BLOCKS_ACROSS = 32;
    private static final int NARROWINGS = 5;
    /** A block's edges bulge beyond its corners by less than this share of its size. */
    private static final double BULGE = 0.1;

    public Grid {
        if (columns < 1 || rows < 1) {
            throw new BadInputException("It has no cells. Export it again.");
        }
        if (toMap.getDeterminant() == 0
                || !Arrays.stream(toMap.getMatrixEntries()).allMatch(Double::isFinite)) {
            throw new BadInputException("The size or the position of its cells is impossible. Export it again.");
        }
    }

    public Coordinate at(double column, double row) {
        return toMap.transform(new Coordinate(column, row), new Coordinate());
    }

    public Window whole() {
        return new Window(0, 0, columns, rows);
    }

    /** A window that holds every cell in an area in degrees, and few others. Empty if the raster lies elsewhere. */
    public Optional<Window> over(Envelope area, Crs system) {
        Optional<Window> window = Optional.of(whole());
        for (int i = 0; i < NARROWINGS; i++) {
            window = window.flatMap(rough -> narrowed(rough, area, system));
        }
        return window;
    }

    /** Empty if a corner is off the globe, or the 180th meridian lies between them. */
    private static Optional<Envelope> box(List<Coordinate> corners) {
        var box = new Envelope();
        corners.forEach(box::expandToInclude);
        box.expandBy(box.getWidth() * BULGE, box.getHeight() * BULGE);
        return corners.size() == 4 && box.getWidth() < 180 ? Optional.of(box) : Optional.empty();
    }

    private Optional<Window> narrowed(Window window, Envelope area, Crs system) {
        double width = (double) window.columns() / BLOCKS_ACROSS;
        double height = (double) window.rows() / BLOCKS_ACROSS;
        Map<Envelope, List<Coordinate>> blocks = new LinkedHashMap<>();
        for (int block = 0; block < BLOCKS_ACROSS * BLOCKS_ACROSS; block++) {
            double left = window.left() + (block % BLOCKS_ACROSS) * width;
            double top = window.top() + Math.floorDiv(block, BLOCKS_ACROSS) * height;
            blocks.put(
                    new Envelope(left, left + width, top, top + height),
                    Stream.of(
                                    at(left, top),
                                    at(left + width, top),
                                    at(left, top + height),
                                    at(left + width, top + height))
                            .map(system::toDegrees)
                            .filter(Crs::isOnGlobe)
                            .toList());
        }
        List<Envelope> boxes = blocks.values().stream()
                .flatMap(corners -> box(corners).stream())
                .toList();
        // A block at the edge of a world map has no box. It is taken to reach as far as the largest block does.
        Envelope withinReach = area.copy();
        withinReach.expandBy(
                boxes.stream().mapToDouble(Envelope::getWidth).max().orElse(0),
                boxes.stream().mapToDouble(Envelope::getHeight).max().orElse(0));
        var kept = new Envelope();
        blocks.forEach((block, corners) -> {
            if (box(corners)
                    .map(area::intersects)
                    .orElseGet(() -> corners.stream().anyMatch(withinReach::contains))) {
                kept.expandToInclude(block);
            }
        });
        int left = (int) kept.getMinX();
        int top = (int) kept.getMinY();
        return kept.isNull()
                ? Optional.empty()
                : Optional.of(new Window(
                        left, top, (int) Math.ceil(kept.getMaxX()) - left, (int) Math.ceil(kept.getMaxY()) - top));
    }
}
