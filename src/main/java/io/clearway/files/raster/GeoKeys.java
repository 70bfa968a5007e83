package io.clearway.files.raster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Where a GeoTIFF says that it lies. The numbers of tags and keys are those of OGC GeoTIFF 1.1. */
final class GeoKeys {
    private static final int PIXEL_SCALE_TAG = 33550;
    private static final int TIE_POINTS_TAG = 33922;
    private static final int TRANSFORMATION_TAG = 34264;
    private static final int KEYS_TAG = 34735;
    private static final int NUMBERS_TAG = 34736;
    private static final int TEXTS_TAG = 34737;

    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_CRS = 2048;
    private static final int PROJECTED_CRS = 3072;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int GEOGRAPHIC_MODEL = 2;
    private static final int PIXEL_IS_POINT = 2;
    private static final int USER_DEFINED = 32767;

    private static final Pattern ESRI_WKT = Pattern.compile("ESRI PE String = ([^|]+)");
    private static final Map<Integer, String> METHODS = Map.of(
            1, "Transverse_Mercator", 8, "Lambert_Conformal_Conic", 10, "Lambert_Azimuthal_Equal_Area", 11, "Albers");
    private static final Map<Integer, Double> METRES_PER_UNIT = Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200 / 3937.0);

    /** WGS 84, NAD 83 and ETRS 89, which lie within about two metres of each other. */
    private static final Set<Integer> MODERN_DATUMS = Set.of(4326, 4269, 4258);

    /** Each parameter has several keys: for a natural origin, a false origin and a centre. */
    private static final Map<String, List<Integer>> PARAMETERS = Map.of(
            "standard_parallel_1", List.of(3078),
            "standard_parallel_2", List.of(3079),
            "central_meridian", List.of(3080, 3084, 3088),
            "latitude_of_origin", List.of(3081, 3085, 3089),
            "false_easting", List.of(3082, 3086),
            "false_northing", List.of(3083, 3087),
            "scale_factor", List.of(3092));

    private final TiffTags tags;
    private final Map<Integer, Double> keys = new HashMap<>();

    GeoKeys(TiffTags tags) {
        this.tags = tags;
        double[] entries = tags.numbers(KEYS_TAG);
        double[] numbers = tags.numbers(NUMBERS_TAG);
        for (int at = 4; at + 3 < entries.length; at += 4) {
            int value = (int) entries[at + 3];
            if (entries[at + 1] == 0) {
                keys.put((int) entries[at], (double) value);
            } else if (entries[at + 1] == NUMBERS_TAG && value >= 0 && value < numbers.length) {
                keys.put((int) entries[at], numbers[value]);
            }
        }
    }

    Optional<AffineTransformation> toMap() {
        double[] matrix = tags.numbers(TRANSFORMATION_TAG);
        double[] scale = tags.numbers(PIXEL_SCALE_TAG);
        double[] tie = tags.numbers(TIE_POINTS_TAG);
        double shift = code(RASTER_TYPE) == PIXEL_IS_POINT ? -0.5 : 0;
        var toMap = AffineTransformation.translationInstance(shift, shift);
        if (scale.length >= 2 && tie.length >= 6) {
            return Optional.of(
                    toMap.translate(-tie[0], -tie[1]).scale(scale[0], -scale[1]).translate(tie[3], tie[4]));
        }
        return matrix.length == 16
                ? Optional.of(toMap.compose(
                        new AffineTransformation(matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7])))
                : Optional.empty();
    }

    /** A code, WKT, or both. */
    Optional<String> crs() {
        int code = code(code(MODEL_TYPE) == GEOGRAPHIC_MODEL ? GEOGRAPHIC_CRS : PROJECTED_CRS);
        Matcher esri = ESRI_WKT.matcher(tags.text(TEXTS_TAG));
        Optional<String> own = esri.find() ? Optional.of(esri.group(1)) : ownProjection();
        return code > 0 && code != USER_DEFINED ? Optional.of("EPSG:" + code + " " + own.orElse("")) : own;
    }

    /** Fire models often run in an Albers projection that is centred on the fire, and has no code. */
    private Optional<String> ownProjection() {
        if (!METHODS.containsKey(code(METHOD))
                || !METRES_PER_UNIT.containsKey(code(LINEAR_UNIT))
                || !MODERN_DATUMS.contains(code(GEOGRAPHIC_CRS))) {
            return Optional.empty();
        }
        var wkt = new StringBuilder(
                "PROJCS[\"its own projection\",GEOGCS[\"WGS 84\",DATUM[\"WGS 84\","
                        + "SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]");
        wkt.append(",PROJECTION[\"" + METHODS.get(code(METHOD)) + "\"]");
        PARAMETERS.forEach((name, candidates) -> candidates.stream()
                .filter(keys::containsKey)
                .findFirst()
                .ifPresent(key -> wkt.append(",PARAMETER[\"" + name + "\"," + keys.get(key) + "]")));
        return Optional.of(wkt + ",UNIT[\"unit\"," + METRES_PER_UNIT.get(code(LINEAR_UNIT)) + "]]");
    }

    private int code(int key) {
        return keys.getOrDefault(key, 0.0).intValue();
    }
}
