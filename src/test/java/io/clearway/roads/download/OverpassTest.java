package io.clearway.roads.download;

import static io.clearway.roads.download.MockServer.reply;
import static io.clearway.roads.download.MockServer.stallAfter;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import io.clearway.input.BadInputException;
import io.clearway.roads.Bounds;
import io.clearway.roads.OsmSketch;
import io.clearway.roads.osm.OsmImport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OverpassTest {
    private static final Bounds BOX = new Bounds(-0.1, 0.2, 0.3, 0.4);
    private static final String ROAD =
            new OsmSketch().row(2).way(1, "1 2", "highway=primary").xml();
    private static final String BUSY_PAGE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "xhtml1-strict.dtd">
            <html><body><p><strong>Error</strong>: runtime error: The server is probably too busy. </p></body></html>
            """;

    private final MockServer server = new MockServer();
    private Overpass overpass = givingUpAfter(Duration.ofMinutes(1));
    private Path file;

    @BeforeEach
    void makeFile(@TempDir Path folder) throws IOException {
        file = Files.createFile(folder.resolve("download"));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void asksForTheBoxAndKeepsACompressedAnswer() throws IOException {
        server.queue(reply(200, gzipped(ROAD), "Content-Encoding", "gzip"));
        download();
        assertThat(OsmImport.read(file).network().segments()).hasSize(1);
        assertThat(server.requests.get(0).text())
                .contains("data=[out:xml][timeout:180][bbox:0.200000,-0.100000,0.400000,0.300000];");
        assertThat(server.requests.get(0).headers().getFirst("User-Agent")).startsWith("Clearway/");
    }

    @Test
    void waitsForABusyServerAsLongAsItAsks() throws IOException {
        server.queue(reply(429, "x".repeat(5000), "Retry-After", "1"), reply(200, BUSY_PAGE), reply(200, ROAD));
        download();
        assertThat(Files.readString(file)).isEqualTo(ROAD);
        assertThat(server.requests.get(1).nanoTime() - server.requests.get(0).nanoTime())
                .isGreaterThanOrEqualTo(Duration.ofSeconds(1).toNanos());
    }

    static Stream<Arguments> badReplies() throws IOException {
        byte[] packed = gzipped(ROAD);
        HttpHandler hangUp = exchange -> {
            exchange.sendResponseHeaders(200, 9999);
            exchange.close();
        };
        return Stream.of(
                Arguments.of(reply(504, ""), 3, "too busy"),
                Arguments.of(reply(429, "", "Retry-After", "3600"), 1, "Try again in 60 minutes"),
                Arguments.of(reply(406, ""), 1, "HTTP 406"),
                Arguments.of(remark("Query timed out in \"print\" at line 15"), 1, "Make it smaller"),
                Arguments.of(remark("Query run out of memory using about 512 MB"), 1, "Make it smaller"),
                Arguments.of(
                        reply(
                                200,
                                "<html><p>runtime error: open64: 0 Success Dispatcher_Client::"
                                        + "request_read_and_idx::duplicate_query </p></html>"),
                        1,
                        "refuses repeats"),
                Arguments.of(remark("open64: 2 No such file"), 1, "broke off"),
                Arguments.of(reply(200, ROAD.replace("</osm>", "")), 1, "broke off"),
                Arguments.of(
                        reply(200, Arrays.copyOf(packed, packed.length - 30), "Content-Encoding", "gzip"),
                        1,
                        "broke off"),
                Arguments.of(hangUp, 1, "broke off"),
                Arguments.of(reply(200, "<html><body>Welcome<br></body></html>"), 1, "sign-in page"),
                Arguments.of(reply(200, "<osm><note>ODbL</note></osm>"), 1, "no roads in this box"),
                Arguments.of(stallAfter(" ".repeat(20_000)), 1, "Make it smaller"));
    }

    @ParameterizedTest(name = "{index}: {2}")
    @MethodSource("badReplies")
    void neverTakesABadReplyForRoads(HttpHandler reply, int requests, String explanation) {
        server.queue(reply);
        assertThatThrownBy(this::download).isInstanceOf(BadInputException.class).hasMessageContaining(explanation);
        assertThat(server.requests).hasSize(requests);
    }

    @Test
    void givesUpOnAServerThatFallsSilent() {
        overpass = givingUpAfter(Duration.ofMillis(300));
        server.queue(stallAfter("<osm>"));
        assertThatThrownBy(this::download).hasMessageContaining("did not answer in time");
    }

    @Test
    void stopsInTheMiddleWhenCancelled() {
        server.queue(stallAfter("<osm>"));
        assertThatThrownBy(() -> overpass.download(BOX, file, doing -> {
                    if (doing.startsWith("Downloading")) {
                        Thread.currentThread().interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void offersTheUploadWhenOffline() {
        server.goOffline();
        assertThatThrownBy(this::download).hasMessageContainingAll("no internet connection", "upload an extract");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 1, 1, 'covers 12,364 km²'",
        "1, 0, 0, 1, West must be less",
        "39, -122, 40, -121, swapped",
        "NaN, 0, 1, 1, off the map"
    })
    void refusesABoxWithoutAsking(double west, double south, double east, double north, String explanation) {
        assertThatThrownBy(() -> overpass.download(new Bounds(west, south, east, north), file, doing -> {}))
                .hasMessageContaining(explanation);
        assertThat(server.requests).isEmpty();
    }

    private Overpass givingUpAfter(Duration silence) {
        return new Overpass(server.address(), "", new Overpass.Limits(10_000, 10_000, Duration.ZERO, silence));
    }

    private void download() {
        overpass.download(BOX, file, doing -> {});
    }

    private static HttpHandler remark(String error) {
        return reply(200, ROAD.replace("</osm>", "<remark> runtime error: " + error + " </remark></osm>"));
    }

    private static byte[] gzipped(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var packer = new GZIPOutputStream(bytes)) {
            packer.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
