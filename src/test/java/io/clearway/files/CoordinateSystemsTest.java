package io.clearway.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.files.crs.Crs;
import io.clearway.input.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/**
 * PROJ projects a point in the middle of each system's area of use, and Clearway must bring it back. A seeded sample
 * covers each projection method; {@code -Dclearway.allSystems=true} takes every system that PROJ lists.
 */
class CoordinateSystemsTest {
    private static final boolean ALL = Boolean.getBoolean("clearway.allSystems");
    private static final double FEW_METRES = 5;
    private static final double UNKNOWN_SHIFT_METRES = 1000;

    /** The factor makes every version of SQLite round a half the same way. */
    private static final String SYSTEMS = """
            SELECT crs.auth_name || ':' || crs.code, conversion.method_name, axis.name,
              round(((west_lon + east_lon + 360 * (east_lon < west_lon)) / 2 + 0.01) * 1.0000001, 2),
              round(((south_lat + north_lat) / 2 + 0.01) * 1.0000001, 2), min(usage.code), crs.text_definition,
              (SELECT orientation FROM axis second WHERE second.coordinate_system_code = crs.coordinate_system_code
                AND second.coordinate_system_auth_name = crs.coordinate_system_auth_name AND coordinate_system_order = 2)
            FROM projected_crs crs
            LEFT JOIN conversion ON conversion.auth_name = conversion_auth_name AND conversion.code = conversion_code
            LEFT JOIN axis ON axis.coordinate_system_auth_name = crs.coordinate_system_auth_name
              AND axis.coordinate_system_code = crs.coordinate_system_code AND axis.coordinate_system_order = 1
            JOIN usage ON object_table_name = 'projected_crs' AND object_auth_name = crs.auth_name
              AND object_code = crs.code
            JOIN extent ON extent.auth_name = extent_auth_name AND extent.code = extent_code
            WHERE crs.auth_name IN ('EPSG', 'ESRI') AND west_lon IS NOT NULL
              AND (crs.auth_name = 'ESRI' OR NOT crs.deprecated)
            GROUP BY 1 ORDER BY 1""";

    /** In wide use, or once misplaced. These are always tried, and may not be refused. */
    private static final List<String> REQUIRED = List.of(
            "EPSG:5880",
            "EPSG:31253",
            "EPSG:9377",
            "EPSG:5514",
            "EPSG:2065",
            "EPSG:27200",
            "EPSG:27572",
            "EPSG:26931",
            "EPSG:3068",
            "EPSG:6202",
            "EPSG:3375",
            "EPSG:3078",
            "EPSG:23700",
            "EPSG:2039",
            "EPSG:2053",
            "ESRI:54009",
            "ESRI:102718",
            "ESRI:102003");

    private enum Result {
        WITHIN_5_M,
        WITHIN_NOTED_DOUBT,
        /** PROJ may have an older EPSG Dataset, and so a rougher shift or none. */
        WITHIN_DOUBT_OF_PROJS_SHIFT,
        REFUSED_BY_NAME,
        PROJ_HAS_NO_ANSWER,
        WRONG
    }

    private record Sample(String code, String method, boolean northingFirst, Coordinate degrees) {}

    private final Map<Sample, Optional<Coordinate>> answers = new HashMap<>();
    private final List<String> wrong = new ArrayList<>();

    @Test
    void eachSystemAgreesWithProjOrIsRefusedByName() throws SQLException {
        List<Sample> systems = systems();
        Collections.shuffle(systems, new Random(19));
        Map<String, Integer> ofMethod = new HashMap<>();
        Map<String, List<Result>> results = new TreeMap<>();
        for (Sample system : systems) {
            String authority = system.code().substring(0, 4);
            int turn = ofMethod.merge(authority + system.method(), 1, Integer::sum);
            boolean sampled = (turn <= 2 && authority.equals("EPSG")) || REQUIRED.contains(system.code());
            if (!sampled && !ALL) {
                continue;
            }

            Map<String, String> spellings = new HashMap<>(Map.of(authority + " code", system.code()));
            if (sampled || turn <= 3 || turn % 20 == 0) {
                spellings.put("Esri .prj", definition(system, "WKT1_ESRI"));
            }
            if (REQUIRED.contains(system.code())
                    || (ALL && authority.equals("EPSG") && (turn == 1 || turn % 200 == 0))) {
                spellings.put("OGC WKT 1", definition(system, "WKT1_GDAL"));
                spellings.put("OGC WKT 2", definition(system, "WKT2_2019"));
            }
            spellings.forEach((kind, text) -> results.computeIfAbsent(kind, first -> new ArrayList<>())
                    .add(text.isEmpty() ? Result.PROJ_HAS_NO_ANSWER : compare(system, kind, text)));
        }

        results.forEach((kind, each) ->
                System.out.println(kind + ": " + each.stream().collect(groupingBy(r -> r, TreeMap::new, counting()))));
        assertThat(wrong).isEmpty();
        for (String kind : List.of("EPSG code", "Esri .prj")) {
            assertThat(Collections.frequency(results.get(kind), Result.WITHIN_5_M))
                    .as(kind)
                    .isGreaterThan(results.get(kind).size() / 3);
        }
    }

