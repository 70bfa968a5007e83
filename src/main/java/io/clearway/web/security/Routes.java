package io.clearway.web.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.Set;

/** The kinds of request that the guards tell apart. {@code vaadin.exclude-urls} keeps the open ones from Vaadin. */
final class Routes {
    private static final Set<String> ENTRANCES = Set.of("/sign-in", "/first-run");

    private Routes() {}

    /** Decoded, and without the context path. */
    static String path(HttpServletRequest request) {
        return request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
    }

    /** The answer is the same whoever asks. Under /s/, the token in the path is what counts. */
    static boolean isPublic(HttpServletRequest request) {
        String path = path(request);
        return SiteGuard.isRead(request)
                && (path.startsWith("/app/") || path.startsWith("/s/") || path.equals("/actuator/health"));
    }

    static boolean isEntrance(HttpServletRequest request) {
        String path = path(request);
        return ENTRANCES.contains(path) || path.startsWith("/sign-in/");
    }

    /** Where a token counts. */
    static boolean isForScripts(HttpServletRequest request) {
        return isUnder("/api", request) || isActuator(request);
    }

    /** What a person opens in a browser: the views, and the API's manual. */
    static boolean isPage(HttpServletRequest request) {
        boolean manual = isUnder("/api/docs", request)
                && Objects.requireNonNullElse(request.getHeader("Accept"), "").contains("text/html");
        return SiteGuard.isRead(request) && (manual || !(isForScripts(request) || isVaadins(request)));
    }

    static boolean isActuator(HttpServletRequest request) {
        return isUnder("/actuator", request);
    }

    /** What an open page sends. Vaadin checks a key of its own on each of these that changes anything. */
    static boolean isVaadins(HttpServletRequest request) {
        return isUnder("/VAADIN", request)
                || (path(request).equals("/") && query(request).contains("v-r="));
    }

    static boolean isHeartbeat(HttpServletRequest request) {
        return isVaadins(request) && query(request).contains("v-r=heartbeat");
    }

    /** Browsers name the origin of a POST; scripts do not. */
    static boolean isClickInPage(HttpServletRequest request) {
        return isVaadins(request) && query(request).contains("v-r=uidl") && request.getHeader("Origin") != null;
    }

    private static boolean isUnder(String folder, HttpServletRequest request) {
        return (path(request) + "/").startsWith(folder + "/");
    }

    /** Asking for a parameter would read the body. */
    private static String query(HttpServletRequest request) {
        return Objects.requireNonNullElse(request.getQueryString(), "");
    }
}
