package io.clearway.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Position;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/**
 * One browser window, worked as a planner would. Its clicks and keys return once the page shows the server's answer.
 * Closing it fails the test if the page had an error or left the host.
 */
public final class PlannerPage implements AutoCloseable {
    private static final int PATIENCE_MILLISECONDS = Integer.getInteger("clearway.patience", 180_000);
    static final boolean PHOTOGRAPHS = System.getProperty("clearway.screenshots") != null;
    private static final String MAP = "document.querySelector('clearway-map')?.map";
    /** The map follows the size of its frame up to 50 ms late. */
    private static final String MAP_READY = """
            (map => map?.isStyleLoaded()
                && map.getCanvas().style.width === map.getContainer().clientWidth + 'px'
                && map.getCanvas().style.height === map.getContainer().clientHeight + 'px')(%s)""".formatted(MAP);

    /** A dialog takes the focus a frame after it opens, and gives it back when it has closed. */
    private static final String SETTLE = """
            async patience => {
                const end = Date.now() + patience;
                const busy = () => Object.values(window.Vaadin?.Flow?.clients ?? {}).some(client => client.isActive?.())
                    || document.querySelector('[closing]:not(vaadin-notification-card)');
                do {
                    while (busy()) {
                        if (Date.now() > end) return false;
                        await new Promise(done => setTimeout(done, 5));
                    }
                    await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
                } while (busy());
                return true;
            }""";

    private static final Path AXE = Path.of("frontend", "node_modules", "axe-core", "axe.min.js");

    public final Page page;
    private final List<String> faults = new ArrayList<>();

