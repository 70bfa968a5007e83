package io.clearway.access;

import io.clearway.input.BadInputException;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Checks the names and expiry dates that people give to accounts, links and tokens. */
public final class Given {
    private static final int LONGEST_NAME = 100;
    private static final Duration LONGEST_LIFE = Duration.ofDays(36_500);

    private Given() {}

    /** One line, without the marks that would reorder the text around it. */
    public static String line(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Z}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]+", " ")
                .strip();
    }

    /** For a name that cannot be sent back to be mended. */
    public static String shortened(String text) {
        int[] kept = line(text).codePoints().limit(LONGEST_NAME).toArray();
        return new String(kept, 0, kept.length);
    }

    public static String name(String text, String what) {
        String name = line(text);
        if (name.isEmpty() || name.codePoints().count() > LONGEST_NAME) {
            throw new BadInputException("Give " + what + " of 1 to " + LONGEST_NAME + " characters.");
        }
        return name;
    }

    public static @Nullable Timestamp expiry(@Nullable Instant expires) {
        if (expires == null) {
            return null;
        }
        Instant now = Instant.now();
        if (!expires.isAfter(now) || expires.isAfter(now.plus(LONGEST_LIFE))) {
            throw new BadInputException(
                    "The expiry " + expires + " is past, or over 100 years away. Choose another, or none.");
        }
        return Timestamp.from(expires);
    }
}
