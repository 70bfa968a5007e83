package io.clearway.files.crs;

import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate system, and the way from it to WGS 84. East comes first, as in the files of every GIS. */
public final class Crs {
    private static final String DEGREES = "+proj=longlat +datum=WGS84";

    public static final Crs WGS84 = new Crs("WGS 84", DEGREES);

    private static final Pattern PLAIN_DEGREES =
            Pattern.compile("(?i).*CRS:?8[34]h?|WGS.?84|(.*EPSG.*\\D)?(4326|4979)");
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*(?:EPSG|ESRI)(?:.*\\D)?)?(\\d{4,6})");

    /** Datums on these ellipsoids lie within about two metres of WGS 84, unless they name a shift. */
    private static final Pattern SETTLED_DATUM = Pattern.compile("towgs84|datum=|nadgrids=@null|ellps=(GRS80|WGS84)");

    private static final int LONGEST_CODE = 200;
    private static final int LONGEST_WKT = 50_000;

    private final String name;
    private final String definition;
    private final @Nullable CoordinateTransform transform;

    /** The definition is in PROJ's notation. */
    Crs(String name, String definition) {
        this.name = name;
        // NAD 27's grids do not come with Proj4J; this is its mean shift in the contiguous United States.
        this.definition = definition.replace("+datum=NAD27", "+ellps=clrk66 +towgs84=-8,160,176");
        var factory = new CRSFactory();
        try {
            transform = definition.equals(DEGREES)
                    ? null
                    : new BasicCoordinateTransform(
                            factory.createFromParameters(name, this.definition),
                            factory.createFromParameters("WGS 84", DEGREES));
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            throw new BadInputException("Clearway cannot convert from " + Words.quote(name) + ".", e);
        }
    }

    /** From a code in any of its spellings, or from WKT. */
    public static Crs named(String text) {
        String name = text.strip();
        if (name.length() > (name.contains("[") ? LONGEST_WKT : LONGEST_CODE)) {
            throw unknown(name);
        }
        if (name.contains("[")) {
            return Prj.read(name);
        }
        if (PLAIN_DEGREES.matcher(name).matches()) {
            return WGS84;
        }
        Matcher code = CODE.matcher(name);
        return (code.matches() ? Catalogue.byCode(code.group(1)) : Optional.<Catalogue.Entry>empty())
                .orElseThrow(() -> unknown(name))
                .crs();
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
        return !definition.contains("+proj=longlat");
    }

    public Optional<String> caution() {
        return SETTLED_DATUM.matcher(definition).find()
                ? Optional.empty()
                : Optional.of("The shift from the datum of " + name + " to WGS 84 is not known, so positions may be off"
                        + " by several hundred metres. Check them on the map, or export the file in WGS 84.");
    }

    /** Not {@link #isOnGlobe} where the system has no such position. */
    public Coordinate toDegrees(Coordinate written) {
        if (transform == null) {
            return new Coordinate(written.x, written.y);
        }
        try {
            if (isProjected() || isOnGlobe(written)) {
                ProjCoordinate placed =
                        transform.transform(new ProjCoordinate(written.x, written.y), new ProjCoordinate());
                return new Coordinate(rounded(placed.x), rounded(placed.y));
            }
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            // Proj4J has several ways of saying that a position is beyond the projection.
        }
        return new Coordinate(Double.NaN, Double.NaN);
    }

    /** To a tenth of a millimetre. */
    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e9) / 1e9;
    }
}
