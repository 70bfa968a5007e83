package io.clearway.roads;

/** Where a lane count or a speed came from. */
public enum Basis {
    TAGGED,
    ASSUMED,
    EDITED
}
