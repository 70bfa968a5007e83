package io.clearway.files;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.ask.Unanswered;
import io.clearway.files.crs.Catalogue;
import io.clearway.files.crs.Crs;
import io.clearway.files.format.Countries;
import io.clearway.input.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Puts a layer's shapes on the globe, once its coordinate system and the order of its axes are beyond doubt. */
final class Placement {
    private static final double ANTARCTIC = -60;
    private static final double STRAY_DEGREES = 3;
    private static final double MAX_SPREAD_DEGREES = 45;

    /** Enough to find an area that holds a tenth of a file. */
    private static final int SAMPLED_SHAPES = 30;

    private final Crs crs;
    private final boolean swapped;
    private final Coordinate middle;
    private final @Nullable Outside outside;

    Placement(
            Collection<Geometry> shapes,
            Optional<Crs> named,
            boolean unordered,
            Interview interview,
            @Nullable Envelope area) {
        var written = new Coordinate(median(shapes, Coordinate::getX), median(shapes, Coordinate::getY));
        boolean degrees = Math.abs(written.x) <= 180 && Math.abs(written.y) <= 180;
        outside = area == null ? null : new Outside(area);
        crs = named.orElse(Crs.WGS84);
        if (degrees == crs.isProjected() || (!degrees && !fits(written, null) && !fits(turned(written), null))) {
            throw askForCrs(
                    "Its coordinates, such as " + text(written) + ", are "
                            + named.map(wrong -> "not in " + wrong.name() + ".")
                                    .orElse("not degrees, and it names no coordinate system."),
                    written,
                    sample(shapes),
                    area);
        }
        swapped = isSwapped(written, unordered, interview, area);
        middle = crs.toDegrees(swapped ? turned(written) : written);
        if (!Crs.isOnGlobe(middle)) {
            throw new BadInputException(
                    text(written) + " is no place on Earth in that order. Choose the other order of the axes.");
        }
        if (crs.isProjected()
                && area != null
                && !area.contains(middle)
                && interview.answer(Topic.CRS).isPresent()
                && shapes.stream().noneMatch(shape -> fits(shape.getCoordinate(), area))) {
            throw askForCrs(
                    "In " + crs.name() + " it lies outside this area, near " + place(middle) + ".",
                    written,
                    sample(shapes),
                    area);
        }
        interview.settle(Topic.CRS, crs.name());
        if (crs.isProjected()) {
            interview.note(
                    "The coordinates were converted from " + crs.name() + ", and lie near " + place(middle) + ".");
        }
        crs.caution(swapped ? turned(written) : written).ifPresent(interview::note);
    }

    static Unanswered askForCrs(String cause, Coordinate written, @Nullable Envelope area) {
        return askForCrs(cause, written, List.of(), area);
    }

    /** The {@code others} are tried if no system puts the file's middle in the area. */
    private static Unanswered askForCrs(
            String cause, Coordinate written, List<Coordinate> others, @Nullable Envelope area) {
        List<Catalogue.Entry> systems = area == null ? List.of() : Catalogue.placing(written, area);
        String placed = systems.isEmpty() ? "part of it" : "it";
        if (area != null && systems.isEmpty()) {
            systems = Catalogue.placingAny(others, area);
        }
        List<Choice> choices = systems.stream()
                .map(entry -> new Choice(entry.code(), entry.name() + " (" + entry.code() + ")"))
                .toList();
        return new Unanswered(
                Topic.CRS,
                cause + " Which coordinate system is it in? Whoever published the file can tell you its EPSG code."
                        + (choices.isEmpty() ? "" : " These would put " + placed + " in this area:"),
                choices);
    }

    private static List<Coordinate> sample(Collection<Geometry> shapes) {
        List<Geometry> all = List.copyOf(shapes);
        int size = Math.min(all.size(), SAMPLED_SHAPES);
        return IntStream.range(0, size)
                .mapToObj(i -> all.get(i * all.size() / size).getCoordinate())
                .toList();
    }

