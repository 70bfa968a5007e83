package io.clearway.plan.model;

/** The people of one zone who start from one node. */
public record Origin(int zone, int node, int people) {
    /** Stranded people this close together are reported as one place. */
    public static final double ONE_PLACE_METRES = 600;
}
