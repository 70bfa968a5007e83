package io.clearway.files.crs;

import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;

/** A coordinate system, and the way between it and WGS 84. East comes first, as in the files of every GIS. */
public final class Crs {
    public static final Crs WGS84 = new Crs("WGS 84", Projection.DEGREES, DatumShifts.NONE);

    static final int WGS84_CODE = 4326;
    static final int WEB_MERCATOR_CODE = 3857;

    private static final Set<Integer> WEB_MERCATOR_ALIASES = Set.of(900913, 102100, 102113, 3785);
    private static final int LAST_EPSG_CODE = 32767;

    private static final Pattern PLAIN_DEGREES =
            Pattern.compile("(?i).*CRS:?8[34]h?|WGS.?84|(.*EPSG.*\\D)?(4326|4979)");
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*(?:EPSG|ESRI)(?:.*\\D)?)?(\\d{4,6})");
    private static final Pattern CODE_AND_WKT = Pattern.compile("(?s)EPSG:(-?\\d+)\\s+(.*)");

    /** These numbers have stood for two different systems. */
    private static final Pattern REUSED_ESRI_CODE = Pattern.compile("(?i).*(ESRI\\D*2000[23]|103300)");

    /** Less doubt than this, about a lane or two, gets no note. */
    private static final double NOTED_DOUBT_METRES = 5;

    private static final int LONGEST_CODE = 200;
    private static final int LONGEST_WKT = 50_000;

    private final String name;
    private final Projection projection;
    private final DatumShifts shifts;

    Crs(String name, Projection projection, DatumShifts shifts) {
        this.name = name;
        this.projection = projection;
        this.shifts = shifts;
    }

    /** From a code in any of its spellings, from WKT, or from "EPSG:1234" and then WKT for when the code is unknown. */
    public static Crs named(String text) {
        String name = text.strip();
        if (name.length() > (name.contains("[") ? LONGEST_WKT : LONGEST_CODE)) {
            throw unknown(name);
        }
        if (name.contains("[")) {
            Matcher both = CODE_AND_WKT.matcher(name);
            return both.matches() ? byCode(both.group(1)).orElseGet(() -> Prj.read(both.group(2))) : Prj.read(name);
        }
        return byCode(name).orElseThrow(() -> unknown(name));
    }

    private static Optional<Crs> byCode(String text) {
        if (PLAIN_DEGREES.matcher(text).matches()) {
            return Optional.of(WGS84);
        }
        Matcher code = CODE.matcher(text);
        return code.matches() && !REUSED_ESRI_CODE.matcher(text).matches()
                ? byCode(Integer.parseInt(code.group(1)))
                : Optional.empty();
    }

    static Optional<Crs> byCode(int code) {
        if (code == WGS84_CODE) {
            return Optional.of(WGS84);
        }
        return Proj4jSystems.preferred(WEB_MERCATOR_ALIASES.contains(code) ? WEB_MERCATOR_CODE : code)
                .or(() -> code <= LAST_EPSG_CODE ? SisSystems.byCode(code) : Proj4jSystems.esri(code));
    }

    private static BadInputException unknown(String name) {
        return new BadInputException("Clearway knows no coordinate system " + Words.quote(name) + ".");
    }

    public static boolean isOnGlobe(Coordinate degrees) {
        return Math.abs(degrees.x) <= 180 && Math.abs(degrees.y) <= 90;
    }

    public String name() {
        return name;
    }

    public boolean isProjected() {
        return projection.planar();
    }

    /** A note on how far off positions near this one may be, where that is more than a few metres. */
    public Optional<String> caution(Coordinate written) {
        Coordinate degrees = onOwnDatum(written);
        if (!isOnGlobe(degrees)) {
            return Optional.empty();
        }
        OptionalDouble doubt = shifts.doubtMetres(degrees);
        if (doubt.isPresent() && doubt.getAsDouble() <= NOTED_DOUBT_METRES) {
            return Optional.empty();
        }
        return Optional.of("The shift from the datum of " + name + " to WGS 84 is "
                + (doubt.isEmpty()
                        ? "not known here, so positions may be off by several hundred metres"
                        : "known only roughly, so positions may be off by about "
                                + 5 * (int) Math.ceil(doubt.getAsDouble() / 5) + " m")
                + ". Check them on the map, or export the file in WGS 84.");
    }

    /** Not {@link #isOnGlobe} where the system has no such position. */
    public Coordinate toDegrees(Coordinate written) {
        if (this == WGS84) {
            return new Coordinate(written.x, written.y);
        }
        Coordinate degrees = onOwnDatum(written);
        if (!isOnGlobe(degrees)) {
            return Projection.nowhere();
        }
        Coordinate placed = shifts.toWgs84(degrees);
        return new Coordinate(rounded(placed.x), rounded(placed.y));
    }

    /** The reverse of {@link #toDegrees}. NaN where the system has no such position. */
    public Coordinate fromDegrees(Coordinate degrees) {
        return isOnGlobe(degrees) ? projection.forward().apply(shifts.fromWgs84(degrees)) : Projection.nowhere();
    }

    private Coordinate onOwnDatum(Coordinate written) {
        if (!isProjected() && !isOnGlobe(written)) {
            return Projection.nowhere();
        }
        Coordinate degrees = projection.inverse().apply(written);
        // A projection may run across longitude 180, but not round the globe again.
        return Math.abs(degrees.x) > 360
                ? Projection.nowhere()
                : new Coordinate(Projection.wrapped(degrees.x), degrees.y);
    }

    /** To a tenth of a millimetre. */
    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e9) / 1e9;
    }
}
