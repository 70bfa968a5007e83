package io.clearway.simulation;

/** Which of SUMO's two models drives the vehicles. */
public enum Detail {
    /** Car following, lane changes and gaps at junctions, second by second. */
    MICROSCOPIC,
    /** A queue for each stretch of road: many times faster, and coarser at merges. */
    MESOSCOPIC
}
