package io.clearway.web.security;

import java.util.Map;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.security.oauth2.server.servlet.OAuth2AuthorizationServerAutoConfiguration;
import org.springframework.boot.autoconfigure.security.oauth2.server.servlet.OAuth2AuthorizationServerJwtAutoConfiguration;
import org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration;
import org.springframework.boot.autoconfigure.security.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.oauth2.server.authorization.token.JwtEncodingContext;
import org.springframework.security.oauth2.server.authorization.token.OAuth2TokenCustomizer;

/**
 * Spring Authorization Server on loopback. Any name signs in with {@link #PASSWORD}, and has a verified e-mail address
 * that is the same as the name.
 */
final class OpenIdProvider implements AutoCloseable {
    static final String PASSWORD = "at the provider";

    private final ConfigurableApplicationContext context;

    OpenIdProvider(String client, String secret, String redirectAddress) {
        String registration = "spring.security.oauth2.authorizationserver.client.clearway.registration.";
        context = new SpringApplicationBuilder(Beans.class)
                .properties(Map.of(
                        "spring.config.name", "none",
                        "spring.main.banner-mode", "off",
                        "logging.level.root", "warn",
                        "server.address", "127.0.0.1",
                        "server.port", "0",
                        // A browser keeps one set of cookies for all ports of a host.
                        "server.servlet.session.cookie.name", "PROVIDER"))
                .properties(Map.of(
                        registration + "client-id",
                        client,
                        registration + "client-secret",
                        "{noop}" + secret,
                        registration + "client-authentication-methods",
                        "client_secret_basic",
                        registration + "authorization-grant-types",
                        "authorization_code",
                        registration + "redirect-uris",
                        redirectAddress,
                        registration + "scopes",
                        "openid,profile,email"))
                .run();
    }

    String issuer() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    @Override
    public void close() {
        context.close();
    }

    /** Not a {@code @Configuration}, which Clearway's component scan would take up. */
    @ImportAutoConfiguration({
        ServletWebServerFactoryAutoConfiguration.class,
        DispatcherServletAutoConfiguration.class,
        WebMvcAutoConfiguration.class,
        SecurityAutoConfiguration.class,
        SecurityFilterAutoConfiguration.class,
        OAuth2AuthorizationServerAutoConfiguration.class,
        OAuth2AuthorizationServerJwtAutoConfiguration.class
    })
    static class Beans {
        @Bean
        UserDetailsService people() {
            return name -> User.withUsername(name).password("{noop}" + PASSWORD).build();
        }

        @Bean
        OAuth2TokenCustomizer<JwtEncodingContext> emailAddresses() {
            return token -> token.getClaims()
                    .claim("name", token.getPrincipal().getName())
                    .claim("email", token.getPrincipal().getName())
                    .claim("email_verified", true);
        }
    }
}
