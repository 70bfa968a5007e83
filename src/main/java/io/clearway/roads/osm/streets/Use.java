package io.clearway.roads.osm.streets;

/** What becomes of a stretch of road. */
enum Use {
    PUBLIC,
    RESIDENTS,
    CROSSOVER,
    /** A service or private road, a track or a square: left out unless it proves to be a crossover or an only way out. */
    SPARE,
    /** Closed to cars: left out unless it proves to be a crossover. */
    CLOSED;

    boolean isKept() {
        return isDriven() || this == CROSSOVER;
    }

    boolean isDriven() {
        return this == PUBLIC || this == RESIDENTS;
    }
}