    private Result compare(Sample system, String kind, String text) {
        String label = system.code() + " (" + system.method() + ") by " + kind;
        Crs crs;
        try {
            crs = Crs.named(text);
        } catch (BadInputException refusal) {
            String name = text.contains("[") ? text.split("\"", -1)[1].replace('_', ' ') : text;
            assertThat(refusal).hasMessageContaining(name.substring(0, Math.min(name.length(), 20)));
            if (REQUIRED.contains(system.code())) {
                wrong.add(label + " is refused");
            }
            return Result.REFUSED_BY_NAME;
        }
        Coordinate written = answers.computeIfAbsent(system, CoordinateSystemsTest::projected)
                .orElse(null);
        if (written == null) {
            return Result.PROJ_HAS_NO_ANSWER;
        }
        Coordinate placed = crs.toDegrees(written);
        double off = metres(placed, system.degrees());
        double doubt = crs.caution(written).map(CoordinateSystemsTest::stated).orElse(0.0);
        double roundTrip = metres(crs.toDegrees(crs.fromDegrees(placed)), placed);
        if (off > FEW_METRES + doubt && roundTrip < 1 && off <= FEW_METRES + doubtOfProj(system)) {
            return Result.WITHIN_DOUBT_OF_PROJS_SHIFT;
        }
        if (!(off <= FEW_METRES + doubt && roundTrip < 1)) {
            wrong.add(
                    label + " is off by " + off + " m, with a doubt of " + doubt + " and a round trip of " + roundTrip);
            return Result.WRONG;
        }
        return off <= FEW_METRES ? Result.WITHIN_5_M : Result.WITHIN_NOTED_DOUBT;
    }

    /** The accuracy that PROJ gives for its first choice at the point. */
    private static double doubtOfProj(Sample system) {
        String point = system.degrees().x + "," + system.degrees().y;
        String command = "projinfo -s EPSG:4326 -t " + system.code() + " --bbox " + point + "," + point
                + " --spatial-test intersects --grid-check discard_missing --summary";
        Matcher first = Pattern.compile(", ([\\d.]+) m,|Ballpark").matcher(run("", command.split(" ", -1)));
        if (!first.find()) {
            return 0;
        }
        return first.group(1) == null ? UNKNOWN_SHIFT_METRES : Double.parseDouble(first.group(1));
    }

    private static double stated(String caution) {
        Matcher metres = Pattern.compile("about (\\d+) m").matcher(caution);
        return metres.find() ? Double.parseDouble(metres.group(1)) : UNKNOWN_SHIFT_METRES;
    }

    private static double metres(Coordinate a, Coordinate b) {
        return 111_200 * Math.hypot(Math.IEEEremainder(a.x - b.x, 360) * Math.cos(Math.toRadians(b.y)), a.y - b.y);
    }

    /** With the easting first, as in a file. */
    private static Optional<Coordinate> projected(Sample system) {
        String point = system.degrees().y + " " + system.degrees().x + "\n";
        Matcher answer = Pattern.compile("(-?[\\d.]+)\\s+(-?[\\d.]+)")
                .matcher(run(point, "cs2cs", "-f", "%.3f", "EPSG:4326", system.code()));
        int easting = system.northingFirst() ? 2 : 1;
        return answer.lookingAt()
                ? Optional.of(new Coordinate(
                        Double.parseDouble(answer.group(easting)), Double.parseDouble(answer.group(3 - easting))))
                : Optional.empty();
    }

    /** Without its codes, so that the definition itself is read. */
    private static String definition(Sample system, String dialect) {
        return run("", "projinfo", "-q", "--single-line", "-o", dialect, system.code())
                .replaceAll(",(AUTHORITY|ID)\\[[^]]*]", "")
                .strip();
    }

    private static List<Sample> systems() throws SQLException {
        Path database = run("", "projinfo", "--searchpaths")
                .lines()
                .map(folder -> Path.of(folder, "proj.db"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        List<Sample> systems = new ArrayList<>();
        try (Connection proj = DriverManager.getConnection("jdbc:sqlite:" + database.toUri() + "?immutable=1");
                ResultSet rows = proj.createStatement().executeQuery(SYSTEMS)) {
            while (rows.next()) {
                String method = rows.getString(2) != null
                        ? rows.getString(2)
                        : String.valueOf(rows.getString(7)).replaceFirst(".*PROJECTION\\[\"(\\w+).*", "$1");
                systems.add(new Sample(
                        rows.getString(1),
                        method,
                        "Northing".equals(rows.getString(3)) && !"west".equals(rows.getString(8)),
                        new Coordinate(Math.IEEEremainder(rows.getDouble(4), 360), rows.getDouble(5))));
            }
        }
        return systems;
    }

    private static String run(String input, String... command) {
        try {
            var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("PROJ_NETWORK", "OFF");
            Process process = builder.start();
            try (var in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            return new String(process.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
