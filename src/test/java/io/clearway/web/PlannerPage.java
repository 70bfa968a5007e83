package io.clearway.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One browser window, worked as a planner would. Closing it fails the test if the page had an error or left the host. */
final class PlannerPage implements AutoCloseable {
    private static final int PATIENCE_MILLISECONDS = 180_000;
    private static final String MAP = "document.querySelector('clearway-map')?.map";

    final Page page;
    private final List<String> faults = new ArrayList<>();

    PlannerPage(Page page, String address) {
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
            if (request.url().startsWith("http") && !request.url().startsWith("http://127.0.0.1:")) {
                faults.add("A request left this machine: " + request.url());
            }
        });
        page.navigate(address);
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return page.getByRole(
                AriaRole.TEXTBOX, new Page.GetByRoleOptions().setName(label).setExact(true));
    }

    Locator find(String selector) {
        return page.locator(selector);
    }

    void press(String name) {
        button(name).click();
    }

    void choose(String label, String option) {
        find("vaadin-select:has-text('" + label + "')").click();
        find("vaadin-select-overlay :text('" + option + "')").click();
    }

    void sees(String text) {
        page.getByText(text)
                .filter(new Locator.FilterOptions().setVisible(true))
                .first()
                .waitFor();
    }

    void save() {
        press("Save");
        PlaywrightAssertions.assertThat(button("Save")).hasCount(0);
    }

    /** Returns the headline of the finished plan. */
    String plan() {
        press("Plan evacuation");
        find(".result-panel h2").waitFor();
        PlaywrightAssertions.assertThat(page.getByText("Out of date:")).isHidden();
        button("Plan evacuation").waitFor();
        return headline();
    }

    String headline() {
        return find(".result-panel h2").innerText();
    }

    void awaitMap() {
        page.waitForFunction(MAP + "?.isStyleLoaded()");
        page.evaluate("new Promise(done => { const map = " + MAP
                + "; map.once('idle', () => done()); map.triggerRepaint(); })");
    }

    void lookAt(double lon, double lat, double zoom) {
        awaitMap();
        page.evaluate(
                "([lon, lat, zoom]) => void " + MAP + ".jumpTo({center: [lon, lat], zoom})", List.of(lon, lat, zoom));
        awaitMap();
    }

    /** Presses the tool's button, then clicks the given pairs of longitude and latitude. */
    void draw(String tool, double... positions) {
        press(tool);
        find("clearway-map:not([data-drawing=''])").waitFor();
        for (int i = 0; i < positions.length; i += 2) {
            clickMap(positions[i], positions[i + 1]);
        }
    }

    void clickMap(double lon, double lat) {
        List<?> pixel = (List<?>) page.evaluate(
                "at => { const map = " + MAP
                        + ", point = map.project(at), box = map.getCanvas().getBoundingClientRect();"
                        + " return [box.x + point.x, box.y + point.y]; }",
                List.of(lon, lat));
        double x = ((Number) pixel.get(0)).doubleValue();
        double y = ((Number) pixel.get(1)).doubleValue();
        page.mouse().move(x, y);
        page.mouse().click(x, y);
    }

    /** How many features the map has drawn in the layer. */
    int drawn(String layer) {
        awaitMap();
        return (Integer) page.evaluate("layer => " + MAP + ".queryRenderedFeatures({layers: [layer]}).length", layer);
    }

    void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions()
                .setAnimations(ScreenshotAnimations.DISABLED)
                .setPath(Path.of("target", "screenshots", name + ".png")));
    }

    /** The result panel from top to bottom, with every part unfolded. */
    void screenshotWholePlan(String name) {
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
