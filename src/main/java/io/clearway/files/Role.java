package io.clearway.files;

import io.clearway.files.ask.Topic;
import io.clearway.scenario.Feature;
import java.util.Locale;

/** What the rows of a file are to become. */
public enum Role {
    ZONE("polygons"),
    SHELTER("points"),
    POPULATION("points or polygons");

    private final String shapes;

    Role(String shapes) {
        this.shapes = shapes;
    }

    /** The column that holds this role's number of people. */
    public Topic count() {
        return this == SHELTER ? Topic.CAPACITY : Topic.PEOPLE;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean includes(Feature feature) {
        return switch (this) {
            case ZONE -> feature instanceof Feature.Zone;
            case SHELTER -> feature instanceof Feature.Shelter;
            case POPULATION -> feature instanceof Feature.Population;
        };
    }

    String shapes() {
        return shapes;
    }
}
