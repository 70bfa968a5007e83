package io.clearway.report.pdf.parts;

import static io.clearway.report.pdf.parts.Material.time;

import io.clearway.plan.Plan;
import io.clearway.plan.describe.Words;
import io.clearway.report.crews.Arm;
import io.clearway.report.forecast.Expected;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.Figures;
import io.clearway.report.pdf.layout.Story;
import io.clearway.report.pdf.layout.Strip;
import io.clearway.report.pdf.layout.Table;
import io.clearway.report.pdf.layout.Table.Column;
import io.clearway.report.pdf.layout.Text;
import io.clearway.report.pdf.layout.Theme;
import io.clearway.report.sectors.SectorSheet;
import io.clearway.roads.Segment;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sheet for each zone, in plain words, to copy and hand to the people who live there. */
public final class ZoneSheets {
    private static final int MOST_PLACES = 6;
    /** More would not fit one sheet, and nobody could tell them apart on its map. */
    private static final int MOST_ROUTES = 5;

    private static final double NOTABLE_PERCENT = 10;

    private final Material material;
    private final Story story;
    private final OtherWaysOut otherWays;

    public ZoneSheets(Material material) {
        this.material = material;
        story = material.book().body();
        otherWays = new OtherWaysOut(material.dossier());
    }

    static String key(int zone) {
        return "zone " + zone;
    }

    public void write() {
        story.startPart("Sheets for residents");
        List<Plan.ZoneResult> zones = Expected.of(material.plan()).zones();
        for (int i = 0; i < zones.size(); i++) {
            sheet(key(i), withMainRoutes(zones.get(i)));
        }
    }

    private static Plan.ZoneResult withMainRoutes(Plan.ZoneResult zone) {
        return new Plan.ZoneResult(
                zone.name(),
                zone.people(),
                zone.startMinute(),
                zone.minutes(),
                zone.leftAtDeadline(),
                zone.routes().stream().limit(MOST_ROUTES).toList(),
                zone.destinations(),
                zone.departed(),
                zone.safe());
    }

    void sheet(String key, Plan.ZoneResult zone) {
        story.sheet(key, zone.name());
        story.text(Text.of("YOUR WAY OUT IN AN EVACUATION", Theme.LABEL).then(zone.name(), titleStyle(zone)), false);
        story.space(6);
        Table facts = new Table(story, Column.text("", 20), Column.text("", 80)).styled(Style.regular(10.5));
        facts.row(label("When to leave"), when(zone));
        if (!zone.destinations().isEmpty()) {
            facts.row(label("Where to go"), where(zone));
        }
        if (material.plan().forecast() != null && zone.people().evacuated() > 0) {
            facts.row(
                    label("How long"),
                    "Nine in ten from here are forecast to be safe about "
                            + time(zone.minutes().p90()) + " after the first order to leave. It can take longer.");
        }
        Optional<String> cutOff = SectorSheet.cutOff(
                material.plan(), zone.name(), material.settings().units());
        if (cutOff.isPresent()) {
            facts.row(
                    label("Take care"),
                    zone.routes().isEmpty() && zone.people().evacuated() == 0
                            ? "The plan has no way out by car from this zone. Ask the emergency services for help now."
                            : "The plan has no way out by car for some homes: " + cutOff.get()
                                    + ". The map marks them. If you live there, ask the emergency services for help now.");
        }
        facts.end();
        story.space(4);
        List<List<Plan.Position>> others = leavesManyOut(zone) ? otherWays.of(zone, lettered(zone)) : List.of();
        story.add(Strip.of(220, (canvas, box) -> material.figures().zone(canvas, box, zone))
                .growingTo(460));
        if (!zone.routes().isEmpty()) {
            routes(zone);
            advice(zone, !others.isEmpty());
        }
        if (!others.isEmpty()) {
            back(zone, others);
        }
    }

    /** So many lines need a whole page. */
    private void back(Plan.ZoneResult zone, List<List<Plan.Position>> others) {
        story.turnPage();
        story.text(Text.of("MORE WAYS OUT", Theme.LABEL).then(zone.name(), titleStyle(zone)), false);
        story.paragraph("Find the arrows nearest to your home, and follow them. Quiet streets have none.");
        story.add(Strip.of(400, (canvas, box) -> material.figures().waysOut(canvas, box, zone, others))
                .growingTo(800));
    }

    private static Style titleStyle(Plan.ZoneResult zone) {
        return zone.name().length() > 80 ? Theme.HEADING : Theme.TITLE;
    }

