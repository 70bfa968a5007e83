package io.clearway.report.pdf.canvas;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns any text into the characters to draw, from left to right. */
final class Shaping {
    /** Their letters reorder, stack or join by rules that only a font's own tables know. */
    private static final Set<UnicodeScript> BEYOND_US = EnumSet.of(
            UnicodeScript.DEVANAGARI,
            UnicodeScript.BENGALI,
            UnicodeScript.GURMUKHI,
            UnicodeScript.GUJARATI,
            UnicodeScript.ORIYA,
            UnicodeScript.TAMIL,
            UnicodeScript.TELUGU,
            UnicodeScript.KANNADA,
            UnicodeScript.MALAYALAM,
            UnicodeScript.SINHALA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.TIBETAN,
            UnicodeScript.MYANMAR,
            UnicodeScript.KHMER,
            UnicodeScript.MONGOLIAN,
            UnicodeScript.SYRIAC,
            UnicodeScript.NKO,
            UnicodeScript.ADLAM,
            UnicodeScript.JAVANESE,
            UnicodeScript.BALINESE);

    /** Where the plan's own punctuation ends a name. Unmarked, a right-to-left name would swallow what follows it. */
    private static final Pattern SEPARATOR = Pattern.compile("(?=[,;:] | [·→] )");

    private static final String LEFT_TO_RIGHT_MARK = Character.toString(0x200E);
    private static final String BRACKETS = "()[]{}<>«»";
    private static final int FIRST_COMBINING_MARK = 0x300;

    private Shaping() {}

    /** Accents are composed, line breaks and tabs become spaces, and characters that have no shape are left out. */
    static String clean(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c < 0x7F)) {
            return text;
        }
        StringBuilder clean = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> {
            int type = Character.getType(c);
            if (type == Character.CONTROL || Character.isWhitespace(c)) {
                clean.append(' ');
            } else if (type != Character.FORMAT && !(c >= 0xFE00 && c <= 0xFE0F) && !(c >= 0xE0100 && c <= 0xE01EF)) {
                clean.appendCodePoint(c);
            }
        });
        return clean.toString();
    }

    /** One line of clean text. The plan is in English, so the line as a whole runs from left to right. */
    static String visual(String line) {
        if (line.chars().allMatch(c -> c < FIRST_COMBINING_MARK)
                || !Bidi.requiresBidi(line.toCharArray(), 0, line.length())) {
            return line;
        }
        String joined = SEPARATOR.matcher(ArabicForms.join(line)).replaceAll(LEFT_TO_RIGHT_MARK);
        Bidi bidi = new Bidi(joined, Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[bidi.getRunCount()];
        String[] runs = new String[levels.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            String run = joined.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            runs[i] = levels[i] % 2 == 0 ? run : reversed(run);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs).replace(LEFT_TO_RIGHT_MARK, "");
    }

    static boolean isBeyondUs(int codePoint) {
        UnicodeScript script = UnicodeScript.of(codePoint);
        return BEYOND_US.contains(script) || (script == UnicodeScript.ARABIC && ArabicForms.lacksForms(codePoint));
    }

    /** Each letter with its marks. */
    static List<String> letters(String text) {
        BreakIterator breaks = BreakIterator.getCharacterInstance(Locale.ROOT);
        breaks.setText(text);
        List<String> letters = new ArrayList<>();
        for (int start = 0, end = breaks.next(); end != BreakIterator.DONE; start = end, end = breaks.next()) {
            letters.add(text.substring(start, end));
        }
        return letters;
    }

    /** Marks come before their letter, because right-to-left fonts draw them over what follows. */
    private static String reversed(String run) {
        List<String> characters = new ArrayList<>();
        run.codePoints().forEach(c -> {
            int bracket = BRACKETS.indexOf(c);
            characters.add(Character.toString(bracket < 0 ? c : BRACKETS.charAt(bracket ^ 1)));
        });
        Collections.reverse(characters);
        return String.join("", characters);
    }
}
