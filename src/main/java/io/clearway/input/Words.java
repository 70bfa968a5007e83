package io.clearway.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Matches the words that a user typed against the words of a format. */
public final class Words {
    private static final int QUOTED_LENGTH = 60;
    private static final int SHAPEFILE_COLUMN_LENGTH = 10;

    private Words() {}

    /** What is left when letter case, spaces and punctuation do not count: "Start minute" equals "startMinute". */
    public static String key(String word) {
        // A large file asks this of every member of every feature, and nearly all are keys already.
        if (isKey(word)) {
            return word;
        }
        var key = new StringBuilder();
        if (isAscii(word)) {
            for (int i = 0; i < word.length(); i++) {
                if (Character.isLetterOrDigit(word.charAt(i))) {
                    key.append(Character.toLowerCase(word.charAt(i)));
                }
            }
            return key.toString();
        }
        Normalizer.normalize(word, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    private static boolean isAscii(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    private static boolean isKey(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < 'a' || word.charAt(i) > 'z') {
                return false;
            }
        }
        return true;
    }

    /** The known word that this one is a slip of the finger away from, or was cut short from. */
    public static Optional<String> likelyMeant(String typed, Collection<String> known) {
        String key = key(typed);
        return known.stream()
                .filter(word -> isClose(key, key(word), key(word).length() > 8 ? 2 : 1)
                        || (typed.length() == SHAPEFILE_COLUMN_LENGTH
                                && key.length() > 7
                                && key(word).startsWith(key)))
                .findFirst();
    }

    /** The end of a message about an unknown word. */
    public static String suggest(String typed, Collection<String> known) {
        return likelyMeant(typed, known)
                .map(word -> "Did you mean \"" + word + "\"?")
                .orElseGet(() -> "Use one of: " + String.join(", ", known) + ".");
    }

    /** A user's text, short and on one line, for a message. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    /** Whether so many edits turn one into the other: a letter added, dropped or changed, or two swapped. */
    public static boolean isClose(String a, String b, int edits) {
        int same = 0;
        while (same < a.length() && same < b.length() && a.charAt(same) == b.charAt(same)) {
            same++;
        }
        String x = a.substring(same);
        String y = b.substring(same);
        if (x.isEmpty() || y.isEmpty() || edits == 0) {
            return x.length() + y.length() <= edits;
        }
        boolean swapped = x.length() > 1 && y.length() > 1 && x.charAt(0) == y.charAt(1) && x.charAt(1) == y.charAt(0);
        return isClose(x.substring(1), y.substring(1), edits - 1)
                || isClose(x.substring(1), y, edits - 1)
                || isClose(x, y.substring(1), edits - 1)
                || (swapped && isClose(x.substring(2), y.substring(2), edits - 1));
    }
}
