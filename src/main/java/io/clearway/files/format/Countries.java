package io.clearway.files.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.clearway.files.ask.Interview;
import io.clearway.input.Allowance;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The rough borders, with coastal waters, that come with GraphHopper. Swapped coordinates mostly fall outside them. */
public final class Countries {
    private static final List<Geometry> BORDERS = borders();

    private Countries() {}

    public static boolean cover(Coordinate degrees) {
        return BORDERS.stream().anyMatch(country -> SimplePointInAreaLocator.isContained(degrees, country));
    }

    private static List<Geometry> borders() {
        try (InputStream file = Countries.class.getResourceAsStream("/com/graphhopper/countries/countries.geojson")) {
            return JsonFile.read(
                            "",
                            new String(Objects.requireNonNull(file).readAllBytes(), UTF_8),
                            new Interview(Map.of()),
                            new Allowance(Long.MAX_VALUE))
                    .get(0)
                    .rows()
                    .stream()
                    .map(Row::shape)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
