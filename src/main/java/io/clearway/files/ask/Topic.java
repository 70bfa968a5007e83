package io.clearway.files.ask;

/** What the planner can decide about a file. The answer to a column's topic is its heading, or "" for none. */
public enum Topic {
    ENCODING,
    LAYER,
    NAME,
    PEOPLE,
    CAPACITY,
    X,
    Y,
    /** A column of WKT, or of both coordinates. */
    GEOMETRY,
    CRS,
    /** "lon-lat" or "lat-lon": what the first coordinate, or the X column, and the second hold. */
    AXES,
    /** Which of the numbers in a free text counts: "first", "second" or "sum". */
    FIGURE,
    /** What the mark in 1,200 is: "thousands" or "decimal". */
    MARK,
    /** "skip" leaves out the rows that cannot be used. */
    BAD_ROWS
}
