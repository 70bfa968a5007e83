package io.clearway.access.accounts;

/** There were too many wrong passwords, so this one was not looked at. */
public final class ThrottledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int minutes;

    ThrottledException(int minutes) {
        super("Too many wrong passwords. Try again in " + (minutes == 1 ? "a minute." : minutes + " minutes."));
        this.minutes = minutes;
    }

    public int minutes() {
        return minutes;
    }
}
