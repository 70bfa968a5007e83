package io.clearway.files.crs;

import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;

/** A coordinate system in WKT, as in a .prj file, put into PROJ's notation. Proj4J reads no WKT. */
final class Prj {
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            Map.entry("falseeasting", "x_0"),
            Map.entry("falsenorthing", "y_0"),
            Map.entry("centralmeridian", "lon_0"),
            Map.entry("longitudeofcenter", "lon_0"),
            Map.entry("longitudeoforigin", "lon_0"),
            Map.entry("latitudeoforigin", "lat_0"),
            Map.entry("latitudeofcenter", "lat_0"),
            Map.entry("standardparallel1", "lat_1"),
            Map.entry("standardparallel2", "lat_2"),
            Map.entry("scalefactor", "k_0"),
            Map.entry("azimuth", "alpha"),
            Map.entry("rectifiedgridangle", "gamma"));

    /** Esri's names for datums, where dropping the century does not give EPSG's. */
    private static final Map<String, String> DATUM_NAMES = Map.ofEntries(
            Map.entry("northamerican27", "nad27"),
            Map.entry("european50", "ed50"),
            Map.entry("deutscheshauptdreiecksnetz", "dhdn"),
            Map.entry("southamerican69", "sad69"),
            Map.entry("provisionalsamerican56", "psad56"),
            Map.entry("australian66", "agd66"),
            Map.entry("australian84", "agd84"),
            Map.entry("newzealand49", "nzgd49"),
            Map.entry("hungarian72", "hd72"),
            Map.entry("israel", "israel93"));

    private static final double GRS80_RADIUS = 6378137;

    private Prj() {}

    static Crs read(String wkt) {
        WktNode root = WktNode.parse(wkt);
        WktNode system = root.child("COMPD_CS|COMPOUNDCRS")
                .orElse(root)
                .child("(PROJ|GEOG|GEOD)CR?S")
                .orElseThrow(() -> unknown(wkt));
        try {
            return system.child("AUTHORITY|ID")
                    .filter(id ->
                            id.name().equalsIgnoreCase("EPSG") && id.values().size() > 1)
                    .flatMap(id -> Catalogue.byCode(id.values().get(1)))
                    .map(Catalogue.Entry::crs)
                    .orElseGet(() -> new Crs(system.name().replace('_', ' '), definition(system)));
        } catch (NoSuchElementException | NumberFormatException e) {
            throw unknown(system.name());
        }
    }

    private static String definition(WktNode system) {
        WktNode geographic = system.child("GEOGCS").orElse(system);
        double degreesPerUnit =
                Math.toDegrees(geographic.child("UNIT").orElseThrow().number(1));
        if (system.keyword().equalsIgnoreCase("GEOGCS")) {
            if (Math.abs(degreesPerUnit - 1) > 1e-9) {
                throw unknown(system.name());
            }
            return "+proj=longlat " + datum(geographic);
        }
        String method = Words.key(system.child("PROJECTION").orElseThrow().name());
        if (method.equals("mercatorauxiliarysphere") || Words.key(system.name()).matches(".*(web|pseudo)mercator.*")) {
            return Catalogue.byCode("3857").orElseThrow().definition();
        }
        double metresPerUnit = system.child("UNIT").orElseThrow().number(1);
        Map<String, Double> values = new HashMap<>();
        system.all("PARAMETER").forEach(parameter -> {
            String key = PARAMETERS.get(Words.key(parameter.name()));
            if (key != null) {
                double unit = key.matches("[xy]_0") ? metresPerUnit : key.equals("k_0") ? 1 : degreesPerUnit;
                values.put(key, Math.rint(parameter.number(1) * unit * 1e11) / 1e11);
            } else if (parameter.number(1) != 0 && !method.equals("krovak")) {
                throw unknown(system.name());
            }
        });
        return "+proj=" + projection(method, values, system)
                + values.entrySet().stream()
                        .map(value -> " +" + value.getKey() + "=" + plain(value.getValue()))
                        .collect(Collectors.joining())
                + " +to_meter=" + metresPerUnit + " " + datum(geographic);
    }

    /** Also renames the values that the projection knows by another name. */
    private static String projection(String method, Map<String, Double> values, WktNode system) {
        return switch (method) {
            case "transversemercator", "gausskruger" -> "tmerc";
            case "lambertconformalconic", "lambertconformalconic1sp", "lambertconformalconic2sp" -> {
                values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
                values.putIfAbsent("lat_2", values.getOrDefault("lat_1", 0.0));
                yield "lcc";
            }
            case "albers", "albersconicequalarea" -> "aea";
            case "lambertazimuthalequalarea" -> "laea";
            case "doublestereographic", "obliquestereographic" -> "sterea";
            case "cassini", "cassinisoldner" -> "cass";
            case "polyconic" -> "poly";
            case "newzealandmapgrid" -> "nzmg";
            case "mollweide" -> "moll";
            case "mercator", "mercator1sp" -> {
                if (values.getOrDefault("lat_1", 0.0) != 0) {
                    throw unknown(system.name());
                }
                yield "merc";
            }
            case "hotineobliquemercatorazimuthcenter" -> {
                if (values.getOrDefault("alpha", 0.0) != 90) {
                    throw unknown(system.name());
                }
                values.keySet().removeIf(key -> key.matches("alpha|gamma"));
                yield "somerc";
            }
            default -> throw unknown(system.name());
        };
    }

    /** Esri's WKT never gives the shift to WGS 84, so it is looked up by the datum's name. */
    private static String datum(WktNode geographic) {
        WktNode datum = geographic.child("DATUM").orElseThrow();
        WktNode spheroid = datum.child("SPHEROID").orElseThrow();
        double radius = spheroid.number(1);
        double flattening = spheroid.number(2) == 0 ? 0 : 1 / spheroid.number(2);
        String ellipsoid = radius == GRS80_RADIUS && flattening > 0
                ? "+ellps=GRS80"
                : "+a=" + plain(radius) + " +b=" + plain(radius * (1 - flattening));
        boolean greenwich = geographic
                .child("PRIMEM")
                .map(meridian -> meridian.number(1) == 0)
                .orElse(true);
        Optional<String> given = datum.child("TOWGS84")
                .filter(shift -> greenwich)
                .map(shift -> ellipsoid + " +towgs84=" + String.join(",", shift.values()));
        String name = datumKey(geographic.name());
        return given.or(() -> Catalogue.geographic()
                        .filter(entry -> datumKey(entry.name()).equals(name))
                        .map(entry -> entry.definition().replace("+proj=longlat", ""))
                        .findFirst())
                .or(() -> Optional.of(ellipsoid).filter(unshifted -> greenwich))
                .orElseThrow();
    }

    private static String datumKey(String name) {
        String key =
                Words.key(name.replace("+", "plus")).replaceFirst("^gcs", "").replaceFirst("19(\\d\\d)", "$1");
        return DATUM_NAMES.getOrDefault(key, key);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).toPlainString();
    }

    private static BadInputException unknown(String name) {
        return new BadInputException("Clearway cannot read its description of the system " + Words.quote(name) + ".");
    }
}
