package io.clearway.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.clearway.access.TestAccounts;
import io.clearway.jobs.Office;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Set;
import org.jsoup.Jsoup;

/** A script with a token, or a browser with cookies. It follows no redirect. */
public final class Client {
    private final URI root;
    private final String token;
    private final HttpClient http;

    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public String text() {
            return new String(response.body(), UTF_8);
        }

        public JsonNode json() {
            try {
                return new ObjectMapper().readTree(response.body());
            } catch (IOException e) {
                throw new UncheckedIOException(text(), e);
            }
        }

        public Answer is(int status) {
            assertThat(status()).as("%s: %s", response.request(), text()).isEqualTo(status);
            return this;
        }

        public Answer isProblem(int status, String... words) {
            is(status);
            assertThat(header("Content-Type")).as("%s", response.request()).startsWith("application/problem+json");
            assertThat(json().get("status").asInt()).isEqualTo(status);
            assertThat(json().get("detail").asText())
                    .isNotBlank()
                    .contains(words.length == 0 ? new String[] {" "} : words)
                    .doesNotContain("Exception", "java.", "io.clearway");
            return this;
        }
    }

    private Client(String root, String token, HttpClient.Builder http) {
        this.root = URI.create(root);
        this.token = token;
        this.http = http.version(HttpClient.Version.HTTP_1_1).build();
    }

    /** An empty token sends none. */
    public static Client script(String root, String token) {
        return new Client(root, token, HttpClient.newBuilder());
    }

    public static Client signedIn(String root, String username) {
        var browser = new Client(root, "", HttpClient.newBuilder().cookieHandler(new CookieManager()));
        String key = Jsoup.parse(browser.get("/sign-in").text())
                .select("[name=_csrf]")
                .val();
        String form = "_csrf=" + key + "&username=" + username + "&password="
                + URLEncoder.encode(TestAccounts.PASSWORD, UTF_8);
        browser.send("POST", "/sign-in", form, "Content-Type", "application/x-www-form-urlencoded");
        return browser;
    }

    public Answer get(String address, String... headers) {
        return send("GET", address, "", headers);
    }

    public Answer send(String method, String address, String json, String... headers) {
        return send(method, address, BodyPublishers.ofString(json), json.isEmpty() ? "" : "application/json", headers);
    }

    public Answer upload(String address, byte[] file) {
        return send("POST", address, BodyPublishers.ofByteArray(file), "application/octet-stream");
    }

    public Answer send(String method, String address, BodyPublisher body, String type, String... headers) {
        var request = HttpRequest.newBuilder(root.resolve(address)).method(method, body);
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        if (!type.isEmpty()) {
            request.header("Content-Type", type);
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            return new Answer(http.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(method + " " + address, e);
        }
    }

    /** Waits for the job or batch that the answer has started, which must succeed. */
    public JsonNode finished(Answer started) {
        String address = started.is(202).header("Location");
        Office.await(() -> !Set.of("QUEUED", "RUNNING")
                .contains(get(address).json().get("status").asText()));
        JsonNode ended = get(address).json();
        assertThat(ended.get("status").asText()).as("%s", ended).isEqualTo("DONE");
        return ended;
    }

    /** A page's address gives an empty shell. This asks, as Vaadin's script then does, for the components. */
    public Answer components(String address) {
        Answer start = get("/?v-r=init&location=" + address.substring(1));
        if (start.status() != 200) {
            return start;
        }
        JsonNode page = start.json().get("appConfig");
        String navigation = """
                {"csrfToken": %s, "syncId": 0, "clientId": 0, "rpc": [{"type": "event", "node": 1,
                 "event": "ui-navigate", "data": {"route": "%s", "query": "", "appShellTitle": "",
                 "historyState": {"idx": 0}, "trigger": ""}}]}""".formatted(page.at("/uidl/Vaadin-Security-Key"), address.substring(1));
        return send("POST", "/?v-r=uidl&v-uiId=" + page.get("v-uiId"), navigation);
    }
}
