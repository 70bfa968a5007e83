package io.clearway.files;

import io.clearway.files.ask.Topic;
import io.clearway.scenario.Feature;
import java.util.Locale;

/** What the rows of a file are to become. */
public enum Role {
    ZONE("polygons"),
    SHELTER("points"),
    POPULATION("points or polygons"),
    HAZARD("polygons");

    private final String shapes;

    Role(String shapes) {
        this.shapes = shapes;
    }

    /** The column that holds this role's number of people, or a hazard's time. */
    public Topic count() {
        return switch (this) {
            case ZONE, POPULATION -> Topic.PEOPLE;
            case SHELTER -> Topic.CAPACITY;
            case HAZARD -> Topic.TIME;
        };
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What a file of this role holds: "zones", "hazard". */
    public String contents() {
        return this == ZONE || this == SHELTER ? word() + "s" : word();
    }

    boolean includes(Feature feature) {
        return switch (this) {
            case ZONE -> Feature.Zone.of(feature).isPresent();
            case SHELTER -> feature instanceof Feature.Shelter;
            case POPULATION -> feature instanceof Feature.Population;
            case HAZARD -> feature instanceof Feature.Hazard;
        };
    }

    String shapes() {
        return shapes;
    }
}
