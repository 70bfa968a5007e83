package io.clearway.report.pdf.drawing.map;

import io.clearway.plan.streets.RoadNames;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.label.Lettering;
import io.clearway.report.pdf.drawing.label.Strands;
import io.clearway.report.pdf.drawing.map.BaseMap.Way;
import io.clearway.roads.MapFeature;
import io.clearway.roads.MapFeature.Layer;
import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Chooses a base map's names: the streets that the plan speaks of first, then by importance, until it is full enough. */
final class MapNames {
    private static final Style STREET = Style.regular(6.5).in(0x3b4350);
    private static final Style PLAN_STREET = Style.bold(7).in(Colours.INK);
    private static final Style NUMBER = Style.bold(6).in(0x5c4f28);
    private static final Style WATER = Style.regular(7).in(0x2f6488);
    private static final List<String> PLACES =
            List.of("city", "town", "island", "village", "suburb", "quarter", "hamlet", "neighbourhood");
    /** Square points of map for each name of a kind. */
    private static final double PER_STREET = 3500;

    private static final double PER_PLACE = 9000;
    private static final double PER_NUMBER = 22000;
    /** In points. */
    private static final double NEAR_THE_PLAN = 25;

    /** From further off, a side street's name would cover a dozen others. */
    private static final double SIDE_STREETS_METRES_PER_POINT = 14;

    private record Street(String name, Grade grade, boolean inPlan, List<Course> pieces, double length) {}

    private final BaseMap base;
    private final View view;
    private final Lettering lettering;
    /** Where on the page the plan uses a street of each name. */
    private final Map<String, List<Coordinate>> planStreets;

    MapNames(BaseMap base, View view, Lettering lettering, Map<String, List<Coordinate>> planStreets) {
        this.base = base;
        this.view = view;
        this.lettering = lettering;
        this.planStreets = planStreets;
    }

    void place() {
        List<Street> streets = streets(Segment::name);
        List<Street> numbers = streets(MapNames::routeNumber);
        places(PLACES.subList(0, 2));
        numbers.stream().filter(Street::inPlan).forEach(this::number);
        streets.stream().filter(Street::inPlan).forEach(this::name);
        upTo(PER_NUMBER, numbers.stream().filter(road -> !road.inPlan).toList(), this::number);
        places(PLACES.subList(2, PLACES.size()));
        waters();
        boolean close = view.metresPerPoint() < SIDE_STREETS_METRES_PER_POINT;
        upTo(
                PER_STREET,
                streets.stream()
                        .filter(street -> !street.inPlan && (close || street.grade.compareTo(Grade.STREET) > 0))
                        .toList(),
                this::name);
    }

    /** As the plan's text has it: a bare number in a box would pass for a control point's. */
    private static String routeNumber(Segment road) {
        return road.ref().isEmpty() || road.form() == Segment.Form.RAMP ? "" : RoadNames.spoken(road.ref());
    }

    private List<Street> streets(Function<Segment, String> naming) {
        Map<String, List<Way>> byName = base.ways().stream()
                .collect(Collectors.groupingBy(way -> naming.apply(way.first()), TreeMap::new, Collectors.toList()));
        byName.remove("");
        return byName.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream()
                        .collect(Collectors.partitioningBy(way -> isInPlan(entry.getKey(), way)))
                        .entrySet()
                        .stream()
                        .filter(part -> !part.getValue().isEmpty())
                        .map(part -> street(entry.getKey(), part.getKey(), part.getValue())))
                .sorted(Comparator.comparing(Street::grade)
                        .thenComparingDouble(Street::length)
                        .reversed())
                .toList();
    }

    /** The next town has a street of the same name, and that one is not meant. */
    private boolean isInPlan(String name, Way way) {
        return planStreets.getOrDefault(name, List.of()).stream()
                .anyMatch(
                        used -> Distance.pointToSegmentString(used, way.course().points()) < NEAR_THE_PLAN);
    }

    private Street street(String name, boolean inPlan, List<Way> ways) {
        return new Street(
                name,
                ways.stream()
                        .map(way -> Grade.of(way.first()))
                        .max(Comparator.naturalOrder())
                        .orElseThrow(),
                inPlan,
                ways.stream().map(Way::course).toList(),
                ways.stream().mapToDouble(way -> way.course().length()).sum());
    }

    private boolean number(Street road) {
        boolean placed = false;
        for (Course line : Strands.of(road.pieces)) {
            placed |= line.length() > 25 && lettering.numberLine(road.name, NUMBER, line);
        }
        if (!placed && road.inPlan) {
            placed = Strands.of(road.pieces).stream()
                    .anyMatch(line -> lettering.nameLine(road.name, PLAN_STREET, line, 5, 9.5, 14));
        }
        return placed;
    }

    private boolean name(Street street) {
        double width = street.grade.width(view.metresPerPoint());
        double beside = width / 2 + 4;
        boolean placed = false;
        for (Course line : street.length < 15 ? List.<Course>of() : Strands.of(street.pieces)) {
            placed |= street.inPlan
                    ? lettering.nameLine(street.name, PLAN_STREET, line, 6, 7, 9.5, 13)
                    : lettering.nameLine(street.name, STREET, line, 2.5, width > 5 ? 0 : beside, beside + 3);
        }
        return placed;
    }

    private void places(List<String> kinds) {
        List<MapFeature> places = base.scenery(Layer.PLACES).stream()
                .filter(place -> kinds.contains(place.kind()))
                .sorted(Comparator.comparingInt(place -> PLACES.indexOf(place.kind())))
                .toList();
        upTo(PER_PLACE, places, place -> {
            Coordinate at = view.onPage(place.shape().getCoordinate());
            Style style = switch (place.kind()) {
                case "city" -> Style.bold(10).in(Colours.MUTED);
                case "town" -> Style.bold(8.5).in(Colours.MUTED);
                default -> Style.regular(8).in(0x5d6674);
            };
            return view.shows(at) && lettering.namePlace(place.name(), style, at);
        });
    }

    private void waters() {
        Map<String, List<Course>> rivers = new TreeMap<>();
        for (MapFeature river : base.scenery(Layer.WATERWAYS)) {
            rivers.computeIfAbsent(river.name(), unused -> new ArrayList<>())
                    .add(view.onPage(new Course(river.shape().getCoordinates())));
        }
        rivers.remove("");
        upTo(
                PER_PLACE * 4,
                rivers.entrySet().stream()
                        .flatMap(river ->
                                Strands.of(river.getValue()).stream().map(line -> Map.entry(river.getKey(), line)))
                        .filter(river -> river.getValue().length() > 80)
                        .sorted(Comparator.comparingDouble(
                                river -> -river.getValue().length()))
                        .toList(),
                river -> lettering.nameLine(river.getKey(), WATER, river.getValue(), 3, 0, 6));
    }

    /** Tries the candidates in order until the map has its share of them. */
    private <T> void upTo(double squarePointsEach, List<T> candidates, Predicate<T> placing) {
        double left = view.frame().width() * view.frame().height() / squarePointsEach;
        for (int i = 0; i < candidates.size() && left > 0; i++) {
            left -= placing.test(candidates.get(i)) ? 1 : 0;
        }
    }
}