    public PlannerPage(Page page, String address) {
        this.page = page;
        page.setDefaultTimeout(PATIENCE_MILLISECONDS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().matches("https?://127\\.0\\.0\\.1:.*")) {
                faults.add("A request left this machine: " + request.url());
            }
        });
        page.navigate(address);
    }

    /** Forgets the errors so far that hold the text, such as the status of a request that was meant to be refused. */
    public void excuse(String text) {
        faults.removeIf(fault -> fault.contains(text));
    }

    public void chooseFromMenu(String entry) {
        press("Scenario menu");
        click(page.getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName(entry)));
    }

    public Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    public Locator field(String label) {
        return page.getByRole(
                AriaRole.TEXTBOX, new Page.GetByRoleOptions().setName(label).setExact(true));
    }

    public Locator find(String selector) {
        return page.locator(selector);
    }

    public void press(String name) {
        click(button(name));
    }

    public void click(String selector) {
        click(find(selector));
    }

    public void click(Locator target) {
        target.click();
        settle();
    }

    public void key(Locator target, String key) {
        target.press(key);
        settle();
    }

    /** Waits for the answers to all that the page has sent. What the server pushes later is for the test to await. */
    public void settle() {
        try {
            assertThat((Boolean) page.evaluate(SETTLE, PATIENCE_MILLISECONDS))
                    .as("the server has answered")
                    .isTrue();
        } catch (PlaywrightException e) {
            // The answer may be another page, as after signing in.
            if (!String.valueOf(e.getMessage()).contains("navigat")) {
                throw e;
            }
        }
    }

    public void choose(String label, String option) {
        click("vaadin-select:has-text('" + label + "')");
        click("vaadin-select-overlay :text('" + option + "')");
    }

    public void sees(String text) {
        page.getByText(text)
                .filter(new Locator.FilterOptions().setVisible(true))
                .first()
                .waitFor();
    }

    public void save() {
        press("Save");
        PlaywrightAssertions.assertThat(button("Save")).hasCount(0);
    }

    /** Returns the headline of the finished plan. */
    public String plan() {
        press("Plan evacuation");
        find(".result-panel h2").waitFor();
        PlaywrightAssertions.assertThat(page.getByText("Out of date:")).isHidden();
        button("Plan evacuation").waitFor();
        // The two panels hear of the job's end one after the other.
        PlaywrightAssertions.assertThat(page.getByText("Still working:")).isHidden();
        return headline();
    }

    public Download download(String link) {
        return page.waitForDownload(() -> page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                .click());
    }

    public String headline() {
        return find(".result-panel h2").innerText();
    }

    /** Playwright's own waitForFunction needs eval, which a page's content security policy may forbid. */
    public void await(String condition) {
        long end = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
        while (!(Boolean) page.evaluate("Boolean(" + condition + ")")) {
            assertThat(System.currentTimeMillis())
                    .as("waiting for %s", condition)
                    .isLessThan(end);
            page.waitForTimeout(30);
        }
    }

    public void awaitMap() {
        await(MAP_READY);
        page.evaluate("new Promise(done => { const map = " + MAP
                + "; map.once('idle', () => done()); map.triggerRepaint(); })");
    }

    public void lookAt(double lon, double lat, double zoom) {
        awaitMap();
        page.evaluate(
                "([lon, lat, zoom]) => void " + MAP + ".jumpTo({center: [lon, lat], zoom})", List.of(lon, lat, zoom));
        awaitMap();
    }

    /** Presses the tool's button, then clicks the given pairs of longitude and latitude. */
    public void draw(String tool, double... positions) {
        press(tool);
        awaitDrawing();
        for (int i = 0; i < positions.length; i += 2) {
            clickMap(positions[i], positions[i + 1]);
        }
    }

    public void awaitDrawing() {
        find("clearway-map[data-drawing]").waitFor();
        PlaywrightAssertions.assertThat(find("vaadin-dialog-overlay")).hasCount(0);
    }

    public void keys(String... keys) {
        Arrays.stream(keys).forEach(page.keyboard()::press);
        settle();
    }

    public void clickMap(double lon, double lat) {
        pointAt(lon, lat);
        page.mouse().down();
        page.mouse().up();
        settle();
    }

    public void dragOnMap(double fromLon, double fromLat, double toLon, double toLat) {
        pointAt(fromLon, fromLat);
        page.mouse().down();
        pointAt((fromLon + toLon) / 2, (fromLat + toLat) / 2);
        pointAt(toLon, toLat);
        page.mouse().up();
        settle();
    }

    /** Playwright itself can only tap. */
    public void dragByFinger(double fromLon, double fromLat, double toLon, double toLat) {
        CDPSession browser = page.context().newCDPSession(page);
        touch(browser, "touchStart", List.of(pixel(fromLon, fromLat)));
        touch(browser, "touchMove", List.of(pixel((fromLon + toLon) / 2, (fromLat + toLat) / 2)));
        touch(browser, "touchMove", List.of(pixel(toLon, toLat)));
        touch(browser, "touchEnd", List.of());
        browser.detach();
        settle();
    }

    private static void touch(CDPSession browser, String type, List<Position> fingers) {
        browser.send(
                "Input.dispatchTouchEvent",
                new Gson()
                        .toJsonTree(Map.of("type", type, "touchPoints", fingers))
                        .getAsJsonObject());
    }

    public void pointAt(double lon, double lat) {
        Position at = pixel(lon, lat);
        page.mouse().move(at.x, at.y);
    }

    private Position pixel(double lon, double lat) {
        List<?> pixel = (List<?>) page.evaluate(
                "at => { const map = " + MAP
                        + ", point = map.project(at), box = map.getCanvas().getBoundingClientRect();"
                        + " return [box.x + point.x, box.y + point.y]; }",
                List.of(lon, lat));
        return new Position(((Number) pixel.get(0)).doubleValue(), ((Number) pixel.get(1)).doubleValue());
    }

    /** How many features the map has drawn in the layer. */
    public int drawn(String layer) {
        awaitMap();
        return (Integer) page.evaluate("layer => " + MAP + ".queryRenderedFeatures({layers: [layer]}).length", layer);
    }

    /** How many pixels of the map, as the screen shows it, are near the colour. */
    public long painted(int rgb) throws IOException {
        awaitMap();
        BufferedImage map = ImageIO.read(new ByteArrayInputStream(find(".maplibregl-canvas")
                .screenshot(new Locator.ScreenshotOptions()
                        .setStyle("clearway-map :not(:has(canvas), canvas) { visibility: hidden }"))));
        return Arrays.stream(map.getRGB(0, 0, map.getWidth(), map.getHeight(), null, 0, map.getWidth()))
                .filter(pixel -> IntStream.of(0, 8, 16)
                        .allMatch(shift -> Math.abs((pixel >> shift & 255) - (rgb >> shift & 255)) < 12))
                .count();
    }

    /** Fails on what axe-core finds serious or critical in the page as it stands. */
    public void assertAccessible() {
        if (!(Boolean) page.evaluate("'axe' in window")) {
            page.evaluate(axe() + ";undefined");
        }
        // Text that is still fading in would be measured as too faint.
        await("!document.querySelector('[opening], [closing]')");
        List<?> findings = (List<?>) page.evaluate("""
                async () => (await axe.run({resultTypes: ['violations']})).violations
                    .filter(rule => ['serious', 'critical'].includes(rule.impact))
                    .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html} ${node.failureSummary}`))""");
        assertThat(findings).as("serious findings of axe-core").isEmpty();
    }

    private static String axe() {
        try {
            return Files.readString(AXE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Photographs the screen on a laptop and on a tablet held both ways, and fails if it overflows any of them. */
    public void assertFits(String name) {
        for (int[] size : new int[][] {{768, 1024}, {1024, 768}, {1366, 768}}) {
            page.setViewportSize(size[0], size[1]);
            awaitMap();
            screenshot(name + "-" + size[0]);
            List<?> cutOff = (List<?>) page.evaluate("""
                    () => [...document.querySelectorAll('.planner > *, .top-bar > *, .road-card, .drawing-hint')]
                        .filter(part => part.getBoundingClientRect().right > innerWidth + 1
                            || part.getBoundingClientRect().bottom > innerHeight + 1)
                        .map(part => part.className || part.textContent)""");
            assertThat(cutOff).as("cut off at %d x %d", size[0], size[1]).isEmpty();
        }
    }

    /** With {@code -Dclearway.screenshots}, writes target/screenshots/NAME.png. */
    public void screenshot(String name) {
        if (!PHOTOGRAPHS) {
            return;
        }
        page.screenshot(new Page.ScreenshotOptions()
                .setAnimations(ScreenshotAnimations.DISABLED)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    /** The result panel from top to bottom, with every part unfolded. */
    public void screenshotWholePlan(String name) {
        if (!PHOTOGRAPHS) {
            return;
        }
        find(".result-panel vaadin-details").evaluateAll("parts => parts.forEach(part => part.opened = true)");
        find(".result-panel")
                .screenshot(new Locator.ScreenshotOptions()
                        .setStyle(".planner { height: auto !important }")
                        .setPath(Path.of("target", "screenshots", name + ".png")));
        find(".result-panel .card vaadin-details").evaluateAll("parts => parts.forEach(part => part.opened = false)");
    }

    @Override
    public void close() {
        List<String> seen = List.copyOf(faults);
        page.context().close();
        assertThat(seen).as("errors in the browser").isEmpty();
    }
}
