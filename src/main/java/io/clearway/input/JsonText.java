package io.clearway.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** JSON as people write it, with comments and trailing commas, read within an {@link Allowance}. */
public final class JsonText {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private static final int HEAP_BYTES_OF_TOKEN = 60;

    private JsonText() {}

    /** A missing node for a text with nothing in it. */
    public static JsonNode read(String json, String sourceName, Allowance allowance) {
        // Old Windows tools end a text file with Ctrl-Z.
        String text = TextFile.withoutByteOrderMark(json).replace('\u001A', ' ');
        try (JsonParser parser = within(allowance, JSON.createParser(text))) {
            return Objects.requireNonNullElse(JSON.readTree(parser), JSON.missingNode());
        } catch (BadInputException tooMuch) {
            throw tooMuch.at(sourceName);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
            String cause =
                    e.getOriginalMessage().replaceFirst("(?s)( \\((code|start|bound|for) |: |, from |\\n).*", "");
            throw new BadInputException(
                    sourceName + place + ": This is not valid JSON (" + cause.replace(" (", " ")
                            + "). Correct it there, or export the file again.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same parser, which pays for the tree that is built from it and keeps to {@link Ceiling#NESTING}. */
    public static JsonParser within(Allowance allowance, JsonParser parser) {
        return new JsonParserDelegate(parser) {
            @Override
            public JsonToken nextToken() throws IOException {
                allowance.hold(HEAP_BYTES_OF_TOKEN);
                if (getParsingContext().getNestingDepth() > Ceiling.NESTING.most()) {
                    throw new BadInputException(Ceiling.NESTING.refusal());
                }
                return super.nextToken();
            }
        };
    }
}
