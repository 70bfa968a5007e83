package io.clearway.roads.download;

import com.fasterxml.jackson.databind.JsonNode;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.JsonText;
import io.clearway.roads.Bounds;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Finds places by name. The public server allows an application one request a second, one at a time, and wants answers
 * cached: so all pages share one instance. It also forbids searching as the user types.
 */
public final class Nominatim {

    private static final String OPTIONS = "&format=jsonv2&limit=6&polygon_geojson=1&polygon_threshold=0.001";
    private static final Duration BETWEEN_REQUESTS = Duration.ofSeconds(1);
    private static final Duration AFTER_BUSY = Duration.ofSeconds(30);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int REMEMBERED = 200;
    private static final int ANSWER_BYTES = 8 << 20;

    private final Endpoint endpoint;
    private final Map<String, List<Place>> answers = new LinkedHashMap<>();

    /** Contacts nobody. {@code address} is that of the server's {@code /search}. */
    public Nominatim(String address, String contact) {
        endpoint = new Endpoint("place search", address, contact);
    }

    /** Blocks until it has the places, best first, or throws a {@link BadInputException} that says why not. */
    public synchronized List<Place> search(String typed) {
        String words = typed.replaceAll("[\\p{Z}\\p{Cc}]+", " ").strip();
        if (words.isEmpty()) {
            throw new BadInputException("Type the name of a town, a county or an island first.");
        }
        List<Place> places = answers.computeIfAbsent(words.toLowerCase(Locale.ROOT), key -> ask(words));
        if (answers.size() > REMEMBERED) {
            answers.remove(answers.keySet().iterator().next());
        }
        return places;
    }

    private List<Place> ask(String words) {
        if (endpoint.secondsToWait() > 2 * BETWEEN_REQUESTS.toSeconds()) {
            throw endpoint.busy();
        }
        endpoint.awaitTurn(() -> {});
        HttpRequest request = endpoint.request("q=" + URLEncoder.encode(words, StandardCharsets.UTF_8) + OPTIONS)
                .build();
        Instant deadline = Instant.now().plus(PATIENCE);
        HttpResponse<Optional<String>> reply;
        try {
            reply = endpoint.send(request, Endpoint.textUpTo(ANSWER_BYTES), () -> {
                if (Instant.now().isAfter(deadline)) {
                    throw endpoint.silent();
                }
            });
        } finally {
            endpoint.holdBack(BETWEEN_REQUESTS);
        }
        if (Endpoint.isBusy(reply)) {
            endpoint.holdBack(AFTER_BUSY, reply);
            throw endpoint.busy();
        }
        if (reply.statusCode() != 200) {
            throw endpoint.refusal(reply);
        }
        return places(reply.body().orElseThrow(endpoint::strangeAnswer));
    }

    private List<Place> places(String body) {
        try {
            JsonNode found = JsonText.read(body, "The answer", new Allowance());
            if (!found.isArray()) {
                throw endpoint.strangeAnswer();
            }
            List<Place> places = new ArrayList<>();
            found.forEach(entry -> places.add(place(entry)));
            return List.copyOf(places);
        } catch (BadInputException | NumberFormatException e) {
            throw endpoint.strangeAnswer();
        }
    }

    private static Place place(JsonNode entry) {
        JsonNode box = entry.path("boundingbox");
        var bounds = new Bounds(number(box.path(2)), number(box.path(0)), number(box.path(3)), number(box.path(1)));
        double longitude = number(entry.path("lon"));
        double latitude = number(entry.path("lat"));
        // A place that straddles the 180th meridian is given a box around the whole Earth.
        if (bounds.east() - bounds.west() > 180) {
            bounds = new Bounds(longitude, latitude, longitude, latitude);
        }
        String[] address = entry.path("display_name").asText().split(", ", 2);
        String kind = entry.path("addresstype").asText(entry.path("type").asText());
        return new Place(
                address[0],
                kind.replace('_', ' '),
                address.length > 1 ? address[1] : "",
                bounds,
                entry.hasNonNull("geojson")
                        ? entry.get("geojson").toString()
                        : "{\"type\":\"Point\",\"coordinates\":[" + longitude + "," + latitude + "]}");
    }

    private static double number(JsonNode text) {
        return Double.parseDouble(text.asText());
    }
}
