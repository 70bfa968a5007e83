package io.clearway.roads.download;

import static io.clearway.roads.download.MockServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.input.BadInputException;
import io.clearway.roads.Bounds;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NominatimTest {
    private static final String TWO = """
            [{"display_name": "São Tomé, Água Grande, ST", "addresstype": "city", "lat": "0.3", "lon": "6.7",
              "boundingbox": ["0.2", "0.4", "6.6", "6.8"], "geojson": {"type": "Point", "coordinates": [6.7, 0.3]}},
             {"display_name": "Taveuni", "type": "island", "lat": "-16.8", "lon": "179.9",
              "boundingbox": ["-17.0", "-16.6", "-180.0", "180.0"]}]""";

    private final MockServer server = new MockServer();
    private final Nominatim nominatim = new Nominatim(server.address() + "?key=1", "gis@example.org\r\n");

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void readsPlacesAndSaysWhoIsAsking() {
        server.queue(reply(200, TWO));
        var places = nominatim.search(" São  Tomé & #1 ");
        assertThat(places).extracting(Place::name).containsExactly("São Tomé", "Taveuni");
        assertThat(places).extracting(Place::kind).containsExactly("city", "island");
        assertThat(places)
                .extracting(Place::bounds)
                .containsExactly(new Bounds(6.6, 0.2, 6.8, 0.4), new Bounds(179.9, -16.8, 179.9, -16.8));
        assertThat(server.requests.get(0).text()).startsWith("key=1&q=São Tomé & #1&format=jsonv2");
        assertThat(server.requests.get(0).headers().getFirst("User-Agent"))
                .startsWith("Clearway/")
                .endsWith("; gis@example.org)");
    }

    @Test
    void asksOnceForTheSameWordsAndLeavesASecondBetweenRequests() {
        server.queue(reply(200, TWO), reply(200, "[]"));
        assertThat(nominatim.search("Tome")).hasSize(2).isEqualTo(nominatim.search("tome "));
        assertThat(nominatim.search("Nowhere")).isEmpty();
        assertThat(server.requests).hasSize(2);
        assertThat(Duration.ofNanos(server.requests.get(1).nanoTime()
                        - server.requests.get(0).nanoTime()))
                .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void leavesABusyServerAlone() {
        server.queue(reply(429, "", "Retry-After", "600"));
        assertThatThrownBy(() -> nominatim.search("a")).hasMessageContaining("too busy. Try again in 10 minutes");
        assertThatThrownBy(() -> nominatim.search("b")).hasMessageContaining("too busy");
        assertThat(server.requests).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"403, blocked, HTTP 403", "200, <html>Sign in</html>, sign-in page", "200, [{}], other than map data"})
    void explainsABadReply(int status, String body, String explanation) {
        server.queue(reply(status, body));
        assertThatThrownBy(() -> nominatim.search("a"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(explanation);
    }

    @ParameterizedTest
    @ValueSource(strings = {"example.org/search", "ftp://example.org", "http://two words"})
    void refusesASettingThatIsNoAddress(String address) {
        assertThatThrownBy(() -> new Nominatim(address, "")).hasMessageContaining("is not an address");
    }
}
