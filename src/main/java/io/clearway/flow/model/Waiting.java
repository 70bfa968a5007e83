package io.clearway.flow.model;

/** Where flow may stand still. */
public enum Waiting {
    ANYWHERE,
    AT_SOURCE
}
