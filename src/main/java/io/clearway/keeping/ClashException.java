package io.clearway.keeping;

import java.util.List;

/** An edit was not saved, because someone had changed the same thing since the version that it started from. */
public final class ClashException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<String> clashes;
    private final int revision;
    private final boolean canBeOverruled;

    ClashException(List<String> clashes, int revision, boolean canBeOverruled) {
        super(String.join(" ", clashes));
        this.clashes = List.copyOf(clashes);
        this.revision = revision;
        this.canBeOverruled = canBeOverruled;
    }

    /** Sentences that say who changed what. */
    public List<String> clashes() {
        return clashes;
    }

    /** The scenario's latest revision at the time. */
    public int revision() {
        return revision;
    }

    /** Whether {@link Edit#overruling} that revision would get the edit saved. */
    public boolean canBeOverruled() {
        return canBeOverruled;
    }
}
