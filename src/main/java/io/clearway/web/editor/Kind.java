package io.clearway.web.editor;

import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.web.map.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of feature, in the panel's order, with their words and the shapes that they are drawn as. */
enum Kind {
    ZONE(Feature.Zone.class, "zone", VaadinIcon.WARNING),
    HAZARD(Feature.Hazard.class, "hazard", VaadinIcon.CLOCK),
    POPULATION(Feature.Population.class, "population", VaadinIcon.USERS),
    SHELTER(Feature.Shelter.class, "shelter", VaadinIcon.HOME),
    EXIT(Feature.Exit.class, "exit", VaadinIcon.ARROW_RIGHT),
    STATION(Feature.Station.class, "station", VaadinIcon.PLUS),
    FACILITY(Feature.Facility.class, "facility", VaadinIcon.BED),
    PICKUP(Feature.Pickup.class, "pick-up point", VaadinIcon.MALE),
    DEPOT(Feature.Depot.class, "depot", VaadinIcon.BUS),
    CLOSURE(Feature.Closure.class, "closure", VaadinIcon.MINUS),
    ROAD_EDIT(Feature.RoadEdit.class, "road edit", VaadinIcon.ROAD),
    CROSSOVER(Feature.Crossover.class, "crossover", VaadinIcon.RANDOM),
    REVERSAL(Feature.Reversal.class, "reversal rule", VaadinIcon.EXCHANGE),
    SECTOR(Feature.Sector.class, "sector", VaadinIcon.GRID_BIG),
    ROUTE(Feature.Route.class, "route", VaadinIcon.ARROW_FORWARD),
    POST(Feature.Post.class, "post", VaadinIcon.FLAG),
    NEW_ROAD(Feature.NewRoad.class, "new road", VaadinIcon.ROAD_BRANCH),
    DEVELOPMENT(Feature.Development.class, "development", VaadinIcon.BUILDING);

    final Class<? extends Feature> type;
    final String noun;
    final VaadinIcon icon;

    Kind(Class<? extends Feature> type, String noun, VaadinIcon icon) {
        this.type = type;
        this.noun = noun;
        this.icon = icon;
    }

    static Kind of(Feature feature) {
        if (feature instanceof Feature.InactiveZone) {
            return ZONE;
        }
        return Arrays.stream(values())
                .filter(kind -> kind.type.isInstance(feature))
                .findFirst()
                .orElseThrow();
    }

    String title() {
        return noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1);
    }

    String plural() {
        return this == FACILITY ? "facilities" : noun + "s";
    }

    String heading() {
        return this == POPULATION ? title() : title().charAt(0) + plural().substring(1);
    }

    String newTitle() {
        return this == NEW_ROAD ? title() : "New " + noun;
    }

    boolean isDestination() {
        return this == SHELTER || this == EXIT;
    }

    List<Shape> shapes() {
        return switch (this) {
            case ZONE -> List.of(Shape.POLYGON, Shape.CIRCLE, Shape.KEYHOLE);
            case POPULATION, ROAD_EDIT -> List.of();
            case CLOSURE -> List.of(Shape.LINE, Shape.POLYGON);
            case REVERSAL, ROUTE, NEW_ROAD -> List.of(Shape.LINE);
            case SECTOR, HAZARD, DEVELOPMENT -> List.of(Shape.POLYGON);
            case SHELTER, EXIT, STATION, CROSSOVER, POST, FACILITY, PICKUP, DEPOT -> List.of(Shape.POINT);
        };
    }

    /** What to say while the scenario has none of this kind, or nothing. */
    String advice(Scenario scenario) {
        return switch (this) {
            case ZONE -> "Start here: draw the area that people must leave, or import a file.";
            case EXIT ->
                scenario.all(Feature.Shelter.class).isEmpty()
                        ? "With no shelter or exit, people are safe once they have left all zones."
                        : "";
            case STATION -> "Place one to keep a lane open for emergency vehicles.";
            case FACILITY -> "Schools, hospitals and care homes, whose people must be fetched.";
            case PICKUP ->
                scenario.all(Feature.Zone.class).stream().anyMatch(zone -> zone.withoutCar() > 0)
                        ? "With none placed, the plan chooses them."
                        : "";
            case DEPOT ->
                scenario.settings().transport().hasVehicles()
                        ? "With no depot, the fleet starts from where it takes people."
                        : "";
            case ROAD_EDIT -> "Click a road to correct or close it.";
            default -> "";
        };
    }

    String hint(Shape shape) {
        String task = switch (this) {
            case ZONE -> "Click around the danger zone.";
            case HAZARD -> "Click around the area that the hazard reaches at one time.";
            case SHELTER -> "Click the shelter's place. Schools and community centres show as you zoom in.";
            case EXIT -> "Click the place on a road beyond which people are safe.";
            case STATION -> "Click where emergency vehicles start.";
            case FACILITY -> "Click the school, hospital or care home whose people must be fetched.";
            case PICKUP -> "Click where people without a car wait for a bus.";
            case DEPOT -> "Click where buses, wheelchair vans and ambulances start.";
            case CLOSURE ->
                shape == Shape.LINE ? "Draw a line across the roads to close." : "Click around the roads to close.";
            case CROSSOVER -> "Click the median of a divided road, where crews open a gap.";
            case REVERSAL -> "Click along the road, the way that the contraflow would run.";
            case SECTOR -> "Click around the homes that get their own destination or start time.";
            case NEW_ROAD -> "Click along the new road, from one road to another.";
            case DEVELOPMENT -> "Click around the new homes, inside a zone.";
            case ROUTE -> "Click along the road, the way that people must drive.";
            case POST -> "Click the junction that must always, or never, have a crew.";
            case POPULATION, ROAD_EDIT -> throw new IllegalStateException("A " + noun + " is not drawn.");
        };
        return switch (shape) {
            case POINT -> task;
            case LINE -> task + " Click the last point again to finish.";
            case POLYGON -> task + " Click the first point to finish.";
            case CIRCLE -> "Click the centre, then the edge.";
            case KEYHOLE ->
                "Click the release, then the edge of the ring, then the downwind end. Exact figures come next.";
        };
    }
}
