package io.clearway.roads.osm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.graphhopper.routing.ev.Country;
import io.clearway.roads.osm.file.OsmData;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;

/** Finds the country that an area lies in. */
final class Countries {
    private static final String FILE = "/com/graphhopper/countries/countries.geojson";

    /** @param rings each of longitudes and latitudes in turn */
    private record Border(String code, List<double[]> rings) {}

    private static final List<Border> BORDERS = borders();

    private Countries() {}

    /** The two-letter codes at the middle of the roads: none at sea, and several in a territory of another country. */
    static List<String> of(OsmData data) {
        List<Coordinate> starts = data.ways().stream()
                .filter(way -> way.tags().has("highway") && way.nodes().length > 0 && data.hasNode(way.nodes()[0]))
                .map(way -> data.coordinate(way.nodes()[0]))
                .sorted()
                .toList();
        return starts.isEmpty() ? List.of() : countriesAt(starts.get(starts.size() / 2));
    }

    private static List<String> countriesAt(Coordinate point) {
        return BORDERS.stream()
                .filter(border -> encloses(border, point))
                .map(Border::code)
                .toList();
    }

    private static boolean encloses(Border border, Coordinate point) {
        var crossings = new RayCrossingCounter(point);
        for (double[] ring : border.rings()) {
            for (int at = 2; at < ring.length; at += 2) {
                crossings.countSegment(
                        new Coordinate(ring[at - 2], ring[at - 1]), new Coordinate(ring[at], ring[at + 1]));
            }
        }
        return crossings.isPointInPolygon();
    }

    /** Streams through GraphHopper's borders, which is much quicker than building their shapes. */
    private static List<Border> borders() {
        List<Border> borders = new ArrayList<>();
        try (InputStream file = Objects.requireNonNull(Country.class.getResourceAsStream(FILE));
                JsonParser json = new JsonFactory().createParser(file)) {
            String code = "";
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_STRING && "id".equals(json.currentName())) {
                    code = json.getText();
                } else if (token == JsonToken.START_ARRAY && "coordinates".equals(json.currentName())) {
                    borders.add(new Border(code.substring(0, 2), rings(json)));
                }
            }
            return borders;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Consumes one geometry's nested coordinate arrays. */
    private static List<double[]> rings(JsonParser json) throws IOException {
        List<double[]> rings = new ArrayList<>();
        DoubleStream.Builder ring = DoubleStream.builder();
        for (int depth = 1; depth > 0; ) {
            JsonToken token = json.nextToken();
            if (token == JsonToken.START_ARRAY) {
                depth++;
            } else if (token == JsonToken.END_ARRAY) {
                depth--;
                rings.add(ring.build().toArray());
                ring = DoubleStream.builder();
            } else {
                ring.add(json.getDoubleValue());
                json.nextToken();
                ring.add(json.getDoubleValue());
                json.nextToken();
                depth--;
            }
        }
        return rings;
    }
}
