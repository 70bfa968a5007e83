package io.clearway.roads.osm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.graphhopper.routing.ev.Country;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.osm.file.OsmData;
import io.clearway.roads.osm.file.OsmData.Way;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;

/** Finds an area's driving side: from its tags, else from its country, else from its roundabouts. */
final class DrivingSides {
    private static final String BORDERS = "/com/graphhopper/countries/countries.geojson";

    /** Places that drive on the left, which GraphHopper's table lacks or has on the right. */
    private static final Set<String> ALSO_LEFT =
            Set.of("AC", "BD", "BM", "BN", "CC", "CK", "CX", "HK", "MO", "MS", "NF", "NU", "SH", "TA", "TK", "VI");

    private DrivingSides() {}

    static Optional<DrivingSide> of(OsmData data) {
        List<Way> roads =
                data.ways().stream().filter(way -> way.tags().has("highway")).toList();
        return tagged(roads).or(() -> ofCountry(data, roads)).or(() -> ofRoundabouts(data, roads));
    }

    /** On a few roads the tag marks an exception, so it speaks for the area only when most roads carry it. */
    private static Optional<DrivingSide> tagged(List<Way> roads) {
        for (DrivingSide side : DrivingSide.values()) {
            long tagged = roads.stream()
                    .filter(way -> way.tags().get("driving_side").equalsIgnoreCase(side.name()))
                    .count();
            if (2 * tagged > roads.size()) {
                return Optional.of(side);
            }
        }
        return Optional.empty();
    }

    private static Optional<DrivingSide> ofRoundabouts(OsmData data, List<Way> roads) {
        int clockwiseLead = 0;
        for (Way way : roads) {
            if (way.tags().is("junction", "roundabout") && !way.tags().is("oneway", "-1") && data.isRing(way)) {
                clockwiseLead += Orientation.isCCWArea(data.runs(way).get(0)) ? -1 : 1;
            }
        }
        return clockwiseLead == 0
                ? Optional.empty()
                : Optional.of(clockwiseLead > 0 ? DrivingSide.LEFT : DrivingSide.RIGHT);
    }

    private static Optional<DrivingSide> ofCountry(OsmData data, List<Way> roads) {
        List<Coordinate> starts = roads.stream()
                .filter(way -> way.nodes().length > 0 && data.hasNode(way.nodes()[0]))
                .map(way -> data.coordinate(way.nodes()[0]))
                .sorted()
                .toList();
        if (starts.isEmpty()) {
            return Optional.empty();
        }
        List<String> codes = countriesAt(starts.get(starts.size() / 2));
        if (codes.stream().anyMatch(ALSO_LEFT::contains)) {
            return Optional.of(DrivingSide.LEFT);
        }
        return codes.stream()
                .map(Country::find)
                .filter(Objects::nonNull)
                .findFirst()
                .map(country -> country.isRightHandTraffic() ? DrivingSide.RIGHT : DrivingSide.LEFT);
    }

    /** Streams through GraphHopper's borders, which is much quicker than building them to locate one point. */
    private static List<String> countriesAt(Coordinate point) {
        List<String> codes = new ArrayList<>();
        try (InputStream borders = Objects.requireNonNull(Country.class.getResourceAsStream(BORDERS));
                JsonParser json = new JsonFactory().createParser(borders)) {
            String code = "";
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_STRING && "id".equals(json.currentName())) {
                    code = json.getText();
                } else if (token == JsonToken.START_ARRAY && "coordinates".equals(json.currentName())) {
                    if (encloses(json, point)) {
                        codes.add(code.substring(0, 2));
                    }
                }
            }
            return codes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Consumes one geometry's nested coordinate arrays. */
    private static boolean encloses(JsonParser json, Coordinate point) throws IOException {
        RayCrossingCounter crossings = new RayCrossingCounter(point);
        Coordinate previous = null;
        for (int depth = 1; depth > 0; ) {
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_ARRAY) {
                depth++;
            } else if (token == JsonToken.END_ARRAY) {
                depth--;
                previous = null;
            } else {
                double longitude = json.getDoubleValue();
                json.nextToken();
                Coordinate corner = new Coordinate(longitude, json.getDoubleValue());
                json.nextToken();
                depth--;
                if (previous != null) {
                    crossings.countSegment(previous, corner);
                }
                previous = corner;
            }
        }
        return crossings.isPointInPolygon();
    }
}
