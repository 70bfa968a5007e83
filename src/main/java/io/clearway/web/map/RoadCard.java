package io.clearway.web.map;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.plan.LaneUse;
import io.clearway.plan.store.Lane;
import io.clearway.roads.Basis;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.Segment;
import io.clearway.roads.store.Area;
import io.clearway.web.parts.Figures;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** One road segment: its lanes today and in the plan, and where its figures came from. */
final class RoadCard extends Div {
    private static final List<String> COMPASS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    RoadCard(Segment segment, @Nullable LaneUse use, Area area, DrivingSide side, Runnable close) {
        addClassNames("road-card", "stack");
        int heading = heading(segment);
        var sections = new CrossSections();
        sections.addRoad("Today", Lane.today(segment.lanes(), side));
        String way = area.fictional() || segment.osmWay() <= 0 ? "" : " · OSM way " + segment.osmWay();
        add(
                new Div(
                        Parts.row(new H2(title(segment)), Parts.iconButton(VaadinIcon.CLOSE, "Close", close)),
                        Parts.muted(kind(segment) + " · " + Wording.length(segment.metres()) + way)),
                sections);

        var facts = new Figures();
        facts.addRow(
                "Lanes",
                Wording.count(segment.lanes().total()),
                source(segment.lanes().basis()));
        facts.addRow("Speed", Wording.count(segment.kilometresPerHour()) + " km/h", source(segment.speedBasis()));
        String looking = "Looking " + COMPASS.get(heading) + ".";
        if (use == null) {
            add(Parts.muted(looking), facts);
            return;
        }
        List<Lane> planned = Lane.planned(use, side);
        sections.addRoad(use.corridor() == null ? "In the plan" : "In the plan: corridor " + use.corridor(), planned);
        add(new Paragraph(looking + " Lanes in the plan: " + tally(planned) + "."), facts);
        if (use.planForward() + use.planBackward() > 0) {
            add(flows(use, heading));
        }
    }

    private static Figures flows(LaneUse use, int heading) {
        var flows = new Figures("Vehicles an hour", "Peak", "Capacity");
        if (use.planForward() > 0) {
            flows.addRow(
                    "Going " + COMPASS.get(heading),
                    Wording.count(use.peakForward()),
                    Wording.count(use.capacityForward()));
        }
        if (use.planBackward() > 0) {
            flows.addRow(
                    "Going " + COMPASS.get((heading + 4) % 8),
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

    private static String title(Segment segment) {
        if (segment.name().isEmpty()) {
            return segment.ref().isEmpty() ? "Unnamed road" : segment.ref();
        }
        return segment.ref().isEmpty() ? segment.name() : segment.name() + " (" + segment.ref() + ")";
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

    /** An index into the compass, from the segment's first junction to its second. */
    private static int heading(Segment segment) {
        Coordinate from = segment.line().getCoordinateN(0);
        Coordinate to = segment.line()
                .getCoordinateN(segment.line().isClosed() ? 1 : segment.line().getNumPoints() - 1);
        double bearing = Math.atan2((to.x - from.x) * Math.cos(Math.toRadians(from.y)), to.y - from.y);
        return Math.floorMod(Math.round(bearing / (Math.PI / 4)), 8);
    }
}
