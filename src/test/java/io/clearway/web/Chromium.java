package io.clearway.web;

import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Chromium or Chrome that is installed: the one that $CHROMIUM names, or the first on the PATH. */
public final class Chromium implements AutoCloseable {
    private static final List<String> NO_BACKGROUND_TRAFFIC = List.of(
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync");

    /** The map still loads, lays out and answers queries. Without a GPU, its last step takes a third of a test. */
    private static final String SKIP_PIXELS = "WebGL2RenderingContext.prototype.drawElements = () => {}";

    /** With {@code -Dclearway.lag=400}, each click takes that many milliseconds to reach the server. It shows races. */
    private static final int LAG_MILLISECONDS = Integer.getInteger("clearway.lag", 0);

    private static final String LAG = """
            { const send = XMLHttpRequest.prototype.send;
              XMLHttpRequest.prototype.send = function (body) { setTimeout(() => send.call(this, body), %d) } }""";

    /** All tests of one JVM share the process, and nothing that a page has stored. */
    private static final Browser BROWSER = launch();

    private final List<BrowserContext> windows = new ArrayList<>();

    /** A window of a small laptop. */
    public PlannerPage open(String address) {
        return open(address, 1366, 768);
    }

    /** Each window has cookies of its own, as another person's browser would. */
    public PlannerPage open(String address, int width, int height) {
        Page page = newPage(width, height);
        if (!PlannerPage.PHOTOGRAPHS) {
            page.addInitScript(SKIP_PIXELS);
        }
        return new PlannerPage(page, address);
    }

    /** A window whose map is painted down to the pixel. */
    public PlannerPage openPainted(String address) {
        return new PlannerPage(newPage(1366, 768), address);
    }

    private Page newPage(int width, int height) {
        BrowserContext window = BROWSER.newContext(new Browser.NewContextOptions()
                .setViewportSize(width, height)
                .setReducedMotion(ReducedMotion.REDUCE)
                // A proxy on loopback has a certificate that it signed itself.
                .setIgnoreHTTPSErrors(true));
        windows.add(window);
        Page page = window.newPage();
        speedUpAnimations(page);
        if (LAG_MILLISECONDS > 0) {
            page.addInitScript(LAG.formatted(LAG_MILLISECONDS));
        }
        return page;
    }

    /** A click waits for its dialog or menu to stop moving, and each frame until then is drawn without a GPU. */
    private static void speedUpAnimations(Page page) {
        var rate = new JsonObject();
        rate.addProperty("playbackRate", 20);
        CDPSession session = page.context().newCDPSession(page);
        session.send("Animation.enable");
        session.send("Animation.setPlaybackRate", rate);
    }

    private static Browser launch() {
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        return playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(find())
                        .setArgs(NO_BACKGROUND_TRAFFIC));
    }

    private static Path find() {
        Stream<Path> onPath = Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)));
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .map(Path::of)
                .or(() -> onPath.filter(Files::isExecutable).findFirst())
                .orElseThrow(() -> new IllegalStateException("Install chromium, or set CHROMIUM to its path."));
    }

    @Override
    public void close() {
        windows.forEach(BrowserContext::close);
    }
}
