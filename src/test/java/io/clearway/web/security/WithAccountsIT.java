package io.clearway.web.security;

import static io.clearway.access.TestAccounts.PASSWORD;
import static io.clearway.web.security.Visitor.location;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.clearway.access.Caller;
import io.clearway.access.Caller.Person;
import io.clearway.access.TestAccounts;
import io.clearway.access.accounts.Account;
import io.clearway.access.accounts.Accounts;
import io.clearway.web.Chromium;
import io.clearway.web.PlannerPage;
import io.clearway.web.RunningApplication;
import io.clearway.web.api.Client.Answer;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WithAccountsIT {
    /** A page whose session has ended still tries to reach its socket, and is refused. */
    private static final String SOCKET = "/VAADIN/push";

    private static MockProvider provider;
    private static RunningApplication application;
    private static String startingOutput;

    private final Visitor visitor = new Visitor(application);

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        provider = new MockProvider();
        PrintStream standardError = System.err;
        var output = new ByteArrayOutputStream();
        System.setErr(new PrintStream(output, true, UTF_8));
        try {
            String registration = "spring.security.oauth2.client.registration.agency.";
            application = new RunningApplication(
                    folder,
                    "clearway.team=true",
                    "spring.security.oauth2.client.provider.agency.issuer-uri=" + provider.issuer(),
                    registration + "client-id=clearway",
                    registration + "client-secret=secret",
                    registration + "scope=openid,profile,email");
        } finally {
            System.setErr(standardError);
        }
        startingOutput = output.toString(UTF_8);
    }

    @AfterAll
    static void stop() {
        application.close();
        provider.close();
    }

    @Test
    @Order(1) // It needs a server without an administrator.
    void theFirstAdministratorAddsAPlannerWhoIsPutOutWhenDisabled() {
        String code = startingOutput.replaceFirst("(?s).*setup code (\\S+).*", "$1");
        String[] claim = {"code", "guess", "name", "Guest", "username", "guest", "password", PASSWORD, "again", PASSWORD
        };
        assertThat(visitor.submit("/first-run", claim).text()).contains("The setup code is wrong");
        try (var chromium = new Chromium();
                PlannerPage desk = chromium.open(application.address(""))) {
            check(desk, "first-run");
            desk.field("Setup code").fill(code);
            desk.field("Your name").fill("Administrator");
            desk.field("Username").fill("admin");
            desk.find("[name=password]").fill(PASSWORD);
            desk.find("[name=again]").fill(PASSWORD);
            desk.press("Create administrator");
            desk.press("Add person");
            desk.field("Name").fill("<b>Planner</b>");
            desk.field("Username").fill("planner");
            desk.press("Add");
            String password = desk.find(".secret").innerText();
            desk.press("Done");
            assertThat(location(visitor.get("/first-run"))).isEqualTo("/sign-in");

            try (PlannerPage phone = chromium.open(application.address("account"), 375, 667)) {
                check(phone, "sign-in");
                signIn(phone, "planner", password);
                phone.button("New token").waitFor();
                phone.settle();
                // As after a restart: the next click leads to the sign-in page, and from there back.
                phone.page.context().clearCookies();
                phone.button("New token").dispatchEvent("click");
                signIn(phone, "planner", password);
                phone.press("New token");
                phone.field("What it is for").fill("Nightly run");
                phone.press("Create");
                String[] bearer = bearer(phone.find(".secret").innerText());
                phone.press("Copy");
                phone.sees("Copied");
                phone.screenshot("token");
                phone.press("Done");
                check(phone, "account");
                assertThat(visitor.get("/api/borders", bearer).status()).isEqualTo(200);

                pick(desk, "Change <b>Planner</b> (planner)", "Disable…");
                desk.press("Disable");
                phone.button("Sign in").waitFor();
                assertThat(visitor.get("/api/borders", bearer).status()).isEqualTo(401);
                phone.excuse(SOCKET);
            }
            desk.sees("Disabled <b>Planner</b>");
            check(desk, "people");
            pick(desk, "Account menu: Administrator", "Sign out");
            desk.sees("You are signed out.");
            desk.page.navigate(application.address("people"));
            desk.button("Sign in").waitFor();
            desk.excuse(SOCKET);
        }
    }

    @Test
    void nothingButTheEntranceIsOpenToAStranger() {
        assertThat(visitor.get("/actuator/health").text()).contains("UP").doesNotContain("components");
        assertThat(visitor.get("/app/clearway.css").status()).isEqualTo(200);
        for (String path :
                List.of("/api/borders", "/api/unknown", "/actuator", "/actuator/health/details", "/?v-r=init")) {
            for (String method : List.of("GET", "POST", "DELETE")) {
                Answer refusal = visitor.send(method, path, "", "Accept", "text/html");
                assertThat(refusal.status()).as(method + path).isEqualTo(401);
                assertThat(refusal.response().headers().firstValue("Content-Type"))
                        .contains("application/problem+json");
            }
        }
        assertThat(visitor.openSocket(visitor.origin())).isEqualTo(401);
        assertThat(visitor.send("POST", "/sign-in", "", "Content-Type", "multipart/form-data; boundary=x")
                        .status())
                .isEqualTo(401);
        for (String open : List.of("/app/x", "/s/x/y/z", "/s/", "/sign-in/x", "/sign-in/with/x")) {
            assertThat(visitor.get(open + "?v-r=init&location=people").status())
                    .as(open)
                    .isEqualTo(404);
        }
        assertThat(location(visitor.get("/scenarios/1?a=b"))).isEqualTo("/sign-in?next=%2Fscenarios%2F1%3Fa%3Db");
        assertThat(visitor.cookies).doesNotContainKey("JSESSIONID");
    }

    @Test
    void aSessionWritesOnlyFromOwnPagesAndEndsWithItsPassword() {
        person("editor");
        Answer entered = signIn(visitor, "/sign-in?next=/scenarios/1", "editor");
        assertThat(location(entered)).isEqualTo("/scenarios/1");
        assertThat(entered.response().headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .contains("HttpOnly", "SameSite=Lax");
        var other = new Visitor(application);
        assertThat(location(signIn(other, "/sign-in?next=//site.example", "editor")))
                .isEqualTo("/");

        assertThat(visitor.get("/api/borders").status()).isEqualTo(200);
        assertThat(visitor.get("/api/borders", bearer("wrong")).status()).isEqualTo(401);
        assertThat(visitor.send("POST", "/api/borders", "").status()).isEqualTo(403);
        assertThat(visitor.send("POST", "/account/password", "").status()).isEqualTo(403);
        assertThat(visitor.openSocket("https://site.example")).isEqualTo(403);
        assertThat(visitor.openSocket(visitor.origin())).isEqualTo(101);

        var copied = new Visitor(application);
        copied.cookies.putAll(visitor.cookies);
        String wanted = "quite another phrase";
        visitor.submit("/account/password", "current", PASSWORD, "password", wanted, "again", wanted);
        assertThat(List.of(visitor, other, copied))
                .extracting(each -> each.get("/api/borders").status())
                .containsExactly(200, 401, 401);
    }

    @Test
    void aTokenNeedsNoCsrfAndOnlyAnAdministratorsReadsMetrics() {
        String[] planner = bearer(TestAccounts.token(application.database(), person("script")));
        String[] administrator = bearer(TestAccounts.token(
                application.database(), TestAccounts.administrator(application.database(), "monitor")));
        assertThat(visitor.send("POST", "/api/borders", "", planner).status()).isEqualTo(405);
        assertThat(visitor.get("/actuator/prometheus", planner).status()).isEqualTo(403);
        assertThat(visitor.get("/actuator/prometheus", administrator).text()).contains("jvm_memory_used_bytes");
        assertThat(visitor.get("/actuator/health/details", administrator).text())
                .contains("PostgreSQL");
        assertThat(visitor.get("/people", administrator).status()).isEqualTo(302);
        assertThat(visitor.cookies).doesNotContainKey("JSESSIONID");
    }

    @Test
    void wrongPasswordsAreThrottledAndTypedTextStaysText() {
        person("guessed");
        assertThat(visitor.submit("/sign-in", "username", "\"><script>", "password", "x")
                        .text())
                .contains("username or password is wrong", "&quot;&gt;&lt;script&gt;");
        for (int i = 0; i < 5; i++) {
            visitor.submit("/sign-in", "username", "guessed", "password", "guess");
        }
        assertThat(signIn(visitor, "/sign-in", "guessed").status()).isEqualTo(429);
        assertThat(location(new Visitor(application).send("POST", "/sign-in", "")))
                .isEqualTo("/sign-in?notice=cookies");
    }

    @Test
    void someoneFromAProviderWaitsForAnAdministratorAndIsNotTheirLocalNamesake() {
        Person namesake = person("viewer");
        provider.claims = Map.of("sub", "viewer", "name", "viewer", "email", "viewer@example.org");
        assertThat(visitor.get("/sign-in?next=/account").text()).contains("/sign-in/with/agency?next=%2Faccount");
        assertThat(throughProvider()).isEqualTo("/sign-in?notice=waiting");
        assertThat(visitor.get("/api/borders").status()).isEqualTo(401);

        Accounts accounts = application.bean(Accounts.class);
        Account waiting = accounts.all(Caller.LOCAL).get(0);
        assertThat(waiting.id()).isNotEqualTo(namesake.account());
        assertThat(waiting.label()).isEqualTo("viewer (viewer@example.org, unverified, single sign-on)");
        accounts.enable(Caller.LOCAL, waiting.id());

        for (String claim : List.of("aud", "nonce", "iss")) {
            provider.claims = Map.of("sub", "viewer", claim, "https://other.example");
            assertThat(throughProvider()).as(claim).isEqualTo("/sign-in?notice=provider");
        }
        assertThat(visitor.get("/api/borders").status()).isEqualTo(401);
        provider.claims = Map.of("sub", "viewer");
        assertThat(throughProvider()).isEqualTo("/account");
        assertThat(visitor.get("/api/borders").status()).isEqualTo(200);
    }

    private String throughProvider() {
        String atProvider =
                location(visitor.get("/sign-in/with/agency?next=%2Faccount", "X-Forwarded-Host", "site.example"));
        assertThat(atProvider).startsWith(provider.issuer()).doesNotContain("site.example");
        return location(visitor.get(location(visitor.get(atProvider))));
    }

    private static Person person(String username) {
        return TestAccounts.person(application.database(), username);
    }

    private static Answer signIn(Visitor who, String page, String username) {
        return who.submit(page, "username", username, "password", PASSWORD);
    }

    private static void signIn(PlannerPage page, String username, String password) {
        page.field("Username").fill(username);
        page.find("[name=password]").fill(password);
        page.press("Sign in");
    }

    private static String[] bearer(String token) {
        return new String[] {"Authorization", "Bearer " + token};
    }

    private static void pick(PlannerPage page, String menu, String entry) {
        page.press(menu);
        page.page
                .getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName(entry))
                .click();
    }

    private static void check(PlannerPage page, String name) {
        page.assertAccessible();
        page.screenshot(name);
        assertThat(page.page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as(name + " fits")
                .isEqualTo(true);
    }
}
