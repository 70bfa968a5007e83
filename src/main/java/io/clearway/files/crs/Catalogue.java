package io.clearway.files.crs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** EPSG's projected systems, searched for those that would put a file in an area. */
public final class Catalogue {
    public record Entry(String code, String name) {}

    /** @param grid the same for systems that differ only in their datum */
    private record Listed(int code, String name, String grid) {}

    /** The datums that most published files use go first among systems that agree. */
    private static final Pattern COMMON = Pattern.compile("(NAD83|ETRS89|GDA94|JGD2011|SIRGAS 2000) /.*");

    private static final List<Listed> SYSTEMS = EpsgDatabase.query(
                    "SELECT coord_ref_sys_code, coord_ref_sys_name, projection_conv_code, coord_sys_code"
                            + " FROM epsg.\"Coordinate Reference System\""
                            + " WHERE coord_ref_sys_kind = 'projected' AND NOT deprecated ORDER BY coord_ref_sys_code",
                    row -> new Listed(row.getInt(1), row.getString(2), row.getInt(3) + " " + row.getInt(4)))
            .stream()
            .sorted(Comparator.comparing((Listed system) -> !system.name().startsWith("WGS 84 /"))
                    .thenComparing(system -> !COMMON.matcher(system.name()).matches()))
            .toList();

    private static final Map<Integer, List<AreaOfUse>> AREAS = AreaOfUse.of("Coordinate Reference System");

    /** Agencies often use one zone for a whole country, so systems of the neighbourhood are tried if none fits. */
    private static final double NEIGHBOURHOOD_DEGREES = 6;

    /** More than a change of datum moves a position. */
    private static final double DATUM_DEGREES = 0.03;

    private static final double SAME_PLACE_DEGREES = 0.0001;
    private static final int MAX_SUGGESTIONS = 6;

    private Catalogue() {}

    /** The systems in which the position lies in the area; of those that agree within ten metres, one. */
    public static List<Entry> placing(Coordinate written, Envelope area) {
        List<Entry> local = placing(written, area, area.maxExtent() / 2);
        return local.isEmpty() ? placing(written, area, area.maxExtent() / 2 + NEIGHBOURHOOD_DEGREES) : local;
    }

    /** For a file that covers more than the area: the area's own systems in which one of the positions lies in it. */
    public static List<Entry> placingAny(List<Coordinate> written, Envelope area) {
        return written.stream()
                .flatMap(position -> placing(position, area, area.maxExtent() / 2).stream())
                .distinct()
                .limit(MAX_SUGGESTIONS)
                .toList();
    }

    private static List<Entry> placing(Coordinate written, Envelope area, double reachDegrees) {
        var near = new Envelope(area);
        near.expandBy(DATUM_DEGREES);
        Map<String, Boolean> gridFits = new HashMap<>();
        List<Entry> found = new ArrayList<>();
        List<Coordinate> places = new ArrayList<>();
        for (Listed system : SYSTEMS) {
            if (found.size() < MAX_SUGGESTIONS
                    && isUsedNear(system, area.centre(), reachDegrees)
                    && gridFits.computeIfAbsent(
                            system.grid(),
                            grid -> place(system, written)
                                    .filter(near::contains)
                                    .isPresent())) {
                place(system, written)
                        .filter(area::contains)
                        .filter(place -> places.stream().noneMatch(seen -> seen.distance(place) < SAME_PLACE_DEGREES))
                        .ifPresent(place -> {
                            places.add(place);
                            found.add(new Entry("EPSG:" + system.code(), system.name()));
                        });
            }
        }
        return found;
    }

    private static boolean isUsedNear(Listed system, Coordinate place, double reachDegrees) {
        return AREAS.getOrDefault(system.code(), List.of()).stream()
                .anyMatch(area -> area.degreesFrom(place) <= reachDegrees);
    }

    private static Optional<Coordinate> place(Listed system, Coordinate written) {
        return Crs.byCode(system.code()).map(crs -> crs.toDegrees(written));
    }
}
