package io.clearway.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.WebSocket;
import io.clearway.cli.ClearwayProcess;
import io.clearway.database.TestDatabase;
import io.clearway.web.Chromium;
import io.clearway.web.PlannerPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clearway behind nginx and with an OpenID provider. The configuration is read from docs/team.md. */
class BehindAProxyIT {
    private static final String SITE = "https://clearway.example.org";
    private static final String AGENCY = "SPRING_SECURITY_OAUTH2_CLIENT_REGISTRATION_AGENCY_";

    private static String manual;
    private static Nginx nginx;
    private static OpenIdProvider provider;
    private static ClearwayProcess clearway;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        nginx = new Nginx(folder);
        manual = Files.readString(Path.of("docs/team.md")).replace(SITE, nginx.address());
        Map<String, String> environment = new HashMap<>();
        for (MatchResult setting : all("(?m)^    (\\w+)=\"?([^\"\\n]*)\"?$", manual)) {
            environment.put(setting.group(1), setting.group(2));
        }
        provider = new OpenIdProvider(
                environment.get(AGENCY + "CLIENT_ID"),
                environment.get(AGENCY + "CLIENT_SECRET"),
                first("redirect address\\s+`(\\S+)`", manual));
        environment.replace("SPRING_SECURITY_OAUTH2_CLIENT_PROVIDER_AGENCY_ISSUER_URI", provider.issuer());
        TestDatabase database = TestDatabase.create();
        environment.putAll(Map.of(
                "CLEARWAY_ADMIN_PASSWORD", "long enough to pass",
                "SPRING_DATASOURCE_URL", database.url(),
                "SPRING_DATASOURCE_USERNAME", database.user(),
                "SPRING_DATASOURCE_PASSWORD", database.password()));
        clearway = ClearwayProcess.start(
                ClearwayProcess.fromClasses(), folder, environment, "--team", "--port", "0", "--data-dir", "data");
        nginx.start(first("(?s)\n(    server \\{.*?\n    })", manual), first("(http://[\\d.:]+)", clearway.address()));
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable started : new AutoCloseable[] {nginx, clearway, provider}) {
            if (started != null) {
                started.close();
            }
        }
    }

    @Test
    void someoneOfTheAgencySignsInAndWorksWhileAStrangerWaits() {
        try (var chromium = new Chromium()) {
            PlannerPage desk = chromium.open(nginx.address() + "/");
            List<WebSocket> answered = new ArrayList<>();
            desk.page.onWebSocket(socket -> socket.onFrameReceived(frame -> answered.add(socket)));
            signIn(desk, "planner@example.org");
            desk.sees("planner@example.org");
            desk.page.waitForCondition(() -> !answered.isEmpty());

            assertThat(desk.page.url()).startsWith(nginx.address());
            assertThat(answered.get(0).url()).startsWith("wss:");
            assertThat(desk.page.context().cookies())
                    .anyMatch(cookie -> cookie.name.equals("JSESSIONID") && cookie.secure);

            PlannerPage stranger = chromium.open(nginx.address() + "/");
            signIn(stranger, "someone@example.com");
            stranger.page.waitForURL(nginx.address() + "/sign-in?notice=waiting");
        }
    }

    @Test
    void wrongPasswordsCountAgainstTheirOwnAddressWhateverItClaims() throws Exception {
        for (int i = 0; i < 5; i++) {
            assertThat(guess("127.0.0.2", "192.0.2." + i)).doesNotContain("Too many wrong passwords");
        }
        assertThat(guess("127.0.0.2", "192.0.2.9")).contains("Too many wrong passwords");
        assertThat(guess("127.0.0.3", "192.0.2.9")).doesNotContain("Too many wrong passwords");
    }

    @Test
    void theContainersGetEverySettingOfTheManual() throws IOException {
        String compose = Files.readString(Path.of("docker/compose.yaml"));
        assertThat(all("\\b(CLEARWAY|SERVER|SPRING)_[A-Z0-9_]+", manual))
                .hasSizeGreaterThan(10)
                .allSatisfy(name -> assertThat(compose).contains(" " + name.group() + ":"));
    }

    private static void signIn(PlannerPage page, String name) {
        page.page.getByText("Agency account").click();
        page.page.waitForURL(provider.issuer() + "/login");
        page.find("[name=username]").fill(name);
        page.find("[name=password]").fill(OpenIdProvider.PASSWORD);
        page.find("[type=submit]").click();
    }

    private static String guess(String from, String claimed) throws Exception {
        String page = nginx.exchange(from, "GET /sign-in", "", "");
        return nginx.exchange(
                from,
                "POST /sign-in",
                "Cookie: %s\r\nX-Forwarded-For: %s\r\nContent-Type: application/x-www-form-urlencoded\r\n"
                        .formatted(first("Set-Cookie: ([^;]+)", page), claimed),
                "username=admin&password=wrong&_csrf=" + first("name=\"_csrf\" value=\"([^\"]+)", page));
    }

    private static List<MatchResult> all(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static String first(String pattern, String text) {
        assertThat(text).containsPattern(pattern);
        return all(pattern, text).get(0).group(1);
    }
}
