package io.clearway.web.security;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.clearway.access.Caller;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.env.PropertyResolver;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** Bounds how often one account, or else one address, may ask. A minute's requests may come all at once. */
final class RequestRates {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final int REMEMBERED = 50_000;

    private static final Pattern STARTS_WORK =
            Pattern.compile("/api/(areas|scenarios/import|scenarios/[^/]+/(plans|batches))");
    private static final Pattern MAKES_FILE = Pattern.compile("/(api|s)/.*(\\.pdf|/export)");
    /** A map asks for dozens of tiles at each move, and a script may poll without a pause. */
    private static final Pattern TILE_OR_POLL =
            Pattern.compile("/api/(.*/(tiles|loads)/\\d+/\\d+/\\d+|(jobs|batches)/[^/]+)");

    private static final Pattern LINK = Pattern.compile("/s/([^/]{1,100}).*");

    enum Kind {
        PAGES("pages", "requests"),
        API("api", "calls of the API"),
        COSTLY("costly", "jobs, PDFs and exports"),
        UNKNOWN_LINKS("unknown-links", "requests for links that do not exist");

        private final String setting;
        private final String noun;

        Kind(String setting, String noun) {
            this.setting = "clearway.rate." + setting;
            this.noun = noun;
        }
    }

    private record Asker(Kind kind, String who) {}

    private final Map<Kind, Long> perMinute = new EnumMap<>(Kind.class);

    /** A bucket that has rested for a minute is full, so forgetting it changes nothing. */
    private final Cache<Asker, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .expireAfterAccess(MINUTE)
            .build();

    /** Links that have opened, so that their holders do not pay for a neighbour who guesses at others. */
    private final Cache<String, Boolean> goodLinks = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    RequestRates(PropertyResolver settings) {
        for (Kind kind : Kind.values()) {
            String given = settings.getRequiredProperty(kind.setting).strip();
            if (!given.matches("\\d{1,9}")) {
                throw new BadInputException(kind.setting + " is " + Words.quote(given)
                        + ". Give a whole number of requests a minute, or 0 for no limit.");
            }
            perMinute.put(kind, Long.parseLong(given));
        }
    }

    /** It must come after the filter that says who is asking. */
    void filter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        var request = (HttpServletRequest) servletRequest;
        var response = (HttpServletResponse) servletResponse;
        String path = Routes.path(request);
        if (request.getDispatcherType() != DispatcherType.REQUEST || path.equals("/actuator/health")) {
            chain.doFilter(request, response);
            return;
        }
        String who = Callers.of(request) instanceof Caller.Person person
                ? "account " + person.account()
                : request.getRemoteAddr();
        Matcher link = LINK.matcher(path);
        boolean untried = link.matches() && goodLinks.getIfPresent(link.group(1)) == null;
        var guesser = new Asker(Kind.UNKNOWN_LINKS, who);
        if (!admits(new Asker(kindOf(request, path), who), response) || (untried && !admits(guesser, response))) {
            return;
        }
        chain.doFilter(request, response);
        if (untried && response.getStatus() < HttpStatus.BAD_REQUEST.value()) {
            goodLinks.put(link.group(1), true);
            bucket(guesser).ifPresent(bucket -> bucket.addTokens(1));
        }
    }

    private static Kind kindOf(HttpServletRequest request, String path) {
        boolean read = SiteGuard.isRead(request);
        if ((read ? MAKES_FILE : STARTS_WORK).matcher(path).matches()) {
            return Kind.COSTLY;
        }
        return Routes.isForScripts(request)
                        && !(read && TILE_OR_POLL.matcher(path).matches())
                ? Kind.API
                : Kind.PAGES;
    }

    /** Sends the refusal if not. */
    private boolean admits(Asker asker, HttpServletResponse response) throws IOException {
        ConsumptionProbe probe = bucket(asker)
                .map(bucket -> bucket.tryConsumeAndReturnRemaining(1))
                .orElse(null);
        if (probe == null || probe.isConsumed()) {
            return true;
        }
        long seconds = Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1;
        response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(seconds));
        Refusals.send(
                response,
                HttpStatus.TOO_MANY_REQUESTS,
                String.format(
                        Locale.ROOT,
                        "This is more than the limit of %,d %s a minute. Try again in %d s; whoever runs Clearway can"
                                + " raise %s.",
                        perMinute.get(asker.kind()),
                        asker.kind().noun,
                        seconds,
                        asker.kind().setting));
        return false;
    }

    /** Empty where there is no limit. */
    private Optional<Bucket> bucket(Asker asker) {
        long most = perMinute.getOrDefault(asker.kind(), 0L);
        return most == 0
                ? Optional.empty()
                : Optional.of(buckets.get(
                        asker,
                        first -> Bucket.builder()
                                .addLimit(limit -> limit.capacity(most).refillGreedy(most, MINUTE))
                                .build()));
    }
}
