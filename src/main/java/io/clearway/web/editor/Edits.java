package io.clearway.web.editor;

import io.clearway.input.BadInputException;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Feature.Reversal;
import io.clearway.scenario.Feature.Zone;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The planner's edits, as functions from one scenario to the next. Zones, sectors and facilities follow their destination's fate. */
public final class Edits {
    /** About 30 m, which takes in both carriageways of most divided roads. */
    private static final double SAME_ROAD_DEGREES = 0.0003;

    private Edits() {}

    public static Scenario allowingThroughZones(Scenario scenario) {
        Settings old = scenario.settings();
        return new Scenario(
                scenario.name(),
                scenario.features(),
                old.withDriving(old.driving().withThroughZones(true)));
    }

    /** Null lifts the limit. */
    public static Scenario withStaff(Scenario scenario, @Nullable Integer staff) {
        Settings old = scenario.settings();
        return new Scenario(
                scenario.name(),
                scenario.features(),
                old.withDirecting(old.directing().withStaff(staff)));
    }

    public static Scenario renamed(Scenario scenario, String name) {
        return new Scenario(name, scenario.features(), scenario.settings());
    }

    /** Adds a rule, in place of the earlier rules that lie wholly along its line. */
    public static Scenario withRule(Scenario scenario, String name, LineString line, Reversal.Rule rule) {
        Geometry road = line.buffer(SAME_ROAD_DEGREES);
        Scenario cleared = without(scenario, feature -> feature instanceof Reversal && road.covers(feature.geometry()));
        return adding(cleared, new Reversal(freeName(cleared, Kind.REVERSAL, name), line, rule));
    }

    /** Pins or removes a post, in place of the earlier rules for that junction. */
    public static Scenario withPost(Scenario scenario, String name, Point junction, Feature.Post.Rule rule) {
        Scenario cleared = without(
                scenario,
                feature -> feature instanceof Feature.Post
                        && feature.geometry().isWithinDistance(junction, SAME_ROAD_DEGREES));
        return adding(cleared, new Feature.Post(freeName(cleared, Kind.POST, name), junction, rule));
    }

    /** Sends a plan's sector to a shelter or an exit. One that was drawn under that name keeps its outline and start. */
    public static Scenario sending(Scenario scenario, String name, Geometry area, String destination) {
        return scenario.all(Feature.Sector.class).stream()
                .filter(drawn -> drawn.name().equals(name))
                .findFirst()
                .map(drawn -> replacing(scenario, drawn, drawn.withDestination(destination)))
                .orElseGet(() -> adding(
                        scenario, new Feature.Sector(freeName(scenario, Kind.SECTOR, name), area, destination, null)));
    }

    /** Adds the crossovers that are not there yet. */
    public static Scenario withCrossovers(Scenario scenario, String name, List<Point> places) {
        Scenario edited = scenario;
        for (Point place : places) {
            if (scenario.all(Feature.Crossover.class).stream()
                    .noneMatch(placed -> placed.geometry().isWithinDistance(place, 1e-6))) {
                edited = adding(edited, new Feature.Crossover(freeName(edited, Kind.CROSSOVER, name), place));
            }
        }
        return edited;
    }

    /** Each under a name that is free. */
    static Scenario withRoadEdits(Scenario scenario, List<Feature.RoadEdit> edits) {
        Scenario edited = scenario;
        for (Feature.RoadEdit edit : edits) {
            edited = adding(edited, edit.withName(freeName(edited, Kind.ROAD_EDIT, edit.name())));
        }
        return edited;
    }

    static Scenario adding(Scenario scenario, Feature feature) {
        return withFeatures(
                scenario,
                Stream.concat(scenario.features().stream(), Stream.of(feature)).toList());
    }

    /** With no replacement, removes the feature. */
    static Scenario replacing(Scenario scenario, Feature old, @Nullable Feature replacement) {
        List<Feature> features = new ArrayList<>(scenario.features());
        int index = features.indexOf(old);
        if (index < 0) {
            throw changedElsewhere(old.name());
        }
        if (replacement == null) {
            features.remove(index);
        } else {
            features.set(index, replacement);
        }
        List<Feature.HasDestination> followers = sentTo(scenario, old);
        String destination = replacement == null ? null : replacement.name();
        features.replaceAll(feature -> feature instanceof Feature.HasDestination origin && followers.contains(origin)
                ? origin.withDestination(destination)
                : feature);
        return withFeatures(scenario, features);
    }

    static BadInputException changedElsewhere(String name) {
        return new BadInputException(
                "Not saved: “" + name + "” was changed or deleted in another window. Open it again.");
    }

    /** Zones keep the head counts that the layer gave them, as if they had been typed. */
    static Scenario withoutPopulation(Scenario scenario) {
        return withFeatures(
                scenario,
                scenario.features().stream()
                        .filter(feature -> !(feature instanceof Feature.Population))
                        .map(feature -> Zone.changed(
                                feature,
                                zone -> zone.source() == Zone.Source.LAYER
                                        ? zone.withPeople(zone.people(), Zone.Source.TYPED)
                                        : zone))
                        .toList());
    }

    static Scenario moving(Scenario scenario, Feature feature, Point place) {
        Feature moved = switch (Kind.of(feature)) {
            case SHELTER -> new Feature.Shelter(feature.name(), place, ((Feature.Shelter) feature).capacity());
            case EXIT -> new Feature.Exit(feature.name(), place);
            case STATION -> new Feature.Station(feature.name(), place);
            case CROSSOVER -> new Feature.Crossover(feature.name(), place);
            case POST -> new Feature.Post(feature.name(), place, ((Feature.Post) feature).rule());
            case FACILITY -> ((Feature.Facility) feature).at(place);
            case PICKUP -> new Feature.Pickup(feature.name(), place);
            case DEPOT -> new Feature.Depot(feature.name(), place, ((Feature.Depot) feature).vehicles());
            default -> feature;
        };
        return replacing(scenario, feature, moved);
    }

    /** The names that a feature may not take. The areas of one hazard share theirs. */
    static List<String> namesTaken(Scenario scenario, Kind kind, @Nullable Feature itself) {
        List<String> taken = new ArrayList<>(kind == Kind.HAZARD ? List.of() : namesLike(scenario, kind));
        if (itself != null) {
            taken.removeIf(itself.name()::equals);
        }
        return taken;
    }

    static List<Feature.HasDestination> sentTo(Scenario scenario, Feature place) {
        return scenario.all(Feature.HasDestination.class).stream()
                .filter(origin -> Kind.of(place).isDestination() && place.name().equals(origin.destination()))
                .toList();
    }

    /** Shelters and exits share their names, because a zone's destination may be either. */
    static List<String> namesLike(Scenario scenario, Kind kind) {
        return scenario.features().stream()
                .filter(feature -> kind.isDestination() ? Kind.of(feature).isDestination() : Kind.of(feature) == kind)
                .map(Feature::name)
                .toList();
    }

    static String freeName(Scenario scenario, Kind kind, String wanted) {
        return freeName(namesLike(scenario, kind), wanted);
    }

    static String freeName(List<String> taken, String wanted) {
        String name = wanted;
        for (int n = 2; taken.stream().anyMatch(name::equalsIgnoreCase); n++) {
            name = wanted + " " + n;
        }
        return name;
    }

    private static Scenario without(Scenario scenario, Predicate<Feature> unwanted) {
        return withFeatures(
                scenario, scenario.features().stream().filter(unwanted.negate()).toList());
    }

    private static Scenario withFeatures(Scenario scenario, List<Feature> features) {
        return new Scenario(scenario.name(), features, scenario.settings());
    }
}
