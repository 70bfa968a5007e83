package io.clearway.roads.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands in for an online service on loopback. It gives the queued replies in order, and repeats the last. */
public final class MockServer implements AutoCloseable {
    /** {@code text} is the query string and the body, decoded. */
    public record Request(String text, Headers headers, long nanoTime) {}

    public final List<Request> requests = new CopyOnWriteArrayList<>();

    private final Queue<HttpHandler> replies = new ConcurrentLinkedQueue<>();
    private final HttpServer server;
    private HttpHandler last = reply(500, "No reply was queued");

    public MockServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::answer);
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/service";
    }

    public void queue(HttpHandler... next) {
        replies.addAll(List.of(next));
    }

    public static HttpHandler reply(int status, String body, String... headers) {
        return reply(status, body.getBytes(UTF_8), headers);
    }

    /** {@code headers} are names and values in turn. */
    public static HttpHandler reply(int status, byte[] body, String... headers) {
        return exchange -> {
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            }
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body);
            exchange.close();
        };
    }

    /** Begins an answer and leaves it open. */
    public static HttpHandler stallAfter(String beginning) {
        return exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(beginning.getBytes(UTF_8));
            exchange.getResponseBody().flush();
        };
    }

    private void answer(HttpExchange exchange) throws IOException {
        String text = exchange.getRequestURI().getRawQuery() + " "
                + new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        requests.add(new Request(URLDecoder.decode(text, UTF_8), exchange.getRequestHeaders(), System.nanoTime()));
        if (!replies.isEmpty()) {
            last = replies.remove();
        }
        last.handle(exchange);
    }

    public void goOffline() {
        server.stop(0);
    }

    @Override
    public void close() {
        goOffline();
    }
}
