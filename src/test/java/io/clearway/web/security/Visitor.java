package io.clearway.web.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.clearway.web.RunningApplication;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Speaks HTTP to the application, keeps its cookies, and follows no redirect. */
final class Visitor {
    private static final String[] SOCKET = {
        "Connection", "Upgrade", "Upgrade", "websocket",
        "Sec-WebSocket-Version", "13", "Sec-WebSocket-Key", "AAAAAAAAAAAAAAAAAAAAAA=="
    };

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Map<String, String> cookies = new LinkedHashMap<>();
    private final URI root;

    Visitor(RunningApplication application) {
        root = URI.create(application.address(""));
    }

    static String location(HttpResponse<?> response) {
        return response.headers().firstValue("Location").orElse("");
    }

    HttpResponse<String> get(String address, String... headers) {
        return send("GET", address, "", headers);
    }

    /** Opens the page and sends its form, with these names and values. */
    HttpResponse<String> submit(String path, String... fields) {
        Matcher hidden = Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"")
                .matcher(get(path).body());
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

    HttpResponse<String> send(String method, String address, String body, String... headers) {
        var request = HttpRequest.newBuilder(root.resolve(address)).method(method, BodyPublishers.ofString(body));
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        if (!cookies.isEmpty()) {
            request.header("Cookie", cookieHeader());
        }
        try {
            HttpResponse<String> response = CLIENT.send(request.build(), BodyHandlers.ofString());
            for (String cookie : response.headers().allValues("Set-Cookie")) {
                String[] parts = cookie.split("[=;]", -1);
                cookies.put(parts[0], parts[1]);
            }
            return response;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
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