    private static boolean leavesManyOut(Plan.ZoneResult zone) {
        return !zone.routes().isEmpty()
                && 100 - zone.routes().stream().mapToDouble(Plan.Route::percent).sum() >= NOTABLE_PERCENT;
    }

    private Set<Segment> lettered(Plan.ZoneResult zone) {
        return zone.routes().stream().flatMap(this::roads).map(Arm::segment).collect(Collectors.toSet());
    }

    private Stream<Arm> roads(Plan.Route route) {
        return material.points().junctions().along(route.line()).stream();
    }

    private static String when(Plan.ZoneResult zone) {
        if (zone.people().evacuated() + zone.people().stranded() == 0) {
            return "This plan does not ask anyone here to leave. Follow official announcements.";
        }
        return zone.startMinute() == 0
                ? "As soon as the order to leave is given."
                : "When your zone is called, " + time(zone.startMinute())
                        + " after the first order to leave. Waiting for your turn keeps the roads moving. If you are in danger, leave at once.";
    }

    private String where(Plan.ZoneResult zone) {
        List<String> names = (zone.routes().isEmpty()
                        ? zone.destinations().stream().map(Plan.Share::name).limit(MOST_PLACES)
                        : zone.routes().stream().map(Plan.Route::destination))
                .distinct()
                .toList();
        List<String> exits = among(names, Feature.Exit.class);
        List<String> shelters = among(names, Feature.Shelter.class);
        List<String> places = new ArrayList<>();
        if (!exits.isEmpty()) {
            places.add("the exit point " + String.join(" or ", exits));
        }
        if (!shelters.isEmpty()) {
            places.add("the shelter " + String.join(" or ", shelters));
        }
        if (exits.size() + shelters.size() < names.size()) {
            places.add("any safe place outside the evacuation zones");
        }
        return (names.size() == 1 ? "To " : "That depends on your route: to ")
                + String.join(", or ", places)
                + (zone.destinations().size() > names.size() ? ", unless crews send you elsewhere." : ".");
    }

    /** Those of the names that places of this kind have, in quotes. */
    private List<String> among(List<String> names, Class<? extends Feature> kind) {
        return names.stream()
                .filter(name -> material.dossier().scenario().all(kind).stream()
                        .anyMatch(place -> place.name().equals(name)))
                .map(name -> "“" + name + "”")
                .toList();
    }

    private void routes(Plan.ZoneResult zone) {
        story.heading(zone.routes().size() == 1 ? "Your route" : "Choose a route that starts near your home");
        Table table = new Table(
                        story,
                        Column.text("Route", 8),
                        Column.text("Follow", 60),
                        Column.text("To", 22),
                        Column.number("Used by", 10))
                .styled(Theme.BODY);
        for (int i = 0; i < zone.routes().size(); i++) {
            Plan.Route route = zone.routes().get(i);
            List<String> reversed = roads(route)
                    .filter(arm -> arm.reversedOut() > 0)
                    .map(Arm::name)
                    .distinct()
                    .toList();
            Text way = Text.of(String.join(" → ", route.streets()), Theme.BODY);
            table.row(
                    Text.of(Figures.letter(i), Style.bold(9.5)),
                    reversed.isEmpty()
                            ? way
                            : way.then("Lanes are reversed on " + Words.list(reversed, MOST_PLACES) + ".", Theme.NOTE),
                    route.destination(),
                    Math.round(route.percent()) + "%");
        }
        table.end();
    }

    private void advice(Plan.ZoneResult zone, boolean hasBack) {
        List<String> advice = new ArrayList<>();
        if (leavesManyOut(zone)) {
            advice.add("These are only the busiest routes. If none is near you, "
                    + (hasBack ? "use the map on the next page." : "leave the zone by the nearest main road."));
        }
        advice.add("Police and road crews have the last word, even if this sheet or your phone says otherwise.");
        if (!material.plan().corridors().isEmpty()) {
            advice.add(
                    "Drive on the other side of the road only where crews wave you in. Do not stop or turn round there.");
        }
        if (!material.plan().emergencyRoutes().isEmpty()) {
            advice.add("Keep out of lanes that are coned off for emergency vehicles.");
        }
        advice.add("Expect queues. If you have no car or need help to leave, tell the emergency services early.");
        story.space(3);
        story.text(Text.NONE.thenList(advice, Theme.BODY, "•"), false);
    }

    private static Text label(String label) {
        return Text.of(label, Style.bold(10.5));
    }
}
