package io.clearway.web.security;

import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.CrossOriginResourcePolicyHeaderWriter.CrossOriginResourcePolicy;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/** Keeps other websites from using Clearway through a planner's browser. Scripts send none of these headers. */
final class SiteGuard {
    private static final Pattern THIS_MACHINE = Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d{1,5})?");
    private static final Pattern PUBLIC_URL = Pattern.compile("(https?://[^/?#@\\s]+)(/[^?#\\s]*)?");
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private final boolean team;
    private final String publicOrigin;

    SiteGuard(boolean team, String publicUrl) {
        this.team = team;
        Matcher url = PUBLIC_URL.matcher(publicUrl.strip().toLowerCase(Locale.ROOT));
        if (!publicUrl.isBlank() && !url.matches()) {
            throw new BadInputException("CLEARWAY_PUBLIC_URL is " + Words.quote(publicUrl)
                    + ". Give the address that people type, such as https://clearway.example.org.");
        }
        publicOrigin = publicUrl.isBlank() ? "" : url.group(1).replaceFirst("^(https:.*):443$|^(http:.*):80$", "$1$2");
    }

    boolean isPublishedOverHttps() {
        return publicOrigin.startsWith("https:");
    }

    /** Adds this guard and the security headers, and takes out the defaults that Clearway has no use for. */
    HttpSecurity protect(HttpSecurity http) throws Exception {
        return http.addFilterAfter(this::filter, HeaderWriterFilter.class)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .headers(headers -> headers
                        // No path leaves in a Referer, and so no link's token. Tile providers ask for the origin.
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.STRICT_ORIGIN))
                        .crossOriginResourcePolicy(resources -> resources.policy(CrossOriginResourcePolicy.SAME_ORIGIN))
                        .httpStrictTransportSecurity(hsts -> hsts.includeSubDomains(false))
                        .contentSecurityPolicy(policy ->
                                policy.policyDirectives("frame-ancestors 'none'; object-src 'none'; base-uri 'self'")));
    }

    static boolean isRead(HttpServletRequest request) {
        return READS.contains(request.getMethod());
    }

    private void filter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        var request = (HttpServletRequest) servletRequest;
        var response = (HttpServletResponse) servletResponse;
        String host = Objects.requireNonNullElse(request.getHeader("Host"), "").toLowerCase(Locale.ROOT);
        if (!team && !THIS_MACHINE.matcher(host).matches()) {
            Refusals.send(
                    response,
                    HttpStatus.FORBIDDEN,
                    "Without accounts, Clearway answers only as localhost or 127.0.0.1. Start it with --team to use"
                            + " another name.");
        } else if (canWrite(request) && comesFromElsewhere(request, host)) {
            Refusals.send(
                    response,
                    HttpStatus.FORBIDDEN,
                    "This request came from another website. If Clearway is behind a proxy, set CLEARWAY_PUBLIC_URL"
                            + " to the address that people type.");
        } else {
            chain.doFilter(request, response);
        }
    }

    /** A socket opens with a GET. */
    private static boolean canWrite(HttpServletRequest request) {
        return !isRead(request)
                || request.getHeader("Upgrade") != null
                || Routes.path(request).startsWith("/VAADIN/push");
    }

    private boolean comesFromElsewhere(HttpServletRequest request, String host) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null && !site.equals("same-origin") && !site.equals("none")) {
            return true;
        }
        String header = request.getHeader("Origin");
        if (header == null) {
            return false;
        }
        String origin = header.toLowerCase(Locale.ROOT);
        boolean plain = !request.isSecure() && !(team && isPublishedOverHttps());
        return !origin.equals("https://" + host)
                && !(plain && origin.equals("http://" + host))
                && !(team && !origin.isEmpty() && origin.equals(publicOrigin));
    }
}
