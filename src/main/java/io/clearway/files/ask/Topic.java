package io.clearway.files.ask;

/** What the planner can decide about a file. The answer to a column's topic is its heading, or "" for none. */
public enum Topic {
    ENCODING,
    LAYER,
    NAME,
    PEOPLE,
    CAPACITY,
    /** The column of the times at which a hazard arrives. */
    TIME,
    /** The column of the times at which it has passed. */
    UNTIL,
    X,
    Y,
    /** The columns that go with whole degrees, or with degrees that have no sign. */
    X_MINUTES,
    X_SECONDS,
    X_HEMISPHERE,
    Y_MINUTES,
    Y_SECONDS,
    Y_HEMISPHERE,
    /** Whether a longitude marked O is "west" or "east". */
    LETTER_O,
    /** A column of WKT, or of both coordinates. */
    GEOMETRY,
    /** The column of the addresses of shelters that have no position. */
    ADDRESS,
    CRS,
    /** "lon-lat" or "lat-lon": what the first coordinate, or the X column, and the second hold. */
    AXES,
    /** Which of the numbers in a free text counts: "first", "second", "sum" or "none". */
    FIGURE,
    /** How many people 1 stands for: "1", "1000" or "10000". */
    SCALE,
    /** What the mark in 1,200 is: "thousands" or "decimal". */
    MARK,
    /** Which of a raster's bands is read, from 1. */
    BAND,
    /** The values of a raster that mean "never reached" or "no data", with commas between them, or "none". */
    NO_DATA,
    /** What a population raster's values are: "people", "per-km2" or "per-hectare". */
    CELL_UNIT,
    /** "keep" goes on with a server's answer that was cut short. */
    INCOMPLETE,
    /** "seconds", "minutes", "hours", "days" or "spreadsheet-dates". */
    TIME_UNIT,
    /** Which of a file's minutes is the scenario's minute 0. */
    START_MINUTE,
    /** The local date and time of the scenario's minute 0. */
    MINUTE_ZERO,
    /** The zone of the clocks at the place, such as "America/Denver" or "UTC-06:00". */
    TIME_ZONE,
    /** "month-day" or "day-month". */
    DATE_ORDER,
    /** The name of the future that a hazard belongs to, or "" for the one that is planned against. */
    FUTURE,
    /** Whether bridges are "above" a hazard, or "reached" by it. */
    BRIDGES,
    /** "skip" leaves out the rows that cannot be used. */
    BAD_ROWS;

    public boolean isColumn() {
        return switch (this) {
            case NAME, PEOPLE, CAPACITY, TIME, UNTIL, X, Y, GEOMETRY, ADDRESS -> true;
            case X_MINUTES, X_SECONDS, X_HEMISPHERE, Y_MINUTES, Y_SECONDS, Y_HEMISPHERE -> true;
            default -> false;
        };
    }
}
