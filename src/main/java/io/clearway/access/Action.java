package io.clearway.access;

/** What a caller wants to do with a scenario, one of its plans, or an area. */
public enum Action {
    /** See a finished plan's map and PDF, and the base map under it. It is all that a link allows. */
    SEE_PLAN,
    /** Open the scenario, its revisions, plans and files; copy it. */
    READ,
    /** Change the scenario, and start or cancel work on it. In an area: make a scenario. */
    EDIT,
    SHARE,
    /** Put into the bin, take out of it, or delete for good. */
    DELETE
}
