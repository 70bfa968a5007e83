package io.clearway.files.crs;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.datum.GeocentricConverter;

/** The ways from one datum to WGS 84. Each position takes the most accurate that applies there, as it does in PROJ. */
final class DatumShifts {
    record Shift(Helmert helmert, double accuracyMetres, AreaOfUse area) {}

    private static final double WGS84_RADIUS = 6378137;
    private static final double METRES_PER_DEGREE = 111_200;

    /** An area of use is only a box, so a shift that is nearly as accurate may be the one meant for the place. */
    private static final double RIVAL_METRES = 5;

    static final DatumShifts NONE = new DatumShifts(WGS84_RADIUS, 6356752.314245, List.of());

    private final GeocentricConverter ellipsoid;
    private final double semiMajorMetres;
    private final boolean modernEllipsoid;
    private final List<Shift> shifts;
    private final boolean moves;

    DatumShifts(double semiMajorMetres, double semiMinorMetres, List<Shift> shifts) {
        ellipsoid = new GeocentricConverter(
                semiMajorMetres, semiMinorMetres, 1 - Math.pow(semiMinorMetres / semiMajorMetres, 2));
        this.semiMajorMetres = semiMajorMetres;
        modernEllipsoid = Math.abs(semiMajorMetres - WGS84_RADIUS) < 0.5;
        this.shifts = shifts.stream()
                .sorted(Comparator.comparing((Shift shift) -> shift.area().offshore())
                        .thenComparingDouble(Shift::accuracyMetres)
                        .thenComparingDouble(shift -> -shift.area().squareDegrees()))
                .toList();
        moves = !shifts.isEmpty()
                && !(modernEllipsoid
                        && shifts.stream().allMatch(shift -> shift.helmert().isZero()));
    }

    boolean hasEllipsoidOf(DatumShifts other) {
        return Math.abs(semiMajorMetres - other.semiMajorMetres) < 1;
    }

    Coordinate toWgs84(Coordinate degrees) {
        return moves ? apply(best(degrees), degrees) : degrees;
    }

    Coordinate fromWgs84(Coordinate degrees) {
        return moves ? best(degrees).helmert().reversed().apply(degrees, Helmert.WGS84, ellipsoid) : degrees;
    }

    /**
     * How far off a shifted position may be; empty where no shift is known. A datum on the ellipsoid of GRS 80 or
     * WGS 84 that names no shift is taken to lie within about two metres of WGS 84.
     */
    OptionalDouble doubtMetres(Coordinate degrees) {
        if (!moves) {
            return modernEllipsoid ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        Shift best = best(degrees);
        if (best.area().degreesFrom(degrees) > 0
                && !(modernEllipsoid && best.helmert().isZero())) {
            return OptionalDouble.empty();
        }
        Coordinate placed = apply(best, degrees);
        return OptionalDouble.of(shifts.stream()
                .filter(rival -> rival.area().degreesFrom(degrees) == 0
                        && rival.accuracyMetres() <= best.accuracyMetres() + RIVAL_METRES)
                .mapToDouble(rival -> metres(placed, apply(rival, degrees)))
                .reduce(best.accuracyMetres(), Math::max));
    }

    /** Where none applies, the nearest. */
    private Shift best(Coordinate degrees) {
        Shift best = shifts.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < shifts.size() && least > 0; i++) {
            double distance = shifts.get(i).area().degreesFrom(degrees);
            if (distance < least) {
                least = distance;
                best = shifts.get(i);
            }
        }
        return best;
    }

    private Coordinate apply(Shift shift, Coordinate degrees) {
        return shift.helmert().apply(degrees, ellipsoid, Helmert.WGS84);
    }

    private static double metres(Coordinate a, Coordinate b) {
        return METRES_PER_DEGREE * Math.hypot(Projection.wrapped(a.x - b.x) * Math.cos(Math.toRadians(a.y)), a.y - b.y);
    }
}