    Geometry inDegrees(Geometry written) {
        Geometry shape = written.copy();
        shape.apply((CoordinateFilter) corner -> {
            Coordinate placed = crs.toDegrees(swapped ? turned(corner) : corner);
            boolean stray = placed.distance(middle) > STRAY_DEGREES;
            if (stray && turned(placed).distance(middle) < 1) {
                throw new BadInputException(text(corner) + " seems to have latitude and longitude swapped.");
            }
            if (!Crs.isOnGlobe(placed) || (corner.x == 0 && corner.y == 0)) {
                throw new BadInputException(text(corner) + " is not a real position.");
            }
            double eastWest = Math.abs(placed.x - middle.x);
            if (Math.min(eastWest, 360 - eastWest) > 2 * MAX_SPREAD_DEGREES
                    || Math.abs(placed.y - middle.y) > MAX_SPREAD_DEGREES) {
                throw new BadInputException(text(corner) + " lies far from the other rows. Check its signs.");
            }
            corner.x = placed.x;
            corner.y = placed.y;
        });
        shape.geometryChanged();
        if (shape.getEnvelopeInternal().getWidth() > 180) {
            throw new BadInputException("It spans more than half the globe. Split it at longitude 180.");
        }
        if (outside != null) {
            outside.count(shape.getEnvelopeInternal());
        }
        return shape;
    }

    /** A warning about the shapes, of those put in degrees so far, that miss the area. */
    Optional<String> outside() {
        return outside == null || outside.isEmpty() ? Optional.empty() : Optional.of(outside.describe(crs.name()));
    }

    private boolean isSwapped(Coordinate written, boolean unordered, Interview interview, @Nullable Envelope area) {
        Coordinate other = turned(written);
        boolean areaDecides = area != null && (fits(written, area) || fits(other, area));
        boolean doubtful = areaDecides
                ? !fits(written, area)
                : !crs.isProjected()
                        && fits(other, null)
                        && (unordered || !fits(written, null) || (!isInhabited(written) && isInhabited(other)));
        if (!doubtful && interview.answer(Topic.AXES).isEmpty()) {
            return false;
        }
        return interview
                .choose(
                        Topic.AXES,
                        "Latitude and longitude may be swapped: with the longitude (X) first, " + text(written)
                                + (fits(written, null)
                                        ? " lies at " + place(crs.toDegrees(written))
                                        : " is no place on Earth")
                                + ". Which order is right?",
                        List.of(
                                new Choice("lat-lon", "Latitude first: " + place(crs.toDegrees(other))),
                                new Choice("lon-lat", "Longitude first: " + place(crs.toDegrees(written)))))
                .equals("lat-lon");
    }

    private static boolean isInhabited(Coordinate position) {
        return position.y > ANTARCTIC && Countries.cover(position);
    }

    private boolean fits(Coordinate written, @Nullable Envelope area) {
        Coordinate placed = crs.toDegrees(written);
        return Crs.isOnGlobe(placed) && (area == null || area.contains(placed));
    }

    private static Coordinate turned(Coordinate position) {
        return new Coordinate(position.y, position.x);
    }

    private static double median(Collection<Geometry> shapes, ToDoubleFunction<Coordinate> axis) {
        return shapes.stream()
                .map(Geometry::getCoordinate)
                .mapToDouble(axis)
                .sorted()
                .toArray()[shapes.size() / 2];
    }

    static String place(Coordinate degrees) {
        return Crs.isOnGlobe(degrees)
                ? text(Math.abs(degrees.y), 2)
                        + (degrees.y < 0 ? "° S, " : "° N, ")
                        + text(Math.abs(degrees.x), 2)
                        + (degrees.x < 0 ? "° W" : "° E")
                : "no place on Earth";
    }

    static String text(Coordinate position) {
        return "(" + text(position.x, 4) + ", " + text(position.y, 4) + ")";
    }

    private static String text(double number, int decimals) {
        return Math.abs(number) < 1e15
                ? BigDecimal.valueOf(number)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(number);
    }
}
