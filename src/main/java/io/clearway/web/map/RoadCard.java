package io.clearway.web.map;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.plan.Lane;
import io.clearway.plan.LaneUse;
import io.clearway.roads.Basis;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Segment;
import io.clearway.roads.store.Area;
import io.clearway.scenario.EditedRoads;
import io.clearway.scenario.Feature.RoadEdit;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import io.clearway.web.parts.Figures;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** One road segment: its lanes today and in the plan, and where its figures came from. */
final class RoadCard extends Div {
    /** {@code imported} is shown with the scenario's edits. With no {@code edit} it cannot be edited. */
    RoadCard(
            Segment imported,
            Scenario scenario,
            @Nullable LaneUse use,
            Area area,
            DrivingSide side,
            @Nullable Runnable edit,
            Runnable close) {
        addClassNames("road-card", "stack");
        getElement()
                .setAttribute("role", "region")
                .setAttribute("aria-label", "Road")
                .setAttribute("tabindex", "-1");
        getElement().addEventListener("keydown", key -> close.run()).setFilter("event.key === 'Escape'");
        var roads = new EditedRoads(scenario);
        Segment segment = roads.edited(imported);
        var sections = new CrossSections();
        sections.addRoad("Today", Lane.today(segment.lanes(), side));
        String way = area.fictional() || segment.osmWay() <= 0 ? "" : " · OSM way " + segment.osmWay();
        add(new Div(
                Parts.row(new H2(Wording.road(segment)), Parts.iconButton(VaadinIcon.CLOSE, "Close", close)),
                Parts.muted(kind(segment) + " · " + scenario.settings().units().distance(segment.metres()) + way)));
        if (Double.isFinite(roads.closedFromMinute(imported))) {
            add(Parts.notice(new Span("Closed " + Wording.from(roads.closedFromMinute(imported)) + ".")));
        }
        add(sections);

        Figures facts = facts(segment, roads.editsOf(imported), scenario.settings());
        String looking = "Looking " + Wording.heading(segment.line(), true) + ".";
        if (use == null) {
            add(Parts.muted(looking), facts);
        } else {
            List<Lane> planned = Lane.planned(use, side);
            sections.addRoad(
                    use.corridor() == null ? "In the plan" : "In the plan: corridor " + use.corridor(), planned);
            add(new Paragraph(looking + " Lanes in the plan: " + tally(planned) + "."), facts);
            if (use.planForward() + use.planBackward() > 0) {
                add(flows(use, segment.line()));
                if (scenario.settings().junctionCapacity() != null) {
                    add(Parts.muted("Capacity allows for turns and cross traffic at its ends."));
                }
            }
        }
        if (edit != null) {
            add(new Button("Correct or close this road", click -> edit.run()));
        }
    }

    private static Figures facts(Segment segment, List<RoadEdit> edits, Settings settings) {
        var facts = new Figures();
        facts.addRow(
                "Lanes",
                Wording.count(segment.lanes().total()),
                source(segment.lanes().basis()));
        facts.addRow("Speed", settings.units().speed(segment.kilometresPerHour()), source(segment.speedBasis()));
        Optional<Double> edited = edits.stream()
                .map(RoadEdit::laneVehiclesPerHour)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later);
        String byClass = settings.laneCapacity().containsKey(segment.roadClass()) ? "from the settings" : "assumed";
        facts.addRow(
                "Per lane",
                Wording.count(edited.orElse(settings.laneVehiclesPerHour(segment.roadClass()))) + "/h",
                edited.isPresent() ? source(Basis.EDITED) : byClass);
        if (settings.weather().capacityLostPercent() > 0) {
            facts.addRow(
                    settings.weather().label(),
                    "−" + settings.weather().capacityLostPercent() + "%",
                    "from the settings");
        }
        return facts;
    }

    private static Figures flows(LaneUse use, LineString line) {
        var flows = new Figures("Vehicles an hour", "Peak", "Capacity");
        if (use.planForward() > 0) {
            flows.addRow(
                    "Going " + Wording.heading(line, true),
                    Wording.count(use.peakForward()),
                    Wording.count(use.capacityForward()));
        }
        if (use.planBackward() > 0) {
            flows.addRow(
                    "Going " + Wording.heading(line, false),
                    Wording.count(use.peakBackward()),
                    Wording.count(use.capacityBackward()));
        }
        return flows;
    }

    private static String tally(List<Lane> lanes) {
        return lanes.stream()
                .collect(Collectors.groupingBy(Lane::role, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().key())
                .collect(Collectors.joining(", "));
    }

    private static String kind(Segment segment) {
        if (segment.access() == Segment.Access.CROSSOVER) {
            return "Crossover, closed unless a plan opens it";
        }
        return Wording.of(segment.roadClass()) + " " + segment.form().name().toLowerCase(Locale.ROOT)
                + (segment.access() == Segment.Access.RESIDENTS ? ", residents only" : "");
    }

    private static String source(Basis basis) {
        return switch (basis) {
            case TAGGED -> "from the map data";
            case ASSUMED -> "assumed";
            case EDITED -> "set in this scenario";
        };
    }
}
