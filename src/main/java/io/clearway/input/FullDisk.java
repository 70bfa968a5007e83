package io.clearway.input;

import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a full disk from other failures to write. Java passes on only the system's words for it. */
public final class FullDisk {
    public static final String MESSAGE = "The disk is full, and nothing was saved. Make room on it, then try again.";

    /** No room, no quota left, or a file at the largest size that this user or file system allows. */
    private static final Pattern WORDS =
            Pattern.compile("(?i)No space left on device|Dis[ck] quota exceeded|File too large|not enough space on");

    private FullDisk() {}

    /** Why something could not be written, to follow a colon. */
    public static String orMessageOf(Exception failure) {
        return isCauseOf(failure) ? "the disk is full." : String.valueOf(failure.getMessage());
    }

    public static boolean isCauseOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof IOException
                        && WORDS.matcher(String.valueOf(cause.getMessage())).find());
    }
}
