package io.clearway.files.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * The few coordinate systems that come from Proj4J: those that SIS lacks, and the commonest on WGS 84, which thus need
 * not wait for the EPSG Dataset to open. Proj4J misplaces many others without a word.
 */
final class Proj4jSystems {
    /** UTM on WGS 84, and Web Mercator. */
    private static final Pattern ON_WGS84 = Pattern.compile("32[67](0[1-9]|[1-5]\\d|60)|3857");

    static final int KROVAK = 5514;
    static final int KROVAK_JTSK03 = 8353;
    static final int NEW_ZEALAND_MAP_GRID = 27200;

    private static final int S_JTSK = 4156;
    private static final int S_JTSK03 = 8351;
    private static final int NZGD49 = 4272;

    /** The codes of the Czech and Slovak grid, which differ only in their axes and in these datums. */
    private static final Map<Integer, Integer> KROVAK_DATUMS = Map.ofEntries(
            Map.entry(2065, S_JTSK),
            Map.entry(5221, S_JTSK),
            Map.entry(5513, S_JTSK),
            Map.entry(KROVAK, S_JTSK),
            Map.entry(102065, S_JTSK),
            Map.entry(102066, S_JTSK),
            Map.entry(102067, S_JTSK),
            Map.entry(8352, S_JTSK03),
            Map.entry(KROVAK_JTSK03, S_JTSK03));

    /** The methods in which Proj4J agrees with PROJ. */
    private static final Pattern SOUND_METHOD =
            Pattern.compile("\\+proj=(longlat|tmerc|utm|lcc|aea|laea|cass|merc|moll|robin|mill) ");

    private record Listed(String name, String definition) {}

    private Proj4jSystems() {}

    /** Those that are taken from here even if EPSG has them. */
    static Optional<Crs> preferred(int code) {
        if (ON_WGS84.matcher(String.valueOf(code)).matches()) {
            return listed("epsg", code)
                    .map(system -> new Crs(system.name() + " (EPSG:" + code + ")", planar(system), DatumShifts.NONE));
        }
        if (code == NEW_ZEALAND_MAP_GRID) {
            return listed("epsg", code)
                    .map(system ->
                            new Crs(system.name() + " (EPSG:" + code + ")", planar(system), SisSystems.shifts(NZGD49)));
        }
        return Optional.ofNullable(KROVAK_DATUMS.get(code))
                .map(datum -> new Crs(
                        "S-JTSK / Krovak (" + (code > 100_000 ? "ESRI:" : "EPSG:") + code + ")",
                        krovak(),
                        SisSystems.shifts(datum)));
    }

    static Optional<Crs> esri(int code) {
        return listed("esri", code)
                .filter(system -> SOUND_METHOD.matcher(system.definition()).find()
                        && !system.definition().contains("+pm="))
                .map(system -> new Crs(
                        system.name() + " (ESRI:" + code + ")",
                        system.definition().contains("+proj=longlat") ? Projection.DEGREES : planar(system),
                        shifts(system)));
    }

    /** Esri's name for a system begins with that of its datum. */
    private static DatumShifts shifts(Listed system) {
        if (system.definition().contains("+datum=WGS84")) {
            return DatumShifts.NONE;
        }
        var ellipsoid = parsed(system).getDatum().getEllipsoid();
        var unknown = new DatumShifts(ellipsoid.getA(), ellipsoid.getB(), List.of());
        for (String name = system.name(); name.contains(" "); ) {
            name = name.substring(0, name.lastIndexOf(' '));
            Optional<DatumShifts> named = DatumNames.code(name).map(SisSystems::shifts);
            if (named.isPresent()) {
                return named.filter(unknown::hasEllipsoidOf).orElse(unknown);
            }
        }
        return unknown;
    }

    /**
     * Files give this grid with either sign and in either order, whatever their code says. It was laid out so that the
     * southing exceeds the westing throughout both countries, which tells the two apart.
     */
    private static Projection krovak() {
        Projection eastNorth = planar(listed("epsg", KROVAK).orElseThrow());
        return new Projection(
                true,
                written -> {
                    double x = Math.abs(written.x);
                    double y = Math.abs(written.y);
                    return eastNorth.inverse().apply(new Coordinate(-Math.min(x, y), -Math.max(x, y)));
                },
                eastNorth.forward());
    }

    private static Projection planar(Listed system) {
        var projection = parsed(system).getProjection();
        return new Projection(
                true,
                written -> apply(projection::inverseProject, written),
                degrees -> apply(projection::project, degrees));
    }

    private static CoordinateReferenceSystem parsed(Listed system) {
        return new CRSFactory().createFromParameters(system.name(), system.definition());
    }

    private static Coordinate apply(BiFunction<ProjCoordinate, ProjCoordinate, ProjCoordinate> step, Coordinate from) {
        try {
            ProjCoordinate to = step.apply(new ProjCoordinate(from.x, from.y), new ProjCoordinate());
            return new Coordinate(to.x, to.y);
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            // Proj4J has several ways of saying that a position is beyond the projection.
            return Projection.nowhere();
        }
    }

    /** Proj4J's own API leaves out the name, which stands in a comment above the definition. */
    private static Optional<Listed> listed(String file, int code) {
        try (InputStream list = Proj4jSystems.class.getResourceAsStream("/proj4/nad/" + file)) {
            String text = new String(Objects.requireNonNull(list).readAllBytes(), UTF_8);
            int at = text.indexOf("\n<" + code + ">");
            Matcher entry = Pattern.compile("# *(.*)\\R<\\d+> *(.*?) *<>").matcher(text);
            return at >= 0 && entry.find(text.lastIndexOf('\n', at - 1))
                    ? Optional.of(new Listed(entry.group(1).strip(), entry.group(2)))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
