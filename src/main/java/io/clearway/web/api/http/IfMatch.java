package io.clearway.web.api.http;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** A scenario's ETag is its revision, and each change must name the one that it started from. */
public final class IfMatch {
    public static final String DESCRIPTION =
            "Required: the scenario's ETag, which is its revision. If someone has saved since, the answer is 412.";

    static final String START_AGAIN =
            "Get the scenario again, make your change to that, and send its ETag as If-Match.";

    /** A proxy that compresses marks the tag as weak, and a shell drops its quotes. */
    private static final Pattern TAG = Pattern.compile("(?:W/)?\"?(\\d{1,9})\"?");

    private IfMatch() {}

    public static int revision(@Nullable String header) {
        Matcher tag = TAG.matcher(header == null ? "" : header.strip());
        if (!tag.matches()) {
            throw new ResponseStatusException(
                    header == null ? HttpStatus.PRECONDITION_REQUIRED : HttpStatus.PRECONDITION_FAILED,
                    "The request does not say which revision it changes, so it could overwrite someone's work. Get the"
                            + " scenario and send its ETag, as in If-Match: \"3\".");
        }
        return Integer.parseInt(tag.group(1));
    }

    public static void require(int seen, int latest) {
        if (seen != latest) {
            throw new ResponseStatusException(
                    HttpStatus.PRECONDITION_FAILED,
                    "Nothing was saved: the scenario is at revision " + latest + ", not " + seen + ". " + START_AGAIN);
        }
    }
}
