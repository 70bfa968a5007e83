package io.clearway.keeping;

/** Too much is being done at once; the same request will work later. The message is fit to show. */
public final class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BusyException(String message) {
        super(message);
    }
}
