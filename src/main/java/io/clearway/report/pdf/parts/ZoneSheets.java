package io.clearway.report.pdf.parts;

import static io.clearway.report.pdf.parts.Material.time;

import io.clearway.plan.Plan;
import io.clearway.plan.describe.Words;
import io.clearway.report.crews.Arm;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.Figures;
import io.clearway.report.pdf.layout.Story;
import io.clearway.report.pdf.layout.Strip;
import io.clearway.report.pdf.layout.Table;
import io.clearway.report.pdf.layout.Table.Column;
import io.clearway.report.pdf.layout.Text;
import io.clearway.report.pdf.layout.Theme;
import io.clearway.scenario.Feature;
import java.util.ArrayList;
import java.util.List;

/** A sheet for each zone, in plain words, to copy and hand to the people who live there. */
public final class ZoneSheets {
    private static final int MOST_PLACES = 6;
    /** More would not fit one sheet, and nobody could tell them apart on its map. */
    private static final int MOST_ROUTES = 5;

    private static final double NOTABLE_PERCENT = 10;

    private final Material material;
    private final Story story;

    public ZoneSheets(Material material) {
        this.material = material;
        story = material.book().body();
    }

    static String key(int zone) {
        return "zone " + zone;
    }

    public void write() {
        story.startPart("Sheets for residents");
        List<Plan.ZoneResult> zones = material.plan().zones();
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

    private void sheet(String key, Plan.ZoneResult zone) {
        story.sheet(key, zone.name());
        story.text(
                Text.of("YOUR WAY OUT IN AN EVACUATION", Theme.LABEL)
                        .then(zone.name(), zone.name().length() > 80 ? Theme.HEADING : Theme.TITLE),
                false);
        story.space(6);
        Table facts = new Table(story, Column.text("", 20), Column.text("", 80)).styled(Style.regular(10.5));
        facts.row(label("When to leave"), when(zone));
        if (!zone.destinations().isEmpty()) {
            facts.row(label("Where to go"), where(zone));
        }
        List<String> cutOff = material.plan().stranded().stream()
                .filter(place -> place.zone().equals(zone.name()))
                .map(place -> material.inUnits(place.place()))
                .distinct()
                .toList();
        if (!cutOff.isEmpty()) {
            facts.row(
                    label("Take care"),
                    "The plan has no way out by car for some homes: " + Words.list(cutOff, MOST_PLACES)
                            + ". If you live there, ask the emergency services for help now.");
        }
        facts.end();
        story.space(4);
        story.add(Strip.of(220, (canvas, box) -> material.figures().zone(canvas, box, zone))
                .growingTo(460));
        if (!zone.routes().isEmpty()) {
            routes(zone);
        }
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
        List<String> places = (zone.routes().isEmpty()
                        ? zone.destinations().stream().map(Plan.Share::name).limit(MOST_PLACES)
                        : zone.routes().stream().map(Plan.Route::destination))
                .distinct()
                .map(this::destination)
                .toList();
        return (places.size() == 1 ? "To " : "That depends on your route: to ")
                + String.join(", or ", places)
                + (zone.destinations().size() > places.size() ? ", unless crews send you elsewhere." : ".");
    }

    private String destination(String name) {
        if (material.dossier().scenario().all(Feature.Shelter.class).stream()
                .anyMatch(shelter -> shelter.name().equals(name))) {
            return "the shelter “" + name + "”";
        }
        return material.dossier().scenario().all(Feature.Exit.class).stream()
                        .anyMatch(exit -> exit.name().equals(name))
                ? "the exit point “" + name + "”"
                : "any safe place outside the evacuation zones";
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
        boolean contraflow = false;
        for (int i = 0; i < zone.routes().size(); i++) {
            Plan.Route route = zone.routes().get(i);
            List<String> reversed = material.points().junctions().along(route.line()).stream()
                    .filter(arm -> arm.reversedOut() > 0)
                    .map(Arm::name)
                    .distinct()
                    .toList();
            Text way = Text.of(String.join(" → ", route.streets()), Theme.BODY);
            contraflow |= !reversed.isEmpty();
            table.row(
                    Text.of(Figures.letter(i), Style.bold(9.5)),
                    reversed.isEmpty()
                            ? way
                            : way.then("Lanes are reversed on " + Words.list(reversed, MOST_PLACES) + ".", Theme.NOTE),
                    route.destination(),
                    Math.round(route.percent()) + "%");
        }
        table.end();
        List<String> advice = new ArrayList<>(
                List.of("Police and road crews have the last word, even if this sheet or your phone says otherwise."));
        double others =
                100 - zone.routes().stream().mapToDouble(Plan.Route::percent).sum();
        if (others >= NOTABLE_PERCENT) {
            advice.add(
                    0,
                    "These are only the busiest routes. If none is near you, leave the zone by the nearest main road.");
        }
        if (contraflow) {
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
