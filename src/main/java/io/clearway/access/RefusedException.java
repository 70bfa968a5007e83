package io.clearway.access;

/** The caller may not do this. The message is fit to show to them. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean notFound;

    private RefusedException(boolean notFound, String message) {
        super(message);
        this.notFound = notFound;
    }

    /** What does not exist and what is hidden from the caller get the same answer. */
    public static RefusedException notFound(String thing) {
        return new RefusedException(true, "This " + thing + " does not exist, or you have no access to it.");
    }

    public static RefusedException forbidden(String message) {
        return new RefusedException(false, message);
    }

    /** True for HTTP's 404, false for its 403. */
    public boolean isNotFound() {
        return notFound;
    }
}
