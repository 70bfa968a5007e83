package io.clearway.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.clearway.roads.download.MockServer.reply;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import io.clearway.roads.download.MockServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One visit, with mocks in place of the online services: download an area, look around in it, then lose the internet. */
class AreasIT {
    private static final String PLACES = """
            [{"display_name": "Port Halcyon, <b>Mid</b>-Atlantic", "addresstype": "town", "lat": "36.51", "lon": "-41.0",
              "boundingbox": ["36.48", "36.54", "-41.04", "-40.96"], "geojson": {"type": "Polygon", "coordinates":
                [[[-41.04, 36.5], [-41.0, 36.48], [-40.96, 36.51], [-41.01, 36.54], [-41.04, 36.5]]]}},
             {"display_name": "Halcyon Sea", "addresstype": "sea", "lat": "35", "lon": "-40",
              "boundingbox": ["30", "40", "-45", "-35"]}]""";
    private static final String BOX_MAP = "document.querySelector('clearway-box-map').map";

    private final MockServer nominatim = new MockServer();
    private final MockServer overpass = new MockServer();
    private final MockServer tiles = new MockServer();

    @Test
    void downloadsAnAreaAndFindsItsStreets(@TempDir Path folder) throws IOException {
        try (nominatim;
                overpass;
                tiles;
                RunningApplication application = start(folder);
                var chromium = new Chromium();
                PlannerPage planner = chromium.open(application.address(""))) {
            chooseABox(planner);
            download(planner);
            findAStreet(planner);
            switchTheOnlineMapOn(planner);
            loseTheInternet(planner);
            assertThat(application.services().areas().all()).hasSize(2);
            assertThat(folder.resolve("clearway-uploads")).isEmptyDirectory();
        }
    }

    private RunningApplication start(Path folder) {
        Map<String, String> settings = Map.of(
                "clearway.nominatim.url",
                nominatim.address(),
                "clearway.overpass.url",
                overpass.address(),
                "clearway.tiles.url",
                tiles.address() + "?{z}/{x}/{y}",
                "clearway.tiles.name",
                "Aerial",
                "clearway.tiles.attribution",
                "© <County> survey");
        settings.forEach(System::setProperty);
        try {
            return new RunningApplication(folder);
        } finally {
            settings.keySet().forEach(System::clearProperty);
        }
    }

    private void chooseABox(PlannerPage planner) {
        planner.press("Import your area");
        planner.field("Place").fill("Halcyon");
        planner.page.waitForFunction(
                "document.querySelector('clearway-box-map')?.map?.queryRenderedFeatures().some(f => f.source == 'names')");
        planner.screenshot("download-empty");
        assertThat(nominatim.requests).isEmpty();

        nominatim.queue(reply(200, PLACES));
        planner.key(planner.field("Place"), "Enter");
        planner.click(".pick:has-text('Halcyon Sea')");
        planner.sees("a download may cover 10,000 km²");
        planner.click(".pick:has-text('town in <b>Mid</b>-Atlantic')");
        planner.sees("The box is 17.1 km by 16.7 km");
        planner.page.waitForFunction(BOX_MAP + ".getZoom() > 8 && " + BOX_MAP + ".loaded()");
        planner.screenshot("download-place");

        BoundingBox map = planner.find("clearway-box-map").boundingBox();
        BoundingBox corner = planner.find(".box-corner").first().boundingBox();
        drag(planner, corner.x + corner.width / 2, corner.y + corner.height / 2, -40, 10);
        assertThat(planner.field("West")).not().hasValue("-41.0959");
        assertThat(planner.field("East")).hasValue("-40.9041");
        planner.press("Draw a box");
        drag(planner, map.x + 150, map.y + 70, 300, 170);
        assertThat(planner.field("East")).not().hasValue("-40.9041");
        planner.field("South").fill("36,4 N");
        planner.key(planner.field("South"), "Tab");
        planner.assertAccessible();
    }

    private void download(PlannerPage planner) throws IOException {
        overpass.queue(
                MockServer.stallAfter("<osm>" + " ".repeat(300_000)),
                reply(200, Files.readAllBytes(Path.of("data/demo.osm.gz")), "Content-Encoding", "gzip"));
        planner.press("Download roads");
        planner.sees("Downloading: 0.3 MB");
        planner.screenshot("download-progress");
        planner.press("Cancel");
        planner.sees("nothing was saved");
        planner.press("Download roads");
        planner.sees("Port Halcyon is imported");
        assertThat(overpass.requests.get(1).text()).contains("[bbox:36.400000,-41.");
        planner.press("Start planning");
        planner.sees("Port Halcyon / First scenario");
        assertThat(planner.drawn("roads")).isPositive();
    }

    private static void findAStreet(PlannerPage planner) {
        Locator search = planner.find(".street-search input");
        search.fill("zzz");
        planner.sees("Nothing in this area has that name");
        search.fill("FÉRN st");
        planner.sees("street near");
        planner.screenshot("street-search");
        search.press("ArrowDown");
        search.press("Enter");
        awaitZoom(planner, "> 14");
        assertThat(planner.drawn("highlight")).isPositive();
        planner.screenshot("street-found");

        planner.lookAt(-41, 36.5, 11);
        search.fill("old harb");
        search.press("Enter");
        awaitZoom(planner, "> 14");
        assertThat(planner.drawn("highlight-points")).isPositive();
    }

    private void switchTheOnlineMapOn(PlannerPage planner) throws IOException {
        var picture = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "png", picture);
        tiles.queue(reply(200, picture.toByteArray(), "Access-Control-Allow-Origin", "*"));
        assertThat(tiles.requests).isEmpty();
        planner.page.getByLabel("Aerial").check();
        planner.sees("© <County> survey");

        // It outlasts the change of style that comes with a new highlight.
        planner.lookAt(-41, 36.5, 11);
        planner.find(".street-search input").fill("fern st");
        planner.key(planner.find(".street-search input"), "Enter");
        awaitZoom(planner, "> 14");
        planner.awaitMap();
        planner.sees("© <County> survey");
        assertThat(tiles.requests).isNotEmpty();
        planner.screenshot("online-map");
        planner.assertAccessible();
        planner.page.getByLabel("Aerial").uncheck();
        assertThat(planner.page.getByText("© <County> survey")).hasCount(0);
    }

    private void loseTheInternet(PlannerPage planner) {
        nominatim.goOffline();
        planner.page.setViewportSize(768, 1024);
        planner.press("Import your area");
        planner.field("Place").fill("Anywhere");
        planner.press("Search");
        planner.sees("there seems to be no internet connection");
        planner.screenshot("download-offline-tablet");
        planner.press("Upload a file instead");
        planner.sees("Choose a file");
        planner.screenshot("upload-tablet");
    }

    private static void awaitZoom(PlannerPage planner, String condition) {
        planner.page.waitForFunction("document.querySelector('clearway-map').map.getZoom() " + condition);
    }

    private static void drag(PlannerPage planner, double x, double y, double right, double down) {
        planner.page.mouse().move(x, y);
        planner.page.mouse().down();
        planner.page.mouse().move(x + right / 2, y + down / 2);
        planner.page.mouse().move(x + right, y + down);
        planner.page.mouse().up();
        planner.settle();
    }
}
