package io.clearway.report.pdf.drawing.label;

import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Symbol;
import io.clearway.report.pdf.drawing.label.Room.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Finds room for markers. Those that can stand on their places do; the others stand near, with a leader line. */
final class Pins {
    /** Further than this, a marker rather covers a line. */
    private static final double LONGEST_TIDY_LEADER = 70;
    /** A corridor's leader stops at its edge, so as not to hide the only arrow of a short one. */
    private static final double CORRIDOR_EDGE = 3.4;

    record Pin(Marker marker, Coordinate centre, Patch patch) {}

    private final Sheet sheet;
    private final List<Pin> placed = new ArrayList<>();
    private int omitted;

    Pins(Sheet sheet) {
        this.sheet = sheet;
    }

    List<Pin> placed() {
        return placed;
    }

    int omitted() {
        return omitted;
    }

    void place(List<Marker> all) {
        List<Marker> markers = new ArrayList<>();
        for (Marker marker : all) {
            if (marker.symbol() == Symbol.CREW) {
                Pin pin = pin(marker, marker.place());
                placed.add(pin);
                sheet.avoid(pin.patch);
            } else {
                markers.add(marker);
            }
        }
        List<Marker> displaced = new ArrayList<>();
        List<Pin> standing = new ArrayList<>();
        for (Marker marker : markers) {
            Pin pin = pin(marker, marker.place());
            boolean hidesAPlace = markers.stream()
                    .anyMatch(other -> !other.equals(marker)
                            && pin.patch.spine().distance(other.place()) < pin.patch.radius() + 1);
            if (marker.aside() || hidesAPlace || !sheet.fits(pin.patch, false)) {
                displaced.add(marker);
            } else {
                add(pin);
                standing.add(pin);
            }
        }
        Room places = new Room(sheet.frame());
        for (Marker marker : displaced) {
            places.take(Patch.around(marker.place(), 2.5));
            sheet.avoid(Patch.around(marker.place(), 4));
        }
        standing.forEach(this::caption);
        for (Marker marker : displaced) {
            if (!displace(marker, places, true) && !displace(marker, places, false)) {
                omitted++;
            }
        }
    }

    private boolean displace(Marker marker, Room places, boolean tidy) {
        double farthest = tidy ? LONGEST_TIDY_LEADER : sheet.frame().getDiameter();
        Pin atHome = pin(marker, marker.place());
        Optional<Pin> found = Sheet.around(marker.place(), marker.symbol().reach() + 6, farthest)
                .map(centre -> moved(atHome, centre))
                .filter(pin -> sheet.fits(pin.patch, tidy)
                        && places.isFree(pin.patch)
                        && (!tidy || sheet.isClear(leader(pin))))
                .findFirst();
        found.ifPresent(pin -> {
            add(pin);
            sheet.lead(leader(pin), marker.symbol() != Symbol.CORRIDOR);
            caption(pin);
        });
        return found.isPresent();
    }

    private static Course leader(Pin pin) {
        Course whole = new Course(pin.marker.place(), pin.centre);
        return whole.part(pin.marker.symbol() == Symbol.CORRIDOR ? CORRIDOR_EDGE : 0, whole.length());
    }

    private Pin pin(Marker marker, Coordinate centre) {
        Symbol symbol = marker.symbol();
        return pin(marker, centre, symbol.halfWidth(marker.text(), sheet.fonts()) - symbol.radius());
    }

    private static Pin moved(Pin pin, Coordinate centre) {
        return pin(pin.marker, centre, pin.patch.spine().getLength() / 2);
    }

    private static Pin pin(Marker marker, Coordinate centre, double halfSpine) {
        LineSegment spine = new LineSegment(centre.x - halfSpine, centre.y, centre.x + halfSpine, centre.y);
        return new Pin(marker, centre, new Patch(spine, marker.symbol().reach()));
    }

    private void add(Pin pin) {
        placed.add(pin);
        sheet.take(pin.patch);
    }

    private void caption(Pin pin) {
        if (!pin.marker.caption().isEmpty()) {
            Style style = Style.bold(7.5).in(pin.marker.symbol().colour());
            Block block = Block.of(pin.marker.caption(), style, Block.USUAL_WIDTH, sheet.fonts());
            Block narrow = Block.of(pin.marker.caption(), style, Block.NARROW_WIDTH, sheet.fonts());
            if (!sheet.write(block, beside(pin, block), true)
                    && !sheet.write(narrow, beside(pin, narrow), true)
                    && !sheet.write(block, beside(pin, block), false)) {
                sheet.callOut(block, pin.centre, pin.patch.radius());
            }
        }
    }

    /** Right, left, above, below, then the corners. */
    private static Stream<Coordinate> beside(Pin pin, Block block) {
        double across = block.halfWidth() + pin.patch.box().getWidth() / 2 + 0.1;
        double up = block.halfHeight() + pin.patch.radius() + 0.1;
        double corner = across - pin.patch.radius();
        double[][] shifts = {
            {across, 0}, {-across, 0}, {0, up}, {0, -up}, {corner, up}, {-corner, up}, {corner, -up}, {-corner, -up}
        };
        return Stream.of(shifts).map(shift -> new Coordinate(pin.centre.x + shift[0], pin.centre.y + shift[1]));
    }
}
