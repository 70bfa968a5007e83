package io.clearway.report.export.gis;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.clearway.plan.Plan.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a layer as a GeoJSON FeatureCollection, a feature to a line. */
public final class GeoJson {
    public static final String MEDIA_TYPE = "application/geo+json";

    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private GeoJson() {}

    public static void write(Layer layer, String credit, OutputStream out) throws IOException {
        List<String> fields = layer.fields();
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("attribution", credit);
            json.writeArrayFieldStart("features");
            for (int row = 0; row < layer.marks().size(); row++) {
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                json.writeObjectFieldStart("properties");
                for (int column = 0; column < fields.size(); column++) {
                    json.writeObjectField(
                            fields.get(column), layer.table().rows().get(row).get(column));
                }
                json.writeEndObject();
                json.writeFieldName("geometry");
                if (layer.hasGeometry(row)) {
                    geometry(layer.shape(), layer.marks().get(row).points(), json);
                } else {
                    json.writeNull();
                }
                json.writeEndObject();
                json.writeRaw('\n');
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void geometry(Layer.Shape shape, List<Position> points, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", shape == Layer.Shape.POINT ? "Point" : "LineString");
        json.writeFieldName("coordinates");
        if (shape == Layer.Shape.POINT) {
            position(points.get(0), json);
        } else {
            json.writeStartArray();
            for (Position point : points) {
                position(point, json);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void position(Position point, JsonGenerator json) throws IOException {
        json.writeArray(new double[] {point.lon(), point.lat()}, 0, 2);
    }
}
