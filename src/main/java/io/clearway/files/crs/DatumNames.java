package io.clearway.files.crs;

import io.clearway.input.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds EPSG's geographic system by a name in a .prj, since Esri's dialect gives neither a code nor a shift. */
final class DatumNames {
    /** Esri's names, where dropping the century does not give one of EPSG's. */
    private static final Map<String, String> ESRI = Map.ofEntries(
            Map.entry("provisionalsamerican56", "psad56"),
            Map.entry("australian66", "agd66"),
            Map.entry("australian84", "agd84"),
            Map.entry("newzealand49", "nzgd49"),
            Map.entry("pulkovo42adj1958", "pulkovo4258"),
            Map.entry("pulkovo42adj1983", "pulkovo4283"),
            Map.entry("israel", "israel93"));

    private static final String SYSTEMS = " epsg.\"Coordinate Reference System\" s ";
    private static final String IN_ORDER =
            " AND coord_ref_sys_kind = 'geographic 2D' AND NOT s.deprecated ORDER BY coord_ref_sys_code";

    /** A name comes before an alias. */
    private static final List<String> QUERIES = List.of(
            "SELECT coord_ref_sys_name, coord_ref_sys_code FROM" + SYSTEMS + "WHERE TRUE",
            "SELECT datum_name, coord_ref_sys_code FROM" + SYSTEMS
                    + "JOIN epsg.\"Datum\" d ON d.datum_code = s.datum_code WHERE TRUE",
            "SELECT alias, coord_ref_sys_code FROM epsg.\"Alias\" JOIN" + SYSTEMS
                    + "ON coord_ref_sys_code = object_code WHERE object_table_name = 'Coordinate Reference System'",
            "SELECT alias, coord_ref_sys_code FROM epsg.\"Alias\" JOIN" + SYSTEMS
                    + "ON datum_code = object_code WHERE object_table_name = 'Datum'");

    private static final Map<String, Integer> CODES = codes();

    private DatumNames() {}

    static boolean isGeographic(int code) {
        return CODES.containsValue(code);
    }

    /** The code for the first of the names that is known. */
    static Optional<Integer> code(String... names) {
        return Stream.of(names)
                .map(DatumNames::key)
                .map(key -> CODES.get(ESRI.getOrDefault(key, key)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Map<String, Integer> codes() {
        Map<String, Integer> codes = new HashMap<>();
        for (String query : QUERIES) {
            EpsgDatabase.query(query + IN_ORDER, row -> Map.entry(key(row.getString(1)), row.getInt(2)))
                    .forEach(named -> codes.putIfAbsent(named.getKey(), named.getValue()));
        }
        return codes;
    }

    private static String key(String name) {
        return Words.key(name.replace("+", "plus").replaceFirst("(?i)^(GCS|D)_", ""))
                .replace("datum", "")
                .replaceFirst("19(\\d\\d)", "$1");
    }
}
