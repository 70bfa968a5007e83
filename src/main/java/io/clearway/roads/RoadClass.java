package io.clearway.roads;

import java.util.Locale;

/** OSM's {@code highway} classes that carry cars, from the most important down. A ramp has its road's class. */
public enum RoadClass {
    MOTORWAY(1800),
    TRUNK(1700),
    PRIMARY(1300),
    SECONDARY(700),
    TERTIARY(500),
    UNCLASSIFIED(500),
    RESIDENTIAL(500),
    LIVING_STREET(250),
    SERVICE(250);

    private final int laneVehiclesPerHour;

    RoadClass(int laneVehiclesPerHour) {
        this.laneVehiclesPerHour = laneVehiclesPerHour;
    }

    /** The default capacity of one normal lane during an evacuation. */
    public int laneVehiclesPerHour() {
        return laneVehiclesPerHour;
    }

    public String osmName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isAtLeast(RoadClass other) {
        return compareTo(other) <= 0;
    }
}
