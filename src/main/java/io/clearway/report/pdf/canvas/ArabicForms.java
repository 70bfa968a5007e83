package io.clearway.report.pdf.canvas;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Joins Arabic and Persian letters by way of Unicode's presentation forms, which the JDK knows by name. */
final class ArabicForms {
    private static final char LAM = 0x644;
    private static final char TATWEEL = 0x640;
    private static final char NONE = ' ';

    private record Form(String letters, String position) {}

    private static final Map<Form, Character> FORMS = new HashMap<>();

    static {
        IntStream.concat(IntStream.rangeClosed(0xFE80, 0xFEFC), IntStream.rangeClosed(0xFB50, 0xFBFF))
                .filter(Character::isLetter)
                .forEach(form -> {
                    String[] name = Character.getName(form).split(" ", -1);
                    String letters = Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC);
                    FORMS.putIfAbsent(new Form(letters, name[name.length - 2]), (char) form);
                });
    }

    private ArabicForms() {}

    static String join(String text) {
        StringBuilder joined = new StringBuilder();
        int i = 0;
        while (i < text.length()) {
            boolean ligature = text.charAt(i) == LAM
                    && i + 1 < text.length()
                    && FORMS.containsKey(new Form(text.substring(i, i + 2), "FINAL"));
            String letters = text.substring(i, i + (ligature ? 2 : 1));
            boolean before = has(neighbour(text, i, -1), "INITIAL") && FORMS.containsKey(new Form(letters, "FINAL"));
            boolean after = !ligature && has(text.charAt(i), "INITIAL") && has(neighbour(text, i, 1), "FINAL");
            Character form = before || after || ligature
                    ? FORMS.get(
                            new Form(letters, before ? (after ? "MEDIAL" : "FINAL") : (after ? "INITIAL" : "ISOLATED")))
                    : null;
            joined.append(form == null ? letters : form.toString());
            i += letters.length();
        }
        return joined.toString();
    }

    /** Whether this is one of the letters, mostly of Pashto, Kurdish and African languages, that stay unjoined. */
    static boolean lacksForms(int codePoint) {
        return Character.isLetter(codePoint) && codePoint < 0xFB50 && !has((char) codePoint, "ISOLATED");
    }

    private static boolean has(char letter, String position) {
        return letter == TATWEEL || FORMS.containsKey(new Form(String.valueOf(letter), position));
    }

    private static char neighbour(String text, int index, int step) {
        for (int i = index + step; i >= 0 && i < text.length(); i += step) {
            if (Character.getType(text.charAt(i)) != Character.NON_SPACING_MARK) {
                return text.charAt(i);
            }
        }
        return NONE;
    }
}
