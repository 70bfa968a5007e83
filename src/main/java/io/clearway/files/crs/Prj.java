package io.clearway.files.crs;

import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A coordinate system in WKT, as in a .prj file: Esri's dialect, or OGC's in version 1 or 2. */
final class Prj {
    private static final Pattern NAME = Pattern.compile("\\[\\s*\"([^\"]*)\"");

    /** The last element of the outermost bracket. */
    private static final Pattern OWN_CODE =
            Pattern.compile("(?i)(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?\\s*]\\s*]$");

    private static final Pattern PLAIN_DEGREES =
            Pattern.compile("(?is)GEOGCS\\[\"[^\"]*\",\\s*DATUM\\[\"(D_)?WGS.?(19)?84\""
                    + ".*PRIMEM\\[\"Greenwich\".*UNIT\\[\"degree\".*");
    private static final Pattern WEB_MERCATOR =
            Pattern.compile("(?i)PROJECTION\\[\"Mercator_Auxiliary_Sphere|^PROJCS\\[\"[^\"]*(web|pseudo).?mercator");
    private static final Pattern KROVAK =
            Pattern.compile("(?i)(PROJECTION|METHOD)\\[\"Krovak( \\(North Orientated\\))?\"");
    private static final Pattern NEW_ZEALAND_MAP_GRID =
            Pattern.compile("(?i)(PROJECTION|METHOD)\\[\"New.Zealand.Map.Grid");

    private static final String ESRI_LAMBERT = "[\"Lambert_Conformal_Conic\"]";

    /** SIS parses by recursion. Real definitions have fewer than a hundred brackets. */
    private static final int MOST_BRACKETS = 300;

    private Prj() {}

    static Crs read(String file) {
        // A byte order mark may stand before it.
        String wkt = file.replaceFirst("^[^A-Za-z]+", "");
        Matcher quoted = NAME.matcher(wkt);
        String name = quoted.find() ? quoted.group(1).replace('_', ' ') : wkt;
        return Optional.of(wkt)
                .filter(text -> text.chars().filter(c -> c == '[' || c == '(').count() <= MOST_BRACKETS)
                .flatMap(text -> code(text).flatMap(Crs::byCode).or(() -> SisSystems.fromWkt(name, standard(text))))
                .orElseThrow(() -> new BadInputException(
                        "Clearway cannot read its description of the system " + Words.quote(name) + "."));
    }

    /** The code that it gives, or that of a system which is known by its method. */
    private static Optional<Integer> code(String wkt) {
        Matcher own = OWN_CODE.matcher(wkt);
        if (own.find()) {
            return Optional.of(Integer.parseInt(own.group(1)));
        }
        if (PLAIN_DEGREES.matcher(wkt).matches()) {
            return Optional.of(Crs.WGS84_CODE);
        }
        if (WEB_MERCATOR.matcher(wkt).find()) {
            return Optional.of(Crs.WEB_MERCATOR_CODE);
        }
        if (KROVAK.matcher(wkt).find() && wkt.contains("JTSK")) {
            return Optional.of(wkt.contains("JTSK03") ? Proj4jSystems.KROVAK_JTSK03 : Proj4jSystems.KROVAK);
        }
        return Optional.of(Proj4jSystems.NEW_ZEALAND_MAP_GRID)
                .filter(grid -> NEW_ZEALAND_MAP_GRID.matcher(wkt).find());
    }

    /** Rewrites what SIS does not know, or misreads, in Esri's dialect. */
    private static String standard(String wkt) {
        boolean scaled = parameter(wkt, "Scale_Factor").orElse(1.0) != 1;
        if (wkt.contains("[\"Cassini\"]") && !scaled) {
            return without(wkt, "Scale_Factor").replace("[\"Cassini\"]", "[\"Cassini_Soldner\"]");
        }
        if (wkt.contains(ESRI_LAMBERT)) {
            return lambert(wkt, scaled);
        }
        if (wkt.contains("Transverse_Mercator_South_Orientated") && !wkt.contains("WEST]")) {
            return wkt.replaceFirst("]$", ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]]");
        }
        return wkt;
    }

    /** Esri has one name for three methods. SIS takes it for the one with two parallels, and ignores the scale. */
    private static String lambert(String wkt, boolean scaled) {
        Optional<Double> first = parameter(wkt, "Standard_Parallel_1");
        if (parameter(wkt, "Standard_Parallel_2").isEmpty()
                && (first.isEmpty() || first.equals(parameter(wkt, "Latitude_Of_Origin")))) {
            return without(wkt, "Standard_Parallel_1").replace(ESRI_LAMBERT, "[\"Lambert_Conformal_Conic_1SP\"]");
        }
        return scaled
                ? wkt.replace(ESRI_LAMBERT, "[\"Lambert Conic Conformal (2SP Michigan)\"]")
                        .replaceFirst("(?i)\"Scale_Factor\"", "\"Ellipsoid scaling factor\"")
                : wkt;
    }

    private static Optional<Double> parameter(String wkt, String name) {
        return parameter(name).matcher(wkt).results().findFirst().map(found -> Double.valueOf(found.group(1)));
    }

    private static Pattern parameter(String name) {
        return Pattern.compile(
                "(?i),\\s*PARAMETER\\[\"" + name + "\",\\s*([-+]?(\\d+(\\.\\d*)?|\\.\\d+)(E[-+]?\\d+)?)\\s*]");
    }

    private static String without(String wkt, String name) {
        return parameter(name).matcher(wkt).replaceFirst("");
    }
}
