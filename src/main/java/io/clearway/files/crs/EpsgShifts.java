package io.clearway.files.crs;

import io.clearway.files.crs.DatumShifts.Shift;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * EPSG's datum shifts that need no grid file. SIS's own search is not used: it fails for a datum such as ED50, one of
 * whose shifts has a method that SIS lacks, and it takes seconds for NAD 27.
 */
final class EpsgShifts {
    private static final int WGS84 = 4326;

    private static final int LONGITUDE_ROTATION = 9601;

    /** Geocentric translations, position vector, coordinate frame, and Molodensky-Badekas in both conventions. */
    private static final String HELMERT_METHODS = "9603, 9606, 9607, 1133, 9636, 1063";

    private static final Set<Integer> COORDINATE_FRAME_METHODS = Set.of(9607, 1133, 9636);

    /** The codes of the seven parameters follow each other from this one. */
    private static final int X_TRANSLATION = 8605;

    private static final int X_OF_ROTATION_POINT = 8617;
    private static final int Y_OF_ROTATION_POINT = 8618;
    private static final int Z_OF_ROTATION_POINT = 8667;

    /** A datum that EPSG equates with WGS 84 to this accuracy stands in for it, as ETRS 89 does. */
    private static final double STAND_IN_METRES = 2;

    private record Operation(int code, int source, int target, int method, double accuracyMetres) {}

    private static final List<Operation> OPERATIONS = EpsgDatabase.query(
            "SELECT coord_op_code, source_crs_code, target_crs_code, coord_op_method_code,"
                    + " coalesce(coord_op_accuracy, 999) FROM epsg.\"Coordinate_Operation\" WHERE NOT deprecated"
                    + " AND coord_op_method_code IN (" + LONGITUDE_ROTATION + ", " + HELMERT_METHODS + ")"
                    + " ORDER BY coord_op_code DESC",
            row -> new Operation(row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4), row.getDouble(5)));

    private static final Map<Integer, List<AreaOfUse>> AREAS = AreaOfUse.of("Coordinate_Operation");

    private EpsgShifts() {}

    /**
     * From a geographic system, whose longitudes must already be counted from Greenwich.
     *
     * @param ownMeridian such as Ferro or Paris; EPSG then lists most shifts under a twin system on Greenwich
     */
    static List<Shift> from(int geographic, boolean ownMeridian) {
        if (!ownMeridian) {
            return direct(geographic);
        }
        return IntStream.concat(
                        IntStream.of(geographic),
                        OPERATIONS.stream()
                                .filter(each -> each.source() == geographic && each.method() == LONGITUDE_ROTATION)
                                .mapToInt(Operation::target))
                .distinct()
                .boxed()
                .flatMap(source -> direct(source).stream())
                .toList();
    }

    private static List<Shift> direct(int source) {
        List<Shift> shifts = new ArrayList<>();
        for (Operation operation : OPERATIONS) {
            boolean forward = operation.source() == source;
            if (source == WGS84
                    || operation.method() == LONGITUDE_ROTATION
                    || !(forward || operation.target() == source)) {
                continue;
            }
            double onward = metresFromWgs84(forward ? operation.target() : operation.source());
            if (onward <= STAND_IN_METRES) {
                Helmert helmert =
                        forward ? helmert(operation) : helmert(operation).reversed();
                AREAS.getOrDefault(operation.code(), List.of())
                        .forEach(area -> shifts.add(new Shift(helmert, operation.accuracyMetres() + onward, area)));
            }
        }
        return shifts;
    }

    private static double metresFromWgs84(int geographic) {
        return geographic == WGS84
                ? 0
                : OPERATIONS.stream()
                        .filter(each -> each.source() == geographic && each.target() == WGS84)
                        .filter(each -> each.accuracyMetres() <= STAND_IN_METRES
                                && helmert(each).isZero())
                        .mapToDouble(Operation::accuracyMetres)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    private static Helmert helmert(Operation operation) {
        Map<Integer, Double> given = new HashMap<>();
        EpsgDatabase.query(
                        "SELECT parameter_code, parameter_value * factor_b / factor_c"
                                + " FROM epsg.\"Coordinate_Operation Parameter Value\" v"
                                + " JOIN epsg.\"Unit of Measure\" u ON u.uom_code = v.uom_code"
                                + " WHERE coord_op_code = " + operation.code(),
                        row -> Map.entry(row.getInt(1), row.getDouble(2)))
                .forEach(parameter -> given.put(parameter.getKey(), parameter.getValue()));
        int turn = COORDINATE_FRAME_METHODS.contains(operation.method()) ? -1 : 1;
        return new Helmert(IntStream.range(0, 7)
                        .mapToDouble(i -> given.getOrDefault(X_TRANSLATION + i, 0.0) * (i >= 3 && i < 6 ? turn : 1))
                        .toArray())
                .about(
                        given.getOrDefault(X_OF_ROTATION_POINT, 0.0),
                        given.getOrDefault(Y_OF_ROTATION_POINT, 0.0),
                        given.getOrDefault(Z_OF_ROTATION_POINT, 0.0));
    }
}
