package io.clearway.access;

/** What someone is to a scenario. Each role may do all that the ones before it may. */
public enum Role {
    LINK_HOLDER("link holder"),
    VIEWER("viewer"),
    EDITOR("editor"),
    OWNER("owner");

    private final String word;

    Role(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    boolean allows(Action action) {
        Role least = switch (action) {
            case SEE_PLAN -> LINK_HOLDER;
            case READ -> VIEWER;
            case EDIT -> EDITOR;
            case SHARE, DELETE -> OWNER;
        };
        return compareTo(least) >= 0;
    }
}
