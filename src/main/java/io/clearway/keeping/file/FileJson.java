package io.clearway.keeping.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.clearway.roads.osm.file.OsmData;
import io.clearway.scenario.shape.Wkb;
import java.io.IOException;
import java.util.Arrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;

/** The JSON of the manifest and the roads. Every member is required; shapes are WKB, which loses no digit. */
final class FileJson {
    static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .addModule(new SimpleModule()
                    .addSerializer(Geometry.class, new ShapeWriter())
                    .addDeserializer(Geometry.class, new ShapeReader<>(Geometry.class))
                    .addDeserializer(LineString.class, new ShapeReader<>(LineString.class))
                    .addDeserializer(String.class, new TextReader()))
            .build();

    private FileJson() {}

    private static final class ShapeWriter extends JsonSerializer<Geometry> {
        @Override
        public void serialize(Geometry shape, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeBinary(new WKBWriter().write(shape));
        }
    }

    private static final class ShapeReader<G extends Geometry> extends JsonDeserializer<G> {
        private final Class<G> type;

        ShapeReader(Class<G> type) {
            this.type = type;
        }

        @Override
        public G deserialize(JsonParser in, DeserializationContext context) throws IOException {
            Geometry shape;
            try {
                shape = Wkb.read(in.getBinaryValue(), OsmData.WGS84);
            } catch (ParseException broken) {
                throw JsonMappingException.from(in, "not a shape", broken);
            }
            if (!type.isInstance(shape)
                    || shape.isEmpty()
                    || !Arrays.stream(shape.getCoordinates())
                            .allMatch(point -> Math.abs(point.x) <= 180 && Math.abs(point.y) <= 90)) {
                throw JsonMappingException.from(in, "not a shape in longitude and latitude");
            }
            return type.cast(shape);
        }
    }

    /** PostgreSQL stores no zero character. */
    private static final class TextReader extends JsonDeserializer<String> {
        @Override
        public String deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (!in.currentToken().isScalarValue() || in.getText().indexOf(0) >= 0) {
                throw JsonMappingException.from(in, "not text");
            }
            return in.getText();
        }
    }
}
