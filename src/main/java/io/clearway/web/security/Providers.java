package io.clearway.web.security;

import io.clearway.access.Given;
import io.clearway.access.accounts.Admission;
import io.clearway.access.accounts.Identity;
import io.clearway.access.accounts.SignIn;
import io.clearway.access.accounts.SignIns;
import io.clearway.input.BadInputException;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.InMemoryClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestCustomizers;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.core.oidc.OidcScopes;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Signing in through the OpenID providers that Spring's settings name. Spring runs the protocol. */
@Component
@InTeamMode
public final class Providers {
    public static final String START = Destination.SIGN_IN + "/with";

    private static final Logger LOG = LoggerFactory.getLogger(Providers.class);
    private static final String DESTINATION = Destination.class.getName();

    private final Optional<InMemoryClientRegistrationRepository> registrations;
    private final Map<String, String> names = new TreeMap<>();
    private final Admission admission;
    private final SignIns signIns;
    private final Sessions sessions;

    Providers(
            Optional<InMemoryClientRegistrationRepository> registrations,
            @Value("${clearway.oidc.admit}") String admit,
            SignIns signIns,
            Sessions sessions) {
        this.registrations = registrations;
        this.signIns = signIns;
        this.sessions = sessions;
        admission = new Admission(admit);
        registrations.ifPresent(all -> all.forEach(this::offer));
    }

    public void addTo(HttpSecurity http) throws Exception {
        if (registrations.isEmpty()) {
            return;
        }
        var starts = new DefaultOAuth2AuthorizationRequestResolver(registrations.get(), START);
        starts.setAuthorizationRequestCustomizer(
                OAuth2AuthorizationRequestCustomizers.withPkce().andThen(start -> rememberDestination()));
        http.addFilterBefore(this::refuseUnknownProvider, OAuth2AuthorizationRequestRedirectFilter.class);
        http.oauth2Login(login -> login.loginPage(Destination.SIGN_IN)
                .authorizationEndpoint(endpoint -> endpoint.authorizationRequestResolver(starts))
                // The provider's tokens go with the session that the sign-in replaces.
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .successHandler(this::arrive)
                .failureHandler((request, response, cause) -> {
                    LOG.warn("A sign-in through a provider failed: {}", Given.line(String.valueOf(cause.getMessage())));
                    turnBack(request, response, "provider");
                }));
    }

    /** By the id of each registration. */
    public Map<String, String> names() {
        return Collections.unmodifiableMap(names);
    }

    private void offer(ClientRegistration registration) {
        String id = registration.getRegistrationId();
        // Without an issuer to compare it with, Spring would accept whichever one a token names.
        if (registration.getScopes() == null
                || !registration.getScopes().contains(OidcScopes.OPENID)
                || registration.getProviderDetails().getIssuerUri() == null) {
            throw new BadInputException("The sign-in provider '" + id + "' is not set up for OpenID Connect. Give it an"
                    + " issuer-uri and the scope openid,profile,email.");
        }
        // Spring's default for the name is the issuer's address.
        names.put(id, registration.getClientName().contains("://") ? "single sign-on" : registration.getClientName());
    }

    /** Spring would answer an outdated bookmark with a server error and a stack trace. */
    private void refuseUnknownProvider(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String path = ((HttpServletRequest) request).getServletPath();
        if (path.startsWith(START + "/") && !names.containsKey(path.substring(START.length() + 1))) {
            ((HttpServletResponse) response).sendError(HttpServletResponse.SC_NOT_FOUND);
        } else {
            chain.doFilter(request, response);
        }
    }

    private static void rememberDestination() {
        HttpServletRequest request =
                ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
        request.getSession().setAttribute(DESTINATION, request.getParameter(Destination.PARAMETER));
    }

    private void arrive(HttpServletRequest request, HttpServletResponse response, Authentication authentication)
            throws IOException {
        var user = (OidcUser) authentication.getPrincipal();
        var identity = new Identity(
                user.getIdToken().getIssuer().toString(),
                user.getIdToken().getSubject(),
                Objects.requireNonNullElse(user.getFullName(), ""),
                Objects.requireNonNullElse(user.getEmail(), ""),
                Boolean.TRUE.equals(user.getEmailVerified()),
                tenantOf(user.getIdToken()));
        var destination = new Destination((String) request.getSession().getAttribute(DESTINATION));
        Optional<SignIn> signIn = signIns.withProvider(identity, admission);
        if (signIn.isPresent()) {
            sessions.start(request, signIn.get());
            response.sendRedirect(request.getContextPath() + destination.path());
        } else {
            request.getSession().invalidate();
            turnBack(request, response, "waiting");
        }
    }

    /**
     * Entra names the tenant in {@code tid}, which counts only if the issuer, which Spring has checked, names it too.
     * A guest has that tenant as well, and another in {@code idp}, or {@code acct} 1.
     */
    static String tenantOf(OidcIdToken token) {
        String tenant = Objects.toString(token.getClaim("tid"), "").toLowerCase(Locale.ROOT);
        String issuer = token.getIssuer().toString();
        boolean named = Stream.of(issuer, Objects.toString(token.getClaim("idp"), issuer))
                .allMatch(address -> (address.toLowerCase(Locale.ROOT) + "/").contains("/" + tenant + "/"));
        return named && !Objects.toString(token.getClaim("acct"), "").equals("1") ? tenant : "";
    }

    private static void turnBack(HttpServletRequest request, HttpServletResponse response, String notice)
            throws IOException {
        response.sendRedirect(request.getContextPath() + Destination.SIGN_IN + "?notice=" + notice);
    }
}
