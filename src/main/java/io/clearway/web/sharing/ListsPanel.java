package io.clearway.web.sharing;

import io.clearway.plan.Plan;
import io.clearway.plan.describe.JunctionCrews;
import io.clearway.plan.store.StoredPlan;
import io.clearway.report.PeopleOut;
import io.clearway.report.ThroughZones;
import io.clearway.report.crews.Phrases;
import io.clearway.report.crews.TakingTurns;
import io.clearway.report.forecast.Expected;
import io.clearway.report.forecast.HazardWords;
import io.clearway.report.forecast.Queues;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Proposals;
import io.clearway.scenario.Units;
import io.clearway.web.map.Shapes;
import io.clearway.web.map.StillMap;
import io.clearway.web.parts.Wording;
import io.clearway.web.result.HazardEntries;
import io.clearway.web.result.QueueMarks;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jsoup.nodes.Element;
import org.locationtech.jts.geom.Geometry;

/** The lists on a link's page: warnings, orders and places. A click on an entry shows it on the map. */
final class ListsPanel {
    private final String token;
    private final StoredPlan stored;
    private final Plan plan;
    private final Expected expected;
    private final Units units;
    private final Element panel;

    ListsPanel(String token, StoredPlan stored, Element panel) {
        this.token = token;
        this.stored = stored;
        this.panel = panel;
        plan = stored.plan();
        expected = Expected.of(plan);
        units = stored.madeFrom().settings().units();
    }

    void add() {
        HazardWords.of(plan, stored.madeFrom().settings()).ifPresent(this::addHazardLists);
        addList(
                "Stranded people",
                Expected.withoutARoute(plan),
                (list, group) -> addPick(
                        list,
                        Wording.people(group.people()) + " in " + group.zone() + ": " + group.place(),
                        group.reason(),
                        Shapes.point(group.position())));
        addList(
                "Warnings",
                plan.warnings().stream()
                        .filter(warning -> !Proposals.warning(stored.madeFrom()).equals(Optional.of(warning)))
                        .toList(),
                (list, warning) -> list.appendElement("p").addClass("notice").text(warning));
        List<String> throughZones = ThroughZones.sentences(plan);
        if (!throughZones.isEmpty()) {
            Element part = panel.appendElement("section").addClass("stack");
            part.appendElement("h3").text(ThroughZones.TITLE);
            throughZones.forEach(sentence -> part.appendElement("p").text(sentence));
        }
        addList("Corridors to reverse", plan.corridors(), this::addCorridor);
        if (plan.staffing() == null
                && (!plan.corridors().isEmpty()
                        || !plan.emergencyRoutes().isEmpty()
                        || !plan.junctions().isEmpty())) {
            Element orders = panel.appendElement("p").text("The control points and the crews' orders are in ");
            orders.appendElement("a")
                    .addClass("to-pdf")
                    .attr("href", token + "/plan.pdf")
                    .text("the printed plan");
            orders.appendText(".");
        }
        Queues.of(plan, units).forEach(this::addQueues);
        addList(
                "Emergency routes",
                plan.emergencyRoutes(),
                (list, route) -> addPick(
                        list,
                        route.station() + " to " + route.zone(),
                        Wording.duration(route.minutes()) + " · " + units.distance(route.metres()),
                        Shapes.line(route.line())));
        addList(
                "Zones",
                stored.madeFrom().all(Feature.Zone.class),
                (list, zone) -> addPick(list, zone.name(), Wording.headCount(zone) + timesOf(zone), zone.geometry()));
        addList(
                "Shelters",
                stored.madeFrom().all(Feature.Shelter.class),
                (list, shelter) -> addPick(list, shelter.name(), loadOf(shelter), shelter.geometry()));
        addList(
                JunctionCrews.TITLE,
                plan.staffing() == null ? plan.junctionsOffCorridors() : List.<Plan.Junction>of(),
                (list, junction) -> addPick(
                        list,
                        TakingTurns.name(junction, units),
                        TakingTurns.load(junction),
                        Shapes.point(junction.position())));
    }

    private void addHazardLists(HazardWords words) {
        HazardEntries entries = new HazardEntries(words);
        for (HazardEntries.Listing listing : List.of(
                entries.caught(),
                entries.decisions(stored.madeFrom()),
                entries.refuges(),
                entries.roadsLost(),
                entries.reached())) {
            addList(
                    listing.title(),
                    listing.entries(),
                    (list, entry) -> addPick(list, entry.name(), entry.detail(), entry.place()));
        }
    }

    private void addQueues(Queues queues) {
        if (queues.entries().isEmpty()) {
            return;
        }
        Element list = BarePage.addFolded(
                panel, queues.title() + " (" + queues.entries().size() + ")");
        for (Queues.Entry entry : queues.entries()) {
            addPick(list, entry.place(), entry.detail(), Shapes.lineOrPoint(entry.line()))
                    .addClass("queue")
                    .attr("data-marks", BarePage.json(QueueMarks.of(entry).geoJson()))
                    .appendElement("span")
                    .addClass("show")
                    .text("Show");
        }
    }

    private <T> void addList(String title, List<T> entries, BiConsumer<Element, T> add) {
        if (!entries.isEmpty()) {
            Element list = panel.appendElement("section").addClass("stack");
            list.appendElement("h3").text(title + " (" + entries.size() + ")");
            entries.forEach(entry -> add.accept(list, entry));
        }
    }

    private void addCorridor(Element list, Plan.Corridor corridor) {
        Element card = list.appendElement("div").addClass("corridor").id("corridor-" + corridor.id());
        Plan.CrossSection after = corridor.after();
        String lanes = Wording.count(after.outbound(), "lane") + " out, " + after.inbound() + " in"
                + (after.emergency() > 0 ? ", " + after.emergency() + " for emergency vehicles" : "");
        int saved = corridor.ifLeftOut().people();
        addPick(
                        card,
                        Phrases.inUnits(corridor.title(), units),
                        (saved == 0 ? "" : PeopleOut.change(saved) + " · ") + units.distance(corridor.metres())
                                + " · at its narrowest " + lanes,
                        Shapes.line(corridor.line()))
                .prependElement("span")
                .addClass("number")
                .text(Integer.toString(corridor.id()));
    }

    private String timesOf(Feature.Zone drawn) {
        return expected.zones().stream()
                .filter(zone ->
                        zone.name().equals(drawn.name()) && zone.people().evacuated() > 0)
                .findFirst()
                .map(zone -> " · " + Wording.count(zone.people().evacuated()) + " out by " + expected.qualifier()
                        + Wording.duration(zone.minutes().p100()))
                .orElse("");
    }

    private String loadOf(Feature.Shelter shelter) {
        return expected.destinations().stream()
                .filter(place -> place.name().equals(shelter.name()))
                .findFirst()
                .map(Wording::load)
                .orElse("Not used in this plan");
    }

    private static Element addPick(Element parent, String name, String detail, Geometry place) {
        Element button = parent.appendElement("button").addClass("pick").attr("type", "button");
        button.attr("data-shows", BarePage.json(StillMap.flightTo(place)));
        Element words = button.appendElement("span").addClass("words");
        words.appendElement("span").addClass("name").text(name);
        words.appendElement("span").addClass("muted").text(detail);
        return button;
    }
}
