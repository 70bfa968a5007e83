package io.clearway.flow.model;

/** How the lanes of a reversible road may be used. */
public enum Reversal {
    /** Each direction keeps to its own lanes. */
    NONE,
    /** At each step, both directions together keep to the sum of the lanes. This is the paper's network. */
    AUXILIARY,
    /** The lanes are split into whole lanes once, at time zero. */
    FIXED
}
