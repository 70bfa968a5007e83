package io.clearway.files.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The coordinate systems of EPSG and Esri that come with Proj4J, with the names that its own API leaves out. */
public final class Catalogue {
    public record Entry(String code, String name, String definition) {
        Crs crs() {
            return new Crs(name + " (" + code + ")", definition);
        }

        boolean isGeographic() {
            return definition.contains("+proj=longlat");
        }
    }

    private static final Pattern ENTRY = Pattern.compile("(?m)^# *(.*)\\R<(\\d+)> *(.*?) *<>");
    private static final List<Entry> EPSG = load("epsg", "EPSG:");
    private static final Map<String, String> ALIASES = Map.of("900913", "3857", "102100", "3857", "102113", "3857");

    /** The datums that most published files use go first among systems that agree. */
    private static final Pattern COMMON = Pattern.compile("(NAD83|ETRS89|GDA94|JGD2011|SIRGAS 2000) /.*");

    private static final double SAME_PLACE_DEGREES = 0.0001;
    private static final int MAX_SUGGESTIONS = 6;

    private Catalogue() {}

    /** The systems in which the position lies in the area; of those that agree within ten metres, one. */
    public static List<Entry> placing(Coordinate written, Envelope area) {
        List<Entry> found = new ArrayList<>();
        List<Coordinate> places = new ArrayList<>();
        EPSG.stream()
                .filter(entry -> !entry.isGeographic() && !entry.name().contains("deprecated"))
                .sorted(Comparator.comparing((Entry entry) -> !entry.name().startsWith("WGS 84 /"))
                        .thenComparing(entry -> !COMMON.matcher(entry.name()).matches()))
                .forEach(entry -> place(entry, written)
                        .filter(area::contains)
                        .filter(place -> places.stream().noneMatch(seen -> seen.distance(place) < SAME_PLACE_DEGREES))
                        .ifPresent(place -> {
                            places.add(place);
                            found.add(entry);
                        }));
        return found.stream().limit(MAX_SUGGESTIONS).toList();
    }

    static Optional<Entry> byCode(String number) {
        String wanted = ":" + ALIASES.getOrDefault(number, number);
        return EPSG.stream()
                .filter(entry -> entry.code().endsWith(wanted))
                .findFirst()
                .or(() -> load("esri", "ESRI:").stream()
                        .filter(entry -> entry.code().endsWith(wanted))
                        .findFirst());
    }

    static Stream<Entry> geographic() {
        return EPSG.stream().filter(Entry::isGeographic);
    }

    private static Optional<Coordinate> place(Entry entry, Coordinate written) {
        try {
            return Optional.of(entry.crs().toDegrees(written));
        } catch (BadInputException unsupported) {
            return Optional.empty();
        }
    }

    private static List<Entry> load(String file, String authority) {
        try (InputStream list = Catalogue.class.getResourceAsStream("/proj4/nad/" + file)) {
            return ENTRY.matcher(new String(Objects.requireNonNull(list).readAllBytes(), UTF_8))
                    .results()
                    .map(entry ->
                            new Entry(authority + entry.group(2), entry.group(1).strip(), entry.group(3)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
