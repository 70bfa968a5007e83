package io.clearway.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.web.RunningApplication;
import io.clearway.web.api.Client.Answer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutAccountsIT {
    private static RunningApplication application;
    private final Visitor visitor = new Visitor(application);

    @BeforeAll
    static void start(@TempDir Path folder) {
        application = new RunningApplication(folder);
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @Test
    void answersOnlyUnderThisMachinesNames() {
        for (String path : List.of("/", "/api/borders", "/app/logo.svg", "/actuator/health", "/actuator/prometheus")) {
            for (String host : List.of("localhost:8080", "LOCALHOST", "127.0.0.1", "[::1]:80")) {
                assertThat(visitor.statusAsHost(host, path)).as(host + path).isEqualTo(200);
            }
            for (String host : List.of("site.example", "localhost.site.example", "127.0.0.1.site.example:8080")) {
                assertThat(visitor.statusAsHost(host, path)).as(host + path).isEqualTo(403);
            }
        }
    }

    @Test
    void refusesWritesFromOtherSitesAndTakesThemFromScripts() {
        for (String path : List.of("/?v-r=uidl", "/VAADIN/dynamic/resource/0/key/upload", "/api/scenarios")) {
            for (String origin : List.of("https://site.example", "http://127.0.0.1:1", "null")) {
                assertThat(visitor.send("POST", path, "", "Origin", origin).text())
                        .contains("another website");
            }
            assertThat(visitor.send("DELETE", path, "", "Sec-Fetch-Site", "same-site")
                            .status())
                    .isEqualTo(403);
        }
        assertThat(visitor.send("POST", "/?v-r=uidl", "").status()).isEqualTo(200);
        assertThat(visitor.send("POST", "/?v-r=uidl", "", "Origin", visitor.origin())
                        .status())
                .isEqualTo(200);
        assertThat(visitor.get("/", "Sec-Fetch-Site", "cross-site").status()).isEqualTo(200);
        assertThat(visitor.openSocket("https://site.example")).isEqualTo(403);
        assertThat(visitor.openSocket(visitor.origin())).isEqualTo(101);
    }

    @Test
    void sendsSecurityHeadersAndHasNoSignIn() {
        Answer page = visitor.get("/");
        assertThat(page.response().headers().map())
                .containsEntry("X-Frame-Options", List.of("DENY"))
                .containsEntry("X-Content-Type-Options", List.of("nosniff"))
                .containsEntry("Referrer-Policy", List.of("strict-origin"));
        assertThat(visitor.get("/app/clearway.js").response().headers().allValues("Cache-Control"))
                .containsExactly("no-cache");
        assertThat(visitor.get("/first-run").status()).isEqualTo(404);
    }
}
