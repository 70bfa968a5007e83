package io.clearway.web.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.clearway.web.RunningApplication;
import io.clearway.web.api.Client;
import io.clearway.web.api.Client.Answer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link Client} whose cookies can be read and copied, and which can send what Java's own client will not. */
final class Visitor {
    private static final String[] SOCKET = {
        "Connection", "Upgrade", "Upgrade", "websocket",
        "Sec-WebSocket-Version", "13", "Sec-WebSocket-Key", "AAAAAAAAAAAAAAAAAAAAAA=="
    };

    final Map<String, String> cookies = new LinkedHashMap<>();
    private final URI root;
    private final Client client;

    Visitor(RunningApplication application) {
        root = URI.create(application.address(""));
        client = Client.script(root.toString(), "");
    }

    static String location(Answer answer) {
        return answer.header("Location");
    }

    Answer get(String address, String... headers) {
        return send("GET", address, "", headers);
    }

    /** Opens the page and sends its form, with these names and values. */
    Answer submit(String path, String... fields) {
        Matcher hidden = Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"")
                .matcher(get(path).text());
        var form = new StringBuilder();
        while (hidden.find()) {
            form.append(hidden.group(1) + "=" + URLEncoder.encode(hidden.group(2), UTF_8) + "&");
        }
        for (int i = 0; i < fields.length; i += 2) {
            form.append(fields[i] + "=" + URLEncoder.encode(fields[i + 1], UTF_8) + "&");
        }
        return send(
                "POST",
                URI.create(path).getPath(),
                form.toString(),
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    Answer send(String method, String address, String body, String... headers) {
        String[] all = cookies.isEmpty()
                ? headers
                : Stream.concat(Stream.of(headers), Stream.of("Cookie", cookieHeader()))
                        .toArray(String[]::new);
        Answer answer = client.send(method, address, BodyPublishers.ofString(body), "", all);
        for (String cookie : answer.response().headers().allValues("Set-Cookie")) {
            String[] parts = cookie.split("[=;]", -1);
            cookies.put(parts[0], parts[1]);
        }
        return answer;
    }

    int statusAsHost(String host, String path) {
        return rawStatus(path, host, "");
    }

    int openSocket(String origin) {
        var headers = new StringBuilder("Origin: " + origin + "\r\n");
        for (int i = 0; i < SOCKET.length; i += 2) {
            headers.append(SOCKET[i] + ": " + SOCKET[i + 1] + "\r\n");
        }
        return rawStatus("/VAADIN/push?v-r=push", root.getAuthority(), headers.toString());
    }

    String origin() {
        return "http://" + root.getAuthority();
    }

    /** Java's client sets neither Host nor Upgrade. */
    private int rawStatus(String path, String host, String headers) {
        try (var socket = new Socket(root.getHost(), root.getPort())) {
            socket.getOutputStream()
                    .write("GET %s HTTP/1.1\r\nHost: %s\r\nCookie: %s\r\n%s\r\n"
                            .formatted(path, host, cookieHeader(), headers)
                            .getBytes(ISO_8859_1));
            String line = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1)).readLine();
            return Integer.parseInt(line.split(" ", -1)[1]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String cookieHeader() {
        return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
    }
}
