package io.clearway.files;

import io.clearway.files.format.Row;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts for messages. */
final class Tally {
    private static final int LISTED = 3;

    private Tally() {}

    static String of(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "5 rows (line 2, line 7, line 9, ...)". */
    static String of(List<Row> rows) {
        return of(rows.size(), "row")
                + rows.stream()
                        .limit(LISTED)
                        .map(Row::place)
                        .collect(Collectors.joining(", ", " (", rows.size() > LISTED ? ", ...)" : ")"));
    }
}
