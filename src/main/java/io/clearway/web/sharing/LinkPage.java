package io.clearway.web.sharing;

import io.clearway.plan.store.StoredPlan;
import io.clearway.report.sectors.Handouts;
import io.clearway.roads.store.Area;
import io.clearway.scenario.Proposals;
import io.clearway.web.map.StillMap;
import io.clearway.web.map.TileAddresses;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The page that a link opens. It is built as a tree, so that no text is ever read as markup. */
final class LinkPage {
    private final String token;
    private final StoredPlan stored;
    private final Area area;
    private final Element panel = new Element("main").addClass("plan stack").attr("tabindex", "0");

    private LinkPage(String token, StoredPlan stored, Area area) {
        this.token = token;
        this.stored = stored;
        this.area = area;
    }

    static String of(String token, StoredPlan latest, Area area, LinkQuery query, Supplier<Handouts> handouts) {
        return new LinkPage(token, latest, area).write(query, handouts);
    }

    private String write(LinkQuery query, Supplier<Handouts> handouts) {
        Document page = BarePage.blank(stored.madeFrom().name());
        page.head().appendElement("link").attr("rel", "icon").attr("href", token + "/app/logo.svg");
        page.head().appendElement("link").attr("rel", "stylesheet").attr("href", token + "/app/link.css");
        page.head().appendElement("script").attr("type", "module").attr("src", token + "/app/link.js");

        Element body = page.body().addClass("link-page");
        body.attr("data-plan", stored.id().toString()).attr("data-latest", token + "/latest");
        Element bar = body.appendElement("header");
        bar.appendElement("img").attr("src", token + "/app/logo.svg").attr("alt", "Clearway");
        bar.appendElement("h1").text(stored.madeFrom().name());
        bar.appendElement("a").attr("href", token + "/plan.pdf").text("Get the PDF");
        addStanding(body.appendElement("div").addClass("standing").attr("role", "status"), query.plan());
        Proposals.warning(stored.madeFrom())
                .ifPresent(warning ->
                        panel.appendElement("p").addClass("notice problem").text(warning));
        var orders = new OrdersPanel(token, stored, panel);
        boolean outdated = query.hasOutdatedNumber(stored.id());
        if (outdated) {
            panel.appendElement("p")
                    .addClass("notice problem")
                    .text(
                            "This address is from an earlier plan, and the numbers may have changed. Residents: find your street again. Crews: ask command for your post.");
        }
        if (outdated || !orders.answer(query, handouts)) {
            orders.addForms();
            new SummaryPanel(stored, panel).add(area.fictional());
            new ListsPanel(token, stored, panel).add();
        } else if (area.fictional()) {
            SummaryPanel.addFictional(panel);
        }
        Map<String, Object> shown = new HashMap<>(StillMap.of(stored, area, new TileAddresses(token)));
        orders.inView()
                .ifPresent(place -> shown.put("camera", StillMap.flightTo(place).get("camera")));
        body.appendElement("section")
                .addClass("map-area")
                .attr("aria-label", "Map of the plan")
                .appendElement("clearway-map")
                .attr("data-shows", BarePage.json(shown))
                .attr("data-one-sector", orders.showsOneSector())
                .attr("data-orders", BarePage.json(orders.marks().geoJson()));
        body.appendChild(panel);
        return BarePage.html(page);
    }

    private void addStanding(Element standing, @Nullable String printed) {
        if (printed == null) {
            return;
        }
        Element words = standing.appendElement("p");
        if (printed.equalsIgnoreCase(stored.id().toString())) {
            words.addClass("current").text("Your printed plan is the latest one.");
        } else {
            words.addClass("superseded").appendElement("strong").text("Your printed plan is superseded.");
            words.appendText(" Do not work from the paper. This page and its PDF show the latest plan.");
        }
    }
}
