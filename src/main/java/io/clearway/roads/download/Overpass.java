package io.clearway.roads.download;

import io.clearway.input.BadInputException;
import io.clearway.roads.Bounds;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.function.Consumer;

/** Downloads the roads, water and sites of a box from an Overpass server, as a file for the importer. */
public final class Overpass {
    private static final int ATTEMPTS = 3;
    private static final long LONGEST_WAIT_SECONDS = 120;
    private static final double MEGABYTE = 1e6;

    /**
     * How much to ask of the server.
     *
     * @param bytes of one answer, as sent
     * @param pause after the server has said that it is busy
     * @param silence after which an answer is given up
     */
    public record Limits(double squareKilometres, long bytes, Duration pause, Duration silence) {
        /**
         * The public server wants a pause of 30 s after a refusal, and under 1 GB a day. It may say nothing while a
         * query queues for 15 s and then runs.
         */
        public static Limits upTo(double squareKilometres) {
            return new Limits(
                    squareKilometres, 250_000_000, Duration.ofSeconds(30), OverpassQuery.RUN_TIME.plusSeconds(45));
        }
    }

    /** All that another process needs to ask the same server in the same way. */
    public record Server(String address, String contact, Limits limits) {}

    private final Server server;
    private final Endpoint endpoint;
    private final Limits limits;

    /** Contacts nobody. {@code address} is that of the server's {@code /api/interpreter}. */
    public Overpass(String address, String contact, Limits limits) {
        endpoint = new Endpoint("map server", address, contact);
        this.limits = limits;
        server = new Server(address, contact, limits);
    }

    public Server server() {
        return server;
    }

    /** Throws a {@link BadInputException} for a box that cannot be downloaded. */
    public void check(Bounds box) {
        if (!(box.west() >= -180
                && box.east() <= 180
                && box.south() >= -Boxes.LAST_LATITUDE
                && box.north() <= Boxes.LAST_LATITUDE)) {
            throw new BadInputException("The box is off the map. West and east run from -180 to 180, and south and"
                    + " north from -85 to 85: are they swapped?");
        }
        if (box.west() >= box.east() || box.south() >= box.north()) {
            throw new BadInputException("West must be less than east, and south less than north. Degrees are negative"
                    + " west of Greenwich and south of the equator.");
        }
        if (Boxes.squareKilometres(box) > limits.squareKilometres()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "The box covers %,.0f km², and a download may cover %,.0f km². Make it smaller, %s",
                    Math.ceil(Boxes.squareKilometres(box)),
                    limits.squareKilometres(),
                    Endpoint.OR_UPLOAD));
        }
    }

    /**
     * Fills {@code file}, which must exist, on the calling thread.
     *
     * @param doing hears words for the planner
     * @throws BadInputException unless the file now holds the whole answer, with roads in it
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public synchronized void download(Bounds box, Path file, Consumer<String> doing) {
        check(box);
        HttpRequest request = endpoint.request("")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("Accept", "*/*")
                .header("Accept-Encoding", "gzip")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "data=" + URLEncoder.encode(OverpassQuery.of(box), StandardCharsets.UTF_8)))
                .build();
        for (int attempt = 0; attempt < ATTEMPTS && endpoint.secondsToWait() <= LONGEST_WAIT_SECONDS; attempt++) {
            endpoint.awaitTurn(
                    () -> doing.accept("The map server is busy. Asking again in " + endpoint.secondsToWait() + " s"));
            doing.accept("Waiting for the map server, which can take a few minutes");
            empty(file);
            // Without CREATE, a reply that arrives after a cancellation cannot bring the deleted file back.
            HttpResponse<Path> reply = endpoint.send(
                    request, HttpResponse.BodyHandlers.ofFile(file, StandardOpenOption.WRITE), new Watch(file, doing));
            doing.accept("Checking the download");
            switch (judge(reply)) {
                case ROADS -> {
                    return;
                }
                case BUSY -> endpoint.holdBack(limits.pause(), reply);
                case NO_ROADS ->
                    throw new BadInputException("OpenStreetMap has no roads in this box. Move or enlarge it; if you"
                            + " typed it, check the minus signs.");
                case REPEATED -> throw endpoint.repeated();
                case TOO_MUCH -> throw tooMuch();
                case INCOMPLETE -> throw endpoint.cutOff();
                case NOT_MAP_DATA -> throw endpoint.strangeAnswer();
            }
        }
        throw endpoint.busy();
    }

    private OverpassAnswer judge(HttpResponse<Path> reply) {
        if (Endpoint.isBusy(reply)) {
            return OverpassAnswer.BUSY;
        }
        if (reply.statusCode() != 200) {
            throw endpoint.refusal(reply);
        }
        if (reply.body().toFile().length() > limits.bytes()) {
            return OverpassAnswer.TOO_MUCH;
        }
        return OverpassAnswer.in(reply.body());
    }

    private static void empty(Path file) {
        try {
            Files.write(file, new byte[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BadInputException tooMuch() {
        return new BadInputException(
                "This box holds more than the map server can send at once. Make it smaller, " + Endpoint.OR_UPLOAD);
    }

    /** Follows the file as it grows. The server never says how long its answer will be. */
    private final class Watch implements Runnable {
        private final Path file;
        private final Consumer<String> doing;
        private long bytes;
        private Instant lastGrowth = Instant.now();

        Watch(Path file, Consumer<String> doing) {
            this.file = file;
            this.doing = doing;
        }

        @Override
        public void run() {
            long now = file.toFile().length();
            if (now > limits.bytes()) {
                throw tooMuch();
            }
            if (now > bytes) {
                bytes = now;
                lastGrowth = Instant.now();
                doing.accept(String.format(Locale.ROOT, "Downloading: %.1f MB so far", bytes / MEGABYTE));
            } else if (Instant.now().isAfter(lastGrowth.plus(limits.silence()))) {
                throw endpoint.silent();
            }
        }
    }
}
