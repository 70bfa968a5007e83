package io.clearway.plan.streets;

import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;

/** What people call a road or a place on it. */
public final class RoadNames {
    private static final double LANDMARK_METRES = 400;

    private RoadNames() {}

    public static boolean isNamed(Segment road) {
        return !road.name().isEmpty() || !road.ref().isEmpty();
    }

    /** A motorway goes by its number, and a street by its name. */
    public static String of(Segment road) {
        String number = road.ref().replace(";", " / ");
        if (!number.isEmpty() && (road.name().isEmpty() || road.roadClass().isAtLeast(RoadClass.TRUNK))) {
            return number;
        }
        if (!road.name().isEmpty()) {
            return road.name();
        }
        if (road.access() == Segment.Access.CROSSOVER) {
            return "median crossover";
        }
        return switch (road.form()) {
            case RAMP -> "ramp";
            case ROUNDABOUT -> "roundabout";
            case ROAD ->
                "unnamed "
                        + switch (road.roadClass()) {
                            case MOTORWAY -> "motorway";
                            case LIVING_STREET, RESIDENTIAL -> "street";
                            case UNCLASSIFIED -> "road";
                            default -> road.roadClass().osmName() + " road";
                        };
        };
    }

    /** Whether two segments share a name or a route number, or have neither and are of one class. */
    public static boolean sameRoad(Segment one, Segment other) {
        if (!isNamed(one) && !isNamed(other)) {
            return one.roadClass() == other.roadClass();
        }
        if (!one.name().isEmpty() && one.name().equalsIgnoreCase(other.name())) {
            return true;
        }
        return !one.ref().isEmpty()
                && (one.ref().equals(other.ref()) || numbers(one).stream().anyMatch(numbers(other)::contains));
    }

    private static List<String> numbers(Segment road) {
        return Arrays.stream(road.ref().split(";", -1))
                .map(number -> number.replace(" ", ""))
                .toList();
    }

    /** Names a node on a road by the street that joins there, else by one close by, else by its coordinates. */
    public static String placeOn(Streets streets, int node, Segment road) {
        Predicate<Segment> landmark = other -> isNamed(other) && !of(other).equals(of(road));
        Optional<Segment> joining = Arrays.stream(streets.around(node))
                .mapToObj(streets::linkOf)
                .filter(landmark)
                .min(Comparator.comparing(Segment::roadClass));
        return joining.map(RoadNames::of).orElseGet(() -> near(streets, streets.position(node), landmark));
    }

    /** Such as "near Mill Lane", or the coordinates where no named street is close. */
    public static String near(Streets streets, Coordinate point, Predicate<Segment> landmark) {
        return streets
                .index()
                .near(point, LANDMARK_METRES, i -> landmark.test(streets.links().get(i)))
                .stream()
                .findFirst()
                .map(hit -> "near " + of(streets.links().get(hit.index())))
                .orElseGet(() -> String.format(Locale.ROOT, "%.5f, %.5f", point.y, point.x));
    }
}
