package io.clearway.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.clearway.plan.LaneUse;
import io.clearway.roads.Segment;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Writes lanes.geojson: one line for each segment that a plan uses or changes. */
public final class LanesGeoJson {
    private LanesGeoJson() {}

    public static void write(List<LaneUse> lanes, OutputStream out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (LaneUse use : lanes) {
                json.writeRaw('\n');
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                properties(use, json);
                json.writeObjectFieldStart("geometry");
                json.writeStringField("type", "LineString");
                json.writeArrayFieldStart("coordinates");
                for (Coordinate point : use.segment().line().getCoordinates()) {
                    json.writeArray(new double[] {round(point.x, 1e7), round(point.y, 1e7)}, 0, 2);
                }
                json.writeEndArray();
                json.writeEndObject();
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void properties(LaneUse use, JsonGenerator json) throws IOException {
        Segment segment = use.segment();
        json.writeObjectFieldStart("properties");
        json.writeNumberField("osmWay", segment.osmWay());
        json.writeStringField("name", segment.name().isEmpty() ? segment.ref() : segment.name());
        json.writeStringField("class", segment.roadClass().osmName());
        json.writeNumberField("from", segment.from());
        json.writeNumberField("to", segment.to());
        json.writeNumberField("lanesForward", segment.lanes().forward());
        json.writeNumberField("lanesBackward", segment.lanes().backward());
        json.writeNumberField("lanesShared", segment.lanes().shared());
        json.writeNumberField("planForward", use.planForward());
        json.writeNumberField("planBackward", use.planBackward());
        json.writeNumberField("emergency", use.emergency());
        json.writeNumberField("free", use.free());
        json.writeObjectField("corridor", use.corridor());
        json.writeNumberField("peakForward", round(use.peakForward(), 100));
        json.writeNumberField("peakBackward", round(use.peakBackward(), 100));
        json.writeNumberField("capacityForward", round(use.capacityForward(), 100));
        json.writeNumberField("capacityBackward", round(use.capacityBackward(), 100));
        json.writeEndObject();
    }

    private static double round(double value, double perUnit) {
        return Math.round(value * perUnit) / perUnit;
    }
}
