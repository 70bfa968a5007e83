package io.clearway.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** An OpenID provider on loopback that signs in whoever comes, one at a time, with the claims that a test sets. */
final class MockProvider implements AutoCloseable {
    volatile Map<String, Object> claims = Map.of();

    private final RSAKey key = new RSAKeyGenerator(2048).generate();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private volatile Map<String, List<String>> asked = Map.of();

    MockProvider() throws IOException, JOSEException {
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        Map.of(
                                "issuer", issuer(),
                                "authorization_endpoint", issuer() + "/authorize",
                                "token_endpoint", issuer() + "/token",
                                "jwks_uri", issuer() + "/keys",
                                "subject_types_supported", List.of("public"))));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JWKSet(key).toJSONObject()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::token);
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void authorize(HttpExchange exchange) throws IOException {
        asked = URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
        String query = URLUtils.serializeParameters(Map.of("code", List.of("granted"), "state", asked.get("state")));
        exchange.getResponseHeaders().add("Location", asked.get("redirect_uri").get(0) + "?" + query);
        answer(exchange, 302, Map.of());
    }

    private void token(HttpExchange exchange) throws IOException {
        var form = URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        var verifier = new CodeVerifier(form.get("code_verifier").get(0));
        if (!asked.get("code_challenge")
                .contains(CodeChallenge.compute(CodeChallengeMethod.S256, verifier)
                        .getValue())) {
            answer(exchange, 400, Map.of("error", "invalid_grant"));
            return;
        }
        var said = new JWTClaimsSet.Builder()
                .issuer(issuer())
                .audience("clearway")
                .claim("iat", Instant.now().getEpochSecond())
                .claim("exp", Instant.now().getEpochSecond() + 600)
                .claim("nonce", asked.get("nonce").get(0));
        claims.forEach(said::claim);
        var token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), said.build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IOException(e);
        }
        answer(exchange, 200, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", token.serialize()));
    }

    private static void answer(HttpExchange exchange, int status, Map<String, Object> json) throws IOException {
        byte[] body = new ObjectMapper().writeValueAsBytes(json);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
