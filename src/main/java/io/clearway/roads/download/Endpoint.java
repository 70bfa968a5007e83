package io.clearway.roads.download;

import io.clearway.input.BadInputException;
import io.clearway.input.FullDisk;
import io.clearway.input.Words;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLHandshakeException;

/** One online service: who we say we are, when it may next be asked, and what its failures mean to a planner. */
final class Endpoint {
    static final String OR_UPLOAD = "or upload an extract instead.";

    private static final String AGENT = "Clearway/0.1 (evacuation planner%s)";
    private static final Duration CONNECTING = Duration.ofSeconds(15);
    private static final long TICK_MILLISECONDS = 200;

    private final String title;
    private final URI address;
    private final String agent;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(ProxySelector.getDefault())
            .followRedirects(HttpClient.Redirect.NORMAL)
            .connectTimeout(CONNECTING)
            .build();
    private volatile Instant notBefore = Instant.EPOCH;

    /** {@code contact} tells the service's operators whom to write to, and may be empty. */
    Endpoint(String service, String address, String contact) {
        this.address = parse(service, address.strip());
        title = "The " + service + " at " + this.address.getHost();
        String plain = contact.replaceAll("[^ -~]|[()]", "").strip();
        agent = AGENT.formatted(plain.isEmpty() ? "" : "; " + plain);
    }

    private static URI parse(String service, String address) {
        String problem = Words.quote(address) + " is not an address for the " + service
                + ". Give one that begins with https:// or http://, or none to do without it.";
        try {
            var parsed = new URI(address);
            if (parsed.getHost() == null || !address.matches("(?i)https?://[^#]+")) {
                throw new BadInputException(problem);
            }
            return parsed;
        } catch (URISyntaxException e) {
            throw new BadInputException(problem, e);
        }
    }

    /** The parameters, already encoded, follow any that the address has, such as a provider's key. */
    HttpRequest.Builder request(String parameters) {
        String joint = address.getRawQuery() == null ? "?" : "&";
        return HttpRequest.newBuilder(parameters.isEmpty() ? address : URI.create(address + joint + parameters))
                .header("User-Agent", agent);
    }

    /** Runs {@code watch} several times a second. If that throws, or the thread is interrupted, the exchange ends. */
    <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> body, Runnable watch) {
        Future<HttpResponse<T>> exchange = client.sendAsync(request, body);
        try {
            while (true) {
                try {
                    return exchange.get(TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    watch.run();
                }
            }
        } catch (ExecutionException e) {
            throw explain(e);
        } catch (InterruptedException e) {
            throw cancelled();
        } finally {
            exchange.cancel(true);
        }
    }

    void holdBack(Duration pause) {
        notBefore = Instant.now().plus(pause);
    }

    /** After a busy reply: for {@code least}, or for as many seconds as the reply asks, if that is longer. */
    void holdBack(Duration least, HttpResponse<?> busy) {
        holdBack(busy.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,6}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .filter(asked -> asked.compareTo(least) > 0)
                .orElse(least));
    }

    /** Rounded up. */
    long secondsToWait() {
        Duration left = Duration.between(Instant.now(), notBefore);
        return left.isNegative() ? 0 : left.toSeconds() + 1;
    }

    void awaitTurn(Runnable waiting) {
        try {
            while (secondsToWait() > 0) {
                waiting.run();
                Thread.sleep(TICK_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    static boolean isBusy(HttpResponse<?> reply) {
        return reply.statusCode() == 429 || (reply.statusCode() >= 502 && reply.statusCode() <= 504);
    }

    BadInputException busy() {
        long seconds = secondsToWait();
        String when = seconds > 60 ? (seconds + 59) / 60 + " minutes" : "a minute";
        return failure("is too busy. Try again in " + when + ", " + OR_UPLOAD);
    }

    BadInputException refusal(HttpResponse<?> reply) {
        return failure("refused the request (HTTP " + reply.statusCode()
                + "). Have its address and its terms of use checked, " + OR_UPLOAD);
    }

    BadInputException strangeAnswer() {
        return failure("sent something other than map data. If this network has a sign-in page, sign in and try"
                + " again, " + OR_UPLOAD);
    }

    BadInputException cutOff() {
        return failure("broke off before its answer was complete. Try again, " + OR_UPLOAD);
    }

    BadInputException repeated() {
        return failure("has been asked for this very box several times, and refuses repeats for a while. Use the area"
                + " that you imported before, try again later, " + OR_UPLOAD);
    }

    BadInputException silent() {
        return failure("did not answer in time. Try again later, " + OR_UPLOAD);
    }

    /** {@code predicate} continues a sentence that begins with the service's name. */
    private BadInputException failure(String predicate) {
        return new BadInputException(title + " " + predicate);
    }

    private BadInputException explain(ExecutionException failure) {
        Throwable cause = failure.getCause();
        BadInputException explained;
        if (FullDisk.isCauseOf(failure)) {
            explained = new BadInputException(FullDisk.MESSAGE);
        } else if (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException) {
            explained = failure(
                    "cannot be reached: there seems to be no internet connection. Check the connection, " + OR_UPLOAD);
        } else if (cause instanceof SSLHandshakeException) {
            explained = failure("could not be reached securely. A firewall may be in the way: ask your network's"
                    + " administrator, " + OR_UPLOAD);
        } else {
            explained = cutOff();
        }
        explained.initCause(cause);
        return explained;
    }

    /** Gives nothing for a longer answer, and keeps none of its excess. */
    static HttpResponse.BodyHandler<Optional<String>> textUpTo(int mostBytes) {
        var kept = new ByteArrayOutputStream();
        return reply -> HttpResponse.BodySubscribers.mapping(
                HttpResponse.BodySubscribers.ofByteArrayConsumer(
                        piece -> piece.filter(bytes -> kept.size() <= mostBytes).ifPresent(kept::writeBytes)),
                ended -> kept.size() > mostBytes
                        ? Optional.empty()
                        : Optional.of(kept.toString(StandardCharsets.UTF_8)));
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("The request was cancelled.");
    }
}
