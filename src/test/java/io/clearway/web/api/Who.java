package io.clearway.web.api;

/** What a caller is to the scenario that is tried. The administrator does not own it. */
enum Who {
    OWNER,
    EDITOR,
    VIEWER,
    STRANGER,
    ADMINISTRATOR,
    LINK_HOLDER,
    REVOKED_LINK_HOLDER,
    NOBODY;

    boolean hasAccount() {
        return compareTo(ADMINISTRATOR) <= 0;
    }

    boolean isSharedWith() {
        return compareTo(VIEWER) <= 0;
    }
}
