package io.clearway.plan.model;

/** The people of one zone who start from one node. */
public record Origin(int zone, int node, int people) {}
